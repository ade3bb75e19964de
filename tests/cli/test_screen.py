"""What a person sees."""

import json

import pytest

from tests.cli.running import FAILING, JOB, PASSING, flowed, run, sample


def test_the_answer_fits_one_screen():
    lines = run("select", sample("air-compressor")).stdout.splitlines()
    assert len(lines) <= 24
    assert max(map(len, lines)) <= 80
    assert any(line.startswith("Tightest") for line in lines)


def test_figures_are_in_the_jobs_units(job, write):
    us = flowed(run("check", job, "-", stdin=PASSING).stdout)
    assert "Fabcel 100, 3 layers of 5/16 in, 6 × 6 in all 4 187.40" in us  # 4 × (36 × 1.0375 + 4.5 + 5)
    assert "all 2,880 lb 80 psi" in us
    assert " mm" not in us
    si = flowed(run("check", write("si.yaml", JOB + "units: si"), "-", stdin=PASSING).stdout)
    assert "152.4 × 152.4 mm" in si
    assert "all 12.8 kN 0.552 MPa" in si


def test_check_gives_every_rule_with_its_value_and_limit(job):
    screen = run("check", job, "-", stdin=FAILING).stdout
    checks = json.loads(run("check", job, "-", "--json", stdin=FAILING).stdout)["checks"]
    verdicts = {
        line.split()[0]: line.split()[-1] for line in screen.splitlines() if line.endswith(("ok", "FAILS"))
    }
    failed = {check["rule"] for check in checks if not check["passed"]}
    assert {"transmissibility", "resonance"} <= failed
    assert verdicts == {check["rule"]: "FAILS" if check["rule"] in failed else "ok" for check in checks}
    assert "84 psi max 100 psi ok" in flowed(screen)  # 80 psi and the load margin


def test_names_are_never_markup(write):
    text = JOB.replace("Air compressor", "'[bold]Pump[/x] :smile:'").replace("name: A,", "name: '[red]A',")
    layout = """pads:
    - {grade: fabcel-100, layers: 3, length: 6 in, width: 6 in}
    - {support: '[red]A', grade: fabcel-100, layers: 3, length: 6 in, width: 5.999999 in}
    """
    ran = run("check", write("job.yaml", text), "-", stdin=layout)
    assert ran.stdout.startswith("[bold]Pump[/x] :smile:: passed")
    assert "[red]A 2,880 lb" in flowed(ran.stdout)


def test_a_large_machine_is_shown_part_by_part(write):
    feet = [
        f"{{name: S{n + 1}, x: {n // 2} ft, y: {n % 2 * 3} ft, length: 9 in, width: 9 in}}" for n in range(40)
    ]
    job = write("job.yaml", f"machine: {{weight: 40000 lb}}\nsupports: [{', '.join(feet)}]")
    layout = """pads:
    - {grade: fabcel-100, layers: 1, length: 4 in, width: 4 in}
    - {support: S7, grade: fabcel-100, layers: 1, length: 4 in, width: 2 in, count: 2}
    """
    screen = run("check", job, "-", stdin=layout).stdout
    assert "under S1 to S6, S8 to S40" in screen
    assert "under S7 (2 pads)" in screen
    assert "S1 + 38 more 1,000 lb 62.5 psi" in flowed(screen)
    assert sum("1,000 lb" in line for line in screen.splitlines()) == 2


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("crane-bumper", ["Shock", "peak", " g,"]),
        ("wall-cabinet", ["Preload"]),
        ("tall-mixer", ["Modes"]),
        ("variable-speed-fan", ["Vibration", "–", "run-up"]),
        ("compressor-on-block", ["Block"]),
        ("small-footed-compressor", ["Steel spreader plate"]),
        ("measuring-machine", ["amplitude"]),
    ],
)
def test_each_duty_shows_its_own_figures(name, words):
    screen = run("select", sample(name)).stdout
    assert [word for word in words if word not in screen] == []
    assert max(map(len, screen.splitlines())) <= 80


def test_creep_and_heat(write):
    job = write("job.yaml", JOB + "environment: {service_life: 20 years}")
    layout = "pads: {grade: fabreeka, thickness: 1 in, length: 4 in, width: 4 in}"
    screen = flowed(run("check", job, "-", stdin=layout).stdout)
    assert "Creep 0.05 in over the service life" in screen
    assert "Thermal resistance 0.5" in screen


def test_a_size_is_never_broken_over_two_lines(job):
    layout = """pads:
    - {grade: fabcel-100, layers: 12, length: 5 13/16 in, width: 2 15/16 in, count: 2}
    - {support: A, grade: fabcel-100, layers: 12, length: 5 13/16 in, width: 5 11/16 in}
    """
    screen = run("check", job, "-", stdin=layout).stdout
    assert "5 13/16 × 5 11/16 in" in screen
    assert "5 13/16 × 2 15/16 in" in screen or "2 15/16 × 5 13/16 in" in screen
