"""pydantic models of what users write and what they get back."""
