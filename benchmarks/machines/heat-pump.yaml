# A made-up machine. A rooftop unit on narrow rails, with room for plates.
# Infeasible on pads as built: no pad that is known in the cold isolates enough there.
name: Rooftop heat pump
machine:
  weight: 1400 kg
  centre_of_gravity: {x: 880 mm, y: 520 mm}
supports:
  - {name: A, x: 0 mm,    y: 0 mm,    length: 80 mm, width: 60 mm, room: {length: 220 mm, width: 220 mm}}
  - {name: B, x: 2000 mm, y: 0 mm,    length: 80 mm, width: 60 mm, room: {length: 220 mm, width: 220 mm}}
  - {name: C, x: 0 mm,    y: 1000 mm, length: 80 mm, width: 60 mm, room: {length: 220 mm, width: 220 mm}}
  - {name: D, x: 2000 mm, y: 1000 mm, length: 80 mm, width: 60 mm, room: {length: 220 mm, width: 220 mm}}
vibration:
  - {frequency: 1450 rpm, isolation: 75 %}
environment: {min_temperature: -20 °C, exposure: [water]}
