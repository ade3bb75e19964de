# A made-up machine. One round buffer stops a transfer trolley.
name: Trolley buffer
mounting: bumper
machine:
  weight: 250 kg
  centre_of_gravity: {x: 0 mm, y: 0 mm}
supports:
  - {name: A, x: 0 mm, y: 0 mm, diameter: 200 mm}
shock:
  - {velocity: 0.4 m/s, repeats: frequent, max_acceleration: 8 g}
materials: [rubber]
