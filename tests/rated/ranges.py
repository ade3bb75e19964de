"""Small ranges of rated parts, and a machine to put on them."""

import selector
from tests.jobs import corners, job, point, write_catalog


def part(pounds, inches=1, **keys):
    rating = {"rated_load": f"{pounds} lb", "rated_deflection": f"{inches} in"}
    return {"number": f"S{inches}-{pounds}", "price": 20 + pounds / 20} | rating | keys


def stocked(folder, *parts, kind="spring", **keys):
    grade = {"law": "rated", "kind": kind, "parts": list(parts)} | keys
    return selector.load_catalog(write_catalog(folder, {"s": grade}))


def fan(weight="1600 lb", x=30, z=None, **keys):
    """Four feet of 6 in, 60 by 36 in apart. With the centre in the middle, each has a quarter."""
    centre = point(x, 18) if z is None else point(x, 18, z)
    return job(weight, corners(), centre, **({"isolator": "spring"} | keys))


def numbers(result):
    return [support.pad.part_number for support in result.supports]


def broken(result):
    return {check.id for check in result.checks if not check.passed}
