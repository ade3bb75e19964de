# A made-up machine. Shaft speed and the nine pistons both shake it.
name: Hydraulic power unit
machine:
  weight: 2300 lb
  centre_of_gravity: {x: 21 in, y: 17 in}
supports:
  - {name: A, x: 0 in,  y: 0 in,  length: 5 in, width: 4 in, hole: 0.75 in}
  - {name: B, x: 48 in, y: 0 in,  length: 5 in, width: 4 in, hole: 0.75 in}
  - {name: C, x: 0 in,  y: 30 in, length: 5 in, width: 4 in, hole: 0.75 in}
  - {name: D, x: 48 in, y: 30 in, length: 5 in, width: 4 in, hole: 0.75 in}
vibration:
  - {frequency: 1770 rpm, isolation: 55 %}
  - {frequency: 265 Hz, isolation: 95 %}
environment: {max_temperature: 170 °F, exposure: [oil]}
