# A made-up machine. Its feet are too small for their pads, so it needs spreader plates.
name: Screw compressor on small feet
machine:
  weight: 9000 lb
  centre_of_gravity: {x: 31 in, y: 19 in}
supports:
  - {name: A, x: 0 in,  y: 0 in,  length: 3 in, width: 3 in, room: {length: 10 in, width: 10 in}}
  - {name: B, x: 70 in, y: 0 in,  length: 3 in, width: 3 in, room: {length: 10 in, width: 10 in}}
  - {name: C, x: 0 in,  y: 40 in, length: 3 in, width: 3 in, room: {length: 10 in, width: 10 in}}
  - {name: D, x: 70 in, y: 40 in, length: 3 in, width: 3 in, room: {length: 10 in, width: 10 in}}
vibration:
  - {frequency: 1800 rpm, isolation: 80 %}
