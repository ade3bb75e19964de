"""The search for the cheapest layout, its proof, and its refinement."""
