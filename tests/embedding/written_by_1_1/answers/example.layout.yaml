format: 1
pads:
- {support: A, grade: fabcel-100, thickness: 1.375 in, length: 6 in, width: 5.25 in, count: 1}
- {support: B, grade: fabcel-100, thickness: 1.375 in, length: 5.3125 in, width: 4.0625 in, count: 1}
- {support: C, grade: fabcel-100, thickness: 1.375 in, length: 5.5625 in, width: 4.6875 in, count: 1}
- {support: D, grade: fabcel-100, thickness: 1.375 in, length: 4.5 in, width: 4 in, count: 1}
