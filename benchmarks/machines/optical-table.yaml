# A made-up machine. Plant next door shakes the floor.
name: Optical table
machine:
  weight: 820 lb
  centre_of_gravity: {x: 33 in, y: 18 in}
supports:
  - {name: A, x: 0 in,  y: 0 in,  length: 5 in, width: 5 in}
  - {name: B, x: 72 in, y: 0 in,  length: 5 in, width: 5 in}
  - {name: C, x: 0 in,  y: 36 in, length: 5 in, width: 5 in}
  - {name: D, x: 72 in, y: 36 in, length: 5 in, width: 5 in}
vibration:
  - {frequency: 30 Hz, floor_velocity: 0.25 mm/s, sensitivity_class: I}
