# A made-up machine. The load on each foot is stated, as on a data sheet.
name: Water chiller
supports:
  - {name: A, x: 0 in,   y: 0 in,  length: 9 in, width: 6 in, load: 2310 lb}
  - {name: B, x: 66 in,  y: 0 in,  length: 9 in, width: 6 in, load: 2050 lb}
  - {name: C, x: 132 in, y: 0 in,  length: 9 in, width: 6 in, load: 1720 lb}
  - {name: D, x: 0 in,   y: 48 in, length: 9 in, width: 6 in, load: 2480 lb}
  - {name: E, x: 66 in,  y: 48 in, length: 9 in, width: 6 in, load: 2190 lb}
  - {name: F, x: 132 in, y: 48 in, length: 9 in, width: 6 in, load: 1850 lb}
vibration:
  - {frequency: 3550 rpm, isolation: 90 %}
environment: {exposure: [water]}
search: {allow_estimated: false}
