# A made-up machine. Infeasible: the pipework leaves too little height for the isolation asked.
name: Pump with little headroom
machine:
  weight: 900 kg
  centre_of_gravity: {x: 560 mm, y: 260 mm}
supports:
  - {name: A, x: 0 mm,    y: 0 mm,   length: 150 mm, width: 150 mm}
  - {name: B, x: 1300 mm, y: 0 mm,   length: 150 mm, width: 150 mm}
  - {name: C, x: 0 mm,    y: 550 mm, length: 150 mm, width: 150 mm}
  - {name: D, x: 1300 mm, y: 550 mm, length: 150 mm, width: 150 mm}
vibration:
  - {frequency: 1450 rpm, isolation: 80 %}
limits: {max_height: 20 mm}
