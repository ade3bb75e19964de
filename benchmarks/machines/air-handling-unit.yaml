# A made-up machine. Twelve feet, with the fan section at one end.
name: Air handling unit
machine:
  weight: 3900 kg
  centre_of_gravity: {x: 2750 mm, y: 900 mm}
supports:
  - {name: A, x: 0 mm,    y: 0 mm,    length: 120 mm, width: 120 mm}
  - {name: B, x: 1200 mm, y: 0 mm,    length: 120 mm, width: 120 mm}
  - {name: C, x: 2400 mm, y: 0 mm,    length: 120 mm, width: 120 mm}
  - {name: D, x: 3600 mm, y: 0 mm,    length: 120 mm, width: 120 mm}
  - {name: E, x: 4800 mm, y: 0 mm,    length: 120 mm, width: 120 mm}
  - {name: F, x: 6000 mm, y: 0 mm,    length: 120 mm, width: 120 mm}
  - {name: G, x: 0 mm,    y: 1800 mm, length: 120 mm, width: 120 mm}
  - {name: H, x: 1200 mm, y: 1800 mm, length: 120 mm, width: 120 mm}
  - {name: I, x: 2400 mm, y: 1800 mm, length: 120 mm, width: 120 mm}
  - {name: J, x: 3600 mm, y: 1800 mm, length: 120 mm, width: 120 mm}
  - {name: K, x: 4800 mm, y: 1800 mm, length: 120 mm, width: 120 mm}
  - {name: L, x: 6000 mm, y: 1800 mm, length: 120 mm, width: 120 mm}
vibration:
  - {frequency: 1450 rpm, isolation: 60 %}
materials: [fabcel]
