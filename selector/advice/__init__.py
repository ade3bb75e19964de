"""Beyond the cheapest layout: why there is none, what would give one, and what else is on offer."""
