"""Logic-based Benders cuts: what a layout that failed teaches about others."""
