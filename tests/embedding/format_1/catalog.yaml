format: 1
grades:
  house-pad:
    like: fabcel-100
    title: House pad
