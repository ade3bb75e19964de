"""Spatial branching on the plane that the feet settle in."""
