# A made-up machine. Infeasible: its centre of gravity is outside its feet.
name: Overhung drive
machine:
  weight: 1200 lb
  centre_of_gravity: {x: 33 in, y: 10 in}
supports:
  - {name: A, x: 0 in,  y: 0 in,  length: 4 in, width: 4 in}
  - {name: B, x: 30 in, y: 0 in,  length: 4 in, width: 4 in}
  - {name: C, x: 0 in,  y: 20 in, length: 4 in, width: 4 in}
  - {name: D, x: 30 in, y: 20 in, length: 4 in, width: 4 in}
vibration:
  - {frequency: 1750 rpm, isolation: 60 %}
