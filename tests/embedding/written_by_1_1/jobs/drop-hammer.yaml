# A made-up machine. The ram passes only a part of its energy on to the anvil and its block.
name: Drop hammer
machine:
  weight: 60 t
  centre_of_gravity: {x: 1000 mm, y: 750 mm}
supports:
  - {name: A, x: 0 mm, y: 0 mm, length: 800 mm, width: 800 mm}
  - {name: B, x: 2000 mm, y: 0 mm, length: 800 mm, width: 800 mm}
  - {name: C, x: 0 mm, y: 1500 mm, length: 800 mm, width: 800 mm}
  - {name: D, x: 2000 mm, y: 1500 mm, length: 800 mm, width: 800 mm}
shock:
  - {ram_mass: 1500 kg, velocity: 6 m/s, restitution: 0.5, strokes_per_minute: 60}
