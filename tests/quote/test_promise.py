"""What the quote promises as built, and what it shows of rails, placed forces, floors and hammers."""

import math
import re

from selector.quote import render
from selector.quote.settings import Settings
from selector.units.display import UP, figure
from tests import jobs
from tests.quote.conftest import SQUARES, answered, quoted, sample, studied
from tests.quote.reading import Page, pages, whole_text


def shown(job):
    found = answered(job)
    content = render(found, Settings(), "html")
    return found.result, whole_text(content, "html"), Page(content).drawings


def test_the_tolerances_are_terms_of_supply_and_the_curve_has_its_band():
    terms = next(
        page for page in pages(quoted("bolted", "html"), "html") if page.startswith("Terms and exclusions")
    )
    assert all(text in terms for text in ("cut sides ±1/16 in", "weight ±5 %", "±1.2 in along x"))
    for grade in studied("bolted").result.tolerances.grades:
        assert f"× or ÷ {grade.stiffness_factor:.3g}" in terms
    assert any(">As built<" in drawing for drawing in Page(quoted("bolted", "html")).drawings)


def test_a_nominal_answer_is_never_a_plain_pass(kind):
    front, *rest = pages(quoted("water-chiller", kind), kind)
    assert front.index("Nothing is promised as built.") < front.index("Isolation at")
    assert "meets every limit, at nominal figures only" in front and "at least" not in front
    assert "No tolerances." in " ".join(rest)


def test_pads_that_amplify_say_so_before_any_figure():
    vibration = [{"frequency": "300 rpm", "isolation": "none"}]
    result, text, _ = shown(jobs.job("3000 lb", jobs.corners(), materials="fabcel-100", vibration=vibration))
    assert "amplifies" in jobs.warned(result)
    assert text.index("These isolators amplify.") < text.index("Isolation at 5 Hz none: up to ×")


def test_each_pad_on_a_rail_is_drawn_at_its_place():
    result, text, (plan, *_) = shown(sample("air-handler-on-rails") | {"materials": "natural-rubber-40"})
    labels = {name: float(x) for x, name in re.findall(r'<text x="([\d.]+)"[^>]*>(Left \d+) · P', plan)}
    places = {at.name: at.x_mm for at in result.supports if at.on == "Left"}
    assert len(places) > 2 and labels.keys() == places.keys()
    (first, *_, last), on_paper = places, labels.get
    scale = (on_paper(last) - on_paper(first)) / (places[last] - places[first])
    assert all(
        abs(on_paper(name) - on_paper(first) - scale * (x - places[first])) < 0.1
        for name, x in places.items()
    )
    assert all(re.search(rf"{name} 1 × P\d+ {x:g} mm", text) for name, x in places.items())
    assert "on 2 supports" in text and "where the table of supports places it" in text


def test_a_placed_force_is_plotted_for_the_whole_machine_with_each_pads_force():
    duty = {"frequency": "3600 rpm", "isolation": "50 %", "force": "100 lb", "at": jobs.point(40, 18, 10)}
    result, text, drawings = shown(
        SQUARES | jobs.job("3400 lb", jobs.corners(), jobs.point(30, 18, 10), vibration=[duty])
    )
    assert "Forced response in six modes" in text and any(">Whole machine<" in each for each in drawings)
    assert all(f"Hz {force / jobs.LB:.3g} lb" in text for force in result.vibration[0].pad_forces_n)
    assert "at (x 40 in, y 18 in, z 10 in)" in text


def test_a_limit_on_force_or_motion_leads_page_one():
    result, text, _ = shown(sample("pump-with-force-limit") | {"materials": "natural-rubber-40"})
    force = result.vibration[0].as_built.floor_force_n.high
    assert f"at most {figure(force, way=UP)} N, 60 N allowed" in text.partition("Supports")[0]
    assert text.index("allowed") < text.index("Isolation at")


def test_a_floor_that_gives_is_described():
    result, text, _ = shown(sample("chiller-on-a-mezzanine") | {"materials": "natural-rubber-40"})
    assert f", {result.floor.stiffness_ratio:.3g} times as stiff as the isolators" in text
    assert f"{math.floor((1 - result.vibration[0].rigid_floor_transmissibility) * 1000) / 10:g} %" in text


def test_a_spectrum_is_held_against_its_criterion_band_by_band():
    result, text, drawings = shown(sample("microscope-on-a-spectrum") | {"materials": "neoprene-40"})
    for band in result.spectrum:
        most = float(figure(band.as_built_rms_mm_s.high, way=UP))
        figures = (band.floor_rms_mm_s, band.velocity_rms_mm_s, most, band.limit_rms_mm_s)
        assert " ".join(f"{each * 1000:.3g} µm/s" for each in figures) in text
    assert any(">Limit of VC-B<" in each for each in drawings)


def test_a_hammer_shows_what_its_ram_passes_on():
    result, text, _ = shown(sample("drop-hammer") | {"materials": "fabreeka"})
    assert f"passes on {result.shock[0].energy_j / 1000:.3g} kJ of its 27 kJ" in text
    assert "60 strokes a minute" in text


def test_a_blows_ceilings_are_rounded_up_in_the_table_too():
    result, text, _ = shown(sample("trolley-buffer"))
    built = result.shock[0].as_built
    row = re.search(r"Shock 1 ([\d,.]+) kN ([\d.]+) g ([\d.]+) mm", text).groups()
    highs = built.peak_force_n.high / 1e3, built.peak_acceleration_g.high, built.peak_deflection_mm.high
    assert all(high <= float(words) < 1.01 * high for words, high in zip(row, highs, strict=True))
    assert row != tuple(map(figure, highs))
