"""The rounds of a project's work, each handed out to a runner machine by machine."""

import math
import pickle
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, TypeVar

from selector.batch.folder import digest
from selector.parallel.runner import Runner
from selector.parallel.shipping import packed
from selector.project.alone import Alone, Solved, Supplied, solve
from selector.project.kept import Kept
from selector.project.offers import Offers, offers_for, supply
from selector.project.parts import Offer, Part, part_for
from selector.project.pins import Rechecked, recheck
from selector.project.revision import pin_of
from selector.project.shelf import Shelf
from selector.reading.documents import Document
from selector.reading.models import as_data
from selector.schedule.entries import Entry
from selector.schema.project import Pin, ProjectProgress, QuotedMachine
from selector.schema.result import Notice, Output, Provenance, Result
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
    pin: Pin | None = None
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
        unchanged: Mapping[int, QuotedMachine],
        pins: Mapping[int, Pin],
        refusals: Mapping[int, Result],
    ) -> None:
        """The `unchanged` machines and `refusals` of a revision are not solved. `pins` are only judged."""
        self._catalog, self._packed, self._time_limit = catalog, packed(catalog), time_limit
        self._kept, self._cancel, self._progress = kept, cancel, progress
        self.notices: list[Notice] = []
        self.machines = self._machines(entries, pins, (n for n in range(len(entries)) if n not in unchanged))
        self._unchanged = unchanged
        self.troubles: dict[int, tuple[str, ...]] = {}
        provenance = Provenance(
            version=VERSION, catalog_digest=digests_of(catalog)[0], prices_digest=digests_of(catalog)[1]
        )
        # Nothing can have happened to a layout that was judged by this release on this catalog.
        doubted = {n: pin_of(old) for n, old in unchanged.items() if old.result.provenance != provenance}
        self.doubted = self._machines(entries, doubted, doubted)
        for machine in self.machines:
            refusal = refusals.get(machine.entries[0])
            if refusal and refusal.provenance == provenance and not machine.pin:
                machine.refusal = refusal
        self.unsolved = [machine for machine in self.machines if not machine.refusal]

    def _machines(
        self, entries: Sequence[Entry], pins: Mapping[int, Pin], numbers: Iterable[int]
    ) -> list[Machine]:
        found: dict[str, Machine] = {}
        for number in numbers:
            entry, pin = entries[number], pins.get(number)
            if entry.job is not None and entry.document is not None and not entry.needs_no_isolator:
                asked = [as_data(entry.job) | {"name": ""}, pin and as_data(pin), self._time_limit]
                question = digest([*asked, digests_of(self._catalog), VERSION])
                found.setdefault(question, Machine(question, entry.document, pin)).entries.append(number)
        return list(found.values())

    def _stopped(self) -> bool:
        return self._cancel is not None and self._cancel.is_set()

    def solve_alone(self, runner: Runner) -> None:
        cancel = self._cancel if runner.in_this_process else None
        calls = {machine: (self._time_limit, cancel, machine.pin) for machine in self.unsolved}
        for machine, solved in self._round(runner, "solve", solve, Solved, calls, ""):
            if isinstance(solved, Exception):
                machine.error = solved
            else:
                machine.alone, machine.refusal = solved.alone, solved.refusal

    def recheck(self, runner: Runner) -> None:
        """Notes the `troubles` of unchanged machines, with a catalog or a release that has changed."""
        calls = {machine: (machine.pin,) for machine in self.doubted}
        for machine, answer in (
            self._round(runner, "report", recheck, Rechecked, calls, "again") if calls else ()
        ):
            said = (
                (f"It could not be checked again ({answer}).",)
                if isinstance(answer, Exception)
                else answer.troubles
            )
            self.troubles |= dict.fromkeys(machine.entries, said) if said else {}

    def share_parts(self, runner: Runner) -> None:
        """Gives a machine `shared` pads where that lowers the total."""
        quoted = {machine: machine.alone for machine in self.machines if machine.alone}
        set_up = book_in(self._catalog).each("set-up")
        pads = (
            {support.pad for old in self._unchanged.values() for support in old.result.supports}
            if quoted
            else set()
        )
        ordered = sorted(
            filter(None, (part_for(pad, self._catalog) for pad in pads)), key=lambda part: part.key
        )
        tags = sum(len(machine.entries) for machine in quoted)
        if set_up and (tags > 1 or ordered) and not self._stopped():
            offers, paid = self._offers(runner, quoted, ordered), {part.key for part in ordered}
            from selector.project.sharing import choose  # only now, so that workers start sooner

            copies = [len(machine.entries) for machine in offers]
            unpaid = [
                [
                    offer.model_copy(
                        update={"set_ups": tuple(key for key in offer.set_ups if key not in paid)}
                    )
                    for offer in own
                ]
                for own in offers.values()
            ]
            picks = choose(unpaid, copies, set_up, Control(0.0, math.inf, self._cancel))
            taken = {
                machine: offers[machine][pick] for machine, pick in zip(offers, picks, strict=True) if pick
            }
            self._supply(
                runner, {machine: (offer, quoted[machine].bound) for machine, offer in taken.items()}
            )
        if self._stopped() and not any(machine.shared for machine in quoted):
            self.notices.append(_STOPPED)

    def _offers(
        self, runner: Runner, quoted: dict[Machine, Alone], ordered: list[Part]
    ) -> dict[Machine, list[Offer]]:
        """Each machine's own layout first, and then the others that it could take."""
        offers = {machine: [alone.own.offer] for machine, alone in quoted.items()}
        shelf = pickle.dumps(Shelf(list(quoted.values()), self._catalog, ordered))
        calls = {machine: (alone.own.offer, shelf) for machine, alone in quoted.items() if not machine.pin}
        context = digest(
            [repr((alone.own.offer, alone.lean, alone.spares)) for alone in quoted.values()]
            + [part.key for part in ordered]
        )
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
