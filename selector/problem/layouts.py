"""From a layout file to the pads under each support."""

from difflib import get_close_matches

from selector.errors import quoted, suggest
from selector.materials import law_named
from selector.problem.pads import Choice
from selector.problem.problem import Problem
from selector.reading.documents import Document
from selector.schema.base import Complaint, Complaints, plain_name
from selector.schema.catalog import CellularGrade, Grade, PliedGrade
from selector.schema.layout import Entry, Layout
from selector.schema.rated import RatedGrade
from selector.supply.builds import Build, off_stock
from selector.supply.catalog import build_by_key, builds_in, grades_in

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
            chosen[support] = (
                _cut(problem, entry) if entry.part is None else _bought(problem, entry, entry.part)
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


def _sides(entry: Entry) -> tuple[float, float]:
    short, long = sorted(float(side or entry.diameter or 0.0) for side in (entry.length, entry.width))
    return long, short


def _cut(problem: Problem, entry: Entry) -> Choice:
    return Choice(
        _build(problem, entry, entry.grade or ""), *_sides(entry), entry.diameter is not None, entry.count
    )


def _bought(problem: Problem, entry: Entry, number: str) -> Choice:
    """Whatever else the entry says of a stock part must agree with the catalog."""
    known = {part.number: name for name, grade in grades_in(problem.catalog).items() for part in grade.parts}
    meant = number if number in known else next((n for n in known if plain_name(n) == plain_name(number)), "")
    build = build_by_key(problem.catalog, known[meant], f"part {meant}") if meant else None
    if build is None or build.part is None:
        near = get_close_matches(number[:60].upper(), known, n=1)
        cure = (
            f"did you mean {quoted(near[0])}?"
            if near
            else "`pad-selector catalog GRADE` lists a grade's parts"
        )
        raise Complaints([(("part",), f"{quoted(number)} is not a stock part; {cure}")])
    part, sides, show = build.part, _sides(entry), problem.show
    if entry.grade not in (None, build.name):
        raise Complaints([(("grade",), f"disagrees with the part, which is of {build.name}; remove it")])
    if entry.thickness and abs(entry.thickness - build.height) > _SAME_HEIGHT:
        raise Complaints(
            [(("thickness",), f"disagrees with the part's {show.length(build.height)}; remove it")]
        )
    if part.module:
        if not (entry.length and entry.width):
            cure = f"give the piece's length and width, in whole modules of {show.length(part.module)}"
            raise Complaints([(("width" if entry.length else "length",), f"is missing; {cure}")])
        grid = [round(side / part.module) * float(part.module) for side in sides]
        long, short = (
            on if abs(on - side) <= _SAME_HEIGHT else side for on, side in zip(grid, sides, strict=True)
        )
        return Choice(build, long, short, False, entry.count)
    if any(sides) and max(abs(a - b) for a, b in zip(sides, part.sides, strict=True)) > _SAME_HEIGHT:
        key = "diameter" if entry.diameter else "length" if entry.length else "width"
        raise Complaints([((key,), "disagrees with the part, which is not cut; remove its sizes")])
    return Choice(build, *part.sides, part.round, entry.count)


def _plied(problem: Problem, entry: Entry, name: str, grade: Grade) -> Build:
    """Equal sheets with steel between them, told by their number, and by one sheet or the whole height."""
    layers, stock = entry.layers or 1, builds_in(problem.catalog, name)
    steel = law_named(grade.law).shims(grade, layers)[1]
    sheet = entry.sheet or ((entry.thickness or 0.0) - steel) / layers
    same = [b for b in stock if b.plies == layers and abs(b.thickness / layers - sheet) <= _SAME_HEIGHT]
    if not entry.sheet and not same:
        raise Complaints(
            [(("layers",), "disagrees with thickness; give one layer's, like sheet: 20 mm, in its place")]
        )
    made = min(same, key=lambda build: abs(build.thickness / layers - sheet), default=None)
    made = made or off_stock(name, grade, [sheet] * layers, problem.book)
    if entry.thickness and abs(made.height - entry.thickness) > _SAME_HEIGHT:
        clash = f"disagrees with layers and sheet, which make {problem.show.length(made.height)}; remove it"
        raise Complaints([(("thickness",), clash)])
    return made


def _build(problem: Problem, entry: Entry, name: str) -> Build:
    grades = grades_in(problem.catalog)
    grade = grades.get(name)
    if grade is None:
        raise Complaints([(("grade",), f"{quoted(name)} is not a grade; {suggest(name, grades)}")])
    if isinstance(grade, RatedGrade):
        cure = f"name one, like part: {grade.parts[0].number}"
        raise Complaints([(("part",), f"is missing; {grade.title} is sold as parts, so {cure}")])
    if problem.on_wall and not law_named(grade.law).shears:
        raise Complaints([(("grade",), "has no data for shear, which a wall mount needs; use solid rubber")])
    if isinstance(grade, PliedGrade) and (entry.sheet or (entry.thickness and (entry.layers or 1) > 1)):
        return _plied(problem, entry, name, grade)
    stock = [build for build in builds_in(problem.catalog, name) if build.plies == 1]
    height = entry.thickness
    if entry.sheet and not (
        isinstance(grade, CellularGrade) and abs(entry.sheet - grade.layer.value) <= _SAME_HEIGHT
    ):
        raise Complaints(
            [(("sheet",), f"is for layers with steel between them; for {grade.title} give thickness")]
        )
    if isinstance(grade, CellularGrade) and entry.layers:
        made = next((build for build in stock if len(build.stacks[0].sheets) == entry.layers), None)
        made = made or off_stock(name, grade, [grade.layer.value] * entry.layers, problem.book)
        if height and min(abs(made.height - height), abs(made.thickness - height)) > _SAME_HEIGHT:
            clash = (
                f"disagrees with layers, which make {problem.show.length(made.height)}; remove one of them"
            )
            raise Complaints([(("thickness",), clash)])
        return made
    if height is None and isinstance(grade, PliedGrade):
        raise Complaints(
            [(("thickness",), "is missing; write like 20 mm, or give each layer's as sheet: 20 mm")]
        )
    if height is None:
        raise Complaints(
            [(("thickness",), f"is missing; {grade.title} has many sheets, so write like 1/2 in")]
        )
    made = min(stock, key=lambda build: abs(build.height - height), default=None)
    if made is None or abs(made.height - height) > _SAME_HEIGHT:
        return off_stock(name, grade, [height], problem.book)
    if entry.layers and all(len(stack.sheets) != entry.layers for stack in made.stacks):
        clash = f"disagrees with thickness, which is made of {len(made.stacks[0].sheets)}; remove layers"
        raise Complaints([(("layers",), clash)])
    return made
