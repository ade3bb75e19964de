"""The HTTP service, and the page at its root."""
