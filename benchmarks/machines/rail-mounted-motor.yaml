# A made-up machine. Long, narrow feet.
name: Motor on slide rails
machine:
  weight: 3400 lb
  centre_of_gravity: {x: 17 in, y: 13 in}
supports:
  - {name: A, x: 0 in,  y: 0 in,  length: 14 in, width: 3 in}
  - {name: B, x: 38 in, y: 0 in,  length: 14 in, width: 3 in}
  - {name: C, x: 0 in,  y: 28 in, length: 14 in, width: 3 in}
  - {name: D, x: 38 in, y: 28 in, length: 14 in, width: 3 in}
vibration:
  - {frequency: 1780 rpm, isolation: 65 %}
