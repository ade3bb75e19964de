"""Many jobs in one run: a result for each, a summary, and nothing lost if the run is killed."""
