# A made-up machine. Eight feet on a roof, wet all year.
# Infeasible on pads as built: no pad that would serve has a curve for cold.
name: Cooling tower
machine:
  weight: 14500 lb
  centre_of_gravity: {x: 101 in, y: 46 in}
supports:
  - {name: A, x: 0 in,   y: 0 in,  length: 8 in, width: 8 in}
  - {name: B, x: 72 in,  y: 0 in,  length: 8 in, width: 8 in}
  - {name: C, x: 144 in, y: 0 in,  length: 8 in, width: 8 in}
  - {name: D, x: 216 in, y: 0 in,  length: 8 in, width: 8 in}
  - {name: E, x: 0 in,   y: 96 in, length: 8 in, width: 8 in}
  - {name: F, x: 72 in,  y: 96 in, length: 8 in, width: 8 in}
  - {name: G, x: 144 in, y: 96 in, length: 8 in, width: 8 in}
  - {name: H, x: 216 in, y: 96 in, length: 8 in, width: 8 in}
vibration:
  - {frequency: 1750 rpm, isolation: 75 %}
environment: {min_temperature: -10 °F, exposure: [water]}
materials: [fabcel]
