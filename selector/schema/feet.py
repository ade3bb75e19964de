"""A foot pattern and spans, as the positions of a job's supports."""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from string import ascii_uppercase

from selector.errors import quoted
from selector.units.quantity import Quantity, plain

MOST_FEET = 256
CURE = "write an even number like 4, a grid like 3 x 2, triangle, 2 rails, or slab"
# Each foot's part of the span along the machine, and across it.
Pattern = tuple[tuple[Fraction, Fraction], ...]

_TRIANGLE = ((Fraction(0), Fraction(0)), (Fraction(0), Fraction(1)), (Fraction(1), Fraction(1, 2)))
_COUNT = re.compile(r"([0-9]{1,4})(?:[.,]0+)?(?:[ -]?(?:feet|foot|corners|points?|supports))?")
_GRID = re.compile(r"([0-9]{1,4}) ?[x×*] ?([0-9]{1,4})(?: (grid|perimeter))?")
_RAILS = re.compile(r"(?:([0-9]{1,3}|two) ?)?(cross(?:wise)?[ -]?)?(?:base )?(?:rail|skid)(s?)")


@dataclass(frozen=True)
class Feet:
    """Where the supports' centres are, and the axes along which each runs: one for rails, both for a slab."""

    places: Pattern
    runs: tuple[int, ...] = ()

    @property
    def rails_along(self) -> int | None:
        return self.runs[0] if len(self.runs) == 1 else None

    @cached_property
    def lines(self) -> tuple[int, ...]:
        """How many different x the centres have, and how many y."""
        return tuple(len({place[axis] for place in self.places}) for axis in (0, 1))

    @cached_property
    def named(self) -> list[tuple[str, tuple[int, int], tuple[int, int]]]:
        """Each support's name, and its parts of the spans as ratios."""
        count = len(self.places)
        names = ascii_uppercase if count <= len(ascii_uppercase) else map(str, range(1, count + 1))
        places = zip(names, self.places, strict=False)
        return [(name, x.as_integer_ratio(), y.as_integer_ratio()) for name, (x, y) in places]

    @property
    def apart(self) -> tuple[bool, ...]:
        """Whether the centres differ in x, and in y."""
        return self.lines[0] > 1, self.lines[1] > 1


@lru_cache(maxsize=256)  # a schedule has the same few patterns in every row
def read_feet(text: str) -> Feet:
    """Feet, rails or a slab.

    >>> read_feet("2 rails").apart, read_feet("3 cross skids").apart, read_feet("4").runs
    ((False, True), (True, False), ())
    """
    middle = Fraction(1, 2)
    if text.lower() == "slab":
        return Feet(((middle, middle),), (0, 1))
    rails = _RAILS.fullmatch(text.lower())
    if rails is None:
        return Feet(read_pattern(text))
    if rails[1] is None and rails[3]:
        raise ValueError(f"{quoted(text)} does not say how many; write it like 2 rails")
    shares = [x for x, _ in _grid(2 if rails[1] == "two" else int(rails[1] or 1), 1)]
    if rails[2]:
        return Feet(tuple((share, middle) for share in shares), (1,))
    return Feet(tuple((middle, share) for share in shares), (0,))


def read_pattern(text: str) -> Pattern:
    """The feet that a cell describes. A plain count stands in two rows along the machine.

    >>> read_pattern("6") == read_pattern("3 x 2"), len(read_pattern("4 x 3 perimeter"))
    (True, 10)
    """
    text = text.lower()
    if text == "triangle":
        return _TRIANGLE
    if count := _COUNT.fullmatch(text):
        feet = int(count[1])
        if feet != 1 and (feet < 4 or feet % 2):
            raise ValueError(f"{feet} feet do not say where they stand; {CURE}")
        return _grid(1, 1) if feet == 1 else _grid(feet // 2, 2)
    if grid := _GRID.fullmatch(text):
        return _grid(int(grid[1]), int(grid[2]), hollow=grid[3] == "perimeter")
    raise ValueError(f"{quoted(text)} is not a pattern of feet; {CURE}")


def _grid(along: int, across: int, hollow: bool = False) -> Pattern:
    inner = max(0, along - 2) * max(0, across - 2) if hollow else 0
    if not 0 < along * across - inner <= MOST_FEET:
        raise ValueError(f"must make from 1 to {MOST_FEET} feet; {CURE}")
    return tuple(
        (Fraction(column, max(1, along - 1)), Fraction(row, max(1, across - 1)))
        for row in range(across)
        for column in range(along)
        if not hollow or column in (0, along - 1) or row in (0, across - 1)
    )


def positions(feet: Feet, length: Quantity | None, width: Quantity | None) -> list[dict[str, str]]:
    """Each support's name, x and y, in the units of the spans."""
    return [{"name": name, "x": _at(length, x), "y": _at(width, y)} for name, x, y in feet.named]


def _at(span: Quantity | None, part: tuple[int, int]) -> str:
    return "0" if span is None else _part_of(span.text, *part)


@lru_cache(maxsize=1024)  # feet stand in rows, and a schedule repeats its spans
def _part_of(span: str, above: int, below: int) -> str:
    amount, unit = span.split(" ", 1)
    return f"{plain(float(Fraction(amount) * above / below))} {unit}"
