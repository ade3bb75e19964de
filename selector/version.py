"""The program's version, which every result records."""

VERSION = "1.0.0"
