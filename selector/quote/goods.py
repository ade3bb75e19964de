"""What a document is about, for one machine and for a project alike: numbered items, and where they go."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from selector.project.totals import Totals, cents_of, identity, lines_at
from selector.reading.documents import Document
from selector.reading.models import validate
from selector.report.marking import alike_groups
from selector.report.words import pad_words
from selector.schema.assumed_supports import assumed_of
from selector.schema.job import Job
from selector.schema.project import ProjectPart, ProjectResult
from selector.schema.result import Pad, Result, SupportResult
from selector.supply.catalog import Catalog, book_in
from selector.supply.prices import PriceBook
from selector.units.display import Display

if TYPE_CHECKING:
    from selector.study import Study


class KitLine(NamedTuple):
    """Only pads have a mark."""

    mark: str
    description: str
    supports: Sequence[str]
    pieces: int


@dataclass(frozen=True)
class Fitted:
    """A machine on its pads. `marks` has the part of each of the result's supports, like P3."""

    job: Job
    result: Result
    marks: tuple[str, ...] = ()
    curve: tuple[tuple[float, float], ...] = ()
    band: tuple[tuple[float, float, float], ...] = ()
    remarks: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
    waived: tuple[str, ...] = ()

    @property
    def show(self) -> Display:
        return Display(self.result.units)

    @property
    def has_places(self) -> bool:
        """False where the feet are assumed and nothing says how far apart they are."""
        return "places" not in assumed_of(self.job.supports)

    @property
    def places(self) -> list[tuple[str, SupportResult]]:
        return list(zip(self.marks, self.result.supports, strict=True))

    @cached_property
    def parts(self) -> dict[str, list[SupportResult]]:
        """The supports that take each part, in the order of the parts list."""
        found: dict[str, list[SupportResult]] = {}
        for mark, support in self.places:
            found.setdefault(mark, []).append(support)
        return dict(sorted(found.items(), key=lambda part: number_of(part[0])))

    @property
    def kit(self) -> list[KitLine]:
        """All that one machine takes."""
        pads = [
            KitLine(
                mark,
                pad_words(places[0].pad, self.show),
                [at.name for at in places],
                sum(at.pad.count for at in places),
            )
            for mark, places in self.parts.items()
        ]
        return pads + [
            KitLine("", line.description, line.supports, line.quantity // self.result.quantity)
            for line in self.result.parts
            if line.kind not in ("pad", "set-up")
        ]


@dataclass(frozen=True)
class Goods:
    """`items` are at cost. Their `tags` name machines in a project, and supports otherwise."""

    machines: tuple[Fitted, ...]
    items: tuple[ProjectPart, ...]
    catalog: Catalog
    currency: str
    show: Display
    is_project: bool

    @cached_property
    def pads(self) -> list[tuple[ProjectPart, Pad]]:
        return [(item, item.pad) for item in self.items if item.kind == "pad" and item.pad]

    @cached_property
    def look_alikes(self) -> list[list[str]]:
        """The marks of parts that could be taken for one another, in groups."""
        groups = alike_groups([pad for _, pad in self.pads])
        return [[self.pads[index][0].mark for index in group] for group in groups]


def _totals(result: Result, book: PriceBook | None) -> Totals:
    return Totals([result.name], [result], [cents_of(result.cost.total)], book)


def items_of(result: Result, book: PriceBook | None = None) -> tuple[ProjectPart, ...]:
    """One machine's parts list, numbered as a project's is."""
    places = {(line.kind, identity(line.kind, at)): line.supports for line, at in lines_at(result)}
    parts = _totals(result, book).parts()
    return tuple(part.model_copy(update={"tags": places[part.kind, part.key]}) for part in parts)


def goods_of_study(study: "Study") -> Goods:
    result, items = study.result, items_of(study.result, book_in(study.catalog))
    fitted = Fitted(study.job, result, _totals(result, None).marks[0], study.curve, study.band)
    return Goods((fitted,), items, study.catalog, result.cost.currency, fitted.show, is_project=False)


def goods_of_project(project: ProjectResult, catalog: Catalog) -> Goods:
    machines = tuple(
        Fitted(
            validate(Job, Document(each.job)),
            each.result,
            each.marks,
            each.curve,
            each.band,
            each.remarks,
            each.assumptions,
            each.waived,
        )
        for each in project.machines
    )
    return Goods(
        machines, project.parts, catalog, project.cost.currency, Display(project.units), is_project=True
    )


def number_of(mark: str) -> int:
    return int(mark[1:])


def blank_mm(pad: Pad) -> tuple[float, float]:
    """The rectangle around a pad, along x and along y. A part of no stated size is drawn as a cube."""
    across = pad.diameter_mm or pad.thickness_mm
    return pad.length_mm or across, pad.width_mm or across
