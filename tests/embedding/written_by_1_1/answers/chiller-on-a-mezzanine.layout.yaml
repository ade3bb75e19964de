format: 1
pads:
- {support: A, grade: natural-rubber-40, thickness: 25 mm, length: 155 mm, width: 118 mm, count: 1}
- {support: B, grade: natural-rubber-40, thickness: 25 mm, length: 155 mm, width: 118 mm, count: 1}
- {support: C, grade: natural-rubber-40, thickness: 25 mm, length: 155 mm, width: 118 mm, count: 1}
- {support: D, grade: natural-rubber-40, thickness: 25 mm, length: 155 mm, width: 118 mm, count: 1}
