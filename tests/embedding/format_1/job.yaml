# A made-up machine, as release 1.0 reads it. Files in this folder are never edited.
format: 1
name: Stored fan
units: si
mounting: floor
quantity: 2
machine:
  weight: 1200 kg
  centre_of_gravity: {x: 700 mm, y: 440 mm, z: 250 mm}
  size: {length: 1.6 m, width: 1 m, height: 600 mm}
supports:
  - {name: A, x: 0 mm, y: 0 mm, length: 150 mm, width: 150 mm, hole: 14 mm}
  - {name: B, x: 1500 mm, y: 0 mm, length: 150 mm, width: 150 mm}
  - {name: C, x: 0 mm, y: 900 mm, length: 150 mm, width: 150 mm}
  - {name: D, x: 1500 mm, y: 900 mm, length: 150 mm, width: 150 mm}
vibration:
  - {frequency: 2900 rpm, up_to: 3000 rpm, isolation: 70 %, force: 300 N}
environment: {min_temperature: 5 °C, max_temperature: 40 °C, exposure: [oil], service_life: 10 years}
materials: [house-pad]
limits: {load_margin: 5 %, level: 10 %, balance: 10 %, max_height: 60 mm}
search: {refine: true, max_pads: 2, time_limit: 5 min}
