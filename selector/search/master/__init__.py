"""Branch and bound over groups and cells, and the CP-SAT master problem of each cell."""
