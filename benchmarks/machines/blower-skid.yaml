# A made-up machine. Its weight and centre follow from its parts.
name: Blower skid
machine:
  parts:
    - {name: Blower, weight: 610 kg, x: 480 mm, y: 430 mm, z: 520 mm}
    - {name: Motor, weight: 390 kg, x: 1450 mm, y: 470 mm, z: 430 mm}
    - {name: Skid, weight: 240 kg, x: 950 mm, y: 450 mm, z: 80 mm, size: {length: 2000 mm, width: 1000 mm, height: 160 mm}}
supports:
  - {name: A, x: 0 mm,    y: 0 mm,   length: 150 mm, width: 130 mm}
  - {name: B, x: 1900 mm, y: 0 mm,   length: 150 mm, width: 130 mm}
  - {name: C, x: 0 mm,    y: 900 mm, length: 150 mm, width: 130 mm}
  - {name: D, x: 1900 mm, y: 900 mm, length: 150 mm, width: 130 mm}
vibration:
  - {frequency: 2950 rpm, isolation: 88 %}
