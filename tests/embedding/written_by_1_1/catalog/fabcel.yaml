# Natural frequencies are fitted to the maker's tables by derivation/derive.py.
format: 1
common:
  law: cellular
  family: fabcel
  source: Fabreeka International, Fabcel Pads
  price: {value: 1.00, origin: illustrative}
  sheet: {value: {length: 18 in, width: 18 in}, origin: published}
  min_temperature: {value: -40 °F, origin: published}
  max_temperature: {value: 200 °F, origin: published}
  oil: {value: stands, origin: published}
  water: {value: stands, origin: published}
  damping_ratio: {value: 0.07, origin: published}
  static_to_dynamic: {value: 40 %, origin: published}
  horizontal_ratio: {value: 0.36, origin: derived, note: "From the lowest frequencies, 3 Hz across and 5 Hz along"}

grades:
  fabcel-25:
    title: Fabcel 25
    hardness: {value: 25, origin: published}
    max_stress: {value: 25 psi, origin: published}
    layer: {value: 5/16 in, origin: published}
    max_layers: {value: 18, origin: published}
    shims: {value: {thickness: 1/8 in, every: 3}, origin: derived, note: It gives the published heights}
    natural_frequency:
      origin: derived
      stresses: [5 psi, 10 psi, 15 psi, 20 psi, 25 psi]
      rows:
        - {layers: 1, hertz: [40.0, 36.63, 34.12, 31.98, 29.98]}
        - {layers: 2, hertz: [28.07, 20.52, 18.59, 17.55, 16.61]}
        - {layers: 3, hertz: [22.16, 17.55, 15.61, 14.68, 13.54]}
        - {layers: 6, hertz: [16.1, 12.52, 11.07, 10.09, 9.63]}
        - {layers: 9, hertz: [13.02, 10.09, 8.65, 8.2, 7.66]}
        - {layers: 12, hertz: [11.07, 8.65, 7.66, 7.02, 6.5]}
        - {layers: 15, hertz: [9.94, 8.02, 7.0, 6.5, 6.03]}
        - {layers: 18, hertz: [9.1, 7.02, 6.5, 6.03, 5.53]}

  fabcel-50:
    title: Fabcel 50
    hardness: {value: 48, origin: published}
    max_stress: {value: 50 psi, origin: published}
    layer: {value: 5/16 in, origin: published}
    max_layers: {value: 18, origin: published}
    shims: {value: {thickness: 1/8 in, every: 3}, origin: derived, note: It gives the published heights}
    natural_frequency:
      origin: derived
      stresses: [10 psi, 20 psi, 30 psi, 40 psi, 50 psi]
      rows:
        - {layers: 1, hertz: [40.0, 36.63, 34.12, 31.98, 29.98]}
        - {layers: 2, hertz: [28.07, 20.52, 18.59, 17.55, 16.61]}
        - {layers: 3, hertz: [22.16, 17.55, 15.61, 14.68, 13.54]}
        - {layers: 6, hertz: [16.1, 12.52, 11.07, 10.09, 9.63]}
        - {layers: 9, hertz: [13.02, 10.09, 8.65, 8.2, 7.66]}
        - {layers: 12, hertz: [11.07, 8.65, 7.66, 7.02, 6.5]}
        - {layers: 15, hertz: [9.94, 8.02, 7.0, 6.5, 6.03]}
        - {layers: 18, hertz: [9.1, 7.02, 6.5, 6.03, 5.53]}

  fabcel-100:
    title: Fabcel 100
    hardness: {value: 68, origin: published}
    max_stress: {value: 100 psi, origin: published}
    layer: {value: 5/16 in, origin: published}
    max_layers: {value: 18, origin: published}
    shims: {value: {thickness: 1/8 in, every: 3}, origin: derived, note: It gives the published heights}
    natural_frequency:
      origin: derived
      stresses: [20 psi, 40 psi, 60 psi, 80 psi, 100 psi]
      rows:
        - {layers: 1, hertz: [40.0, 36.63, 34.12, 31.98, 29.98]}
        - {layers: 2, hertz: [28.07, 20.52, 18.59, 17.55, 16.61]}
        - {layers: 3, hertz: [22.16, 17.55, 15.61, 14.68, 13.54]}
        - {layers: 6, hertz: [16.1, 12.52, 11.07, 10.09, 9.63]}
        - {layers: 9, hertz: [13.02, 10.09, 8.65, 8.2, 7.66]}
        - {layers: 12, hertz: [11.07, 8.65, 7.66, 7.02, 6.5]}
        - {layers: 15, hertz: [9.94, 8.02, 7.0, 6.5, 6.03]}
        - {layers: 18, hertz: [9.1, 7.02, 6.5, 6.03, 5.53]}

  fabcel-200:
    title: Fabcel 200
    hardness: {value: 48, origin: published}
    max_stress: {value: 200 psi, origin: published}
    layer: {value: 1/2 in, origin: published}
    max_layers: {value: 4, origin: published}
    caution: The maker says that this grade shows some shape effect, and gives no figures for it.
    natural_frequency:
      origin: derived
      stresses: [50 psi, 100 psi, 200 psi]
      rows:
        - {layers: 1, hertz: [38.04, 34.09, 30.16]}
        - {layers: 2, hertz: [26.97, 23.98, 20.99]}
        - {layers: 4, hertz: [19.01, 16.0, 13.0]}

  fabcel-300:
    title: Fabcel 300
    hardness: {value: 68, origin: published}
    max_stress: {value: 300 psi, origin: published}
    layer: {value: 1/2 in, origin: published}
    max_layers: {value: 4, origin: published}
    caution: The maker says that this grade shows some shape effect, and gives no figures for it.
    natural_frequency:
      origin: derived
      stresses: [50 psi, 100 psi, 200 psi, 300 psi]
      rows:
        - {layers: 1, hertz: [38.04, 34.09, 30.16, 29.06]}
        - {layers: 2, hertz: [26.97, 23.98, 20.99, 20.02]}
        - {layers: 4, hertz: [19.01, 16.0, 13.0, 11.98]}
