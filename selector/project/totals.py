"""The project's one parts list, and each tag's cost."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from selector.schema.project import ProjectPart, ProjectResult
from selector.schema.result import Line, Result, SupportResult
from selector.supply.prices import PriceBook
from selector.units.constants import MM

LETTERS = {"pad": "P", "plate": "S", "washer": "W", "bushing": "B"}


def cents_of(amount: float | None) -> int:
    return round((amount or 0.0) * 100)


@dataclass
class _Merged:
    """Equal lines of several machines. `taken` is each machine's quantity."""

    line: Line
    support: SupportResult
    taken: Counter[int] = field(default_factory=Counter)


class Totals:
    """`prices` are each machine's cost in cents, and `marks` each of its supports' parts.

    A part that is among the `issued` keeps its mark, and its prices too unless they are to be `repriced`.
    """

    def __init__(
        self,
        tags: Sequence[str],
        results: Sequence[Result],
        separate: Sequence[int],
        book: PriceBook | None = None,
        issued: Sequence[ProjectPart] = (),
        repriced: bool = False,
    ) -> None:
        self._tags, self._book, self._merged = tags, book, dict[tuple[str, str], _Merged]()
        self._issued: dict[tuple[str, str], ProjectPart] = {(part.kind, part.key): part for part in issued}
        self._priced = {} if repriced else self._issued
        self.prices = [0] * len(results)
        for number, result in enumerate(results):
            for line, support in lines_at(result):
                key = line.kind, identity(line.kind, support)
                self._merged.setdefault(key, _Merged(line, support)).taken[number] += line.quantity
                self.prices[number] += 0 if line.kind == "set-up" else line.quantity * self._each(key)
        self._spread_set_ups(separate)
        self._marks = self._marked()
        self.marks = [
            tuple(self._marks["pad", identity("pad", at)] for at in each.supports) for each in results
        ]

    def _each(self, key: tuple[str, str]) -> int:
        return cents_of((self._priced.get(key) or self._merged[key].line).unit_price)

    def _spread_set_ups(self, separate: Sequence[int]) -> None:
        """A set-up is split among its part's tags, by how far each still is below its separate quote.

        So the tag that took a dearer pad to share it pays less of the set-up.
        """
        set_ups = {key: merged for key, merged in self._merged.items() if merged.line.kind == "set-up"}
        for key, merged in sorted(set_ups.items(), key=lambda each: len(each[1].taken)):
            rooms = {number: max(separate[number] - self.prices[number], 0) for number in merged.taken}
            rooms = rooms if any(rooms.values()) else dict.fromkeys(rooms, 1)
            left, whole = self._each(key), sum(rooms.values())
            for number, room in rooms.items():
                share = left * room // whole if room else 0
                self.prices[number] += share
                left, whole = left - share, whole - room

    def _marked(self) -> dict[tuple[str, str], str]:
        marks, counts = {key: part.mark for key, part in self._issued.items()}, Counter[str]()
        for part in self._issued.values():
            counts[part.kind] = max(counts[part.kind], int(part.mark[1:]))
        for kind, key in self._merged:
            if kind == "set-up":
                marks[kind, key] = marks["pad", key]
            elif (kind, key) not in marks:
                counts[kind] += 1
                marks[kind, key] = f"{LETTERS[kind]}{counts[kind]}"
        return marks

    def parts(self) -> tuple[ProjectPart, ...]:
        order = [*LETTERS, "set-up"]
        found = (self._part(key, merged) for key, merged in self._merged.items())
        return tuple(sorted(found, key=lambda part: (order.index(part.kind), int(part.mark[1:]))))

    def _part(self, key: tuple[str, str], merged: _Merged) -> ProjectPart:
        line, pad, set_up = merged.line, merged.support.pad, ("set-up", key[1])
        quantity = 1 if line.kind == "set-up" else merged.taken.total()
        ordered = {
            "tags": tuple(self._tags[number] for number in merged.taken),
            "quantity": quantity,
            "total": quantity * self._each(key) / 100,
        }
        if key in self._priced:
            return self._priced[key].model_copy(update=ordered)
        item = (pad.part_number or pad.grade) if line.kind == "pad" else line.kind
        sheet = (
            merged.support.plate.thickness_mm
            if line.kind == "plate" and merged.support.plate
            else max(pad.sheets_mm, default=0)
        )
        code, lead_time = self._book.listing(item, sheet * MM) if self._book else (None, None)
        has_set_up = line.kind == "pad" and set_up in self._merged
        return ProjectPart(
            mark=self._marks[key],
            kind=line.kind,
            description=line.description,
            unit_price=line.unit_price,
            pad=pad if line.kind in ("pad", "set-up") else None,
            plate=merged.support.plate if line.kind == "plate" else None,
            key=key[1],
            set_up_each=round(self._each(set_up) / quantity / 100, 6) if has_set_up else 0.0,
            item_code=code,
            lead_time=lead_time,
            **ordered,
        )

    def retired(self) -> tuple[ProjectPart, ...]:
        """The issued parts that no tag takes any more. Their marks are never given again."""
        none = {"tags": (), "quantity": 0, "total": 0.0}
        return tuple(
            part.model_copy(update=none) for key, part in self._issued.items() if key not in self._merged
        )


def lines_at(result: Result) -> list[tuple[Line, SupportResult]]:
    """Each line of a machine's parts, with the first support that takes it."""
    named = {support.name: support for support in result.supports}
    return [(line, named[line.supports[0]]) for line in result.parts]


def identity(kind: str, support: SupportResult) -> str:
    """Equal for lines that are the same thing, whatever units their jobs were written in."""
    pad, plate = support.pad, support.plate
    if kind in ("pad", "set-up"):
        sides = sorted((pad.length_mm or 0, pad.width_mm or 0))
        words, sizes = (
            f"{pad.grade} {pad.part_number or pad.shims}",
            (*pad.sheets_mm, *sides, pad.diameter_mm, pad.hole_mm),
        )
    elif kind == "plate" and plate:
        words, sizes = plate.kind, (*sorted((plate.length_mm, plate.width_mm)), plate.thickness_mm)
    else:
        words, sizes = "bolt", (pad.bolt_hole_mm,)
    return " ".join([words, *(f"{round(size or 0.0, 3):g}" for size in sizes)])


def with_keys(project: ProjectResult) -> ProjectResult:
    """A project of release 1.1.0, with what its parts lack. Its machines give them the same marks again."""
    if all(part.key for part in project.parts):
        return project
    tags, results = [each.tag for each in project.machines], [each.result for each in project.machines]
    totals = Totals(tags, results, [cents_of(each.separate_total) for each in project.machines])
    return project.model_copy(update={"parts": totals.parts()})
