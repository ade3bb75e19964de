# A made-up machine. Its mounts stand at two heights, and each part has its own inertia.
name: Engine and gearbox on mounts
isolator: mount
machine:
  parts:
    - {name: Engine, weight: 420 kg, x: 380 mm, y: 0 mm, z: 260 mm, inertia: {xx: 22 kg m², yy: 41 kg m², zz: 33 kg m²}}
    - {name: Gearbox, weight: 130 kg, x: 1000 mm, y: 30 mm, z: 120 mm, inertia: {xx: 3 kg m², yy: 5 kg m², zz: 5 kg m²}}
supports:
  - {name: A, x: 0 mm,    y: -260 mm, z: 0 mm,   diameter: 120 mm}
  - {name: B, x: 0 mm,    y: 260 mm,  z: 0 mm,   diameter: 120 mm}
  - {name: C, x: 1150 mm, y: -300 mm, z: 200 mm, diameter: 120 mm}
  - {name: D, x: 1150 mm, y: 300 mm,  z: 200 mm, diameter: 120 mm}
vibration:
  - {frequency: 1800 rpm, isolation: 80 %}
shock:
  - {drop_height: 0.2 mm}
