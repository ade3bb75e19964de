# A made-up machine. Small, fast and bolted down on neoprene.
# It has a layout only at nominal figures: as built, neoprene that is soft enough leaves too little web beside the bolt.
name: Vacuum pump
machine:
  weight: 85 kg
  centre_of_gravity: {x: 240 mm, y: 130 mm}
supports:
  - {name: A, x: 0 mm,   y: 0 mm,   length: 60 mm, width: 50 mm, hole: 9 mm}
  - {name: B, x: 420 mm, y: 0 mm,   length: 60 mm, width: 50 mm, hole: 9 mm}
  - {name: C, x: 0 mm,   y: 260 mm, length: 60 mm, width: 50 mm, hole: 9 mm}
  - {name: D, x: 420 mm, y: 260 mm, length: 60 mm, width: 50 mm, hole: 9 mm}
vibration:
  - {frequency: 2850 rpm, isolation: 70 %}
materials: [rubber]
environment: {exposure: [oil]}
