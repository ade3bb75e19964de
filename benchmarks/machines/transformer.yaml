# A made-up machine. It hums at twice the mains frequency, outdoors, for decades.
# Infeasible on pads as built: no pad's stiffness is known at -30 °C.
name: Distribution transformer
machine:
  weight: 5.2 t
  centre_of_gravity: {x: 520 mm, y: 390 mm}
supports:
  - {name: A, x: 0 mm,    y: 0 mm,   length: 160 mm, width: 160 mm}
  - {name: B, x: 1070 mm, y: 0 mm,   length: 160 mm, width: 160 mm}
  - {name: C, x: 0 mm,    y: 820 mm, length: 160 mm, width: 160 mm}
  - {name: D, x: 1070 mm, y: 820 mm, length: 160 mm, width: 160 mm}
vibration:
  - {frequency: 100 Hz, isolation: 85 %, force: 400 N}
environment:
  min_temperature: -30 °C
  max_temperature: 60 °C
  exposure: [oil, water]
  service_life: 30 years
