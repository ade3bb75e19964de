"""The nightly benchmark. Run it from a checkout with `python -m benchmarks`."""
