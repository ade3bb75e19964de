"""A job turned into the numbers that the rules and the search work on."""
