# A made-up machine. The headstock end has the larger feet.
name: Engine lathe
machine:
  weight: 5200 lb
  centre_of_gravity: {x: 34 in, y: 11 in}
supports:
  - {name: A, x: 0 in,  y: 0 in,  length: 6 in, width: 5 in}
  - {name: B, x: 22 in, y: 0 in,  length: 6 in, width: 5 in}
  - {name: C, x: 88 in, y: 0 in,  length: 4 in, width: 4 in}
  - {name: D, x: 0 in,  y: 24 in, length: 6 in, width: 5 in}
  - {name: E, x: 22 in, y: 24 in, length: 6 in, width: 5 in}
  - {name: F, x: 88 in, y: 24 in, length: 4 in, width: 4 in}
vibration:
  - {frequency: 2000 rpm, isolation: 60 %}
environment: {exposure: [oil]}
