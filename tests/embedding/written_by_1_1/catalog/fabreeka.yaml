# Natural frequencies and strains are fitted to the maker's tables by derivation/derive.py.
format: 1
grades:
  fabreeka:
    law: laminated
    family: fabreeka
    title: Fabreeka
    source: Fabreeka International, Fabreeka Pads
    price: {value: 1.80, origin: illustrative}
    sheet: {value: {length: 48 in, width: 48 in}, origin: illustrative}
    thicknesses:
      value: [1/16 in, 3/32 in, 1/8 in, 5/32 in, 3/16 in, 15/64 in, 9/32 in, 11/32 in, 1/2 in, 5/8 in, 3/4 in, 1 in]
      origin: published
    max_sheets: {value: 4, origin: derived, note: The tables end at 4 in}
    min_temperature: {value: -65 °F, origin: published}
    max_temperature: {value: 200 °F, origin: published}
    oil: {value: stands, origin: published}
    water: {value: stands, origin: published}
    max_stress: {value: 2000 psi, origin: published}
    max_stress_amplitude: {value: 250 psi, origin: derived, note: Half the 500 psi allowed for continuous blows}
    damping_ratio: {value: 0.143, origin: published}
    horizontal_ratio: {value: 0.1, origin: estimated}
    shock_constant: {value: 2693, origin: published, note: "Stress in psi = (this × in·lbf/in³)^0.6"}
    shock_stress: {value: {rare: 2000 psi, frequent: 1000 psi, continuous: 500 psi}, origin: published}
    creep: {value: 5 %, origin: published}
    conductivity: {value: 0.274, origin: published, note: In W/(m·K)}
    static_curve:
      - {stress: 50 psi, strain: 1.305 %, origin: derived}
      - {stress: 100 psi, strain: 2.062 %, origin: derived}
      - {stress: 200 psi, strain: 3.377 %, origin: derived}
      - {stress: 300 psi, strain: 4.404 %, origin: derived}
      - {stress: 400 psi, strain: 5.309 %, origin: derived}
      - {stress: 500 psi, strain: 6.110 %, origin: derived}
      - {stress: 600 psi, strain: 6.892 %, origin: derived}
      - {stress: 700 psi, strain: 7.608 %, origin: derived}
      - {stress: 800 psi, strain: 8.203 %, origin: derived}
      - {stress: 900 psi, strain: 8.716 %, origin: derived}
      - {stress: 1000 psi, strain: 9.315 %, origin: derived}
      - {stress: 1200 psi, strain: 10.397 %, origin: derived}
      - {stress: 1400 psi, strain: 11.337 %, origin: derived}
      - {stress: 1600 psi, strain: 12.308 %, origin: derived}
      - {stress: 1800 psi, strain: 13.237 %, origin: derived}
      - {stress: 2000 psi, strain: 14.008 %, origin: derived}
    natural_frequency:
      origin: derived
      stresses: [50 psi, 100 psi, 150 psi, 200 psi, 400 psi, 600 psi, 800 psi, 1000 psi]
      rows:
        - {thickness: 0.234375 in, hertz: [54.09, 50.89, 47.74, 44.97, 35.96, 31.93, 30.4, 29.77]}
        - {thickness: 0.5 in, hertz: [48.57, 45.71, 43.0, 40.31, 33.03, 30.05, 28.33, 27.29]}
        - {thickness: 0.625 in, hertz: [46.25, 43.27, 40.29, 38.24, 31.14, 27.65, 27.12, 25.88]}
        - {thickness: 1 in, hertz: [40.65, 37.4, 34.7, 32.55, 27.4, 25.1, 24.05, 22.76]}
        - {thickness: 2 in, hertz: [32.61, 28.8, 25.95, 24.15, 20.9, 19.4, 18.41, 17.42]}
        - {thickness: 4 in, hertz: [25.53, 22.34, 19.96, 18.61, 16.13, 14.95, 14.17, 13.3]}
