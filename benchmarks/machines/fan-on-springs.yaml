# A made-up machine. Its unbalance is off centre, and levelling bolts set the load on each spring.
name: Centrifugal fan on springs
isolator: spring
machine:
  weight: 1400 lb
  centre_of_gravity: {x: 26 in, y: 20 in, z: 22 in}
  size: {length: 64 in, width: 44 in, height: 50 in}
supports: {feet: 4, span: 60 x 40 in, foot_size: 6 x 6 in}
vibration:
  - {frequency: 780 rpm, isolation: 90 %, force: 60 lbf, direction: about-y, at: {x: 18 in, y: 20 in, z: 30 in}}
