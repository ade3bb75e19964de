"""How the pads work, for the screen: each support's figures, and what each duty comes to."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby

from selector.cli.terminal import Block, table
from selector.report.duty_words import (
    asked_words,
    blow_figures,
    floor_words,
    spectrum_rows,
    vibration_figures,
)
from selector.report.places import place_words
from selector.report.promise import duty_name
from selector.report.view import shock_view, support_view
from selector.report.words import noun, setting_cells
from selector.schema.result import Result, ShockResult, SupportResult
from selector.units.constants import MM
from selector.units.display import Display, figure

_MOST_ROWS = 8
_WIDEST_LABEL = 12


def names_words(names: Sequence[str], result: Result) -> str:
    """Like `A, C`, `all`, or `S1 to S12, S15` for a run in the job's order."""
    order = {support.name: index for index, support in enumerate(result.supports)}
    if len(names) == len(order) > 2:
        return "all"
    words = []
    for _, members in groupby(enumerate(names), lambda each: order[each[1]] - each[0]):
        run = [name for _, name in members]
        words += [f"{run[0]} to {run[-1]}"] if len(run) > 3 else run
    return ", ".join(words)


def _groups(result: Result) -> list[tuple[str, list[SupportResult]]]:
    """Supports with the same pads and load. On a large machine, the same pads are enough."""
    alike = defaultdict(list)
    for support in result.supports:
        pad = support.pad
        sides = frozenset((pad.length_mm, pad.width_mm))
        load = figure(support.load_n, 6) if len(result.supports) <= _MOST_ROWS else None
        alike[
            pad.part_number or pad.grade, pad.sheets_mm, sides, pad.diameter_mm, pad.hole_mm, pad.count, load
        ].append(support)
    groups = []
    for members in alike.values():
        label = names_words([support.name for support in members], result)
        if len(label) > _WIDEST_LABEL and len(members) > 1:
            label = f"{members[0].name} + {len(members) - 1} more"
        groups.append((label, members))
    return groups


def support_table(result: Result, display: Display) -> Block:
    """The figures at the settled load. Isolation is at the worst of the support's own vibrations."""
    if not any(support.load_n for support in result.supports):
        return []
    views = ((label, support_view(result, members, display)) for label, members in _groups(result))
    rows = [
        [
            label,
            at.load,
            at.stress,
            at.deflection,
            at.natural_frequency,
            at.isolation,
            at.least_isolation,
            at.shaken_by,
        ]
        for label, at in views
    ]
    headings = ["Support", "Load", "Stress", "Deflection", "Natural", "Isolation", "At least", "Shaken by"]
    return [table(headings, rows)]


def setting_table(result: Result, display: Display) -> Block:
    """For rated parts. Supports that are set alike share a row."""
    alike = defaultdict(list)
    for support in result.supports:
        if support.pad.kind != "pad":
            alike[tuple(setting_cells(support, display).items())].append(support.name)
    rows = [[names_words(names, result), *dict(cells).values()] for cells, names in alike.items()]
    return [table(["Support", *dict(next(iter(alike)))], rows)] if rows else []


def spectrum_table(result: Result, display: Display) -> Block:
    rows = spectrum_rows(result, display)
    return [table(list(rows[0]), [list(row.values()) for row in rows])] if rows else []


def duty_lines(result: Result, display: Display) -> Iterator[tuple[str, str]]:
    machine, supports = result.machine, result.supports
    for words in place_words(result, display):
        yield "Places", words
    if machine.block_height_mm and machine.block_weight_n:
        height, weight = display.movement(machine.block_height_mm * MM), display.force(machine.block_weight_n)
        yield (
            "Block",
            f"{height} high, {weight}; the {noun(result)}s carry {display.force(machine.weight_n)} in all",
        )
    for vibration in result.vibration:
        asked = f"{duty_name(vibration)}: {asked_words(vibration)}"
        yield "Vibration", "; ".join([asked, *vibration_figures(vibration, display)])
    for shock in result.shock:
        yield "Shock", _shock_words(result, shock, display)
    if result.floor:
        yield "Floor", floor_words(result.floor, display)
    if result.modes_hz:
        modes = zip(result.mode_names or [""] * 6, result.modes_hz, strict=True)
        yield "Modes", ", ".join(f"{name} {figure(frequency)}".strip() for name, frequency in modes) + " Hz"
    whole = support_view(result, supports, display) if supports else None
    if whole and whole.creep:
        height = f"; final height {whole.final_height}" * bool(whole.final_height)
        yield "Creep", f"{whole.creep} over the service life{height}"
    if whole and whole.precompression:
        names = names_words([each.name for each in supports if each.precompression_n], result)
        yield "Preload", f"precompress by {whole.precompression} at {names}"
    if whole and whole.thermal_resistance:
        yield "Thermal", f"resistance {whole.thermal_resistance}"


def _shock_words(result: Result, shock: ShockResult, display: Display) -> str:
    blow = shock_view(result, shock, display)
    deflection = blow.deflection.typical + f" ({blow.strain} strain)" * bool(blow.strain)
    peaks = filter(None, (blow.force.typical, blow.acceleration.typical, blow.stress, deflection))
    life = [f"life: {blow.life}"] if blow.life else []
    return "; ".join([f"peak {', '.join(peaks)}", *life, *blow_figures(shock, display)])
