"""Jobs that make no physical sense are refused, naming the key."""

import pytest

from selector import InputError, check, select
from tests.jobs import corners, job, layout, pad, point

DISCS = corners(400, 600, None, "mm", diameter="60 mm")
PLAN = {"length": "80 in", "width": "50 in"}


def machine(supports=None, **keys):
    return job("500 lb", supports or corners(), **keys)


def backwards():
    supports = corners()
    supports[1]["x"] = {"between": ["70 in", "50 in"]}
    return supports


@pytest.mark.parametrize(
    ("bad", "key"),
    [
        (machine(shock={"drop_height": "1 in", "velocity": "1 m/s"}), "shock[0].velocity"),
        (machine(shock={"energy": "5 J", "velocity": "1 m/s"}), "shock[0].energy"),
        (machine(shock={"repeats": "rare"}), "shock[0]"),
        (machine(shock={"energy": "-5 J"}), "shock[0].energy"),
        (machine(shock={"energy": "5 J", "repeats": "often"}), "shock[0].repeats"),
        (machine(mounting="bumper"), "shock"),
        (
            machine(machine={"inertia": {"xx": "1 kg*m^2", "yy": "9 kg*m^2", "zz": "2 kg*m^2"}}),
            "machine.inertia.yy",
        ),
        (machine(centre=point(30, 18, -5)), "machine.centre_of_gravity.z"),
        (machine(machine={"inertia_block": PLAN}), "machine.inertia_block.height"),
        (machine(machine={"parts": [{"weight": "5 lb", **point(1, 1)}]}), "machine.weight"),
        (machine(vibration={"frequency": "900 rpm", "up_to": "600 rpm"}), "vibration[0].up_to"),
        (
            machine(vibration={"frequency": "20 Hz", "sensitivity_class": "II"}),
            "vibration[0].sensitivity_class",
        ),
        (machine(backwards()), "supports[1].x.between"),
        (machine(DISCS, mounting="wall", materials=["fabcel", "sorbothane"]), "mounting"),
        (machine(corners(load="200 lb")), "machine.weight"),
    ],
)
def test_the_error_names_the_key(bad, key):
    for call in (select, lambda given: check(given, layout(pad("neoprene-50", 20, 50, unit="mm")))):
        with pytest.raises(InputError) as raised:
            call(bad)
        assert key in [fault.key for fault in raised.value.faults]
