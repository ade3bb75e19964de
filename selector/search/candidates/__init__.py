"""The candidates of each support: the isolators that pass their own rules there."""
