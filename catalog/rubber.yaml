# No maker's figure stands behind dynamic_to_static. For natural rubber it is the stiffer of two estimates, and
# dynamic_doubt is the gap between them, or 10 % if that is more. Neoprene has one estimate, and takes the same doubt.
format: 1
common:
  law: rubber
  family: rubber
  source: Angst+Pfister, APSOvib handbook on vibration isolation (2021)
  sheet: {value: {length: 1000 mm, width: 1000 mm}, origin: illustrative}
  thicknesses:
    value: [3 mm, 5 mm, 6 mm, 8 mm, 10 mm, 12 mm, 15 mm, 20 mm, 25 mm, 30 mm, 40 mm, 50 mm]
    origin: illustrative
  us_thicknesses:
    value: [1/8 in, 1/4 in, 1/2 in, 3/4 in, 1 in]
    origin: illustrative
    note: The stock of Voss Engineering's NEOSORB neoprene bearing pads
  max_layers: {value: 3, origin: illustrative}
  layer_plate: {value: 1/8 in, origin: illustrative}
  water: {value: stands, origin: estimated}
  max_shape_factor: {value: 3, origin: published}
  creep_per_decade: {value: 2 %, origin: estimated, note: Published for natural rubber 40 alone}
  compression:
    max_stress: {value: 0.5 MPa, origin: published}
    max_strain: {value: 15 %, origin: published}
    max_stress_amplitude: {value: 0.125 MPa, origin: published}
    shock_stress:
      value: {rare: 2 MPa, frequent: 0.625 MPa, continuous: 0.625 MPa}
      origin: derived
      note: The rare limit is published. The others are the static limit plus the amplitude
    shock_strain: {value: 35 %, origin: estimated}
  shear:
    max_stress: {value: 0.2 MPa, origin: published}
    max_strain: {value: 25 %, origin: published}
    max_stress_amplitude: {value: 0.05 MPa, origin: published}
    shock_stress:
      value: {rare: 0.6 MPa, frequent: 0.25 MPa, continuous: 0.25 MPa}
      origin: derived
      note: The rare limit is published. The others are the static limit plus the amplitude
    shock_strain: {value: 35 %, origin: estimated}

grades:
  natural-rubber-50:
    title: Natural rubber 50
    hardness: {value: 50, origin: published, note: Shore A}
    price: {value: 0.35, origin: illustrative}
    dynamic_to_static: {value: 1.4, origin: estimated}
    dynamic_doubt: {value: 10 %, origin: estimated}
    loss_factor: {value: 0.1, origin: estimated, note: Inside the published 0.1 to 0.4}
    min_temperature: {value: -40 °C, origin: estimated}
    max_temperature: {value: 70 °C, origin: estimated}
    cold_stiffening:
      - {temperature: 10 °C, factor: 1, origin: estimated}
      - temperature: -25 °C
        factor: 1.94
        origin: estimated
        note: 15 Shore A harder, the most that CAN/CSA-S6-06 accepts of a bearing's natural rubber after a week
    oil: {value: fails, origin: published}
  natural-rubber-40:
    like: natural-rubber-50
    title: Natural rubber 40
    hardness: {value: 40, origin: published, note: Shore A}
    dynamic_to_static: {value: 1.2, origin: estimated}
    dynamic_doubt: {value: 10 %, origin: estimated}
    creep_per_decade: {value: 2 %, origin: published}
  natural-rubber-57:
    like: natural-rubber-50
    title: Natural rubber 57
    hardness: {value: 57, origin: published, note: Shore A}
    dynamic_to_static: {value: 1.54, origin: estimated}
    dynamic_doubt: {value: 10 %, origin: estimated}
  natural-rubber-60:
    like: natural-rubber-50
    title: Natural rubber 60
    hardness: {value: 60, origin: published, note: Shore A}
    dynamic_to_static: {value: 1.6, origin: estimated}
    dynamic_doubt: {value: 15 %, origin: estimated}
  natural-rubber-70:
    like: natural-rubber-50
    title: Natural rubber 70
    hardness: {value: 70, origin: published, note: Shore A}
    dynamic_to_static: {value: 1.8, origin: estimated}
    dynamic_doubt: {value: 13 %, origin: estimated}

  neoprene-50:
    title: Neoprene 50
    hardness: {value: 50, origin: published, note: Shore A}
    price: {value: 0.45, origin: illustrative}
    dynamic_to_static: {value: 1.56, origin: estimated}
    dynamic_doubt: {value: 10 %, origin: estimated}
    loss_factor: {value: 0.2, origin: estimated, note: Inside the published 0.1 to 0.4}
    min_temperature: {value: -40 °F, origin: published, note: "WARCO, AASHTO neoprene bearing pads"}
    max_temperature: {value: 220 °F, origin: published, note: "WARCO, AASHTO neoprene bearing pads"}
    oil: {value: some, origin: estimated}
  neoprene-40:
    like: neoprene-50
    title: Neoprene 40
    hardness: {value: 40, origin: published, note: Shore A}
    dynamic_to_static: {value: 1.44, origin: estimated}
    dynamic_doubt: {value: 10 %, origin: estimated}
  neoprene-60:
    like: neoprene-50
    title: Neoprene 60
    hardness: {value: 60, origin: published, note: Shore A}
    dynamic_to_static: {value: 1.68, origin: estimated}
    dynamic_doubt: {value: 15 %, origin: estimated}
  neoprene-70:
    like: neoprene-50
    title: Neoprene 70
    hardness: {value: 70, origin: published, note: Shore A}
    dynamic_to_static: {value: 1.92, origin: estimated}
    dynamic_doubt: {value: 13 %, origin: estimated}
