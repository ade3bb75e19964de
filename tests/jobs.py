"""Small builders of jobs, layouts and catalogs, and readers of results, for all the tests."""

import json

# Written out here so that no expected value leans on the program's own constants.
G = 9.80665  # m/s²
INCH = 25.4  # mm
LB = 4.4482216152605  # N
PSI = LB / INCH**2  # MPa


def foot(name, x, y, size=6, unit="in", **keys):
    """A support. `size` is a square's side, or (length, width), or None if `keys` give a diameter."""
    support = {"name": name, "x": f"{x} {unit}", "y": f"{y} {unit}"}
    if size is not None:
        length, width = size if isinstance(size, tuple) else (size, size)
        support |= {"length": f"{length} {unit}", "width": f"{width} {unit}"}
    return support | keys


def feet(places, size=6, unit="in", **keys):
    """Equal supports named A, B, C and so on."""
    return [foot(chr(ord("A") + index), x, y, size, unit, **keys) for index, (x, y) in enumerate(places)]


def corners(length=60, width=36, size=6, unit="in", **keys):
    """A at the origin, B along x, C along y and D across from A."""
    return feet([(0, 0), (length, 0), (0, width), (length, width)], size, unit, **keys)


def point(*coordinates, unit="in"):
    return {axis: f"{value} {unit}" for axis, value in zip("xyz", coordinates, strict=False)}


def job(weight, supports, centre=None, machine=None, **keys):
    """A job. `machine` holds any keys of the machine beyond its weight and centre of gravity."""
    stated = {"weight": weight, "centre_of_gravity": centre}
    machine = {key: value for key, value in stated.items() if value is not None} | (machine or {})
    return {"machine": machine, "supports": supports} | keys


def compressor(**keys):
    """The compressor of the guide Fabcel Pads: 11,520 lb on four 6 in feet, 60 % at 1800 rpm."""
    duty = {"name": "Air compressor", "vibration": [{"frequency": "1800 rpm", "isolation": "60 %"}]}
    return job(**({"weight": "11520 lb", "supports": corners()} | duty | keys))


def one_support(weight, size=18, unit="in", limits=None, support=None, **keys):
    """One mass on one support, with no load margin unless `limits` give one."""
    supports = [foot("A", 0, 0, size, unit, **(support or {}))]
    return job(weight, supports, point(0, 0), limits={"load_margin": 0} | (limits or {}), **keys)


def pad(grade, build, length, width=None, unit="in", **keys):
    """A layout's entry. `build` is a number of layers for Fabcel, and else a thickness."""
    plan = {"length": f"{length} {unit}", "width": f"{width or length} {unit}"}
    return _built(grade, build, unit) | plan | keys


def disc(grade, build, diameter, unit="in", **keys):
    return _built(grade, build, unit) | {"diameter": f"{diameter} {unit}"} | keys


def _built(grade, build, unit):
    stack = {"layers": build} if grade.startswith("fabcel") else {"thickness": f"{build} {unit}"}
    return {"grade": grade} | stack


def layout(*entries):
    return {"pads": list(entries)}


def write_catalog(folder, grades):
    """A user's file of grades, in `folder`."""
    path = folder / "grades.json"
    path.write_text(json.dumps({"grades": grades}), encoding="utf-8")
    return path


def failed(result):
    """The rules that a result breaks."""
    return {check.rule for check in result.checks if not check.passed}


def warned(result):
    return {warning.code for warning in result.warnings}


def tightest(result, rule, **wanted):
    """A rule's check with the least margin, among those with the `wanted` support, unit or bound."""
    checks = [
        check
        for check in result.checks
        if check.rule == rule and all(getattr(check, key) == value for key, value in wanted.items())
    ]
    assert checks, f"no {rule} check with {wanted}"
    return min(checks, key=lambda check: check.margin)
