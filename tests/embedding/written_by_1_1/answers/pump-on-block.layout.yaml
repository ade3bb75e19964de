format: 1
pads:
- {support: A, grade: natural-rubber-40, thickness: 40 mm, length: 3.5625 in, width: 3.1875 in, count: 1}
- {support: B, grade: natural-rubber-40, thickness: 40 mm, length: 3.5625 in, width: 3.1875 in, count: 1}
- {support: C, grade: natural-rubber-40, thickness: 40 mm, length: 3.5625 in, width: 3.1875 in, count: 1}
- {support: D, grade: natural-rubber-40, thickness: 40 mm, length: 3.5625 in, width: 3.1875 in, count: 1}
