materials: neoprene
isolation: 70 %
limits:
  min_height: 3/4 in
  max_stress: 150 psi
  hardness: 40-60 Shore A
