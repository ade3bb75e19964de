# A made-up machine. A light instrument on round feet, with a small pump inside.
name: Bench instrument
machine:
  weight: 110 lb
  centre_of_gravity: {x: 7.2 in, y: 5.5 in}
supports:
  - {name: A, x: 0 in,  y: 0 in,  diameter: 3 in}
  - {name: B, x: 16 in, y: 0 in,  diameter: 3 in}
  - {name: C, x: 0 in,  y: 12 in, diameter: 3 in}
  - {name: D, x: 16 in, y: 12 in, diameter: 3 in}
vibration:
  - {frequency: 60 Hz, isolation: 80 %}
materials: [sorbothane]
