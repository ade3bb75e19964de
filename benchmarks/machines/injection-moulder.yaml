# A made-up machine. Its pump hums and its mould slams shut.
name: Injection moulding machine
machine:
  weight: 11.5 t
  centre_of_gravity: {x: 2050 mm, y: 600 mm}
supports:
  - {name: A, x: 0 mm,    y: 0 mm,    diameter: 200 mm}
  - {name: B, x: 1500 mm, y: 0 mm,    diameter: 200 mm}
  - {name: C, x: 3000 mm, y: 0 mm,    diameter: 200 mm}
  - {name: D, x: 4500 mm, y: 0 mm,    diameter: 200 mm}
  - {name: E, x: 0 mm,    y: 1200 mm, diameter: 200 mm}
  - {name: F, x: 1500 mm, y: 1200 mm, diameter: 200 mm}
  - {name: G, x: 3000 mm, y: 1200 mm, diameter: 200 mm}
  - {name: H, x: 4500 mm, y: 1200 mm, diameter: 200 mm}
vibration:
  - {frequency: 49 Hz, isolation: 70 %}
shock:
  - {energy: 25 J, repeats: continuous}
environment: {exposure: [oil]}
