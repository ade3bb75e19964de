import pytest

from benchmarks.faults import faults
from benchmarks.page import page_of
from benchmarks.records import Beside, CatalogGrowth, Drawn, Hand, Pair, Plain, Quoted, Startup, StockParts
from benchmarks.tables import as_markdown
from benchmarks.targets import targets_of
from tests.benchmarks.records import NO_LAYOUT, record, run_of

UNKNOWN = NO_LAYOUT | {"status": "unknown"}
COMBINED = "Seeded jobs that combine rails, placed forces, floors, shocks and ranges"


def one(**changes):
    return run_of(record(**changes))


def raced(cp_sat, highs, cost=100.0):
    times = {"CP-SAT": cp_sat, "HiGHS": highs}
    return one(plain={key: Plain(outcome="optimal", seconds=each, cost=cost) for key, each in times.items()})


def grown(seconds, cut_short=0):
    growth = CatalogGrowth(machines=["pump"], grades=(21, 210), seconds=(1, seconds), cut_short=cut_short)
    return run_of(catalog=growth)


def cold(**changes):
    return run_of(startup=Startup(**({"help_loads": [], "error_loads": []} | changes)))


def served(**changes):
    counts = {"requests": 500, "clients": 16, "lost": 0, "wrong": 0, "retried": 3, "health_failures": 0}
    memory = {"memory_early_mb": 400, "memory_late_mb": 401, "memory_level": True}
    return run_of(service=counts | memory | {"seconds": 30} | changes)


def batched(**changes):
    times = {"machines": 1000, "one_worker_s": 100, "two_workers_s": 55}
    return run_of(batch=times | {"lost": [], "different": [], "equal": True} | changes)


def beside(times):
    pair = Pair(now=times, then=1)
    return run_of(beside=Beside(release="1.1.0", jobs={"pump": pair}, small_mb=pair, largest_mb=pair))


def swept(sweep, count, **spoiled):
    return run_of(sweeps={sweep: [record(**spoiled) if index < count else record() for index in range(300)]})


def drawn(failing):
    return one(drawn=Drawn(builds=1000, failing=failing, least_room=0.01))


def slow_ones(count):
    return run_of(*(record(seconds=2.0 if index < count else 0.05) for index in range(20)))


def target(run, name):
    return next(each for each in targets_of(run) if each.name == name)


def stocked(slowest, proven=True):
    return run_of(stock_parts=StockParts(parts=2000, seconds=[0.1, slowest], bought=1, proven=proven))


def quoted(*seconds, megabytes=600):
    sizes = zip((200, 2000), seconds, strict=False)
    return run_of(projects=[Quoted(machines=count, seconds=each, peak_mb=megabytes) for count, each in sizes])


@pytest.mark.parametrize(
    ("name", "meets", "misses"),
    [
        ("Up to 8 supports: proof", one(), one(status="feasible")),
        ("Builds drawn inside the tolerances", drawn(0), drawn(1)),
        ("The samples: proof", one(supports=12), one(supports=12, status="feasible")),
        ("Beside 1.1.0: the sum over jobs of up to 8 supports", beside(0.6), beside(0.61)),
        ("Beside 1.1.0: memory for up to 8 supports", beside(1), beside(1.01)),
        ("Beside 1.1.0: memory for 256 supports", beside(1), beside(1.01)),
        (COMBINED, swept("combined", 3, seconds=3.1), swept("combined", 4, seconds=3.1)),
        (COMBINED, swept("combined", 3, status="feasible"), swept("combined", 1, **UNKNOWN)),
        ("The hard jobs", one(hard=True), one(hard=True, status="feasible")),
        ("Rails, skids and slabs", one(features=["rails"]), one(features=["rails"], seconds=2.1)),
        (
            "A force off centre",
            one(features=["forced response"]),
            one(features=["forced response"], **UNKNOWN),
        ),
        ("Up to 8 supports: time", one(seconds=0.1), one(seconds=0.11)),
        ("Up to 8 supports: time", slow_ones(1), slow_ones(2)),
        ("Samples with up to 8 supports", one(peak_mb=499), one(peak_mb=501)),
        ("Beside the faster plain model", raced(1.1, 20), raced(20, 0.9)),
        ("The plain models' cost", raced(1, 1), raced(1, 1, cost=99.0)),
        ("Seeded machines of 16 supports", swept("sixteen", 9, seconds=2), swept("sixteen", 1, seconds=2.1)),
        ("80 supports", one(supports=80, lower_bound=98.1), one(supports=80, lower_bound=98.0)),
        ("80 supports", one(supports=80, seconds=20), one(supports=80, seconds=20.1)),
        ("80 supports", one(supports=80), one(supports=80, lower_bound=0.0)),
        ("256 supports", one(supports=256, peak_mb=999), one(supports=256, peak_mb=1001)),
        ("256 supports", one(supports=256, seconds=30), one(supports=256, seconds=30.1)),
        ("256 supports", one(supports=256), one(supports=256, **UNKNOWN)),
        ("Ten times the grades", grown(9.9), grown(10.1)),
        ("Ten times the grades", grown(5), grown(5, cut_short=1)),
        ("Help, and an input error", cold(), cold(error_loads=["ortools"])),
        ("The service under load", served(), served(memory_level=False)),
        ("The service under load", served(), served(wrong=1)),
        ("A batch on two workers", batched(), batched(two_workers_s=60)),
        ("200 machines, from a workbook to the PDF", quoted(29), quoted(31)),
        ("200 machines, from a workbook to the PDF", quoted(29), quoted(29, megabytes=1001)),
        ("2,000 machines, from a workbook to the PDF", quoted(20, 199), quoted(20, 201)),
        ("2,000 stock parts", stocked(1.9), stocked(2.1)),
        ("2,000 stock parts", stocked(1), stocked(1, proven=False)),
        ("The whole run", run_of(seconds=899), run_of(seconds=901)),
        ("Refinement", one(refinement_saved=2.0), one(refinement_saved=0.0)),
        ("Quotes", one(quote_seconds={"pdf": 2.9}), one(quote_seconds={"pdf": 1, "html": 3.1})),
    ],
)
def test_each_target_can_be_met_and_missed(name, meets, misses):
    assert target(meets, name).met is True
    assert target(misses, name).met is False


def test_a_miss_that_owes_nothing_to_speed_fails_the_run():
    assert list(faults(cold(help_loads=["ortools"]))) == ["--help loads ortools"]
    assert list(faults(served(lost=2))) == ["the service: 2 requests lost"]
    assert list(faults(batched(different=["m-7"]))) == ["the batch: different results for m-7"]
    assert not any(list(faults(run)) for run in (cold(), served(), batched(two_workers_s=99)))


def test_a_sweep_names_its_worst_and_a_wrong_answer_in_it_fails_the_run():
    run = swept("combined", 1, name="combined-7", seconds=9.0, lower_bound=80.0, check="failed")
    assert "slowest 9.0 s (combined-7)" in target(run, COMBINED).measured
    assert "widest gap 25.0 % (combined-7)" in target(run, COMBINED).measured
    assert list(faults(run)) == ["combined-7: its layout fails check"]


def test_the_hand_method_is_counted():
    hands = Hand(), Hand(cost=196.0), Hand(cost=392.0, broken_rules=["level", "balance"])
    measured = target(run_of(*(record(hand=hand) for hand in hands)), "The guides' hand method").measured
    assert "finds no pad for 1 and breaks a rule on 1 (level 1, balance 1)" in measured
    assert "3.00 times select's, and 2.00 times where it passes" in measured


def test_the_cost_of_holding_as_built_is_reported():
    rises = [
        record(name=name, cost=cost, nominal_cost=100) for name, cost in (("a", 100), ("b", 106), ("c", 145))
    ]
    run = run_of(*rises, record(name="d", status="infeasible", nominal_cost=100, **NO_LAYOUT))
    assert target(run, "Cost as built, over nominal").measured == (
        "a median of +6.0 % on 3 samples, and at most +45 % (c); with a layout only at nominal figures: d"
    )


def test_the_markdown_is_a_table():
    run = one()
    run.targets = targets_of(run)
    assert "| --- |\n| Up to 8 supports: proof | all proven | 1 of 1 | yes |\n" in as_markdown(run)


def test_the_page_stands_alone_and_keeps_text_as_text():
    run = raced(2, 3)
    run.machines += [record(name="<b>fan", hand=Hand(cost=150.0)), record(status="error", **NO_LAYOUT)]
    run.machines[0].phases = {"search": 0.05}
    run.failures = ["<script>"]
    page = page_of(run)
    assert page.count('src="data:image/svg+xml') == page.count("src=") == 6
    assert "&lt;b&gt;fan" in page
    assert not any(text in page for text in ("<script", "href=", "url("))
