"""The columns of the table of scenarios. A new tolerance is one more entry in TOLERANCES."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from selector.materials.law import AnyLaw
from selector.schema.job import Job
from selector.units.constants import ZERO_CELSIUS

Effect = Literal["weight", "stiffness", "size", "shift", "centre"]
_ROOM = ZERO_CELSIUS + 20


@dataclass(frozen=True, eq=False)
class Tolerance:
    """Something that varies. A scenario has it at its low end (-1), as stated (0) or at its high end (1).

    A tolerance whose `effect` is on the machine's `weight`, or on the isolators' `stiffness`, gives its
    `factors` at the low and the high end. They get the job and, for stiffness, the grade's law. A one-sided
    tolerance has 1 as one of them. The other effects are geometry, which `Scatter` works out.

    `words` name the two ends in a result. Grades vary together unless the tolerance is `by_grade`.
    """

    effect: Effect
    words: tuple[str, str]
    factors: Callable[[Job, AnyLaw | None], tuple[float, float]] = lambda job, law: (1.0, 1.0)
    by_grade: bool = False
    when: Callable[[Job], bool] = lambda job: True


def _weight(job: Job, law: AnyLaw | None) -> tuple[float, float]:
    return 1 - float(job.limits.load_margin), 1 + float(job.limits.load_margin)


def _batch(job: Job, law: AnyLaw | None) -> tuple[float, float]:
    assert law is not None
    stated = job.tolerances.stiffness
    factor = law.scatter(job.tolerances.hardness) if stated is None else 1 + float(stated)
    return 1 / factor, factor


def promised_cold(job: Job) -> float | None:
    """The temperature down to which the job's limits are to hold, if that is below a room's."""
    coldest = job.environment.coldest
    return coldest if coldest and coldest < _ROOM and job.environment.promise != "room-temperature" else None


def _cold(job: Job, law: AnyLaw | None) -> tuple[float, float]:
    assert law is not None
    return 1.0, law.cold_factor(promised_cold(job) or _ROOM)


COLD = Tolerance("stiffness", ("", "cold"), _cold, when=lambda job: promised_cold(job) is not None)
BATCH = Tolerance("stiffness", ("soft batch", "stiff batch"), _batch, by_grade=True)
WEIGHT = Tolerance(
    "weight", ("light machine", "heavy machine"), _weight, when=lambda job: bool(job.limits.load_margin)
)
# For an isolator that is judged alone: the centre of gravity, uneven feet and others' cuts at their worst.
SHIFT = Tolerance("shift", ("least load on this pad", "most load on this pad"))
CUT = Tolerance("size", ("cut small", "cut large"))
CENTRE_X, CENTRE_Y = (Tolerance("centre", ("centre of gravity off",) * 2) for _ in "xy")

# In the order in which a scenario is put into words.
TOLERANCES = [BATCH, COLD, WEIGHT, SHIFT, CUT, CENTRE_X, CENTRE_Y]
