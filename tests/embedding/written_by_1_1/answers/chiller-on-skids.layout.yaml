format: 1
pads:
- {support: Front, grade: natural-rubber-40, thickness: 25 mm, length: 4.1875 in, width: 5.25 in, count: 1, x: 0 in, y: 6.25 in}
- {support: Front, grade: natural-rubber-40, thickness: 25 mm, length: 4.1875 in, width: 5.25 in, count: 1, x: 0 in, y: 23.75 in}
- {support: Front, grade: natural-rubber-40, thickness: 25 mm, length: 4.1875 in, width: 5.25 in, count: 1, x: 0 in, y: 48 in}
- {support: Back, grade: natural-rubber-40, thickness: 25 mm, length: 4.1875 in, width: 4.75 in, count: 1, x: 110 in, y: 6.25 in}
- {support: Back, grade: natural-rubber-40, thickness: 25 mm, length: 4.1875 in, width: 4.75 in, count: 1, x: 110 in, y: 23.75 in}
- {support: Back, grade: natural-rubber-40, thickness: 25 mm, length: 4.1875 in, width: 4.75 in, count: 1, x: 110 in, y: 48 in}
