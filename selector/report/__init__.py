"""From an assessed layout to a Result, and a Result in words."""
