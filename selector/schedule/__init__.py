"""Equipment schedules, as consultants issue them, to jobs. Nothing here solves anything."""
