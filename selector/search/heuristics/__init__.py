"""First layouts and refinement. They find layouts, and prove nothing."""
