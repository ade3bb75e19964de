"""From a layout file to the pads under each support."""

from selector.errors import quoted, suggest
from selector.materials import LAWS
from selector.problem.pads import Choice
from selector.problem.problem import Problem
from selector.reading.documents import Document
from selector.schema.base import Complaint, Complaints
from selector.schema.catalog import CellularGrade
from selector.schema.layout import Entry, Layout
from selector.supply.builds import Build, off_stock
from selector.supply.catalog import builds_in, grades_in

# A stock height typed in the other unit system, to a tenth of a millimetre, is still that height.
_SAME_HEIGHT = 0.06e-3


def choices_of(problem: Problem, layout: Layout, document: Document) -> tuple[Choice, ...]:
    """Raises InputError unless every support has pads of a known grade."""
    complaints: list[Complaint] = []
    chosen: dict[str | None, Choice | None] = {}
    for index, entry in enumerate(layout.pads):
        support = _support_named(problem, entry.support)
        if support is not None and support not in problem.names:
            cure = suggest(support, problem.names)
            complaints.append((("pads", index, "support"), f"{quoted(support)} is not in the job; {cure}"))
        elif support in chosen:
            twice = f"{quoted(support)} has" if support else "the supports with no entry of their own have"
            complaints.append((("pads", index, "support"), f"{twice} pads already; keep one entry"))
        try:
            short, long = sorted(float(side or entry.diameter or 0.0) for side in (entry.length, entry.width))
            chosen[support] = Choice(
                _build(problem, entry), long, short, entry.diameter is not None, entry.count
            )
        except Complaints as error:
            chosen[support] = None
            complaints += [(("pads", index, *place), message) for place, message in error.found]
    bare = [name for name in problem.names if name not in chosen and None not in chosen]
    if bare:
        listed = ", ".join(map(quoted, bare[:8])) + (", ..." if len(bare) > 8 else "")
        complaints.append(
            (("pads",), f"has nothing for {listed}; add an entry for each, or one with no support")
        )
    if complaints:
        raise document.error(complaints)
    return tuple(choice for name in problem.names if (choice := chosen.get(name) or chosen[None]))


def _support_named(problem: Problem, name: str | None) -> str | None:
    """The job's spelling, where only the letter case differs."""
    alike = [known for known in problem.names if name and known.casefold() == name.casefold()]
    return alike[0] if len(alike) == 1 else name


def _build(problem: Problem, entry: Entry) -> Build:
    grades = grades_in(problem.catalog)
    grade = grades.get(entry.grade)
    if grade is None:
        raise Complaints(
            [(("grade",), f"{quoted(entry.grade)} is not a grade; {suggest(entry.grade, grades)}")]
        )
    if problem.on_wall and not LAWS[grade.law].shears:
        raise Complaints([(("grade",), "has no data for shear, which a wall mount needs; use solid rubber")])
    stock, height = builds_in(problem.catalog, entry.grade), entry.thickness
    if isinstance(grade, CellularGrade) and entry.layers:
        made = next((build for build in stock if len(build.stacks[0].sheets) == entry.layers), None)
        made = made or off_stock(entry.grade, grade, [grade.layer.value] * entry.layers, problem.book)
        if height and min(abs(made.height - height), abs(made.thickness - height)) > _SAME_HEIGHT:
            clash = (
                f"disagrees with layers, which make {problem.show.length(made.height)}; remove one of them"
            )
            raise Complaints([(("thickness",), clash)])
        return made
    if height is None:
        raise Complaints(
            [(("thickness",), f"is missing; {grade.title} has many sheets, so write like 1/2 in")]
        )
    made = min(stock, key=lambda build: abs(build.height - height), default=None)
    if made is None or abs(made.height - height) > _SAME_HEIGHT:
        return off_stock(entry.grade, grade, [height], problem.book)
    if entry.layers and all(len(stack.sheets) != entry.layers for stack in made.stacks):
        clash = f"disagrees with thickness, which is made of {len(made.stacks[0].sheets)}; remove layers"
        raise Complaints([(("layers",), clash)])
    return made
