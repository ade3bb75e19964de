# A made-up machine. Infeasible: it is too hot for every grade.
name: Furnace fan
machine:
  weight: 760 kg
  centre_of_gravity: {x: 520 mm, y: 380 mm}
supports:
  - {name: A, x: 0 mm,    y: 0 mm,   length: 140 mm, width: 140 mm}
  - {name: B, x: 1200 mm, y: 0 mm,   length: 140 mm, width: 140 mm}
  - {name: C, x: 0 mm,    y: 800 mm, length: 140 mm, width: 140 mm}
  - {name: D, x: 1200 mm, y: 800 mm, length: 140 mm, width: 140 mm}
vibration:
  - {frequency: 1470 rpm, isolation: 60 %}
environment: {max_temperature: 140 °C}
