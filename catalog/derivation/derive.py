"""Derives the catalog's natural frequencies and strains from the makers' published tables.

The CSV files beside this script hold the tables of Fabreeka International's guides *Fabcel Pads* and
*Fabreeka Pads*. An empty cell means "no reduction".

Run `python catalog/derivation/derive.py` to print the tables as they stand in the catalog.
"""

import csv
from collections import defaultdict
from pathlib import Path
from typing import Any

import numpy as np
import yaml
from scipy.optimize import minimize_scalar

from selector.mechanics.vibration import viscous_transmissibility

FABCEL_DAMPING = 0.07
FABREEKA_DAMPING = 0.143

Column = list[tuple[float, float]]


def published(name: str) -> list[dict[str, str]]:
    with (Path(__file__).parent / f"{name}.csv").open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream))


def fit(column: Column, damping: float) -> float:
    """The natural frequency that gives a column's reductions with the least squared error."""
    forcing, reduction = np.array(column).T

    def error(natural: float) -> float:
        return float(
            np.sum((100 * (1 - viscous_transmissibility(forcing / natural, damping)) - reduction) ** 2)
        )

    best = minimize_scalar(error, bounds=(1, forcing.min() / 1.3), method="bounded", options={"xatol": 1e-7})
    return round(float(best.x), 2)


def frequency_table(rows: list[dict[str, str]], build: str, damping: float) -> dict[str, Any]:
    columns: dict[float, dict[int, Column]] = defaultdict(lambda: defaultdict(list))
    for row in rows:
        if row["reduction_percent"]:
            cell = float(row["frequency_hz"]), float(row["reduction_percent"])
            columns[float(row[build])][int(row["stress_psi"])].append(cell)
    stresses = sorted(next(iter(columns.values())))
    return {
        "stresses": [f"{stress} psi" for stress in stresses],
        "rows": [
            ({"layers": int(size)} if build == "layers" else {"thickness": f"{size:g} in"})
            | {"hertz": [fit(columns[size][stress], damping) for stress in stresses]}
            for size in sorted(columns)
        ],
    }


def fabreeka_curve() -> list[dict[str, str]]:
    """At each stress, the one strain that fits all thicknesses' deflections by least squares."""
    cells = defaultdict(list)
    for row in published("fabreeka_deflection"):
        cells[int(row["stress_psi"])].append((float(row["thickness_in"]), float(row["deflection_in"])))
    curve = []
    for stress in sorted(cells):
        thickness, deflection = np.array(cells[stress]).T
        strain = thickness @ deflection / (thickness @ thickness)
        curve.append({"stress": f"{stress} psi", "strain": f"{100 * strain:.3f} %", "origin": "derived"})
    return curve


def derive() -> dict[str, dict[str, Any]]:
    """The derived tables of each grade."""
    fabcel = published("fabcel_reduction")
    tables: dict[str, dict[str, Any]] = {}
    for grade in dict.fromkeys(row["grade"] for row in fabcel):
        rows = [row for row in fabcel if row["grade"] == grade]
        tables[f"fabcel-{grade}"] = {"natural_frequency": frequency_table(rows, "layers", FABCEL_DAMPING)}
    tables["fabreeka"] = {
        "natural_frequency": frequency_table(
            published("fabreeka_reduction"), "thickness_in", FABREEKA_DAMPING
        ),
        "static_curve": fabreeka_curve(),
    }
    return tables


if __name__ == "__main__":
    print(yaml.safe_dump(derive(), sort_keys=False, default_flow_style=None, width=110))
