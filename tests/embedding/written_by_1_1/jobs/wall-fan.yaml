# A made-up machine. A small fan on six shear mounts.
name: Wall fan
mounting: wall
machine:
  weight: 70 lb
  centre_of_gravity: {x: 11 in, y: 9 in, z: 4 in}
supports:
  - {name: A, x: 0 in,  y: 0 in,  diameter: 2 in}
  - {name: B, x: 12 in, y: 0 in,  diameter: 2 in}
  - {name: C, x: 24 in, y: 0 in,  diameter: 2 in}
  - {name: D, x: 0 in,  y: 18 in, diameter: 2 in}
  - {name: E, x: 12 in, y: 18 in, diameter: 2 in}
  - {name: F, x: 24 in, y: 18 in, diameter: 2 in}
vibration:
  - {frequency: 3450 rpm, isolation: 75 %}
