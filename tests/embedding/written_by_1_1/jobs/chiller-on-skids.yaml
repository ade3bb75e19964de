# A made-up machine. Two crosswise skids, with the maker's limits on how they are carried.
name: Chiller on two skids
machine:
  weight: 7200 lb
  centre_of_gravity: {x: 52 in, y: 26 in}
supports:
  - {name: Front, x: 0 in,   y: 28 in, length: 5 in, width: 56 in}
  - {name: Back,  x: 110 in, y: 28 in, length: 5 in, width: 56 in}
vibration:
  - {frequency: 3550 rpm, isolation: 90 %}
limits: {max_spacing: 30 in, max_overhang: 8 in}
