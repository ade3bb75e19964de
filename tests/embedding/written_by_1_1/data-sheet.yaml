grades:
  ribbed-pad:
    law: datasheet
    thicknesses: [3/8 in]
    price: 0.40
    static_curve: [{stress: 0 psi, strain: 0 %}, {stress: 30 psi, strain: 9 %}, {stress: 75 psi, strain: 20 %}]
    dynamic_to_static: 1.5
    loss_factor: 0.15
    max_stress: 60 psi
