"""Statics and dynamics of a rigid machine on springs. Nothing here knows prices or files."""
