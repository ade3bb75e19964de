# A made-up machine. An order of forty, so set-ups count for little.
name: Condensing unit
quantity: 40
machine:
  weight: 420 lb
  centre_of_gravity: {x: 13 in, y: 15 in}
supports:
  - {name: A, x: 0 in,  y: 0 in,  length: 3 in, width: 3 in}
  - {name: B, x: 34 in, y: 0 in,  length: 3 in, width: 3 in}
  - {name: C, x: 0 in,  y: 26 in, length: 3 in, width: 3 in}
  - {name: D, x: 34 in, y: 26 in, length: 3 in, width: 3 in}
vibration:
  - {frequency: 3450 rpm, isolation: 80 %}
environment: {exposure: [water]}
