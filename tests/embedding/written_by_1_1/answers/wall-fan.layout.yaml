format: 1
pads:
- {support: A, grade: natural-rubber-50, layers: 2, sheet: 3 mm, thickness: 9.175 mm, diameter: 0.9375 in, count: 1}
- {support: B, grade: natural-rubber-50, layers: 2, sheet: 3 mm, thickness: 9.175 mm, diameter: 0.875 in, count: 1}
- {support: C, grade: neoprene-50, layers: 2, sheet: 3 mm, thickness: 9.175 mm, diameter: 0.8125 in, count: 1}
- {support: D, grade: natural-rubber-50, layers: 2, sheet: 3 mm, thickness: 9.175 mm, diameter: 0.9375 in, count: 1}
- {support: E, grade: natural-rubber-50, layers: 2, sheet: 3 mm, thickness: 9.175 mm, diameter: 0.875 in, count: 1}
- {support: F, grade: neoprene-50, layers: 2, sheet: 3 mm, thickness: 9.175 mm, diameter: 0.8125 in, count: 1}
