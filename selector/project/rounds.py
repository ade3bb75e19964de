"""The rounds of a project's work, each handed out to a runner machine by machine."""

import math
import pickle
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, TypeVar

from selector.batch.folder import digest
from selector.parallel.runner import Runner
from selector.parallel.shipping import packed
from selector.project.alone import Alone, Solved, Supplied, solve
from selector.project.kept import Kept
from selector.project.offers import Offers, offers_for, supply
from selector.project.parts import Offer
from selector.project.shelf import Shelf
from selector.reading.documents import Document
from selector.reading.models import as_data
from selector.schedule.entries import Entry
from selector.schema.project import ProjectProgress
from selector.schema.result import Notice, Output, Result
from selector.search.control import Control, Signal
from selector.supply.catalog import Catalog, book_in, digests_of
from selector.version import VERSION

Answer = TypeVar("Answer", bound=Output)
_STOPPED = Notice(
    code="stopped", message="The run was stopped before its end, so no pads were changed to share."
)


@dataclass(eq=False)
class Machine:
    """One job, and the numbers of the entries that differ from it only in name. They are solved once."""

    question: str
    job: Document
    entries: list[int] = field(default_factory=list)
    alone: Alone | None = None
    refusal: Result | None = None
    error: Exception | None = None
    shared: Supplied | None = None


class Rounds:
    def __init__(
        self,
        entries: Sequence[Entry],
        catalog: Catalog,
        time_limit: float | None,
        kept: Kept,
        cancel: Signal | None,
        progress: Callable[[ProjectProgress], None] | None,
    ) -> None:
        self._catalog, self._packed, self._time_limit = catalog, packed(catalog), time_limit
        self._kept, self._cancel, self._progress = kept, cancel, progress
        self.notices: list[Notice] = []
        found: dict[str, Machine] = {}
        for number, entry in enumerate(entries):
            if entry.job is not None and entry.document is not None and not entry.needs_no_isolator:
                question = digest(
                    [as_data(entry.job) | {"name": ""}, digests_of(catalog), time_limit, VERSION]
                )
                found.setdefault(question, Machine(question, entry.document)).entries.append(number)
        self.machines = list(found.values())

    def _stopped(self) -> bool:
        return self._cancel is not None and self._cancel.is_set()

    def solve_alone(self, runner: Runner) -> None:
        cancel = self._cancel if runner.in_this_process else None
        calls = dict.fromkeys(self.machines, (self._time_limit, cancel))
        for machine, solved in self._round(runner, "solve", solve, Solved, calls, ""):
            if isinstance(solved, Exception):
                machine.error = solved
            else:
                machine.alone, machine.refusal = solved.alone, solved.refusal

    def share_parts(self, runner: Runner) -> None:
        """Gives a machine `shared` pads where that lowers the total."""
        quoted = {machine: machine.alone for machine in self.machines if machine.alone}
        set_up = book_in(self._catalog).each("set-up")
        if set_up and sum(len(machine.entries) for machine in quoted) > 1 and not self._stopped():
            offers = self._offers(runner, quoted)
            from selector.project.sharing import choose  # only now, so that workers start sooner

            copies = [len(machine.entries) for machine in offers]
            picks = choose(list(offers.values()), copies, set_up, Control(0.0, math.inf, self._cancel))
            taken = {
                machine: offers[machine][pick] for machine, pick in zip(offers, picks, strict=True) if pick
            }
            self._supply(
                runner, {machine: (offer, quoted[machine].bound) for machine, offer in taken.items()}
            )
        if self._stopped() and not any(machine.shared for machine in quoted):
            self.notices.append(_STOPPED)

    def _offers(self, runner: Runner, quoted: dict[Machine, Alone]) -> dict[Machine, list[Offer]]:
        """Each machine's own layout first, and then the others that it could take."""
        offers = {machine: [alone.own.offer] for machine, alone in quoted.items()}
        shelf = pickle.dumps(Shelf(list(quoted.values()), self._catalog))
        calls = {machine: (alone.own.offer, shelf) for machine, alone in quoted.items()}
        context = digest([repr((alone.own.offer, alone.lean, alone.spares)) for alone in quoted.values()])
        for machine, answer in self._round(runner, "share", offers_for, Offers, calls, context):
            if isinstance(answer, Exception):
                self._not_shared(answer)
            else:
                offers[machine] += answer.found
        for machine, alone in quoted.items():
            offers[machine] += [alone.lean] if alone.lean and alone.lean not in offers[machine] else []
        return offers

    def _supply(self, runner: Runner, calls: dict[Machine, tuple[Any, ...]]) -> None:
        """All take their shared pads or none does, since one's saving may be what pays for another's."""
        context = digest([repr(call) for call in calls.values()])
        made: dict[Machine, Supplied] = {}
        for machine, answer in self._round(runner, "report", supply, Supplied, calls, context):
            if isinstance(answer, Exception):
                self._not_shared(answer)
            else:
                made[machine] = answer
        for machine in calls if len(made) == len(calls) else ():
            machine.shared = made[machine]

    def _not_shared(self, error: Exception) -> None:
        message = f"Not all parts could be tried for sharing ({type(error).__name__}: {error}); run it again."
        if (notice := Notice(code="not_shared", message=message)) not in self.notices:
            self.notices.append(notice)

    def _round(
        self,
        runner: Runner,
        phase: Literal["solve", "share", "report"],
        task: Callable[..., Answer],
        model: type[Answer],
        calls: dict[Machine, tuple[Any, ...]],
        context: str,
    ) -> Iterator[tuple[Machine, Answer | Exception]]:
        """Each machine with the answer of `task(job, catalog, *call)`, kept from before or made now."""
        questions = {machine: digest([machine.question, phase, context]) for machine in calls}
        total, kept, pending = sum(len(machine.entries) for machine in calls), 0, []
        for machine, question in questions.items():
            if (answer := self._kept.read(question, model)) is None:
                pending.append(machine)
            else:
                kept += len(machine.entries)
                yield machine, answer
        self._tell(ProjectProgress(phase, done := kept, total, kept))
        arguments = ((machine.job, self._packed, *calls[machine]) for machine in pending)
        for number, future in runner.outcomes(task, arguments, self._stopped):
            machine = pending[number]
            try:
                answer = future.result()
            except Exception as error:  # whatever broke, it costs the other machines nothing
                yield machine, error
            else:
                if _is_final(answer) and not self._stopped():
                    self._kept.write(questions[machine], answer)
                yield machine, answer
            self._tell(ProjectProgress(phase, done := done + len(machine.entries), total, kept))

    def _tell(self, progress: ProjectProgress) -> None:
        if self._progress is not None:
            self._progress(progress)


def _is_final(answer: Output) -> bool:
    """Where the time ran out with no layout, the answer is still missing."""
    return not (isinstance(answer, Solved) and answer.refusal and answer.refusal.status == "unknown")
