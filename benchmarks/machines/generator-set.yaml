# A made-up machine. It shakes at shaft speed and at the firing rate, in a hot, oily room.
name: Generator set
machine:
  weight: 4200 kg
  centre_of_gravity: {x: 1290 mm, y: 560 mm}
supports:
  - {name: A, x: 0 mm,    y: 0 mm,    length: 200 mm, width: 150 mm}
  - {name: B, x: 1400 mm, y: 0 mm,    length: 200 mm, width: 150 mm}
  - {name: C, x: 2800 mm, y: 0 mm,    length: 200 mm, width: 150 mm}
  - {name: D, x: 0 mm,    y: 1100 mm, length: 200 mm, width: 150 mm}
  - {name: E, x: 1400 mm, y: 1100 mm, length: 200 mm, width: 150 mm}
  - {name: F, x: 2800 mm, y: 1100 mm, length: 200 mm, width: 150 mm}
vibration:
  - {frequency: 1500 rpm, isolation: 70 %, force: 1.8 kN}
  - {frequency: 75 Hz, isolation: 92 %, force: 2.5 kN}
environment: {max_temperature: 75 °C, exposure: [oil]}
