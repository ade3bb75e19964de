"""How the pads work, for the screen: each support's figures, and what each duty comes to."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import compress, groupby

from selector.cli.terminal import Block, table
from selector.report.duty_words import (
    asked_words,
    blow_figures,
    floor_words,
    shaking_forces,
    spectrum_rows,
    vibration_figures,
)
from selector.report.places import place_words
from selector.report.promise import duty_name, own_vibrations, worst_at
from selector.report.words import kind_in, noun, setting_cells
from selector.schema.result import Result, ShockResult, SupportResult
from selector.units.constants import MM, MPA
from selector.units.display import Display, figure, hertz, isolation, percent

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


def _span(values: Iterable[float | None], words: Callable[[float], str]) -> str:
    """One figure, or the lowest and highest with their unit once."""
    known = [value for value in values if value is not None]
    if not known:
        return ""
    low, high = words(min(known)), words(max(known))
    number, _, unit = low.rpartition(" ")
    return low if low == high else f"{number if high.endswith(f' {unit}') else low}–{high}"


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
    judged, forces = own_vibrations(result), shaking_forces(result)
    rows = []
    for label, members in _groups(result):
        shaken = members if any(judged) else []
        typical = max((max(compress(each.transmissibility, judged)) for each in shaken), default=None)
        worst = max((worst_at(each, judged) for each in shaken if each.as_built), default=None)
        rows.append(
            [
                label,
                _span((each.load_n for each in members), display.force),
                _span((each.stress_mpa * MPA for each in members if each.pad.kind == "pad"), display.stress),
                _span((each.deflection_mm * MM for each in members), display.movement),
                _span((each.natural_frequency_hz for each in members), hertz),
                *("" if ratio is None else isolation(ratio) for ratio in (typical, worst)),
                _span((forces.get(each.name) for each in members), display.force),
            ]
        )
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
        yield "Shock", _shock_words(shock, display, kind_in(result) == "pad")
    if result.floor:
        yield "Floor", floor_words(result.floor, display)
    if result.modes_hz:
        modes = zip(result.mode_names or [""] * 6, result.modes_hz, strict=True)
        yield "Modes", ", ".join(f"{name} {figure(frequency)}".strip() for name, frequency in modes) + " Hz"

    def movement(millimetres: float) -> str:
        return display.movement(millimetres * MM)

    if creep := _span((each.creep_mm for each in supports), movement):
        height = _span((each.final_height_mm for each in supports), movement)
        yield "Creep", f"{creep} over the service life" + (f"; final height {height}" if height else "")
    if force := _span((each.precompression_n or None for each in supports), display.up.force):
        names = names_words([each.name for each in supports if each.precompression_n], result)
        yield "Preload", f"precompress by {force} at {names}"
    if heat := _span((each.thermal_resistance_m2k_w for each in supports), display.thermal_resistance):
        yield "Thermal", f"resistance {heat}"


def _shock_words(shock: ShockResult, display: Display, on_pads: bool) -> str:
    peaks = [
        display.force(shock.peak_force_n),
        f"{figure(shock.peak_acceleration_g)} g",
        *[display.stress(shock.peak_stress_mpa * MPA)] * on_pads,
        display.movement(shock.peak_deflection_mm * MM) + f" ({percent(shock.peak_strain)} strain)" * on_pads,
    ]
    life = [f"life: {shock.life}"] if shock.life else []
    return "; ".join([f"peak {', '.join(peaks)}", *life, *blow_figures(shock, display)])
