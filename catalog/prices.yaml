# No maker quoted these. Each grade's material price is in its own file.
format: 1
origin: illustrative
currency: USD
bond: 0.05      # per square inch of each joint
shim: 0.10      # per square inch of each shim
cut: 1.50       # per sheet in the stack
handling: 5.00  # per pad or plate
set_up: 15.00   # per distinct part
washer: 1.20    # per bolt hole
bushing: 1.80   # per bolt hole
plate: 0.60     # per cubic inch of steel
plate_thicknesses: [1/4 in, 3/8 in, 1/2 in, 5/8 in, 3/4 in, 1 in, 1 1/4 in, 1 1/2 in]
