# A made-up machine. A survey gave the floor's motion in one-third-octave bands.
name: Microscope against VC-B
machine:
  weight: 600 kg
  centre_of_gravity: {x: 450 mm, y: 400 mm}
supports:
  - {name: A, x: 0 mm, y: 0 mm, length: 150 mm, width: 150 mm}
  - {name: B, x: 900 mm, y: 0 mm, length: 150 mm, width: 150 mm}
  - {name: C, x: 0 mm, y: 800 mm, length: 150 mm, width: 150 mm}
  - {name: D, x: 900 mm, y: 800 mm, length: 150 mm, width: 150 mm}
floor:
  criterion: VC-B
  spectrum:
    - {frequency: 4 Hz, velocity_rms: 2 um/s}
    - {frequency: 5 Hz, velocity_rms: 2 um/s}
    - {frequency: 6.3 Hz, velocity_rms: 2 um/s}
    - {frequency: 8 Hz, velocity_rms: 2 um/s}
    - {frequency: 10 Hz, velocity_rms: 2 um/s}
    - {frequency: 12.5 Hz, velocity_rms: 2 um/s}
    - {frequency: 16 Hz, velocity_rms: 3 um/s}
    - {frequency: 20 Hz, velocity_rms: 6 um/s}
    - {frequency: 25 Hz, velocity_rms: 12 um/s}
    - {frequency: 31.5 Hz, velocity_rms: 20 um/s}
    - {frequency: 40 Hz, velocity_rms: 30 um/s}
    - {frequency: 50 Hz, velocity_rms: 60 um/s}
    - {frequency: 63 Hz, velocity_rms: 45 um/s}
    - {frequency: 80 Hz, velocity_rms: 20 um/s}
