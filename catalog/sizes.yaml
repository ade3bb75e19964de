# The plan sizes that the search tries, and the step that refined sizes are rounded to.
format: 1
us:
  start: 1/4 in
  trim_step: 1/16 in
  steps:
    - {step: 1/16 in, up_to: 1 in}
    - {step: 1/8 in, up_to: 2 in}
    - {step: 1/4 in, up_to: 6 in}
    - {step: 1/2 in, up_to: 18 in}
    - {step: 1 in}
si:
  start: 6 mm
  trim_step: 1 mm
  steps:
    - {step: 2 mm, up_to: 30 mm}
    - {step: 5 mm, up_to: 150 mm}
    - {step: 10 mm, up_to: 450 mm}
    - {step: 25 mm}
