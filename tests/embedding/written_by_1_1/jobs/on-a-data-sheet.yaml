name: Pump on a ribbed pad
machine: {weight: 1200 lb}
supports: {feet: 4, span: 40 x 24 in, foot_size: 5 x 5 in}
vibration: {rpm: 3500}
materials: [ribbed-pad]
