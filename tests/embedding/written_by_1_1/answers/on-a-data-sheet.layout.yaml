format: 1
pads:
- {support: A, grade: ribbed-pad, thickness: 0.375 in, length: 4.75 in, width: 1.4375 in, count: 1}
- {support: B, grade: ribbed-pad, thickness: 0.375 in, length: 4.75 in, width: 1.4375 in, count: 1}
- {support: C, grade: ribbed-pad, thickness: 0.375 in, length: 4.75 in, width: 1.4375 in, count: 1}
- {support: D, grade: ribbed-pad, thickness: 0.375 in, length: 4.75 in, width: 1.4375 in, count: 1}
