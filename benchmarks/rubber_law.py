"""The rubber law beside two tables: `python -m benchmarks.rubber_law`. docs/method.md gives their sources.

The law's grip on squat pads was fitted to the finite elements. Nothing was fitted to the maker's buffers.
"""

import csv
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from statistics import median
from typing import NamedTuple

from selector import Result, check

DATA = Path(__file__).parent / "data"
# The maker's table names no Shore hardness, so these are assumed: the ends and the middle of the catalog.
GRADES = {"soft": "natural-rubber-40", "medium": "natural-rubber-57", "hard": "natural-rubber-70"}


class Agreement(NamedTuple):
    """Our strain and our tangent stiffness, each over that of the finite elements."""

    strain: float
    tangent: float


def _rows(name: str) -> list[dict[str, str]]:
    with (DATA / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def _loaded(pad: dict[str, str], newtons: float, basis: str) -> Result:
    foot = {"name": "A", "x": 0, "y": 0, "length": "600 mm", "width": "600 mm", "pads": "point"}
    job = {"machine": {"weight": f"{newtons} N"}, "supports": [foot], "basis": basis}
    return check(job, {"pads": [pad]})


def against_elements() -> Iterator[Agreement]:
    """Each pad carries the load that gives it the table's strain by the handbook."""
    for row in _rows("rubber_under_load.csv"):
        sizes = {key: f"{row[f'{key}_mm']} mm" for key in ("length", "width", "thickness")}
        pad, height = sizes | {"grade": GRADES["soft"]}, float(row["thickness_mm"])
        sinks = _loaded(pad, 1000, "nominal").supports[0].deflection_mm
        load = 1000 * float(row["strain_by_handbook"]) * height / sinks
        linear, ours = (_loaded(pad, load, basis).supports[0] for basis in ("nominal", "as-built"))
        stiffer = ((ours.natural_frequency_hz or 0) / (linear.natural_frequency_hz or 1)) ** 2
        strain = ours.deflection_mm / height / float(row["strain_by_elements"])
        yield Agreement(strain, stiffer / float(row["tangent_over_handbook"]))


def against_buffers(basis: str, steel_mm: float) -> Iterator[tuple[float, float]]:
    """The maker's rate over our secant at the maker's load, and the factor that we allow a batch.

    `steel_mm` of each buffer's height is taken to be its two end plates, which the table does not give.
    """
    for row in _rows("kipp_buffers.csv"):
        if not row["note"]:  # two rates are misprinted
            sizes = {
                "diameter": f"{row['diameter_mm']} mm",
                "thickness": f"{float(row['height_mm']) - steel_mm} mm",
            }
            pad, load = sizes | {"grade": GRADES[row["hardness"]]}, float(row["compression_load_n"])
            rate = load / _loaded(pad, load, basis).supports[0].deflection_mm
            held = _loaded(pad, load, "as-built").tolerances
            assert held is not None
            yield float(row["compression_rate_n_mm"]) / rate, held.grades[0].stiffness_factor


def main() -> None:
    for name, ratios in zip(Agreement._fields, zip(*against_elements(), strict=True), strict=True):
        print(f"Our {name} over the finite elements': {', '.join(f'{each:.3f}' for each in ratios)}")
    for steel_mm, basis in product((4, 0), ("nominal", "as-built")):
        found = list(against_buffers(basis, steel_mm))
        ratios = tuple(ratio for ratio, _ in found)
        stiffer, softer = (sum(ratio**way > band for ratio, band in found) for way in (1, -1))
        print(
            f"With {steel_mm} mm of steel, the maker's rate over the {basis} law's has a median of "
            f"{median(ratios):.2f}, from {min(ratios):.2f} to {max(ratios):.2f}. "
            f"Of {len(found)}, {stiffer} are stiffer than the band and {softer} softer."
        )


if __name__ == "__main__":
    main()
