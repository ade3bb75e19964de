# A made-up machine. Tooth meshing is fast enough for a hard pad.
name: Mill gearbox
machine:
  weight: 42000 lb
  centre_of_gravity: {x: 33 in, y: 25 in}
supports:
  - {name: A, x: 0 in,  y: 0 in,  length: 10 in, width: 8 in, hole: 1.5 in}
  - {name: B, x: 36 in, y: 0 in,  length: 10 in, width: 8 in, hole: 1.5 in}
  - {name: C, x: 72 in, y: 0 in,  length: 10 in, width: 8 in, hole: 1.5 in}
  - {name: D, x: 0 in,  y: 48 in, length: 10 in, width: 8 in, hole: 1.5 in}
  - {name: E, x: 36 in, y: 48 in, length: 10 in, width: 8 in, hole: 1.5 in}
  - {name: F, x: 72 in, y: 48 in, length: 10 in, width: 8 in, hole: 1.5 in}
vibration:
  - {frequency: 240 Hz, isolation: 90 %, force: 1500 lbf}
materials: [fabreeka]
environment: {exposure: [oil]}
