"""Machines of up to 16 supports among thousands of made-up mounts and springs."""

import time
from random import Random
from typing import Any

import selector
from benchmarks.catalog_growth import PARTS, catalog_of
from benchmarks.generate import machine
from benchmarks.records import StockParts

# Each range's kind, its deflection in mm, and the travel of its bolt.
_RANGES = (
    *(("mount", deflection, None) for deflection in (3, 5, 8, 12)),
    *(("spring", deflection, "25 mm") for deflection in (25, 50, 75)),
    ("spring", 25, None),
)
_TIME_LIMIT = 10.0


def _part(number: str, deflection: float, draw: Random) -> dict[str, Any]:
    load = 100 * 600 ** draw.random()
    return {
        "number": number,
        "rated_load": f"{load:.0f} N",
        "rated_deflection": f"{deflection * draw.uniform(0.9, 1.1):.2f} mm",
        "height": f"{3 * deflection + 10 * draw.randint(3, 6)} mm",
        "origin": "illustrative",
        "price": round((8 + deflection / 2) * (1 + (load / 1000) ** 0.6) * draw.uniform(0.85, 1.2), 2),
    }


def rated_catalog(seed: int, count: int = PARTS) -> selector.Catalog:
    draw = Random(seed)
    return catalog_of(
        {
            f"made-up-{index}": {
                "law": "rated",
                "kind": kind,
                "family": "made-up",
                "levelling": travel,
                "parts": [_part(f"R{index}-{n}", deflection, draw) for n in range(count // len(_RANGES))],
            }
            for index, (kind, deflection, travel) in enumerate(_RANGES)
        }
    )


def rated_job(seed: int) -> dict[str, Any]:
    """Half of them have 16 supports, and half are on springs."""
    job = machine(seed, 16 if seed % 4 < 2 else 4 + seed % 9)
    return job | {"isolator": ("mount", "spring")[seed % 2], "materials": ["made-up"]}


def measure(count: int, seed: int) -> StockParts:
    """A job with no layout is timed up to its proof."""
    catalog, seconds, bought, proven = rated_catalog(seed), [], 0, True
    for own in (0, 1, *range(1000 * seed, 1000 * seed + count)):
        started, ends = time.process_time(), list[float]()

        def note(news: selector.Progress, ends: list[float] = ends) -> None:
            ends += [time.process_time()] * (news.phase == "explain")

        result = selector.select(rated_job(own), catalog=catalog, time_limit=_TIME_LIMIT, progress=note)
        if own > 1:  # the first two load the solver and the racks
            seconds.append(min([*ends, time.process_time()]) - started)
            bought += bool(result.supports)
            proven &= result.status in ("optimal", "infeasible")
    return StockParts(parts=PARTS, seconds=seconds, bought=bought, proven=proven)
