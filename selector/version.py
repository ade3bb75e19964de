"""The program's version, which every result records."""

VERSION = "1.2.0"
