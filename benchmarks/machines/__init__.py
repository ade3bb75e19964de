"""Made-up machines for the benchmark, the tests and the page. Installed as `selector.samples`."""
