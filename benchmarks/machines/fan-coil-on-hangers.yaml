# A made-up machine. It hangs from rods, with its centre of gravity below the hangers.
name: Fan coil unit on hangers
isolator: hanger
machine:
  weight: 95 kg
  centre_of_gravity: {x: 420 mm, y: 330 mm, z: 150 mm}
  size: {length: 1100 mm, width: 700 mm, height: 300 mm}
supports:
  - {name: A, x: 0 mm,    y: 0 mm,   z: 600 mm, diameter: 30 mm}
  - {name: B, x: 1100 mm, y: 0 mm,   z: 600 mm, diameter: 30 mm}
  - {name: C, x: 0 mm,    y: 700 mm, z: 600 mm, diameter: 30 mm}
  - {name: D, x: 1100 mm, y: 700 mm, z: 600 mm, diameter: 30 mm}
vibration:
  - {frequency: 1050 rpm, isolation: 90 %}
