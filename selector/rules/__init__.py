"""The rules that a layout must pass. Importing a module enters its rules in `rule.RULES`, cheapest first."""

from importlib import import_module

for _module in ("make_up", "pad", "static", "vibration", "shock", "machine"):
    import_module(f"{__name__}.{_module}")
