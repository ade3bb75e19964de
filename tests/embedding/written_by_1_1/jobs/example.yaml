# A made-up machine. Change it to describe your own.
name: Air compressor
machine:
  weight: 8000 lb
  centre_of_gravity: {x: 24 in, y: 16.2 in}
supports:
  - {name: A, x: 0 in,  y: 0 in,  length: 6 in, width: 6 in}
  - {name: B, x: 60 in, y: 0 in,  length: 6 in, width: 6 in}
  - {name: C, x: 0 in,  y: 36 in, length: 6 in, width: 6 in}
  - {name: D, x: 60 in, y: 36 in, length: 6 in, width: 6 in}
vibration:
  - {frequency: 1800 rpm, isolation: 60 %}
