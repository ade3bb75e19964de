"""The table of scenarios, with a column for each tolerance. `apply` puts isolators into its rows."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from selector.isolators.base import SQUAT, Isolators, Loaded
from selector.materials.law import AnyLaw
from selector.mechanics.arrays import Bools, Floats, Ints, Values
from selector.scenarios.scatter import Scatter
from selector.scenarios.tolerances import CENTRE_X, CENTRE_Y, CUT, SHIFT, Tolerance

LEAST_LOAD = 1e-6  # of its share: an isolator that is left with none still has figures

# One sign for each row; or one for each row and support; or, by the name of each grade, one for each row.
Column: TypeAlias = Values | dict[str, Ints]


def arrays_of(column: Column) -> list[Ints]:
    return list(column.values()) if isinstance(column, dict) else [column]


class Corner(NamedTuple):
    """A sign for each effect on one isolator. Every tolerance that has the effect goes to that end."""

    weight: int = 0
    shift: int = 0
    size: int = 0
    stiffness: int = 0

    @property
    def opposite(self) -> "Corner":
        return Corner(-self.weight, -self.shift, -self.size, -self.stiffness)


NOMINAL = Corner()
# The two ends of the band: the isolator that deflects least, and the one that deflects most.
STIFFEST, SOFTEST = Corner(-1, -1, 1, 1), Corner(1, 1, -1, -1)


@dataclass(frozen=True, eq=False)
class Scenarios:
    """Ways in which one machine may be built. A tolerance that has no column is at its stated figure."""

    scatter: Scatter
    rows: int
    columns: Mapping[Tolerance, Column]
    #: Figures that are worked out once for this table.
    kept: dict[object, Any] = field(default_factory=dict)

    @classmethod
    def at(cls, scatter: Scatter, corners: Iterable[Corner]) -> "Scenarios":
        signs = dict(
            zip(Corner._fields, np.array(list(corners), dtype=np.int64).reshape(-1, 4).T, strict=True)
        )
        columns = {each: signs[each.effect] for each in scatter.tolerances if each.effect in signs}
        return cls(scatter, len(signs["size"]), columns)

    def __len__(self) -> int:
        return self.rows

    def __getitem__(self, rows: Values) -> "Scenarios":
        rows = np.arange(self.rows)[rows]
        columns = {
            tolerance: {name: signs[rows] for name, signs in each.items()}
            if isinstance(each, dict)
            else each[rows]
            for tolerance, each in self.columns.items()
        }
        return Scenarios(self.scatter, len(rows), columns)

    def __add__(self, other: "Scenarios") -> "Scenarios":
        """The rows of both, which must have the same columns."""

        def joined(key: Tolerance, column: Column) -> Column:
            if isinstance(column, dict):
                return {name: np.append(signs, other.sign(key, name)) for name, signs in column.items()}
            return np.concatenate([column, other.columns[key]])

        columns = {key: joined(key, column) for key, column in self.columns.items()}
        return Scenarios(self.scatter, self.rows + other.rows, columns)

    def having(self, changes: Mapping[Tolerance, Column | None]) -> "Scenarios":
        """With these columns in place of its own. None takes one out."""
        columns = {key: each for key, each in {**self.columns, **changes}.items() if each is not None}
        return Scenarios(self.scatter, self.rows, columns)

    @cached_property
    def at_nominal_stiffness(self) -> "Scenarios":
        """The same rows, as a maker's limits take them."""
        return self.having({each: None for each in self.columns if each.effect == "stiffness"})

    @cached_property
    def nominal(self) -> Bools:
        """Which rows have every tolerance at its stated figure."""
        signs = [each for column in self.columns.values() for each in arrays_of(column)]
        return np.asarray(~np.column_stack([np.zeros(self.rows), *signs]).any(axis=1))

    def sign(self, tolerance: Tolerance, grade: str = "", at: Ints | None = None) -> Values:
        """A column, as one grade has it under the supports `at`. Any other grade varies as the first."""
        column = self.columns.get(tolerance)
        if isinstance(column, dict):
            return column.get(grade, next(iter(column.values())))
        if column is None:
            return np.zeros(self.rows, dtype=np.int64)
        return column if column.ndim == 1 else column[:, at]

    def _factor(self, effect: str, grade: str = "", law: AnyLaw | None = None) -> Floats:
        factor = np.ones(self.rows)
        for tolerance in self.columns:
            if tolerance.effect == effect:
                factor = factor * self.scatter.factors(tolerance, law)[self.sign(tolerance, grade) + 1]
        return factor

    @cached_property
    def heavier(self) -> Floats:
        """The factor on the machine's weight in each row."""
        return self._factor("weight")

    def stiffness(self, grade: str, law: AnyLaw) -> Floats:
        """The factor on a grade's stiffness in each row."""
        if (key := ("stiffness", grade)) not in self.kept:
            self.kept[key] = self._factor("stiffness", grade, law)
        return np.asarray(self.kept[key])

    @cached_property
    def centre(self) -> Floats:
        """In each row, the parts of its tolerance by which the centre of gravity is off along x and y."""
        return np.column_stack([self.sign(CENTRE_X), self.sign(CENTRE_Y)])

    @cached_property
    def forces(self) -> Floats:
        """In each row, the machine's weight and its moments, as forces in the `planes` of the scatter."""
        shares, moments = self.scatter.shares, self.centre @ self.scatter.moments
        return np.asarray(self.heavier[:, None] * (shares @ self.scatter.planes + shares.sum() * moments))

    @cached_property
    def on_level(self) -> Floats:
        """The factor on each support's (column) load in each row, if all sink alike and are cut true."""
        scatter = self.scatter
        if not scatter.as_built:
            return self.heavier[:, None] * np.ones(len(scatter.shares))
        gains = self.centre @ scatter.centre_gains.T + self.sign(SHIFT)[:, None] * scatter.from_centre
        return (self.heavier * self._uneven)[:, None] * np.maximum(1 + gains, LEAST_LOAD)

    @property
    def _uneven(self) -> Floats:
        return np.asarray(1 + self.sign(SHIFT) * self.scatter.uneven)

    def loads(self, isolators: Isolators, loads: Values) -> Floats:
        """What isolators carry in each row, to first order, if they carry `loads` at the stated figures.

        Where load is shifted, their neighbours are taken to be cut as far off as they are, the worse way.
        """
        at, down = isolators.at, (self.rows, *[1] * (isolators.long.ndim - 1), -1)
        factors = self.on_level.take(at, axis=1).reshape(down)
        if isolators.travel:  # levelling bolts take out what is uneven
            factors = factors / self._uneven.reshape(down)
        if SHIFT in self.columns and (by_size := isolators.stiffness_by_size) is not None:
            own, others = (each[at] for each in self.scatter.from_stiffness)
            size, shift = self.sign(CUT, isolators.build.name), self.sign(SHIFT).reshape(down)
            drawn = (1 + own * (by_size - 1)).take(size + 1, axis=0)
            shed = others * np.maximum(by_size[2] - 1, 1 - by_size[0])
            drawn += shift * shed
            drawn *= factors
            factors = np.maximum(drawn, LEAST_LOAD, out=drawn)
        return np.asarray(loads * factors)

    def apply(self, isolators: Isolators, loads: Values = None, stiffness: Values = None) -> Loaded:
        """The isolators with a first axis for the rows, under `loads` that have that axis too.

        By default the loads are those of a machine that is levelled so that each support has its share.
        `stiffness` is for isolators that each come from another scenario, and takes the place of the table's.
        """
        grade, at, down = (
            isolators.build.name,
            isolators.at,
            (self.rows, *[1] * (isolators.long.ndim - 1), -1),
        )
        if loads is None:
            loads = self.loads(isolators, self.scatter.shares[at])
        if not self.scatter.as_built:  # the margin on weight is then only a margin on each load
            return isolators.under(loads)
        if stiffness is None:
            stiffness = self.stiffness(grade, isolators.law)
        size = self.sign(CUT, grade, at).reshape(down) if CUT in self.columns else 0
        loaded = isolators.under(loads, stiffness.reshape(down), self.heavier.reshape(down), size)
        loaded.nominal = self.nominal.reshape(down)
        return loaded

    def words(self, row: int, cut: bool = True) -> str:
        """Like `stiff batch, light machine`. A stock part is not `cut`."""
        if (key := ("words", row, cut)) not in self.kept:
            said = (self._end(each, row) for each in self.scatter.tolerances if cut or each is not CUT)
            self.kept[key] = ", ".join(dict.fromkeys(filter(None, said))) or "nominal figures"
        return str(self.kept[key])

    def _end(self, tolerance: Tolerance, row: int) -> str:
        column = self.columns.get(tolerance)
        columns = () if column is None else arrays_of(column)
        if tolerance is CUT and any(abs(each[row]) == SQUAT for each in columns):
            return "one side cut small and one large"
        ends = {tolerance.words[int(each[row] > 0)] for each in columns if each[row]}
        if len(ends) > 1:
            return f"{' and '.join(tolerance.words)} by grade" if tolerance.by_grade else ""
        return "".join(ends)
