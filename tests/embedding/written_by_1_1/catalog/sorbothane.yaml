# Curves marked `published` are from Sorbothane's Data Sheet 101 (2021). Those marked `chart` were read off the
# charts of its Engineering Design Guide by the open project steve2er0/structural-acoustics-understood, and have not
# been checked against the charts. The parts are those of the Standard Products Guide (2025), as that project
# transcribed it. No maker quoted their prices: each is 2.00 plus 2.25 a cubic inch.
format: 1
common:
  law: viscoelastic
  family: sorbothane
  source: Sorbothane, Engineering Design Guide, Data Sheet 101 and Standard Products Guide
  caution: The maker puts the accuracy of its method at ±15 %.
  stiffness_tolerance: {value: 15 %, origin: published}
  price: {value: 1.80, origin: illustrative}
  sheet: {value: {length: 24 in, width: 24 in}, origin: illustrative}
  thicknesses:
    value: [1/8 in, 3/16 in, 1/4 in, 3/8 in, 1/2 in, 3/4 in, 1 in, 1 1/4 in, 1 1/2 in, 2 in]
    origin: illustrative
  min_temperature: {value: -20 °F, origin: published}
  oil: {value: fails, origin: estimated}
  max_shape_factor: {value: 1.2, origin: published}
  max_strain: {value: 20 %, origin: published}
  squat: {value: {above: 1, max_strain: 10 %}, origin: published, note: The maker's article on durometer and shape}
  peak_strain: {value: {rare: 60 %, frequent: 40 %, continuous: 40 %}, origin: published}

grades:
  sorbothane-70:
    title: Sorbothane 70
    hardness: {value: 70, origin: published, note: Shore 00}
    max_temperature: {value: 160 °F, origin: published}
    water: {value: fails, origin: published}
    frequency_range: {value: {held_below: 5 Hz, up_to: 300 Hz}, origin: derived, note: The ends of the data}
    static_curve:
      - {stress: 11.8 psi, strain: 10 %, origin: published}
      - {stress: 20.3 psi, strain: 15 %, origin: chart}
      - {stress: 30 psi, strain: 20 %, origin: published}
    dynamic_modulus:
      - {strain: 10 %, frequency: 5 Hz, modulus: 186 psi, origin: published}
      - {strain: 10 %, frequency: 15 Hz, modulus: 230 psi, origin: derived, note: "Printed as 186, like 5 Hz. Scaled from 15 % strain"}
      - {strain: 10 %, frequency: 30 Hz, modulus: 266 psi, origin: published}
      - {strain: 10 %, frequency: 50 Hz, modulus: 298 psi, origin: published}
      - {strain: 10 %, frequency: 75 Hz, modulus: 332 psi, origin: chart}
      - {strain: 10 %, frequency: 100 Hz, modulus: 354 psi, origin: chart}
      - {strain: 10 %, frequency: 125 Hz, modulus: 371 psi, origin: chart}
      - {strain: 10 %, frequency: 150 Hz, modulus: 386 psi, origin: chart}
      - {strain: 10 %, frequency: 175 Hz, modulus: 399 psi, origin: chart}
      - {strain: 10 %, frequency: 200 Hz, modulus: 410 psi, origin: chart}
      - {strain: 10 %, frequency: 225 Hz, modulus: 421 psi, origin: chart}
      - {strain: 10 %, frequency: 250 Hz, modulus: 430 psi, origin: chart}
      - {strain: 10 %, frequency: 275 Hz, modulus: 438 psi, origin: chart}
      - {strain: 10 %, frequency: 300 Hz, modulus: 445 psi, origin: chart}
      - {strain: 15 %, frequency: 5 Hz, modulus: 209 psi, origin: published}
      - {strain: 15 %, frequency: 15 Hz, modulus: 258 psi, origin: published}
      - {strain: 15 %, frequency: 30 Hz, modulus: 299 psi, origin: published}
      - {strain: 15 %, frequency: 50 Hz, modulus: 334 psi, origin: published}
      - {strain: 15 %, frequency: 75 Hz, modulus: 369 psi, origin: chart}
      - {strain: 15 %, frequency: 100 Hz, modulus: 394 psi, origin: chart}
      - {strain: 15 %, frequency: 125 Hz, modulus: 416 psi, origin: chart}
      - {strain: 15 %, frequency: 150 Hz, modulus: 435 psi, origin: chart}
      - {strain: 15 %, frequency: 175 Hz, modulus: 451 psi, origin: chart}
      - {strain: 15 %, frequency: 200 Hz, modulus: 464 psi, origin: chart}
      - {strain: 15 %, frequency: 225 Hz, modulus: 475 psi, origin: chart}
      - {strain: 15 %, frequency: 250 Hz, modulus: 484 psi, origin: chart}
      - {strain: 15 %, frequency: 275 Hz, modulus: 491 psi, origin: chart}
      - {strain: 15 %, frequency: 300 Hz, modulus: 497 psi, origin: chart}
      - {strain: 20 %, frequency: 5 Hz, modulus: 240 psi, origin: published}
      - {strain: 20 %, frequency: 15 Hz, modulus: 295 psi, origin: published}
      - {strain: 20 %, frequency: 30 Hz, modulus: 342 psi, origin: published}
      - {strain: 20 %, frequency: 50 Hz, modulus: 382 psi, origin: published}
      - {strain: 20 %, frequency: 75 Hz, modulus: 420 psi, origin: chart}
      - {strain: 20 %, frequency: 100 Hz, modulus: 445 psi, origin: chart}
      - {strain: 20 %, frequency: 125 Hz, modulus: 465 psi, origin: chart}
      - {strain: 20 %, frequency: 150 Hz, modulus: 481 psi, origin: chart}
      - {strain: 20 %, frequency: 175 Hz, modulus: 495 psi, origin: chart}
      - {strain: 20 %, frequency: 200 Hz, modulus: 507 psi, origin: chart}
      - {strain: 20 %, frequency: 225 Hz, modulus: 518 psi, origin: chart}
      - {strain: 20 %, frequency: 250 Hz, modulus: 526 psi, origin: chart}
      - {strain: 20 %, frequency: 275 Hz, modulus: 532 psi, origin: chart}
      - {strain: 20 %, frequency: 300 Hz, modulus: 538 psi, origin: chart}
    loss_factor:
      - {frequency: 5 Hz, tan_delta: 0.28, origin: published}
      - {frequency: 15 Hz, tan_delta: 0.33, origin: published}
      - {frequency: 30 Hz, tan_delta: 0.36, origin: published}
      - {frequency: 50 Hz, tan_delta: 0.37, origin: published}
      - {frequency: 75 Hz, tan_delta: 0.38, origin: chart}
      - {frequency: 100 Hz, tan_delta: 0.39, origin: chart}
      - {frequency: 125 Hz, tan_delta: 0.4, origin: chart}
      - {frequency: 150 Hz, tan_delta: 0.4, origin: chart}
      - {frequency: 175 Hz, tan_delta: 0.4, origin: chart}
      - {frequency: 200 Hz, tan_delta: 0.4, origin: chart}
      - {frequency: 225 Hz, tan_delta: 0.4, origin: chart}
      - {frequency: 250 Hz, tan_delta: 0.4, origin: chart}
      - {frequency: 275 Hz, tan_delta: 0.4, origin: chart}
      - {frequency: 300 Hz, tan_delta: 0.4, origin: chart}
    parts:
      - {number: 0510020-70-10, shape: washer, diameter: 0.5 in, hole: 0.13 in, thickness: 0.13 in,
         min_load: 4 lb, max_load: 10 lb, origin: published, price: {value: 2.05, origin: illustrative}}
      - {number: 0510010-70-10, shape: washer, diameter: 0.5 in, hole: 0.22 in, thickness: 0.19 in,
         min_load: 2.5 lb, max_load: 6 lb, origin: published, price: {value: 2.05, origin: illustrative}}
      - {number: 0510012-70-10, shape: washer, diameter: 1 in, hole: 0.45 in, thickness: 0.125 in,
         min_load: 25.25 lb, max_load: 64 lb, origin: published, price: {value: 2.20, origin: illustrative}}
      - {number: 0510001-70-10, shape: washer, diameter: 1 in, hole: 0.45 in, thickness: 0.19 in,
         min_load: 15 lb, max_load: 35 lb, origin: published, price: {value: 2.25, origin: illustrative}}
      - {number: 0510015-70-10, shape: washer, diameter: 1 in, hole: 0.45 in, thickness: 0.38 in,
         min_load: 9.5 lb, max_load: 23.5 lb, origin: published, price: {value: 2.55, origin: illustrative}}
      - {number: 0510045-70-10, shape: washer, diameter: 1.25 in, hole: 0.5 in, thickness: 0.38 in,
         min_load: 20 lb, max_load: 40 lb, origin: published, price: {value: 2.90, origin: illustrative}}
      - {number: 0510050-70-10, shape: washer, diameter: 1.5 in, hole: 0.5 in, thickness: 0.5 in,
         min_load: 30 lb, max_load: 65 lb, origin: published, price: {value: 3.75, origin: illustrative}}
      - {number: 0510802-70-10, shape: ring, diameter: 1.75 in, hole: 0.63 in, thickness: 0.25 in,
         min_load: 90 lb, max_load: 215 lb, origin: published, price: {value: 3.20, origin: illustrative}}
      - {number: 0510823-70-10, shape: ring, diameter: 2 in, hole: 0.5 in, thickness: 0.375 in,
         min_load: 105 lb, max_load: 260 lb, origin: published, price: {value: 4.50, origin: illustrative}}
      - {number: 0510825-70-10, shape: ring, diameter: 2 in, hole: 0.5 in, thickness: 0.5 in,
         min_load: 75 lb, max_load: 185 lb, origin: published, price: {value: 5.30, origin: illustrative}}
      - {number: 0510845-70-10, shape: ring, diameter: 2.5 in, hole: 0.5 in, thickness: 0.5 in,
         min_load: 170 lb, max_load: 420 lb, origin: published, price: {value: 7.30, origin: illustrative}}
      - {number: 0510865-70-10, shape: ring, diameter: 3 in, hole: 1 in, thickness: 0.5 in,
         min_load: 220 lb, max_load: 560 lb, origin: published, price: {value: 9.05, origin: illustrative}}
      - {number: 0510867-70-10, shape: ring, diameter: 3 in, hole: 1 in, thickness: 0.75 in,
         min_load: 140 lb, max_load: 356 lb, origin: published, price: {value: 12.60, origin: illustrative}}
      - {number: 0510882-70-10, shape: ring, diameter: 3 in, hole: 2 in, thickness: 0.25 in,
         min_load: 139 lb, max_load: 350 lb, origin: published, price: {value: 4.20, origin: illustrative}}
      - {number: 0510885-70-10, shape: ring, diameter: 3 in, hole: 2 in, thickness: 0.5 in,
         min_load: 70 lb, max_load: 175 lb, origin: published, price: {value: 6.40, origin: illustrative}}
      - {number: 0510907-70-10, shape: ring, diameter: 4 in, hole: 1 in, thickness: 0.75 in,
         min_load: 420 lb, max_load: 1000 lb, origin: published, price: {value: 21.90, origin: illustrative}}
      - {number: 0510909-70-10, shape: ring, diameter: 4 in, hole: 1 in, thickness: 1 in,
         min_load: 300 lb, max_load: 750 lb, origin: published, price: {value: 28.50, origin: illustrative}}
      - {number: 0510925-70-10, shape: ring, diameter: 4 in, hole: 2 in, thickness: 0.5 in,
         min_load: 340 lb, max_load: 840 lb, origin: published, price: {value: 12.60, origin: illustrative}}
      - {number: 0510929-70-10, shape: ring, diameter: 4 in, hole: 2 in, thickness: 1 in,
         min_load: 170 lb, max_load: 420 lb, origin: published, price: {value: 23.20, origin: illustrative}}
      - {number: 0510942-70-10, shape: ring, diameter: 4 in, hole: 3 in, thickness: 0.25 in,
         min_load: 200 lb, max_load: 490 lb, origin: published, price: {value: 5.10, origin: illustrative}}
      - {number: 0510945-70-10, shape: ring, diameter: 4 in, hole: 3 in, thickness: 0.5 in,
         min_load: 100 lb, max_load: 240 lb, origin: published, price: {value: 8.20, origin: illustrative}}
      - {number: 0572155-70-10, shape: ring, diameter: 5 in, hole: 3.1 in, thickness: 0.5 in,
         min_load: 400 lb, max_load: 1000 lb, origin: published, price: {value: 15.60, origin: illustrative}}
      - {number: 0572157-70-10, shape: ring, diameter: 5 in, hole: 3.1 in, thickness: 0.75 in,
         min_load: 260 lb, max_load: 650 lb, origin: published, price: {value: 22.40, origin: illustrative}}
      - {number: 0572160-70-10, shape: ring, diameter: 5 in, hole: 3.1 in, thickness: 1 in,
         min_load: 210 lb, max_load: 520 lb, origin: published, price: {value: 29.20, origin: illustrative}}
      - {number: 0572175-70-10, shape: ring, diameter: 5 in, hole: 2.5 in, thickness: 0.5 in,
         min_load: 720 lb, max_load: 1800 lb, origin: published, price: {value: 18.55, origin: illustrative}}
      - {number: 0572177-70-10, shape: ring, diameter: 5 in, hole: 2.5 in, thickness: 0.75 in,
         min_load: 410 lb, max_load: 1050 lb, origin: published, price: {value: 26.85, origin: illustrative}}
      - {number: 0572170-70-10, shape: ring, diameter: 5 in, hole: 2.5 in, thickness: 1 in,
         min_load: 310 lb, max_load: 780 lb, origin: published, price: {value: 35.15, origin: illustrative}}
      - {number: 0572185-70-10, shape: ring, diameter: 5 in, hole: 2 in, thickness: 0.5 in,
         min_load: 1075 lb, max_load: 2720 lb, origin: published, price: {value: 20.55, origin: illustrative}}
      - {number: 0572187-70-10, shape: ring, diameter: 5 in, hole: 2 in, thickness: 0.75 in,
         min_load: 590 lb, max_load: 1480 lb, origin: published, price: {value: 29.85, origin: illustrative}}
      - {number: 0572180-70-10, shape: ring, diameter: 5 in, hole: 2 in, thickness: 1 in,
         min_load: 420 lb, max_load: 1040 lb, origin: published, price: {value: 39.10, origin: illustrative}}
      - {number: 0531025-70-10, shape: disc, diameter: 1 in, thickness: 0.25 in,
         min_load: 30 lb, max_load: 65 lb, origin: published, price: {value: 2.45, origin: illustrative}}
      - {number: 0531050-70-10, shape: disc, diameter: 1 in, thickness: 0.5 in,
         min_load: 14 lb, max_load: 35 lb, origin: published, price: {value: 2.90, origin: illustrative}}
      - {number: 0531525-70-10, shape: disc, diameter: 1.5 in, thickness: 0.25 in,
         min_load: 120 lb, max_load: 180 lb, origin: published, price: {value: 3.00, origin: illustrative},
         caution: &off-formula "Its rated load is over 15 % off the maker's own formula. Ask the maker to confirm it."}
      - {number: 0531550-70-10, shape: disc, diameter: 1.5 in, thickness: 0.5 in,
         min_load: 45 lb, max_load: 110 lb, origin: published, price: {value: 4.00, origin: illustrative}}
      - {number: 0510435-70-10, shape: disc, diameter: 2.25 in, thickness: 0.25 in,
         min_load: 530 lb, max_load: 1320 lb, origin: published, price: {value: 4.25, origin: illustrative}}
      - {number: 0532350-70-10, shape: disc, diameter: 2.25 in, thickness: 0.5 in,
         min_load: 170 lb, max_load: 415 lb, origin: published, price: {value: 6.45, origin: illustrative}}
      - {number: 0532525-70-10, shape: disc, diameter: 2.5 in, thickness: 0.25 in,
         min_load: 790 lb, max_load: 1980 lb, origin: published, price: {value: 4.75, origin: illustrative}}
      - {number: 0532550-70-10, shape: disc, diameter: 2.5 in, thickness: 0.5 in,
         min_load: 240 lb, max_load: 600 lb, origin: published, price: {value: 7.50, origin: illustrative}}
      - {number: 0533025-70-10, shape: disc, diameter: 3 in, thickness: 0.25 in,
         min_load: 920 lb, max_load: 2000 lb, origin: published, price: {value: 6.00, origin: illustrative},
         caution: *off-formula}
      - {number: 0533050-70-10, shape: disc, diameter: 3 in, thickness: 0.5 in,
         min_load: 460 lb, max_load: 1160 lb, origin: published, price: {value: 9.95, origin: illustrative}}
      - {number: 0534025-70-10, shape: disc, diameter: 4 in, thickness: 0.25 in,
         min_load: 4900 lb, max_load: 12440 lb, origin: published, price: {value: 9.05, origin: illustrative}}
      - {number: 0534050-70-10, shape: disc, diameter: 4 in, thickness: 0.5 in,
         min_load: 1335 lb, max_load: 3390 lb, origin: published, price: {value: 16.15, origin: illustrative}}
      - {number: 0534075-70-10, shape: disc, diameter: 4 in, thickness: 0.75 in,
         min_load: 675 lb, max_load: 1700 lb, origin: published, price: {value: 23.20, origin: illustrative}}
      - {number: 0534100-70-10, shape: disc, diameter: 4 in, thickness: 1 in,
         min_load: 445 lb, max_load: 1130 lb, origin: published, price: {value: 30.25, origin: illustrative}}

  sorbothane-50:
    title: Sorbothane 50
    hardness: {value: 50, origin: published, note: Shore 00}
    max_temperature: {value: 150 °F, origin: published}
    water: {value: fails, origin: published}
    frequency_range: {value: {held_below: 5 Hz, up_to: 300 Hz}, origin: derived, note: The ends of the data}
    static_curve:
      - {stress: 2.7 psi, strain: 10 %, origin: published}
      - {stress: 4.5 psi, strain: 15 %, origin: chart}
      - {stress: 6.4 psi, strain: 20 %, origin: published}
    dynamic_modulus:
      - {strain: 10 %, frequency: 5 Hz, modulus: 77 psi, origin: published}
      - {strain: 10 %, frequency: 15 Hz, modulus: 113 psi, origin: published}
      - {strain: 10 %, frequency: 30 Hz, modulus: 145 psi, origin: published}
      - {strain: 10 %, frequency: 50 Hz, modulus: 175 psi, origin: published}
      - {strain: 10 %, frequency: 75 Hz, modulus: 207 psi, origin: chart}
      - {strain: 10 %, frequency: 100 Hz, modulus: 228 psi, origin: chart}
      - {strain: 10 %, frequency: 125 Hz, modulus: 246 psi, origin: chart}
      - {strain: 10 %, frequency: 150 Hz, modulus: 263 psi, origin: chart}
      - {strain: 10 %, frequency: 175 Hz, modulus: 276 psi, origin: chart}
      - {strain: 10 %, frequency: 200 Hz, modulus: 287 psi, origin: chart}
      - {strain: 10 %, frequency: 225 Hz, modulus: 296 psi, origin: chart}
      - {strain: 10 %, frequency: 250 Hz, modulus: 303 psi, origin: chart}
      - {strain: 10 %, frequency: 275 Hz, modulus: 308 psi, origin: chart}
      - {strain: 10 %, frequency: 300 Hz, modulus: 313 psi, origin: chart}
      - {strain: 15 %, frequency: 5 Hz, modulus: 89 psi, origin: published}
      - {strain: 15 %, frequency: 15 Hz, modulus: 129 psi, origin: published}
      - {strain: 15 %, frequency: 30 Hz, modulus: 165 psi, origin: published}
      - {strain: 15 %, frequency: 50 Hz, modulus: 199 psi, origin: published}
      - {strain: 15 %, frequency: 75 Hz, modulus: 239 psi, origin: chart}
      - {strain: 15 %, frequency: 100 Hz, modulus: 263 psi, origin: chart}
      - {strain: 15 %, frequency: 125 Hz, modulus: 282 psi, origin: chart}
      - {strain: 15 %, frequency: 150 Hz, modulus: 299 psi, origin: chart}
      - {strain: 15 %, frequency: 175 Hz, modulus: 310 psi, origin: chart}
      - {strain: 15 %, frequency: 200 Hz, modulus: 318 psi, origin: chart}
      - {strain: 15 %, frequency: 225 Hz, modulus: 325 psi, origin: chart}
      - {strain: 15 %, frequency: 250 Hz, modulus: 330 psi, origin: chart}
      - {strain: 15 %, frequency: 275 Hz, modulus: 334 psi, origin: chart}
      - {strain: 15 %, frequency: 300 Hz, modulus: 337 psi, origin: chart}
      - {strain: 20 %, frequency: 5 Hz, modulus: 106 psi, origin: published}
      - {strain: 20 %, frequency: 15 Hz, modulus: 154 psi, origin: published}
      - {strain: 20 %, frequency: 30 Hz, modulus: 195 psi, origin: published}
      - {strain: 20 %, frequency: 50 Hz, modulus: 231 psi, origin: published}
      - {strain: 20 %, frequency: 75 Hz, modulus: 261 psi, origin: chart}
      - {strain: 20 %, frequency: 100 Hz, modulus: 282 psi, origin: chart}
      - {strain: 20 %, frequency: 125 Hz, modulus: 297 psi, origin: chart}
      - {strain: 20 %, frequency: 150 Hz, modulus: 310 psi, origin: chart}
      - {strain: 20 %, frequency: 175 Hz, modulus: 321 psi, origin: chart}
      - {strain: 20 %, frequency: 200 Hz, modulus: 330 psi, origin: chart}
      - {strain: 20 %, frequency: 225 Hz, modulus: 338 psi, origin: chart}
      - {strain: 20 %, frequency: 250 Hz, modulus: 346 psi, origin: chart}
      - {strain: 20 %, frequency: 275 Hz, modulus: 352 psi, origin: chart}
      - {strain: 20 %, frequency: 300 Hz, modulus: 358 psi, origin: chart}
    loss_factor:
      - {frequency: 5 Hz, tan_delta: 0.57, origin: published}
      - {frequency: 15 Hz, tan_delta: 0.62, origin: published}
      - {frequency: 30 Hz, tan_delta: 0.64, origin: published}
      - {frequency: 50 Hz, tan_delta: 0.65, origin: published}
      - {frequency: 75 Hz, tan_delta: 0.65, origin: chart}
      - {frequency: 100 Hz, tan_delta: 0.65, origin: chart}
      - {frequency: 125 Hz, tan_delta: 0.65, origin: chart}
      - {frequency: 150 Hz, tan_delta: 0.65, origin: chart}
      - {frequency: 175 Hz, tan_delta: 0.65, origin: chart}
      - {frequency: 200 Hz, tan_delta: 0.65, origin: chart}
      - {frequency: 225 Hz, tan_delta: 0.65, origin: chart}
      - {frequency: 250 Hz, tan_delta: 0.65, origin: chart}
      - {frequency: 275 Hz, tan_delta: 0.65, origin: chart}
      - {frequency: 300 Hz, tan_delta: 0.65, origin: chart}
    parts:
      - {number: 0510020-50-10, shape: washer, diameter: 0.5 in, hole: 0.13 in, thickness: 0.13 in,
         min_load: 1 lb, max_load: 2 lb, origin: published, price: {value: 2.05, origin: illustrative}}
      - {number: 0510010-50-10, shape: washer, diameter: 0.5 in, hole: 0.22 in, thickness: 0.19 in,
         min_load: 0.5 lb, max_load: 1.25 lb, origin: published, price: {value: 2.05, origin: illustrative}}
      - {number: 0510012-50-10, shape: washer, diameter: 1 in, hole: 0.45 in, thickness: 0.125 in,
         min_load: 5.75 lb, max_load: 13.5 lb, origin: published, price: {value: 2.20, origin: illustrative}}
      - {number: 0510001-50-10, shape: washer, diameter: 1 in, hole: 0.45 in, thickness: 0.19 in,
         min_load: 3.5 lb, max_load: 8 lb, origin: published, price: {value: 2.25, origin: illustrative}}
      - {number: 0510015-50-10, shape: washer, diameter: 1 in, hole: 0.45 in, thickness: 0.38 in,
         min_load: 2.25 lb, max_load: 5 lb, origin: published, price: {value: 2.55, origin: illustrative}}
      - {number: 0510045-50-10, shape: washer, diameter: 1.25 in, hole: 0.5 in, thickness: 0.38 in,
         min_load: 4.5 lb, max_load: 9 lb, origin: published, price: {value: 2.90, origin: illustrative}}
      - {number: 0510050-50-10, shape: washer, diameter: 1.5 in, hole: 0.5 in, thickness: 0.5 in,
         min_load: 6 lb, max_load: 14 lb, origin: published, price: {value: 3.75, origin: illustrative}}
      - {number: 0510802-50-10, shape: ring, diameter: 1.75 in, hole: 0.63 in, thickness: 0.25 in,
         min_load: 20 lb, max_load: 45 lb, origin: published, price: {value: 3.20, origin: illustrative}}
      - {number: 0510823-50-10, shape: ring, diameter: 2 in, hole: 0.5 in, thickness: 0.375 in,
         min_load: 24 lb, max_load: 55 lb, origin: published, price: {value: 4.50, origin: illustrative}}
      - {number: 0510825-50-10, shape: ring, diameter: 2 in, hole: 0.5 in, thickness: 0.5 in,
         min_load: 17 lb, max_load: 39 lb, origin: published, price: {value: 5.30, origin: illustrative}}
      - {number: 0510845-50-10, shape: ring, diameter: 2.5 in, hole: 0.5 in, thickness: 0.5 in,
         min_load: 38 lb, max_load: 88 lb, origin: published, price: {value: 7.30, origin: illustrative}}
      - {number: 0510865-50-10, shape: ring, diameter: 3 in, hole: 1 in, thickness: 0.5 in,
         min_load: 51 lb, max_load: 118 lb, origin: published, price: {value: 9.05, origin: illustrative}}
      - {number: 0510867-50-10, shape: ring, diameter: 3 in, hole: 1 in, thickness: 0.75 in,
         min_load: 32 lb, max_load: 74 lb, origin: published, price: {value: 12.60, origin: illustrative}}
      - {number: 0510882-50-10, shape: ring, diameter: 3 in, hole: 2 in, thickness: 0.25 in,
         min_load: 32 lb, max_load: 74 lb, origin: published, price: {value: 4.20, origin: illustrative}}
      - {number: 0510885-50-10, shape: ring, diameter: 3 in, hole: 2 in, thickness: 0.5 in,
         min_load: 16 lb, max_load: 37 lb, origin: published, price: {value: 6.40, origin: illustrative}}
      - {number: 0510907-50-10, shape: ring, diameter: 4 in, hole: 1 in, thickness: 0.75 in,
         min_load: 96 lb, max_load: 222 lb, origin: published, price: {value: 21.90, origin: illustrative}}
      - {number: 0510909-50-10, shape: ring, diameter: 4 in, hole: 1 in, thickness: 1 in,
         min_load: 70 lb, max_load: 150 lb, origin: published, price: {value: 28.50, origin: illustrative}}
      - {number: 0510925-50-10, shape: ring, diameter: 4 in, hole: 2 in, thickness: 0.5 in,
         min_load: 80 lb, max_load: 175 lb, origin: published, price: {value: 12.60, origin: illustrative}}
      - {number: 0510929-50-10, shape: ring, diameter: 4 in, hole: 2 in, thickness: 1 in,
         min_load: 40 lb, max_load: 85 lb, origin: published, price: {value: 23.20, origin: illustrative}}
      - {number: 0510942-50-10, shape: ring, diameter: 4 in, hole: 3 in, thickness: 0.25 in,
         min_load: 45 lb, max_load: 100 lb, origin: published, price: {value: 5.10, origin: illustrative}}
      - {number: 0510945-50-10, shape: ring, diameter: 4 in, hole: 3 in, thickness: 0.5 in,
         min_load: 23 lb, max_load: 50 lb, origin: published, price: {value: 8.20, origin: illustrative}}
      - {number: 0572155-50-10, shape: ring, diameter: 5 in, hole: 3.1 in, thickness: 0.5 in,
         min_load: 92 lb, max_load: 210 lb, origin: published, price: {value: 15.60, origin: illustrative}}
      - {number: 0572157-50-10, shape: ring, diameter: 5 in, hole: 3.1 in, thickness: 0.75 in,
         min_load: 60 lb, max_load: 135 lb, origin: published, price: {value: 22.40, origin: illustrative}}
      - {number: 0572160-50-10, shape: ring, diameter: 5 in, hole: 3.1 in, thickness: 1 in,
         min_load: 50 lb, max_load: 110 lb, origin: published, price: {value: 29.20, origin: illustrative}}
      - {number: 0572175-50-10, shape: ring, diameter: 5 in, hole: 2.5 in, thickness: 0.5 in,
         min_load: 165 lb, max_load: 375 lb, origin: published, price: {value: 18.55, origin: illustrative}}
      - {number: 0572177-50-10, shape: ring, diameter: 5 in, hole: 2.5 in, thickness: 0.75 in,
         min_load: 100 lb, max_load: 200 lb, origin: published, price: {value: 26.85, origin: illustrative}}
      - {number: 0572170-50-10, shape: ring, diameter: 5 in, hole: 2.5 in, thickness: 1 in,
         min_load: 75 lb, max_load: 160 lb, origin: published, price: {value: 35.15, origin: illustrative}}
      - {number: 0572185-50-10, shape: ring, diameter: 5 in, hole: 2 in, thickness: 0.5 in,
         min_load: 245 lb, max_load: 570 lb, origin: published, price: {value: 20.55, origin: illustrative}}
      - {number: 0572187-50-10, shape: ring, diameter: 5 in, hole: 2 in, thickness: 0.75 in,
         min_load: 135 lb, max_load: 310 lb, origin: published, price: {value: 29.85, origin: illustrative}}
      - {number: 0572180-50-10, shape: ring, diameter: 5 in, hole: 2 in, thickness: 1 in,
         min_load: 95 lb, max_load: 215 lb, origin: published, price: {value: 39.10, origin: illustrative}}
      - {number: 0531025-50-10, shape: disc, diameter: 1 in, thickness: 0.25 in,
         min_load: 6.6 lb, max_load: 14.5 lb, origin: published, price: {value: 2.45, origin: illustrative}}
      - {number: 0531050-50-10, shape: disc, diameter: 1 in, thickness: 0.5 in,
         min_load: 3.5 lb, max_load: 7 lb, origin: published, price: {value: 2.90, origin: illustrative}}
      - {number: 0531525-50-10, shape: disc, diameter: 1.5 in, thickness: 0.25 in,
         min_load: 27 lb, max_load: 60 lb, origin: published, price: {value: 3.00, origin: illustrative}}
      - {number: 0531550-50-10, shape: disc, diameter: 1.5 in, thickness: 0.5 in,
         min_load: 10 lb, max_load: 23 lb, origin: published, price: {value: 4.00, origin: illustrative}}
      - {number: 0510435-50-10, shape: disc, diameter: 2.25 in, thickness: 0.25 in,
         min_load: 120 lb, max_load: 270 lb, origin: published, price: {value: 4.25, origin: illustrative}}
      - {number: 0532350-50-10, shape: disc, diameter: 2.25 in, thickness: 0.5 in,
         min_load: 40 lb, max_load: 85 lb, origin: published, price: {value: 6.45, origin: illustrative}}
      - {number: 0532525-50-10, shape: disc, diameter: 2.5 in, thickness: 0.25 in,
         min_load: 180 lb, max_load: 400 lb, origin: published, price: {value: 4.75, origin: illustrative}}
      - {number: 0532550-50-10, shape: disc, diameter: 2.5 in, thickness: 0.5 in,
         min_load: 55 lb, max_load: 125 lb, origin: published, price: {value: 7.50, origin: illustrative}}
      - {number: 0533025-50-10, shape: disc, diameter: 3 in, thickness: 0.25 in,
         min_load: 370 lb, max_load: 840 lb, origin: published, price: {value: 6.00, origin: illustrative}}
      - {number: 0533050-50-10, shape: disc, diameter: 3 in, thickness: 0.5 in,
         min_load: 105 lb, max_load: 240 lb, origin: published, price: {value: 9.95, origin: illustrative}}
      - {number: 0534025-50-10, shape: disc, diameter: 4 in, thickness: 0.25 in,
         min_load: 1120 lb, max_load: 2600 lb, origin: published, price: {value: 9.05, origin: illustrative}}
      - {number: 0534050-50-10, shape: disc, diameter: 4 in, thickness: 0.5 in,
         min_load: 305 lb, max_load: 712 lb, origin: published, price: {value: 16.15, origin: illustrative}}
      - {number: 0534075-50-10, shape: disc, diameter: 4 in, thickness: 0.75 in,
         min_load: 155 lb, max_load: 360 lb, origin: published, price: {value: 23.20, origin: illustrative}}
      - {number: 0534100-50-10, shape: disc, diameter: 4 in, thickness: 1 in,
         min_load: 102 lb, max_load: 237 lb, origin: published, price: {value: 30.25, origin: illustrative}}

  sorbothane-30:
    title: Sorbothane 30
    hardness: {value: 30, origin: published, note: Shore 00}
    max_temperature: {value: 140 °F, origin: published}
    water: {value: fails, origin: published}
    frequency_range: {value: {held_below: 5 Hz, up_to: 300 Hz}, origin: derived, note: The ends of the data}
    static_curve:
      - {stress: 0.9 psi, strain: 10 %, origin: published}
      - {stress: 1.5 psi, strain: 15 %, origin: chart}
      - {stress: 2.1 psi, strain: 20 %, origin: published}
    dynamic_modulus:
      - {strain: 10 %, frequency: 5 Hz, modulus: 36 psi, origin: published}
      - {strain: 10 %, frequency: 15 Hz, modulus: 57 psi, origin: published}
      - {strain: 10 %, frequency: 30 Hz, modulus: 76 psi, origin: published}
      - {strain: 10 %, frequency: 50 Hz, modulus: 95 psi, origin: published}
      - {strain: 10 %, frequency: 75 Hz, modulus: 114 psi, origin: chart}
      - {strain: 10 %, frequency: 100 Hz, modulus: 127 psi, origin: chart}
      - {strain: 10 %, frequency: 125 Hz, modulus: 139 psi, origin: chart}
      - {strain: 10 %, frequency: 150 Hz, modulus: 150 psi, origin: chart}
      - {strain: 10 %, frequency: 175 Hz, modulus: 160 psi, origin: chart}
      - {strain: 10 %, frequency: 200 Hz, modulus: 168 psi, origin: chart}
      - {strain: 10 %, frequency: 225 Hz, modulus: 177 psi, origin: chart}
      - {strain: 10 %, frequency: 250 Hz, modulus: 183 psi, origin: chart}
      - {strain: 10 %, frequency: 275 Hz, modulus: 189 psi, origin: chart}
      - {strain: 10 %, frequency: 300 Hz, modulus: 195 psi, origin: chart}
      - {strain: 15 %, frequency: 5 Hz, modulus: 41 psi, origin: published}
      - {strain: 15 %, frequency: 15 Hz, modulus: 64 psi, origin: published}
      - {strain: 15 %, frequency: 30 Hz, modulus: 86 psi, origin: published}
      - {strain: 15 %, frequency: 50 Hz, modulus: 105 psi, origin: published}
      - {strain: 15 %, frequency: 75 Hz, modulus: 130 psi, origin: chart}
      - {strain: 15 %, frequency: 100 Hz, modulus: 150 psi, origin: chart}
      - {strain: 15 %, frequency: 125 Hz, modulus: 161 psi, origin: chart}
      - {strain: 15 %, frequency: 150 Hz, modulus: 171 psi, origin: chart}
      - {strain: 15 %, frequency: 175 Hz, modulus: 181 psi, origin: chart}
      - {strain: 15 %, frequency: 200 Hz, modulus: 190 psi, origin: chart}
      - {strain: 15 %, frequency: 225 Hz, modulus: 199 psi, origin: chart}
      - {strain: 15 %, frequency: 250 Hz, modulus: 207 psi, origin: chart}
      - {strain: 15 %, frequency: 275 Hz, modulus: 214 psi, origin: chart}
      - {strain: 15 %, frequency: 300 Hz, modulus: 221 psi, origin: chart}
      - {strain: 20 %, frequency: 5 Hz, modulus: 48 psi, origin: published}
      - {strain: 20 %, frequency: 15 Hz, modulus: 75 psi, origin: published}
      - {strain: 20 %, frequency: 30 Hz, modulus: 100 psi, origin: published}
      - {strain: 20 %, frequency: 50 Hz, modulus: 119 psi, origin: published}
      - {strain: 20 %, frequency: 75 Hz, modulus: 150 psi, origin: chart}
      - {strain: 20 %, frequency: 100 Hz, modulus: 169 psi, origin: chart}
      - {strain: 20 %, frequency: 125 Hz, modulus: 181 psi, origin: chart}
      - {strain: 20 %, frequency: 150 Hz, modulus: 192 psi, origin: chart}
      - {strain: 20 %, frequency: 175 Hz, modulus: 204 psi, origin: chart}
      - {strain: 20 %, frequency: 200 Hz, modulus: 214 psi, origin: chart}
      - {strain: 20 %, frequency: 225 Hz, modulus: 223 psi, origin: chart}
      - {strain: 20 %, frequency: 250 Hz, modulus: 231 psi, origin: chart}
      - {strain: 20 %, frequency: 275 Hz, modulus: 238 psi, origin: chart}
      - {strain: 20 %, frequency: 300 Hz, modulus: 245 psi, origin: chart}
    loss_factor:
      - {frequency: 5 Hz, tan_delta: 0.72, origin: published}
      - {frequency: 15 Hz, tan_delta: 0.78, origin: published}
      - {frequency: 30 Hz, tan_delta: 0.8, origin: published}
      - {frequency: 50 Hz, tan_delta: 0.8, origin: published}
      - {frequency: 75 Hz, tan_delta: 0.8, origin: chart}
      - {frequency: 100 Hz, tan_delta: 0.8, origin: chart}
      - {frequency: 125 Hz, tan_delta: 0.8, origin: chart}
      - {frequency: 150 Hz, tan_delta: 0.8, origin: chart}
      - {frequency: 175 Hz, tan_delta: 0.8, origin: chart}
      - {frequency: 200 Hz, tan_delta: 0.79, origin: chart}
      - {frequency: 225 Hz, tan_delta: 0.79, origin: chart}
      - {frequency: 250 Hz, tan_delta: 0.8, origin: chart}
      - {frequency: 275 Hz, tan_delta: 0.78, origin: chart}
      - {frequency: 300 Hz, tan_delta: 0.78, origin: chart}
    parts:
      - {number: 0510020-30-10, shape: washer, diameter: 0.5 in, hole: 0.13 in, thickness: 0.13 in,
         min_load: 0.4 lb, max_load: 0.75 lb, origin: published, price: {value: 2.05, origin: illustrative},
         caution: *off-formula}
      - {number: 0510010-30-10, shape: washer, diameter: 0.5 in, hole: 0.22 in, thickness: 0.19 in,
         min_load: 0.2 lb, max_load: 0.4 lb, origin: published, price: {value: 2.05, origin: illustrative}}
      - {number: 0510012-30-10, shape: washer, diameter: 1 in, hole: 0.45 in, thickness: 0.125 in,
         min_load: 2 lb, max_load: 4.5 lb, origin: published, price: {value: 2.20, origin: illustrative}}
      - {number: 0510001-30-10, shape: washer, diameter: 1 in, hole: 0.45 in, thickness: 0.19 in,
         min_load: 1 lb, max_load: 2 lb, origin: published, price: {value: 2.25, origin: illustrative},
         caution: *off-formula}
      - {number: 0510015-30-10, shape: washer, diameter: 1 in, hole: 0.45 in, thickness: 0.38 in,
         min_load: 0.7 lb, max_load: 1.5 lb, origin: published, price: {value: 2.55, origin: illustrative}}
      - {number: 0510045-30-10, shape: washer, diameter: 1.25 in, hole: 0.5 in, thickness: 0.38 in,
         min_load: 2 lb, max_load: 3 lb, origin: published, price: {value: 2.90, origin: illustrative},
         caution: *off-formula}
      - {number: 0510050-30-10, shape: washer, diameter: 1.5 in, hole: 0.5 in, thickness: 0.5 in,
         min_load: 2 lb, max_load: 4 lb, origin: published, price: {value: 3.75, origin: illustrative},
         caution: *off-formula}
      - {number: 0510802-30-10, shape: ring, diameter: 1.75 in, hole: 0.63 in, thickness: 0.25 in,
         min_load: 7 lb, max_load: 15 lb, origin: published, price: {value: 3.20, origin: illustrative}}
      - {number: 0510823-30-10, shape: ring, diameter: 2 in, hole: 0.5 in, thickness: 0.375 in,
         min_load: 8 lb, max_load: 18 lb, origin: published, price: {value: 4.50, origin: illustrative}}
      - {number: 0510825-30-10, shape: ring, diameter: 2 in, hole: 0.5 in, thickness: 0.5 in,
         min_load: 6 lb, max_load: 13 lb, origin: published, price: {value: 5.30, origin: illustrative}}
      - {number: 0510845-30-10, shape: ring, diameter: 2.5 in, hole: 0.5 in, thickness: 0.5 in,
         min_load: 13 lb, max_load: 29 lb, origin: published, price: {value: 7.30, origin: illustrative}}
      - {number: 0510865-30-10, shape: ring, diameter: 3 in, hole: 1 in, thickness: 0.5 in,
         min_load: 17 lb, max_load: 39 lb, origin: published, price: {value: 9.05, origin: illustrative}}
      - {number: 0510867-30-10, shape: ring, diameter: 3 in, hole: 1 in, thickness: 0.75 in,
         min_load: 11 lb, max_load: 24 lb, origin: published, price: {value: 12.60, origin: illustrative}}
      - {number: 0510882-30-10, shape: ring, diameter: 3 in, hole: 2 in, thickness: 0.25 in,
         min_load: 11 lb, max_load: 24 lb, origin: published, price: {value: 4.20, origin: illustrative}}
      - {number: 0510885-30-10, shape: ring, diameter: 3 in, hole: 2 in, thickness: 0.5 in,
         min_load: 5 lb, max_load: 12 lb, origin: published, price: {value: 6.40, origin: illustrative}}
      - {number: 0510907-30-10, shape: ring, diameter: 4 in, hole: 1 in, thickness: 0.75 in,
         min_load: 32 lb, max_load: 74 lb, origin: published, price: {value: 21.90, origin: illustrative}}
      - {number: 0510909-30-10, shape: ring, diameter: 4 in, hole: 1 in, thickness: 1 in,
         min_load: 25 lb, max_load: 50 lb, origin: published, price: {value: 28.50, origin: illustrative}}
      - {number: 0510925-30-10, shape: ring, diameter: 4 in, hole: 2 in, thickness: 0.5 in,
         min_load: 26 lb, max_load: 59 lb, origin: published, price: {value: 12.60, origin: illustrative}}
      - {number: 0510929-30-10, shape: ring, diameter: 4 in, hole: 2 in, thickness: 1 in,
         min_load: 13 lb, max_load: 29 lb, origin: published, price: {value: 23.20, origin: illustrative}}
      - {number: 0510942-30-10, shape: ring, diameter: 4 in, hole: 3 in, thickness: 0.25 in,
         min_load: 15 lb, max_load: 34 lb, origin: published, price: {value: 5.10, origin: illustrative}}
      - {number: 0510945-30-10, shape: ring, diameter: 4 in, hole: 3 in, thickness: 0.5 in,
         min_load: 7.5 lb, max_load: 17 lb, origin: published, price: {value: 8.20, origin: illustrative}}
      - {number: 0572155-30-10, shape: ring, diameter: 5 in, hole: 3.1 in, thickness: 0.5 in,
         min_load: 31 lb, max_load: 70 lb, origin: published, price: {value: 15.60, origin: illustrative}}
      - {number: 0572157-30-10, shape: ring, diameter: 5 in, hole: 3.1 in, thickness: 0.75 in,
         min_load: 20 lb, max_load: 45 lb, origin: published, price: {value: 22.40, origin: illustrative}}
      - {number: 0572160-30-10, shape: ring, diameter: 5 in, hole: 3.1 in, thickness: 1 in,
         min_load: 16 lb, max_load: 36 lb, origin: published, price: {value: 29.20, origin: illustrative}}
      - {number: 0572175-30-10, shape: ring, diameter: 5 in, hole: 2.5 in, thickness: 0.5 in,
         min_load: 55 lb, max_load: 125 lb, origin: published, price: {value: 18.55, origin: illustrative}}
      - {number: 0572177-30-10, shape: ring, diameter: 5 in, hole: 2.5 in, thickness: 0.75 in,
         min_load: 35 lb, max_load: 70 lb, origin: published, price: {value: 26.85, origin: illustrative}}
      - {number: 0572170-30-10, shape: ring, diameter: 5 in, hole: 2.5 in, thickness: 1 in,
         min_load: 25 lb, max_load: 50 lb, origin: published, price: {value: 35.15, origin: illustrative}}
      - {number: 0572185-30-10, shape: ring, diameter: 5 in, hole: 2 in, thickness: 0.5 in,
         min_load: 85 lb, max_load: 185 lb, origin: published, price: {value: 20.55, origin: illustrative}}
      - {number: 0572187-30-10, shape: ring, diameter: 5 in, hole: 2 in, thickness: 0.75 in,
         min_load: 45 lb, max_load: 100 lb, origin: published, price: {value: 29.85, origin: illustrative}}
      - {number: 0572180-30-10, shape: ring, diameter: 5 in, hole: 2 in, thickness: 1 in,
         min_load: 32 lb, max_load: 70 lb, origin: published, price: {value: 39.10, origin: illustrative}}
      - {number: 0531025-30-10, shape: disc, diameter: 1 in, thickness: 0.25 in,
         min_load: 2.5 lb, max_load: 4.5 lb, origin: published, price: {value: 2.45, origin: illustrative}}
      - {number: 0531050-30-10, shape: disc, diameter: 1 in, thickness: 0.5 in,
         min_load: 1 lb, max_load: 2.4 lb, origin: published, price: {value: 2.90, origin: illustrative}}
      - {number: 0531525-30-10, shape: disc, diameter: 1.5 in, thickness: 0.25 in,
         min_load: 9 lb, max_load: 20 lb, origin: published, price: {value: 3.00, origin: illustrative}}
      - {number: 0531550-30-10, shape: disc, diameter: 1.5 in, thickness: 0.5 in,
         min_load: 3.5 lb, max_load: 7.5 lb, origin: published, price: {value: 4.00, origin: illustrative}}
      - {number: 0510435-30-10, shape: disc, diameter: 2.25 in, thickness: 0.25 in,
         min_load: 40 lb, max_load: 90 lb, origin: published, price: {value: 4.25, origin: illustrative}}
      - {number: 0532350-30-10, shape: disc, diameter: 2.25 in, thickness: 0.5 in,
         min_load: 13 lb, max_load: 29 lb, origin: published, price: {value: 6.45, origin: illustrative}}
      - {number: 0532525-30-10, shape: disc, diameter: 2.5 in, thickness: 0.25 in,
         min_load: 60 lb, max_load: 130 lb, origin: published, price: {value: 4.75, origin: illustrative}}
      - {number: 0532550-30-10, shape: disc, diameter: 2.5 in, thickness: 0.5 in,
         min_load: 19 lb, max_load: 42 lb, origin: published, price: {value: 7.50, origin: illustrative}}
      - {number: 0533025-30-10, shape: disc, diameter: 3 in, thickness: 0.25 in,
         min_load: 125 lb, max_load: 275 lb, origin: published, price: {value: 6.00, origin: illustrative}}
      - {number: 0533050-30-10, shape: disc, diameter: 3 in, thickness: 0.5 in,
         min_load: 35 lb, max_load: 80 lb, origin: published, price: {value: 9.95, origin: illustrative}}
      - {number: 0534025-30-10, shape: disc, diameter: 4 in, thickness: 0.25 in,
         min_load: 375 lb, max_load: 865 lb, origin: published, price: {value: 9.05, origin: illustrative}}
      - {number: 0534050-30-10, shape: disc, diameter: 4 in, thickness: 0.5 in,
         min_load: 100 lb, max_load: 235 lb, origin: published, price: {value: 16.15, origin: illustrative}}
      - {number: 0534075-30-10, shape: disc, diameter: 4 in, thickness: 0.75 in,
         min_load: 52 lb, max_load: 120 lb, origin: published, price: {value: 23.20, origin: illustrative}}
      - {number: 0534100-30-10, shape: disc, diameter: 4 in, thickness: 1 in,
         min_load: 34 lb, max_load: 79 lb, origin: published, price: {value: 30.25, origin: illustrative}}

  sorbothane-wr-70:
    title: Sorbothane 70 water-resistant
    hardness: {value: 70, origin: published, note: Shore 00}
    max_temperature: {value: 160 °F, origin: published}
    water: {value: stands, origin: published}
    frequency_range: {value: {held_below: 1 Hz, up_to: 300 Hz}, origin: derived, note: The ends of the data}
    static_curve:
      - {stress: 12 psi, strain: 10 %, origin: chart}
      - {stress: 18.3 psi, strain: 15 %, origin: chart}
      - {stress: 24.7 psi, strain: 20 %, origin: chart}
    dynamic_modulus:
      - {strain: 10 %, frequency: 1 Hz, modulus: 112 psi, origin: chart}
      - {strain: 10 %, frequency: 5 Hz, modulus: 137 psi, origin: chart}
      - {strain: 10 %, frequency: 15 Hz, modulus: 173 psi, origin: chart}
      - {strain: 10 %, frequency: 30 Hz, modulus: 205 psi, origin: chart}
      - {strain: 10 %, frequency: 50 Hz, modulus: 233 psi, origin: chart}
      - {strain: 10 %, frequency: 75 Hz, modulus: 260 psi, origin: chart}
      - {strain: 10 %, frequency: 100 Hz, modulus: 281 psi, origin: chart}
      - {strain: 10 %, frequency: 125 Hz, modulus: 298 psi, origin: chart}
      - {strain: 10 %, frequency: 150 Hz, modulus: 315 psi, origin: chart}
      - {strain: 10 %, frequency: 175 Hz, modulus: 329 psi, origin: chart}
      - {strain: 10 %, frequency: 200 Hz, modulus: 343 psi, origin: chart}
      - {strain: 10 %, frequency: 225 Hz, modulus: 355 psi, origin: chart}
      - {strain: 10 %, frequency: 250 Hz, modulus: 361 psi, origin: chart}
      - {strain: 10 %, frequency: 275 Hz, modulus: 372 psi, origin: chart}
      - {strain: 10 %, frequency: 300 Hz, modulus: 382 psi, origin: chart}
      - {strain: 15 %, frequency: 1 Hz, modulus: 128 psi, origin: chart}
      - {strain: 15 %, frequency: 5 Hz, modulus: 157 psi, origin: chart}
      - {strain: 15 %, frequency: 15 Hz, modulus: 195 psi, origin: chart}
      - {strain: 15 %, frequency: 30 Hz, modulus: 230 psi, origin: chart}
      - {strain: 15 %, frequency: 50 Hz, modulus: 261 psi, origin: chart}
      - {strain: 15 %, frequency: 75 Hz, modulus: 290 psi, origin: chart}
      - {strain: 15 %, frequency: 100 Hz, modulus: 315 psi, origin: chart}
      - {strain: 15 %, frequency: 125 Hz, modulus: 333 psi, origin: chart}
      - {strain: 15 %, frequency: 150 Hz, modulus: 351 psi, origin: chart}
      - {strain: 15 %, frequency: 175 Hz, modulus: 366 psi, origin: chart}
      - {strain: 15 %, frequency: 200 Hz, modulus: 378 psi, origin: chart}
      - {strain: 15 %, frequency: 225 Hz, modulus: 387 psi, origin: chart}
      - {strain: 15 %, frequency: 250 Hz, modulus: 395 psi, origin: chart}
      - {strain: 15 %, frequency: 275 Hz, modulus: 404 psi, origin: chart}
      - {strain: 15 %, frequency: 300 Hz, modulus: 412 psi, origin: chart}
      - {strain: 20 %, frequency: 1 Hz, modulus: 153 psi, origin: chart}
      - {strain: 20 %, frequency: 5 Hz, modulus: 185 psi, origin: chart}
      - {strain: 20 %, frequency: 15 Hz, modulus: 229 psi, origin: chart}
      - {strain: 20 %, frequency: 30 Hz, modulus: 268 psi, origin: chart}
      - {strain: 20 %, frequency: 50 Hz, modulus: 304 psi, origin: chart}
      - {strain: 20 %, frequency: 75 Hz, modulus: 339 psi, origin: chart}
      - {strain: 20 %, frequency: 100 Hz, modulus: 365 psi, origin: chart}
      - {strain: 20 %, frequency: 125 Hz, modulus: 384 psi, origin: chart}
      - {strain: 20 %, frequency: 150 Hz, modulus: 399 psi, origin: chart}
      - {strain: 20 %, frequency: 175 Hz, modulus: 417 psi, origin: chart}
      - {strain: 20 %, frequency: 200 Hz, modulus: 426 psi, origin: chart}
      - {strain: 20 %, frequency: 225 Hz, modulus: 435 psi, origin: chart}
      - {strain: 20 %, frequency: 250 Hz, modulus: 444 psi, origin: chart}
      - {strain: 20 %, frequency: 275 Hz, modulus: 449 psi, origin: chart}
      - {strain: 20 %, frequency: 300 Hz, modulus: 455 psi, origin: chart}
    loss_factor:
      - {frequency: 1 Hz, tan_delta: 0.17, origin: chart}
      - {frequency: 5 Hz, tan_delta: 0.28, origin: chart}
      - {frequency: 15 Hz, tan_delta: 0.36, origin: chart}
      - {frequency: 30 Hz, tan_delta: 0.41, origin: chart}
      - {frequency: 50 Hz, tan_delta: 0.45, origin: chart}
      - {frequency: 75 Hz, tan_delta: 0.47, origin: chart}
      - {frequency: 100 Hz, tan_delta: 0.48, origin: chart}
      - {frequency: 125 Hz, tan_delta: 0.49, origin: chart}
      - {frequency: 150 Hz, tan_delta: 0.49, origin: chart}
      - {frequency: 175 Hz, tan_delta: 0.51, origin: chart}
      - {frequency: 200 Hz, tan_delta: 0.57, origin: chart}
      - {frequency: 225 Hz, tan_delta: 0.57, origin: chart}
      - {frequency: 250 Hz, tan_delta: 0.59, origin: chart}
      - {frequency: 275 Hz, tan_delta: 0.6, origin: chart}
      - {frequency: 300 Hz, tan_delta: 0.61, origin: chart}

  sorbothane-wr-50:
    title: Sorbothane 50 water-resistant
    hardness: {value: 50, origin: published, note: Shore 00}
    max_temperature: {value: 150 °F, origin: published}
    water: {value: stands, origin: published}
    frequency_range: {value: {held_below: 1 Hz, up_to: 300 Hz}, origin: derived, note: The ends of the data}
    static_curve:
      - {stress: 5.1 psi, strain: 10 %, origin: chart}
      - {stress: 7.3 psi, strain: 15 %, origin: chart}
      - {stress: 10 psi, strain: 20 %, origin: chart}
    dynamic_modulus:
      - {strain: 10 %, frequency: 1 Hz, modulus: 66 psi, origin: chart}
      - {strain: 10 %, frequency: 5 Hz, modulus: 92 psi, origin: chart}
      - {strain: 10 %, frequency: 15 Hz, modulus: 127 psi, origin: chart}
      - {strain: 10 %, frequency: 30 Hz, modulus: 155 psi, origin: chart}
      - {strain: 10 %, frequency: 50 Hz, modulus: 181 psi, origin: chart}
      - {strain: 10 %, frequency: 75 Hz, modulus: 204 psi, origin: chart}
      - {strain: 10 %, frequency: 100 Hz, modulus: 225 psi, origin: chart}
      - {strain: 10 %, frequency: 125 Hz, modulus: 238 psi, origin: chart}
      - {strain: 10 %, frequency: 150 Hz, modulus: 252 psi, origin: chart}
      - {strain: 10 %, frequency: 175 Hz, modulus: 264 psi, origin: chart}
      - {strain: 10 %, frequency: 200 Hz, modulus: 274 psi, origin: chart}
      - {strain: 10 %, frequency: 225 Hz, modulus: 285 psi, origin: chart}
      - {strain: 10 %, frequency: 250 Hz, modulus: 290 psi, origin: chart}
      - {strain: 10 %, frequency: 275 Hz, modulus: 299 psi, origin: chart}
      - {strain: 10 %, frequency: 300 Hz, modulus: 310 psi, origin: chart}
      - {strain: 15 %, frequency: 1 Hz, modulus: 74 psi, origin: chart}
      - {strain: 15 %, frequency: 5 Hz, modulus: 104 psi, origin: chart}
      - {strain: 15 %, frequency: 15 Hz, modulus: 141 psi, origin: chart}
      - {strain: 15 %, frequency: 30 Hz, modulus: 173 psi, origin: chart}
      - {strain: 15 %, frequency: 50 Hz, modulus: 201 psi, origin: chart}
      - {strain: 15 %, frequency: 75 Hz, modulus: 228 psi, origin: chart}
      - {strain: 15 %, frequency: 100 Hz, modulus: 249 psi, origin: chart}
      - {strain: 15 %, frequency: 125 Hz, modulus: 266 psi, origin: chart}
      - {strain: 15 %, frequency: 150 Hz, modulus: 280 psi, origin: chart}
      - {strain: 15 %, frequency: 175 Hz, modulus: 292 psi, origin: chart}
      - {strain: 15 %, frequency: 200 Hz, modulus: 303 psi, origin: chart}
      - {strain: 15 %, frequency: 225 Hz, modulus: 312 psi, origin: chart}
      - {strain: 15 %, frequency: 250 Hz, modulus: 318 psi, origin: chart}
      - {strain: 15 %, frequency: 275 Hz, modulus: 327 psi, origin: chart}
      - {strain: 15 %, frequency: 300 Hz, modulus: 335 psi, origin: chart}
      - {strain: 20 %, frequency: 1 Hz, modulus: 86 psi, origin: chart}
      - {strain: 20 %, frequency: 5 Hz, modulus: 119 psi, origin: chart}
      - {strain: 20 %, frequency: 15 Hz, modulus: 162 psi, origin: chart}
      - {strain: 20 %, frequency: 30 Hz, modulus: 197 psi, origin: chart}
      - {strain: 20 %, frequency: 50 Hz, modulus: 229 psi, origin: chart}
      - {strain: 20 %, frequency: 75 Hz, modulus: 259 psi, origin: chart}
      - {strain: 20 %, frequency: 100 Hz, modulus: 282 psi, origin: chart}
      - {strain: 20 %, frequency: 125 Hz, modulus: 300 psi, origin: chart}
      - {strain: 20 %, frequency: 150 Hz, modulus: 315 psi, origin: chart}
      - {strain: 20 %, frequency: 175 Hz, modulus: 327 psi, origin: chart}
      - {strain: 20 %, frequency: 200 Hz, modulus: 337 psi, origin: chart}
      - {strain: 20 %, frequency: 225 Hz, modulus: 347 psi, origin: chart}
      - {strain: 20 %, frequency: 250 Hz, modulus: 356 psi, origin: chart}
      - {strain: 20 %, frequency: 275 Hz, modulus: 361 psi, origin: chart}
      - {strain: 20 %, frequency: 300 Hz, modulus: 367 psi, origin: chart}
    loss_factor:
      - {frequency: 1 Hz, tan_delta: 0.32, origin: chart}
      - {frequency: 5 Hz, tan_delta: 0.42, origin: chart}
      - {frequency: 15 Hz, tan_delta: 0.48, origin: chart}
      - {frequency: 30 Hz, tan_delta: 0.51, origin: chart}
      - {frequency: 50 Hz, tan_delta: 0.52, origin: chart}
      - {frequency: 75 Hz, tan_delta: 0.52, origin: chart}
      - {frequency: 100 Hz, tan_delta: 0.53, origin: chart}
      - {frequency: 125 Hz, tan_delta: 0.53, origin: chart}
      - {frequency: 150 Hz, tan_delta: 0.52, origin: chart}
      - {frequency: 175 Hz, tan_delta: 0.53, origin: chart}
      - {frequency: 200 Hz, tan_delta: 0.58, origin: chart}
      - {frequency: 225 Hz, tan_delta: 0.59, origin: chart}
      - {frequency: 250 Hz, tan_delta: 0.6, origin: chart}
      - {frequency: 275 Hz, tan_delta: 0.61, origin: chart}
      - {frequency: 300 Hz, tan_delta: 0.61, origin: chart}

  sorbothane-wr-30:
    title: Sorbothane 30 water-resistant
    hardness: {value: 30, origin: published, note: Shore 00}
    max_temperature: {value: 140 °F, origin: published}
    water: {value: stands, origin: published}
    frequency_range: {value: {held_below: 1 Hz, up_to: 300 Hz}, origin: derived, note: The ends of the data}
    static_curve:
      - {stress: 3.3 psi, strain: 10 %, origin: chart}
      - {stress: 4.5 psi, strain: 15 %, origin: chart}
      - {stress: 5.9 psi, strain: 20 %, origin: chart}
    dynamic_modulus:
      - {strain: 10 %, frequency: 1 Hz, modulus: 30 psi, origin: chart}
      - {strain: 10 %, frequency: 5 Hz, modulus: 47 psi, origin: chart}
      - {strain: 10 %, frequency: 15 Hz, modulus: 69 psi, origin: chart}
      - {strain: 10 %, frequency: 30 Hz, modulus: 89 psi, origin: chart}
      - {strain: 10 %, frequency: 50 Hz, modulus: 107 psi, origin: chart}
      - {strain: 10 %, frequency: 75 Hz, modulus: 124 psi, origin: chart}
      - {strain: 10 %, frequency: 100 Hz, modulus: 137 psi, origin: chart}
      - {strain: 10 %, frequency: 125 Hz, modulus: 148 psi, origin: chart}
      - {strain: 10 %, frequency: 150 Hz, modulus: 156 psi, origin: chart}
      - {strain: 10 %, frequency: 175 Hz, modulus: 166 psi, origin: chart}
      - {strain: 10 %, frequency: 200 Hz, modulus: 175 psi, origin: chart}
      - {strain: 10 %, frequency: 225 Hz, modulus: 182 psi, origin: chart}
      - {strain: 10 %, frequency: 250 Hz, modulus: 187 psi, origin: chart}
      - {strain: 10 %, frequency: 275 Hz, modulus: 195 psi, origin: chart}
      - {strain: 10 %, frequency: 300 Hz, modulus: 199 psi, origin: chart}
      - {strain: 15 %, frequency: 1 Hz, modulus: 34 psi, origin: chart}
      - {strain: 15 %, frequency: 5 Hz, modulus: 52 psi, origin: chart}
      - {strain: 15 %, frequency: 15 Hz, modulus: 78 psi, origin: chart}
      - {strain: 15 %, frequency: 30 Hz, modulus: 100 psi, origin: chart}
      - {strain: 15 %, frequency: 50 Hz, modulus: 116 psi, origin: chart}
      - {strain: 15 %, frequency: 75 Hz, modulus: 139 psi, origin: chart}
      - {strain: 15 %, frequency: 100 Hz, modulus: 153 psi, origin: chart}
      - {strain: 15 %, frequency: 125 Hz, modulus: 164 psi, origin: chart}
      - {strain: 15 %, frequency: 150 Hz, modulus: 175 psi, origin: chart}
      - {strain: 15 %, frequency: 175 Hz, modulus: 184 psi, origin: chart}
      - {strain: 15 %, frequency: 200 Hz, modulus: 193 psi, origin: chart}
      - {strain: 15 %, frequency: 225 Hz, modulus: 197 psi, origin: chart}
      - {strain: 15 %, frequency: 250 Hz, modulus: 205 psi, origin: chart}
      - {strain: 15 %, frequency: 275 Hz, modulus: 211 psi, origin: chart}
      - {strain: 15 %, frequency: 300 Hz, modulus: 215 psi, origin: chart}
      - {strain: 20 %, frequency: 1 Hz, modulus: 40 psi, origin: chart}
      - {strain: 20 %, frequency: 5 Hz, modulus: 60 psi, origin: chart}
      - {strain: 20 %, frequency: 15 Hz, modulus: 88 psi, origin: chart}
      - {strain: 20 %, frequency: 30 Hz, modulus: 113 psi, origin: chart}
      - {strain: 20 %, frequency: 50 Hz, modulus: 136 psi, origin: chart}
      - {strain: 20 %, frequency: 75 Hz, modulus: 158 psi, origin: chart}
      - {strain: 20 %, frequency: 100 Hz, modulus: 172 psi, origin: chart}
      - {strain: 20 %, frequency: 125 Hz, modulus: 186 psi, origin: chart}
      - {strain: 20 %, frequency: 150 Hz, modulus: 198 psi, origin: chart}
      - {strain: 20 %, frequency: 175 Hz, modulus: 207 psi, origin: chart}
      - {strain: 20 %, frequency: 200 Hz, modulus: 215 psi, origin: chart}
      - {strain: 20 %, frequency: 225 Hz, modulus: 223 psi, origin: chart}
      - {strain: 20 %, frequency: 250 Hz, modulus: 225 psi, origin: chart}
      - {strain: 20 %, frequency: 275 Hz, modulus: 225 psi, origin: chart}
      - {strain: 20 %, frequency: 300 Hz, modulus: 221 psi, origin: chart}
    loss_factor:
      - {frequency: 1 Hz, tan_delta: 0.45, origin: chart}
      - {frequency: 5 Hz, tan_delta: 0.56, origin: chart}
      - {frequency: 15 Hz, tan_delta: 0.62, origin: chart}
      - {frequency: 30 Hz, tan_delta: 0.64, origin: chart}
      - {frequency: 50 Hz, tan_delta: 0.66, origin: chart}
      - {frequency: 75 Hz, tan_delta: 0.66, origin: chart}
      - {frequency: 100 Hz, tan_delta: 0.66, origin: chart}
      - {frequency: 125 Hz, tan_delta: 0.65, origin: chart}
      - {frequency: 150 Hz, tan_delta: 0.66, origin: chart}
      - {frequency: 175 Hz, tan_delta: 0.65, origin: chart}
      - {frequency: 200 Hz, tan_delta: 0.72, origin: chart}
      - {frequency: 225 Hz, tan_delta: 0.73, origin: chart}
      - {frequency: 250 Hz, tan_delta: 0.75, origin: chart}
      - {frequency: 275 Hz, tan_delta: 0.76, origin: chart}
      - {frequency: 300 Hz, tan_delta: 0.77, origin: chart}
