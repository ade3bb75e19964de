format: 1
pads:
- {support: A, grade: house-pad, thickness: 15.875 mm, length: 145 mm, width: 35 mm, count: 1}
- {support: B, grade: house-pad, thickness: 15.875 mm, length: 123 mm, width: 35 mm, count: 1}
- {support: C, grade: house-pad, thickness: 15.875 mm, length: 102 mm, width: 46 mm, count: 1}
- {support: D, grade: house-pad, thickness: 15.875 mm, length: 123 mm, width: 35 mm, count: 1}
