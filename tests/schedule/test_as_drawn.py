"""Schedules laid out as drawings have them. The machines are made up; the readings are model-labelled."""

import pytest

import selector
from tests.schedule.desk import SAMPLE, book, machines, notes, saved

LB = {"weight": "900 lb"}
RPM = LB | {"speeds": ["1760 rpm"]}


def one(folder, headings, cells):
    """What a row of 900 lb gives with some more columns."""
    return machines(saved(folder, f"Tag | Weight (lb) | {headings}\nP-1 | 900 | {cells}"))["P-1"]


def test_a_column_that_only_names_a_drive_is_not_listed_as_unread(tmp_path):
    path = saved(tmp_path, "Tag | Weight (lb) | RPM | Extras | Paint\nP-1 | 900 | 1760 | With VFD | Grey")
    assert machines(path)["P-1"] == RPM | {"drive": True}
    (unread,) = (
        each.message for each in selector.select_project(path).warnings if "not read" in each.message
    )
    assert unread.endswith("columns not read: 'Paint'")


@pytest.mark.parametrize("unit", ["lb", "lbf", "N"])
def test_a_weight_whose_point_may_mark_thousands_stops_its_row(tmp_path, unit):
    def read(rows):
        return selector.read_project(saved(tmp_path, f"Tag | Weight ({unit})\n{rows}")).machines[0]

    assert "'4.300' has two readings; write 4300, or 4.3000" in read("P-1 | 4.300").faults[0]
    assert read("P-1 | 4.300\nP-2 | 12.5").job["machine"]["weight"] == f"4.3 {unit}"


@pytest.mark.parametrize("unit", ["kN", "t", "kip"])
def test_a_point_is_decimal_in_a_large_unit(tmp_path, unit):
    (machine,) = selector.read_project(saved(tmp_path, f"Tag | Weight ({unit})\nP-1 | 2.500")).machines
    assert machine.job["machine"]["weight"] == f"2.5 {unit}"
    assert not any("point" in each for each in machine.assumptions if "2.500" in each)


@pytest.mark.parametrize(
    ("headings", "feet"),
    [
        ("Feet | Span (in) | Foot size (in)", "4 | 8 x 6 | 1 x 1"),
        ("Feet | Foot diameter (in)", "1 | 2"),
        ("Feet | Foot length (in) | Foot width (in)", "slab | 4 | 3"),
    ],
)
def test_a_light_weight_on_given_feet_keeps_its_decimal_point_and_says_so(tmp_path, headings, feet):
    rows = f"Tag | Weight (lb) | {headings}\nB-1 | 2.500 | {feet}"
    (machine,) = selector.read_project(saved(tmp_path, rows)).machines
    assert machine.job["machine"]["weight"] == "2.5 lb"
    assert "The point in '2.500' is taken as decimal: 2.5 lb." in machine.assumptions


def test_point_loads_that_may_mark_thousands_stop_their_row(tmp_path):
    rows = "Tag | Loads (lb)\nP-1 | 1.200 / 1.300 / 1.250 / 1.100"
    assert "'1.200' has two readings" in selector.read_project(saved(tmp_path, rows)).machines[0].faults[0]


def test_the_sample():
    pump = {"weight": "830 lb", "speeds": ["3540 rpm"], "drive": True, "size": "54 in x 22 in x 26 in"}
    found = machines(SAMPLE)
    assert list(found) == ["CHP-1", "CHP-2", "BP-1", "AC-1", "B-1", "B-2", "B-3", "T-1", "SF-1", "AS-1"]
    assert found["CHP-1"] == found["CHP-2"] == pump
    assert found["BP-1"] == {"weight": "295 lb", "speeds": ["3500 rpm"], "size": "36 in x 18 in x 22 in"}
    assert (found["T-1"]["isolator"], found["T-1"]["deflection"]) == ("pad", "0.1 in")
    assert found["AS-1"]["isolator"] == "none"


@pytest.mark.parametrize(
    ("headings", "cells", "right"),
    [
        ("Fan RPM | Motor RPM", "910 | 1760", LB | {"speeds": ["910 rpm", "1760 rpm"]}),
        ("FRPM | Tip speed (fpm)", "1760 | 4100", RPM),
        ("HP/RPM", "5/1760", RPM),
        ("Syn. speed | No. of speeds", "1760 | 2", RPM),
        ("Fan RPM | Motor RPM", "1760 | 1760", RPM),
        ("Min RPM | Max RPM", "600 | 1760", LB | {"speeds": ["600 rpm to 1760 rpm"]}),
        ("Max RPM", "1760", RPM),
        ("RPM", "1760/1160", LB | {"speeds": ["1760 rpm", "1160 rpm"]}),
        ("RPM", "1,760 / 1,160", LB | {"speeds": ["1760 rpm", "1160 rpm"]}),
        ("RPM", "725 960", LB | {"speeds": ["725 rpm", "960 rpm"]}),
        ("RPM", "725,960", LB | {"speeds": ["725 rpm", "960 rpm"]}),
        ("RPM", "1,760 (2)", RPM),
        ("Fan speed", "HIGH", LB),
        ("RPM | Volts | Frequency (Hz)", "1760 | 460 | 60", RPM),
        ("RPM | Frequency", "1760 | 50 Hz", RPM),
        ("Volts | Hz | Poles", "460 | 60 | 4", LB),
        ("Voltage | Frequency", "480 | 120 Hz", LB | {"speeds": ["120 Hz"]}),
        ("RPM | VFD (Y/N)", "1760 | Y", RPM | {"drive": True}),
        ("RPM | VFD (Y/N)", "1760 | N", RPM),
        ("RPM | Starter", "1760 | VSD", RPM | {"drive": True}),
        ("RPM | Direct drive (Y/N) | Remarks", "1760 | Y | No VFD", RPM),
        ("RPM | GPM | Efficiency (%)", "1760 | 300 | 62", RPM),
        ("RPM | Efficiency (%) | Vib. isolation (%)", "1760 | 62 | 90", RPM | {"target": "90 %"}),
        ("RPM | Efficiency (%)", "1760 | 85", RPM | {"target": "85 %"}),
        ("No. off", "3", LB | {"quantity": 3}),
        ("Qty req'd | No. of fans | Filter qty", "2 | 6 | 12", LB | {"quantity": 2}),
        ("Refrigerant charge (lb) | Steam (lbs/hr) | Curb weight", "40 | 500 | 120", LB),
        ("Ship wt. (lb) | Oper. wt. (lb)", "700 | 950", {"weight": "950 lb"}),
        ("Weight [kg]", "[408]", LB),
        ("MSD (in)", "0.75", LB | {"deflection": "0.75 in"}),
        ("Static defl.", "0.35 in (9 mm)", LB | {"deflection": "0.35 in"}),
        ("Min. defl. in (mm)", "2 (50)", LB | {"deflection": "2 in"}),
        ("AVMs", "25 mm springs", LB | {"isolator": "spring", "deflection": "25 mm"}),
        ("Isolation type", "Rubber-in-shear", LB | {"isolator": "mount"}),
        ("Mounting", "Spring hangers", LB | {"isolator": "hanger"}),
        (
            "Isolator",
            "Seismically restrained spring with neoprene pad",
            LB | {"isolator": "restrained-spring"},
        ),
        ("Local isolator | Isolation valves", "Yes | 2", LB),
        (
            "Remarks",
            'Set on spring isolators, 1" deflection',
            LB | {"isolator": "spring", "deflection": "1 in"},
        ),
        ("Remarks", "Spring return damper; on a concrete pad", LB),
        ("H x W x L (mm)", "900 x 600 x 1500", LB | {"size": "1500 mm x 600 mm x 900 mm"}),
        ("W (in) | D (in)", "30 | 44", LB | {"size": "44 in x 30 in"}),
        ("Size", "60W x 50H x 30D in", LB | {"size": "60 in x 30 in x 50 in"}),
        ("Filter size (in) | Flue size (in)", "24 x 24 x 2 | 8", LB),
        ("HP @ RPM", "5 @ 1760", RPM),
        ("Cycles/min", "1760", RPM),
        ("Max allowable RPM | Fan RPM | Energy wheel RPM", "2400 | 1760 | 45", RPM),
        ("RPM | MBH x 1000 | Stroke (mm) | Valve travel (in)", "1760 | 5 | 120 | 1", RPM),
        ("RPM | Motor type", "1760 | EC", RPM | {"drive": True}),
        ("RPM | Isolation efficiency", "1760 | 90", RPM | {"target": "90 %"}),
        ("Line speed (m/min) | Car speed", "300 | 350", LB),
        ("RPM | Fan speed (Hz)", "1760 | 60", RPM),
        ("Total weight with inertia base (lb)", "2300", LB),
        ("Isolator", "Floor mount spring, no base", LB | {"isolator": "spring"}),
        ("Pcs", "3", LB | {"quantity": 3}),
        ("Service weight (lb)", "950", {"weight": "950 lb"}),
        ("Min. static defln (mm)", "25", LB | {"deflection": "25 mm"}),
        ("Neoprene pads | Spring isolators", "N | Y", LB | {"isolator": "spring"}),
        ("Spring isolators | Spring return | Housekeeping pad", "No | Yes | Yes", LB),
    ],
)
def test_a_heading_is_understood_by_its_words_its_unit_and_its_values(tmp_path, headings, cells, right):
    assert one(tmp_path, headings, cells) == right


@pytest.mark.parametrize(
    ("headings", "cells", "words"),
    [
        ("Weight (kg)", "500", "gives 500 kg, but 'Weight (lb)' gives 900 lb"),
        ("Total load (lb)", "1250", "like 'Weight (lb)': ignore"),
        ("Tara (kg)", "120", "may hold the weight"),
        ("Takt", "1455", "with 'Takt': speed, or 'Takt': ignore"),
        ("Pump qty", "2", "may hold the quantity"),
        ("Deflection", "1.5", "like 'Deflection': min deflection (in)"),
        ("Deflection", "1 in (38 mm)", "two figures that disagree"),
        ("RPM", "TBD", "'TBD' does not start with a number"),
        ("Isolator", "Type 3", "like 'Type 3': spring"),
        ("Isolator", "Pad or spring", "does not say which isolator"),
        ("Base", "B", "like 'Base > B': inertia base"),
        ("Water weight (lb)", "450", "may leave out the water"),
        ("Max workpiece weight (lb)", "300", "may leave out the workpiece"),
        ("Economizer operating weight (lb)", "450", "gives 450 lb, but 'Weight (lb)' gives 900 lb"),
        ("RPM x 100", "14.5", "has a factor in its heading; write each speed in full"),
        ("RPM | Min Hz", "1760 | 20", "may hold the speed"),
        ("RPM | Min speed (%)", "1760 | 30", "is a share of a speed; write it in rpm"),
        ("Fan speed (Hz)", "50", "may be what a drive feeds the motor"),
        ("Frequency (Hz) | kW", "50 | 5", "may be the frequency of the mains"),
        ("RPM", "3 x 1750", "is a count and a figure"),
        ("Isolator", "Pad (no springs)", "does not say which isolator"),
        ("Isolator", "Wall mount", "does not say which isolator"),
        ("Isolator", "Inertia pad", "does not say which isolator"),
        ("Isolator", '4" pad', "does not say which isolator"),
        ("VPM", "3000", "may hold the speed"),
        ("Strokes/min", "120", "(Strokes/min): is a rate of blows of no stated size"),
        ("Nos.", "3", "may hold the quantity"),
        ("Duty | Standby", "2 | 1", "may hold the quantity"),
        ("Static sag (mm)", "25", "may hold the min deflection"),
        ("Springs", '2"', "may hold the min deflection"),
        ("RPM | Attenuation (%)", "1760 | 95", "may hold the isolation"),
        ("ASHRAE type", "3", "does not say which isolator"),
        ("Seismic/vib. spec", "2", "does not say which isolator"),
    ],
)
def test_a_column_that_could_decide_the_answer_and_is_not_understood_stops_the_row(
    tmp_path, headings, cells, words
):
    assert words in one(tmp_path, headings, cells)


@pytest.mark.parametrize(
    ("weight", "words"),
    [("45O lb", "'45O lb' is not a number"), ("850\n920", "'850; 920'"), ("850 920", "may be two figures")],
)
def test_a_weight_that_is_no_one_figure(tmp_path, weight, words):
    assert words in machines(saved(tmp_path, [["Tag", "Weight (kg)"], ["P-1", weight]]))["P-1"]


@pytest.mark.parametrize(
    ("headings", "cells", "words"),
    [
        ("Weight (x1000 lb)", "12.5", "has a factor in its heading"),
        ("Weight (1000 kg)", "12.5", "has a factor in its heading"),
        ("Weight (klb)", "12.5", "has a factor in its heading"),
        ("Weight less motor (lb)", "400", "is not the weight in operation"),
        ("Weight each (kg) | Total weight (kg)", "300 | 600", "is not 1 times 'Weight each (kg)'"),
        ("Tare weight (kg)", "90", "is not the weight in operation"),
        ("Trockengewicht (kg)", "90", "is not the weight in operation"),
        ("Weight incl. inertia base (kg)", "1100", "counts the base with the machine"),
        ("Bare pump weight (kg)", "90", "is not the weight in operation"),
        ("Weight per cell (lb)", "8500", "is the weight of one part"),
        ("Net weight (kg) | Gross weight (kg)", "90 | 104", "either may be the weight"),
    ],
)
def test_a_weight_that_may_not_be_the_machines_stops_its_row(tmp_path, headings, cells, words):
    assert words in machines(saved(tmp_path, f"Tag | {headings}\nP-1 | {cells}"))["P-1"]


@pytest.mark.parametrize(
    ("headings", "cells", "weight", "said"),
    [
        ("Weight each (lb) | Total weight (lb)", "1,300 | 2,600", "1300 lb", "is that of all 2"),
        ("Unit weight (kg) | Total weight (t)", "300 | 0.6", "300 kg", "is that of all 2"),
        ("Fan weight (kg) | Total weight (kg)", "300 | 450", "450 kg", "as that of each of the 2"),
        ("Total weight (kg)", "600", "600 kg", "as that of each of the 2"),
    ],
)
@pytest.mark.parametrize("two", ["2", "2.0", "２"])
def test_a_total_weight_beside_a_quantity(tmp_path, headings, cells, weight, said, two):
    (machine,) = selector.read_project(
        saved(tmp_path, f"Tag | Qty | {headings}\nP-1 | {two} | {cells}")
    ).machines
    assert (machine.job["machine"]["weight"], machine.job["quantity"]) == (weight, 2)
    assert said in machine.assumptions[-1]


@pytest.mark.parametrize("words", ["2 layers of waffle pad", "Double-layer neoprene pad"])
def test_the_layers_of_a_specified_pad(tmp_path, words):
    (machine,) = selector.read_project(
        saved(tmp_path, f"Tag | Weight (lb) | Isolator\nP-1 | 900 | {words}")
    ).machines
    assert machine.job["limits"]["min_layers"] == 2


@pytest.mark.parametrize(
    ("fan", "drive", "is_said"), [("", "Belt", True), ("640", "Belt", False), ("", "Direct", False)]
)
def test_a_belt_beside_only_the_motors_speed_is_named(tmp_path, fan, drive, is_said):
    text = f"Tag | Weight (lb) | Motor RPM | Fan RPM | Drive\nF-1 | 900 | 1760 | {fan} | {drive}"
    (machine,) = selector.read_project(saved(tmp_path, text)).machines
    assert any("A slower shaft is unchecked" in each for each in machine.assumptions) == is_said


def test_a_shipping_weight_alone_is_not_taken_unasked(tmp_path):
    path = saved(tmp_path, "Tag | Shipping weight (lb)\nP-1 | 900")
    assert "is not the weight in operation" in machines(path)["P-1"]
    (machine,) = selector.read_project(path, columns={"Shipping weight (lb)": "weight"}).machines
    assert "The shipping weight is taken as the weight in operation." in machine.assumptions


@pytest.mark.parametrize(
    ("cell", "tags"),
    [
        ("OP-1, 2", ["OP-1", "OP-2"]),
        ("AHU-A1,A2", ["AHU-A1", "AHU-A2"]),
        ("P-1A/B", ["P-1A", "P-1B"]),
        ("EF-08 to EF-10", ["EF-08", "EF-09", "EF-10"]),
        ("B-2-1 THRU 2 & 7", ["B-2-1", "B-2-2", "B-2-7"]),
        ("CU-1\nCU-4", ["CU-1", "CU-4"]),
        ("Pump 1, roof", ["Pump 1, roof"]),
        ("P-1–3", ["P-1", "P-2", "P-3"]),
        ("P-1-P-2", ["P-1", "P-2"]),
        ("P-1-3", ["P-1-3"]),
        ("F1-F3", ["F1-F3"]),
        ("P-1, 2 (TYP 2)", ["P-1", "P-2"]),
        ("CH/01", ["CH/01"]),
        ("Pump (2)", ["Pump (2)"]),
    ],
)
def test_one_machine_for_each_tag(tmp_path, cell, tags):
    assert machines(saved(tmp_path, [["Mark", "Weight (lb)"], [cell, "900"]])) == dict.fromkeys(tags, LB)


def test_a_quantity_beside_several_tags_is_never_counted_twice(tmp_path):
    found = machines(
        saved(tmp_path, "Tag | Qty | Weight (lb)\nP-1,2 | 2 | 900\nF-1,2 | 6 | 900\nE-5 THRU 3 | 1 | 9")
    )
    assert found["P-1"] == found["P-2"] == LB
    assert "is 6 for 2 tags" in found["F-1"]
    assert "does not say which tags lie between" in found["E-5 THRU 3"]


def test_bands_say_whose_a_figure_is(tmp_path):
    text = """
        Unit | Refrigerant |             | Compressor |      | Weight |
             | Type        | Weight (lb) | Qty        | RPM  | lb     | kg
        CH-1 | R32         | 85          | 4          | 1760 | 900    | 408"""
    made, path = book(tmp_path, ["A1:A2", "B1:C1", "D1:E1", "F1:G1"], Chillers=text)
    made.save(path)
    assert machines(path) == machines(saved(tmp_path, text)) == {"CH-1": RPM}


def test_a_band_that_may_reach_the_only_weight_is_asked_about(tmp_path):
    text = "| Refrigerant |\nTag | Type | Weight (lb)\nCH-1 | R32 | 85"
    assert "may hold the weight" in machines(saved(tmp_path, text))["CH-1"]


def test_a_table_on_its_side(tmp_path):
    text = """
                        | RTU-1      | RTU-2
        SUPPLY FAN      |            |
        RPM             | 1760       | 1760
        PHYSICAL        |            |
        Weight, lb (kg) | 900 (408)  | 900 (300)"""
    found = machines(saved(tmp_path, text))
    assert found["RTU-1"] == RPM
    assert "column C, row 5 (PHYSICAL > Weight, lb (kg)): '900 (300)' gives two figures" in found["RTU-2"]


def test_a_unit_on_two_rows_has_both_speeds(tmp_path):
    text = """
        Mark    | Fan    | RPM  | Weight (lb)
        A-1     | Supply | 1760 | 900
                | Return | 1160 |
        A-2 (1) | Day    | 1760 | 900
        A-2 (2) | Night  | 1160 | 900
        A-3     |        | 1760 | 900
        A-3     |        | 1760 | 900
        Notes: (1) By day. (2) By night."""
    found = machines(saved(tmp_path, text))
    assert found["A-1"] == found["A-2"] == LB | {"speeds": ["1760 rpm", "1160 rpm"]}
    assert "'A-3' is also in row 6" in found["A-3 (2)"]


def test_a_note_holds_for_the_rows_that_cite_it_or_that_it_names(tmp_path):
    text = """
        Mark | RPM  | Weight (lb) | Notes
        F-1  | 1760 | 900         | 1, 2
        F-2  | 1760 | 900         | 1
        F-3  | 1760 | 900         |
        NOTES:
        1. Fit a bird screen.
        2. Provide an EC motor.
        3. Hang F-3 on spring isolators."""
    right = {"F-1": RPM | {"drive": True}, "F-2": RPM, "F-3": RPM | {"isolator": "hanger"}}
    assert machines(saved(tmp_path, text)) == right


def test_tables_below_each_other_keep_their_own_headings_and_notes(tmp_path):
    text = """
        PUMPS
        Mark | RPM | Weight (lb)
        P-1 | 1760 | 900
        1. All pumps have a VFD.

        LOUVRES
        Mark | Width (in) | Free area
        L-1 | 48 | 900

        FANS
        Symbol | | Weight (lb) | RPM
        EF | 1 | 900 | 1760
        EF | 2 | 900 | 1760"""
    path = saved(tmp_path, text)
    assert machines(path) == {"P-1": RPM | {"drive": True}, "EF-1": RPM, "EF-2": RPM}
    assert "'Free area' has no column for the weight; it was passed over" in notes(path)


ISOLATORS = """
    Equipment | Isolator | Defl. (in) | RPM
    p 01      | Spring   | 1          | 1760
    P-2       | Pad      | 0.1        | 1160
    P-9       | Pad      | 0.1        |"""
PUMPS = "Mark | Weight (lb) | RPM\nP-1 | 900 | 1760\nP-2 | 900 | 1760\nP-3 | 900 | 1760"


@pytest.mark.parametrize("apart", [False, True])
def test_a_table_of_isolators_is_joined_by_tag(tmp_path, apart):
    made, path = book(tmp_path, Isolators=ISOLATORS, Pumps=PUMPS)
    made.save(path)
    paths = [saved(tmp_path, ISOLATORS, "isolators.csv"), saved(tmp_path, PUMPS)] if apart else [path]
    found = machines(*paths)
    assert list(found) == ["P-9", "P-1", "P-2", "P-3"]
    assert found["P-1"] == RPM | {"isolator": "spring", "deflection": "1 in"}
    assert "gives 1160 rpm for P-2, but its own table gives 1760 rpm" in found["P-2"]
    assert "'P-9' is in no table that has weights" in found["P-9"]
    assert "does not list this tag" in selector.read_project(paths).machines[-1].assumptions[-1]


@pytest.mark.parametrize("kind", ["All pumps", "P-X", "P-*"])
def test_isolators_that_are_given_by_kind_stop_the_machines_that_may_be_meant(tmp_path, kind):
    def found(isolator):
        table = f"Equipment | Isolator\nP-1 | Pad\n{kind} | {isolator}"
        return machines(saved(tmp_path, PUMPS), saved(tmp_path, table, "isolators.csv"))

    assert found("Spring")["P-1"] == RPM | {"isolator": "pad"}
    assert "for which the table of isolators gives no tags" in found("Spring")["P-2"]
    assert found("Pad")["P-2"] == RPM


def test_a_machine_in_weighed_sections_is_not_quoted_for_its_first(tmp_path):
    text = "Mark | {} | Weight (lb)\nA-1 | Fan | 900\n | Coil | 400"
    assert "may be one section's" in machines(saved(tmp_path, text.format("Section")))["A-1"]
    first = selector.read_project(saved(tmp_path, text.format("Service"))).machines[0]
    assert "A weight with no tag follows it" in first.assumptions[-1]


def test_tables_side_by_side_are_not_read_as_one(tmp_path):
    text = "Mark | Weight (lb) | Mark | Weight (lb)\nF-1 | 900 | F-2 | 900"
    assert "may start another table; move it below the first" in machines(saved(tmp_path, text))["F-1"]


def test_a_split_system_goes_by_the_tag_of_the_unit_that_is_weighed(tmp_path):
    text = """
        Indoor unit |     | Outdoor unit |      |
        Mark        | CFM | Mark         | RPM  | Weight (lb)
        AC-1        | 400 | CU-1         | 1760 | 900"""
    assert machines(saved(tmp_path, text)) == {"CU-1": RPM}


def test_a_table_with_no_weights_shows_its_header_and_a_line_that_mends_it(tmp_path):
    path = saved(tmp_path, "Mark | Service | RPM | HP | Last\nP-1 | Heating | 1760 | 5 | 900")
    said = machines(path)["P-1"]
    assert "the header 'Mark', 'Service', 'RPM', 'HP', 'Last' has no column for the weight" in said
    (tmp_path / "columns.yaml").write_text(said.partition("a line like ")[2])
    assert machines(path, columns=tmp_path / "columns.yaml") == {"P-1": RPM}


def test_choices_outrank_the_reading(tmp_path):
    path = saved(tmp_path, "Ding | Last | Motor RPM | Isolator | Base\nP-1 | 900 | 1760 | Spec B | B")
    choices = {"ding": "tag", "Last": "machine.weight (lb)", "Motor RPM": "ignore", "Typo": "speed"}
    choices |= {"isolators": {"Spec B": "restrained spring, 2 in", "Base > B": "inertia base"}}
    assert machines(path, columns=choices) == {
        "P-1": LB | {"isolator": "restrained-spring", "deflection": "2 in"}
    }
    assert "Typo: is no heading or code of these schedules" in notes(path, columns=choices)
    with pytest.raises(
        selector.InputError, match="Last: 'wieght' is no key, isolator or base; did you mean 'weight'"
    ):
        machines(path, columns={"Last": "wieght"})


def test_an_inertia_base_is_assumed_and_any_base_is_named_as_not_supplied(tmp_path):
    text = (
        "Tag | Weight (lb) | L x W (in) | Base\nP-1 | 900 | 50 x 22 | Inertia base\nP-2 | 900 | | Steel rails"
    )
    block, rails = selector.read_project(saved(tmp_path, text)).machines
    assert block.job["machine"]["inertia_block"] == {"length": "50 in", "width": "22 in", "weight_ratio": 1.5}
    assert all("not supplied" in machine.assumptions[-1] for machine in (block, rails))
    assert "inertia_block" not in rails.job["machine"]


def test_a_speed_with_thousands_in_a_table_with_decimal_commas(tmp_path):
    (tmp_path / "a.csv").write_text("Pos.;Betriebsgewicht [kg];Drehzahl [1/min]\nV-1;1.250,5;1.450")
    assert machines(tmp_path / "a.csv") == {"V-1": {"weight": "1250.5 kg", "speeds": ["1450 1/min"]}}
