format: 1
pads:
- {support: A, grade: ribbed-pad, thickness: 9.525 mm, length: 105 mm, width: 95 mm, count: 1}
- {support: B, grade: ribbed-pad, thickness: 9.525 mm, length: 105 mm, width: 95 mm, count: 1}
- {support: C, grade: ribbed-pad, thickness: 9.525 mm, length: 105 mm, width: 80 mm, count: 1}
- {support: D, grade: ribbed-pad, thickness: 9.525 mm, length: 105 mm, width: 80 mm, count: 1}
- {support: E, grade: ribbed-pad, thickness: 9.525 mm, length: 105 mm, width: 95 mm, count: 1}
- {support: F, grade: ribbed-pad, thickness: 9.525 mm, length: 105 mm, width: 95 mm, count: 1}
- {support: G, grade: ribbed-pad, thickness: 9.525 mm, length: 105 mm, width: 80 mm, count: 1}
- {support: H, grade: ribbed-pad, thickness: 9.525 mm, length: 105 mm, width: 80 mm, count: 1}
