"""Rails, forces, floors and hammers, typed into the page and read off it."""

import pytest

import selector
from selector.schema.json_schema import json_schema
from tests import jobs
from tests.service.samples import sample

# Those that only a file brings, to be edited under Other keys.
WITHOUT_A_FIELD = (
    "machine.center_of_gravity",  # the other spelling
    *("format", "machine.parts", "machine.inertia.", "search.cut_step", "search.trim_step", "search.refine"),
    *(f"machine.inertia_block.{key}" for key in ("density", "x", "y")),
)


def keys_of(node, definitions, path=""):
    """Each single value of a schema, with the first row of each list of mappings."""
    if "$ref" in node:
        name = node["$ref"].rpartition("/")[2]
        return set() if name in ("Between", "FootPattern") else keys_of(definitions[name], definitions, path)
    if "properties" in node:
        inner = [keys_of(each, definitions, f"{path}.{key}") for key, each in node["properties"].items()]
    elif "$ref" in node.get("items", ()):
        inner = [keys_of(node["items"], definitions, f"{path}[0]")]
    else:
        choices = node.get("anyOf", ())
        lists = [each for each in choices if "$ref" in each.get("items", ())]
        inner = [keys_of(each, definitions, path) for each in lists or choices if each.get("type") != "null"]
    return set().union(*inner) or {path.lstrip(".")}


def test_every_key_of_a_job_has_a_field(desk):
    desk.field("Weight").wait_for()
    for columns in (
        "Heights",
        "Round feet",
        "Bolt holes",
        "Stated loads",
        "Room for plates",
        "Rails and slabs",
    ):
        desk.field(columns).check()
    desk.press("Add shock")
    for fold, button in (("Pads at places of", "Add place on A"), ("A floor's spectrum", "Add band")):
        desk.unfold(fold)
        desk.press(button)
    fields = desk.page.locator("#job [data-key]").evaluate_all("(all) => all.map((one) => one.dataset.key)")
    schema = json_schema("job")
    keys = keys_of(schema, schema["$defs"])
    assert {"vibration[0].at.z", "floor.spectrum[0].velocity_rms", "supports[0].places[0].x"} <= keys
    assert [key for key in keys - set(fields) if not key.startswith(WITHOUT_A_FIELD)] == []


def test_rails_in_the_trades_words_get_their_places(desk):
    desk.press("New SI job")
    desk.type({"Weight": "1800", "Speed": "2400-2900 r/min", "Isolation": "10 dB", "Feet": "2 rails"})
    desk.type({"Span along y": "1400", "Foot length": "3000", "Foot width": "100"})
    desk.press("Lay out")
    desk.page.get_by_text("Laid out 2 supports.").wait_for()
    desk.unfold("Environment and materials")
    desk.field("Neoprene").check()
    verdict = desk.solve()
    result = selector.select(desk.job())
    assert {each.pad.grade.split("-")[0] for each in result.supports} == {"neoprene"}
    assert result.vibration[0].required_transmissibility == pytest.approx(10**-0.5, rel=1e-4)
    assert "Isolation at 40 to 48.3 Hz" in verdict
    places = [f"{each.x_mm:g}" for each in result.supports]
    assert [row[1].split()[1] for row in desk.table("Pads")] == places
    assert desk.page.locator("#plan .at").all_text_contents() == places


def test_a_force_off_centre_is_followed_to_each_pad(desk):
    job = jobs.job("900 kg", jobs.corners(1200, 800, 150, "mm"), vibration=[{"frequency": "2900 rpm"}])
    desk.open(desk.page.evaluate("JSON.stringify", job).encode())
    desk.unfold("The force's place")
    desk.unfold("Limits on force")
    desk.type({"Force at x": "900 mm", "Force at y": "400 mm", "or balance grade": "G6.3"})
    desk.type({"Rotor mass": "1000 kg", "Most force on the floor": "80 N"})
    desk.field("Direction").select_option("About x")
    desk.solve()
    assert "more than the whole machine" in desk.fault_at("Rotor mass")
    desk.type({"Rotor mass": "100 kg", "Centre of gravity z": "200 mm"})
    verdict = desk.solve()
    (duty,) = selector.select(desk.job()).vibration
    assert "Peak force on the floor at 48.3 Hz\nat most" in verdict
    assert "Isolation at 48.3 Hz about x" in verdict
    shown = [float(row[-1].removesuffix(" N")) for row in desk.table("Pads")]
    assert shown == pytest.approx(duty.pad_forces_n, rel=0.006)
    assert (
        desk.page.get_by_role("img", name="Forced response against frequency").locator(".band").is_visible()
    )


def test_a_spectrum_is_edited_band_by_band_and_plotted(desk):
    desk.open(sample("microscope-on-a-spectrum").read_bytes())
    desk.press("Remove band 1")
    desk.press("Add band")
    desk.type({"Frequency of band 14": "100", "Velocity, RMS of band 14": "30"})
    assert "Motion against the VC-B limit\nat most" in desk.solve()
    bands = desk.table("Motion in each band")
    centres = (5, 6.3, 8, 10, 12.5, 16, 20, 25, 31.5, 40, 50, 63, 80, 100)
    assert [row[0] for row in bands] == [f"{centre} Hz" for centre in centres]
    assert bands[-1][1] == "30 µm/s"
    assert desk.page.get_by_role("img", name="Floor spectrum").locator(".criterion.dot").count() == 14


@pytest.mark.parametrize(
    ("name", "title", "words"),
    [
        ("drop-hammer", "Shock peaks", "of its 27 kJ"),  # 1,500 kg at 6 m/s
        ("chiller-on-a-mezzanine", "The floor", "times as stiff as the isolators"),
    ],
)
def test_a_hammer_and_a_floor_show_their_figures(desk, name, title, words):
    desk.open(sample(name).read_bytes())
    desk.solve()
    assert words in desk.page.get_by_role("region", name=title, exact=True).inner_text()


def test_a_stock_part_shows_by_its_number_and_a_stack_by_its_layers(desk):
    desk.open(sample("microscope-on-a-spectrum").read_bytes())
    desk.solve()
    number = selector.select(desk.job()).supports[0].pad.part_number
    assert f"part {number}," in " ".join(desk.table("Pads")[0][1].split())
    assert not any("Set-up" in row[0] for row in desk.table("Parts"))
    desk.open(sample("pump-with-force-limit").read_bytes(), "pump.yaml")
    for fold in ("The specification's limits", "Environment and materials"):
        desk.unfold(fold)
    desk.type({"Fewest layers": "2"})
    desk.field("Natural-rubber").check()
    desk.solve()
    assert "with 1 steel plate" in " ".join(desk.table("Pads")[0][1].split())


def test_the_promise_leads_and_a_nominal_pass_is_no_plain_one(desk):
    desk.sample("Air compressor")
    promised = selector.select(sample("air-compressor")).vibration[0].as_built.isolation.low
    shown = float(desk.solve().split("at least ")[1].split()[0])
    assert shown <= 100 * promised < shown + 0.1
    assert desk.page.locator("#verdict.optimal, .curve .band").count() == 2
    assert any("stiff batch" in cell for row in desk.table("Margins") for cell in row)
    desk.unfold("Basis and tolerances")
    desk.field("Basis").select_option("Nominal only")
    assert "at nominal figures only" in desk.solve()
    assert desk.page.locator("#verdict.optimal, .curve .band").count() == 0
