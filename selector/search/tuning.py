"""The search's tuning, and counts of what a search ran. docs/glossary.md explains the words.

A figure belongs here if it trades time or memory and cannot make a proof false. Tolerances on rounding, which
a proof does rest on, stand beside the code that needs them.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, fields
from typing import Any


@dataclass
class Tuning:
    """No figure is negative. Effort is in CP-SAT's deterministic seconds, and depths are logarithms."""

    # Candidates
    #: Plan sizes that are listed. A step that gives more is thinned out, and the search then proves nothing.
    most_sizes: int = 250_000
    #: Pads judged in a group's first listing. Each further listing may judge four times as many.
    first_listing: int = 400_000
    #: Options listed before the best cell so far is solved, since an incumbent shortens later listings.
    listed_between_solves: int = 500_000
    #: Options in one listing, and in all the listings that are kept. More would take towards a gigabyte.
    most_options: int = 1_500_000
    #: Pads times scenarios judged in one go: enough to keep numpy busy, and few enough to stay in the cache.
    judged_at_once: int = 60_000
    #: Pads times scenarios above which a list is first thinned in one scenario.
    judged_in_one_pass: int = 8000
    #: Heights of a grade whose windows are found together.
    windows_at_once: int = 16
    #: A quick search leaves out stacks that are nearer in height than this factor.
    quick_height_step: float = 1.08

    # Master problem
    #: Above this many supports, the search leaves out the steps whose work grows fastest.
    many_supports: int = 24
    #: Up to this many supports, the objective also orders equally cheap layouts.
    most_supports_to_tidy: int = 32
    #: Solves that one arrangement may make before the others have their turn, while there is no incumbent.
    solves_a_turn: int = 30
    #: Cells across the band of depth that `level` allows.
    cells_in_band: int = 4
    #: With `same_pad` the band has no limit, and cells are as wide as if it were this.
    widest_one_part_band: float = 0.4
    #: The least width of a cell, in depth.
    narrowest_cell: float = 0.005
    #: Options for each support in a cell's first model. Each widening lets in four times as many.
    options_a_support: int = 8
    #: Effort for a cell's first solve. It triples with each solve that runs out, and with an incumbent.
    first_effort: float = 0.3
    #: Effort charged for building a model and its cuts, which CP-SAT does not count.
    model_effort: float = 0.01
    #: Whole numbers to a unit of depth, and of a support's arm, in the constraints of a fitted plane.
    #: Fine steps slow CP-SAT, and coarse ones let in layouts that fail by a sliver.
    depth_steps: float = 1e7
    arm_steps: float = 1e4

    # Benders cuts
    #: Supports that get a cut when a layout fails settled at nominal figures, and in a scenario.
    nominal_cuts: int = 12
    as_built_cuts: int = 1
    #: Scenarios, among those in which layouts have lately failed, whose cuts every cell gets.
    shared_cuts: int = 4
    #: Pads that get a cut when a layout fails under a placed force, the worst first.
    most_pads_cut: int = 8
    #: Effort charged for each such failure, since its cuts are weak near a resonance.
    forced_failure_effort: float = 0.1
    #: Scenarios of such failures that are kept, to try enumerated layouts in.
    witnesses: int = 12

    # Spatial branching
    #: Effort that CP-SAT spends on uneven layouts before spatial branching starts.
    effort_before_branching: float = 0.1
    #: Further effort that CP-SAT gets once branching stops raising the bound, times the stalls so far.
    effort_after_stall: float = 1.1
    #: Options in a cell that is branched on. Boxes need the range of loads of every one.
    most_options_to_branch: int = 10_000
    #: Times that a box is halved in one step.
    halvings: int = 3
    #: Branching has stalled if `boxes_to_stall` boxes close less than `least_gain` of its gap.
    boxes_to_stall: int = 60
    least_gain: float = 0.01
    #: Partial layouts times supports that the enumeration of one box keeps.
    most_enumerated: int = 24_000
    #: Partial layouts times options that it bounds in one step.
    most_extensions: int = 400_000
    #: Extended layouts that it weighs against the limits, for each that it may keep.
    weighed_for_each_kept: int = 6
    #: One enumeration in so many also looks for an incumbent among layouts that prove nothing.
    hopeful_enumeration: int = 8

    # Heuristics
    #: Solves that find nothing before a flat layout is built. CP-SAT's own first layout is mostly cheaper.
    solves_before_flat_layout: int = 6
    #: Solves with no incumbent after which a cell that fails waits, so that dearer cells can give one.
    solves_before_waiting: int = 6
    #: Layouts of one box that are tested while there is no incumbent.
    tests_before_waiting: int = 3
    #: Solves after which a quick search gives up.
    solves_in_quick_search: int = 12

    # Shares of the time that is left
    #: For the search. The rest is kept for refinement and the report.
    search_share: float = 0.9
    #: For other overhangs, and for finer sizes. The rest is kept for causes and remedies.
    last_resort_share: float = 0.6
    #: For refinement.
    refinement_share: float = 0.6

    def __post_init__(self) -> None:
        if negative := [field.name for field in fields(self) if getattr(self, field.name) < 0]:
            raise ValueError(f"tuning must not be negative: {', '.join(negative)}")


TUNING = Tuning()


@contextmanager
def tuned(**changes: Any) -> Iterator[None]:
    """Changes the tuning of the whole process for a while. It is for tests and measurements."""
    before = dict(vars(TUNING))
    vars(TUNING).update(vars(Tuning(**before | changes)))
    try:
        yield
    finally:
        vars(TUNING).update(before)


@dataclass
class Counts:
    """What the searches under one `Control` have run. Unlike a time, each is the same on every run."""

    searches: int = 0
    groups_listed: int = 0
    options_listed: int = 0
    cells_bounded: int = 0
    solves: int = 0
    effort: float = 0.0
    layouts_tested: int = 0
    cuts: int = 0
    boxes: int = 0
