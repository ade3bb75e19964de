"""Each rule written once, over arrays, for both `check` and the search."""
