format: 1
pads:
- {support: A, grade: fabreeka, thickness: 5.953125 mm, length: 648 mm, width: 499 mm, count: 1}
- {support: B, grade: fabreeka, thickness: 5.953125 mm, length: 648 mm, width: 499 mm, count: 1}
- {support: C, grade: fabreeka, thickness: 5.953125 mm, length: 648 mm, width: 499 mm, count: 1}
- {support: D, grade: fabreeka, thickness: 5.953125 mm, length: 648 mm, width: 499 mm, count: 1}
