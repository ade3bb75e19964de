"""Jobs with one tolerance at a time, so that each range can be worked out by hand."""

from tests.jobs import corners, job, layout, one_support, pad, point
from tests.rules.by_hand import BLOCK

EXACT = {"stiffness": "0 %", "centre_of_gravity": "0 %", "cut": "0 %", "unevenness": "0 %"}
BLOCKS = layout(BLOCK.entry())
STRAIGHT = layout(pad("straight", 25, 100, unit="mm"))  # of the fixture of that name
DOUBT = 1.1  # on the estimated stiffness of Shore 50
RUBBER_BATCH = 1.045**5 * DOUBT


def only(*varying, **stated):
    """Tolerances that are nil, but for those left at their defaults and those stated."""
    left = {*varying, *["stiffness"] * ("hardness" in stated)}
    return {key: value for key, value in EXACT.items() if key not in left} | stated


def single(weight="4 kN", tolerances=EXACT, size=150, **keys):
    """One mass on one foot, in millimetres, with no tolerance on its weight unless `limits` give one."""
    return one_support(weight, size, "mm", tolerances=tolerances, **keys)


def four_feet(tolerances=EXACT, centre=(500, 300), limits=None, size=150, **keys):
    """16 kN on the corners of 1,000 × 600 mm."""
    centre, limits = centre and point(*centre, unit="mm"), {"load_margin": 0} | (limits or {})
    return job("16 kN", corners(1000, 600, size, "mm"), centre, tolerances=tolerances, limits=limits, **keys)


def ends(band):
    return band.low, band.high


def named(result, what):
    """The check of this name with the least margin, or None."""
    return min((each for each in result.checks if each.what == what), key=lambda c: c.margin, default=None)


def offered(result, words):
    """The one remedy with these words."""
    (remedy,) = [each for each in result.remedies if words in each.message]
    return remedy
