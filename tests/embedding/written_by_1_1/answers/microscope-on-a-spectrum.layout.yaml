format: 1
pads:
- {support: A, grade: sorbothane-70, part: 0532350-70-10, count: 1}
- {support: B, grade: sorbothane-70, part: 0532350-70-10, count: 1}
- {support: C, grade: sorbothane-70, part: 0532350-70-10, count: 1}
- {support: D, grade: sorbothane-70, part: 0532350-70-10, count: 1}
