"""The screen and the windows rule pads out unseen. Here every size is judged, to see that none passed."""

from pathlib import Path
from random import Random

import numpy as np
import pytest

from selector import load_catalog
from selector.mechanics.measure import all_pass
from selector.problem.grades import builds_for
from selector.problem.opening import open_problem
from selector.problem.stations import with_places
from selector.reading.models import as_data
from selector.rules.book import rules_of
from selector.search.candidates.lister import Lister
from selector.search.candidates.options import judged
from tests.catalog.test_data_sheets import SHORTEST, SYLODYN

SAMPLES = sorted((Path(__file__).parents[2] / "benchmarks" / "machines").glob("*.yaml"))
SIZES = 600


@pytest.fixture(scope="module")
def catalog(tmp_path_factory):
    folder = tmp_path_factory.mktemp("grades")
    for name, text in (("ribbed", SHORTEST), ("foam", SYLODYN)):
        (folder / f"{name}.yaml").write_text(text, "utf-8")
    return load_catalog(folder)


def problem_of(sample, basis, catalog, draw):
    """On every grade, and for a machine on rails in one of its arrangements."""
    job = as_data(open_problem(sample, catalog, None, None).job) | {"basis": basis}
    job.pop("materials", None)
    problem = open_problem(job, catalog, None, None)
    if arrangements := problem.stance.arrangements:
        return problem.with_job(with_places(problem.job, draw.choice(arrangements).places))
    return problem


def passing(lister, build, support):
    fitting = lister.blanks.fitting(support, build.height)
    some = fitting[:: len(fitting.size) // SIZES + 1]
    return judged(
        lister.problem, lister.pads((build,), 0, np.full(len(some.size), support), some.size, some.count)
    )


@pytest.mark.parametrize("basis", ["as-built", "nominal"])
def test_every_pad_that_passes_is_inside_its_window(basis, catalog):
    draw, seen = Random(13), set()
    for sample in SAMPLES:
        problem = problem_of(sample, basis, catalog, draw)
        if not problem.stands:
            continue
        lister = Lister(problem)
        kept = set(lister.stock.screen.promising(lister.stock.grades))
        for name in lister.stock.grades:
            builds = [
                build
                for build in builds_for(problem, name)
                if build.height <= lister.stock.screen.tallest and all_pass(rules_of(problem).on_build(build))
            ]
            for some in filter(
                None, ([b for b in builds if b in kept], [b for b in builds if b not in kept])
            ):
                build, at = draw.choice(some), draw.randrange(len(problem.feet))
                if options := passing(lister, build, at):
                    where = f"{sample.stem}, {name}, {build.key}"
                    assert build in kept, where
                    window, pads = lister.stock.windows[build], options.under(problem)
                    scale = pads.area * pads.stiffening
                    assert window.least_area[at] <= pads.area.min(), where
                    assert pads.area.max() <= window.most_area[at], where
                    assert window.least_scale[at] <= scale.min(), where
                    assert scale.max() <= window.most_scale[at], where
                    seen.add(build.grade.law)
    assert seen == {"cellular", "datasheet", "laminated", "rubber", "viscoelastic"}
