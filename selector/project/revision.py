"""The next revision of a project: which tags stay as they are, and what has changed."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from selector.errors import Fault, InputError, quoted, refuse, suggest
from selector.project.pins import Pins
from selector.reading.documents import Document
from selector.reading.models import as_data, validate
from selector.reading.records import letters
from selector.schedule.entries import Entry, entry_of
from selector.schema.job import Job
from selector.schema.project import Change, NotQuoted, Pin, ProjectResult, QuotedMachine
from selector.schema.result import Result

_MOST_SAID = 4  # differences of one tag
_WORDS = {"machine": "", "limits": "", "frequency": "speed", "supports": "support", "up_to": "greatest speed"}


@dataclass(frozen=True)
class Revision:
    """What a project is solved from, besides its jobs. A first issue has no `earlier` project.

    `afresh` solves and prices every tag again.
    """

    earlier: ProjectResult | None = None
    afresh: bool = False
    pins: Pins = field(default_factory=dict)

    @property
    def letter(self) -> str:
        """A, B and so on to Z, and then AA."""
        number = 0
        for letter in self.earlier.revision if self.earlier else "":
            number = 26 * number + ord(letter) - ord("A") + 1
        return letters(number)

    @property
    def settings(self) -> dict[str, Any]:
        """Those of the earlier revision, but for its date."""
        stored = (self.earlier and self.earlier.settings) or {}
        return {key: value for key, value in stored.items() if key != "date"}

    def sorted_out(
        self, tags: Sequence[str], entries: Sequence[Entry]
    ) -> tuple[dict[int, QuotedMachine], dict[int, Pin]]:
        """By the entries' numbers: the machines that stay as they were, and the pinned layouts."""
        if unknown := [tag for tag in self.pins if tag not in tags]:
            raise refuse(
                f"{quoted(unknown[0])} is no tag of the project; {suggest(unknown[0], tags)}", key="pins"
            )
        before = {machine.tag: machine for machine in self.earlier.machines} if self.earlier else {}
        kept, pins = {}, {}
        for number, (tag, entry) in enumerate(zip(tags, entries, strict=True)):
            old = before.get(tag)
            pin = self.pins.get(tag, pin_of(old) if old and old.pinned else None)
            if (
                old
                and entry.job
                and not self.afresh
                and tag not in self.pins
                and _is_same(entry.job, old.job)
            ):
                kept[number] = old
            elif pin:
                pins[number] = pin
        return kept, pins

    def refusals(self, tags: Sequence[str], entries: Sequence[Entry]) -> dict[int, Result]:
        """By the entries' numbers: the proofs that nothing passes, for jobs that have not changed."""
        before = {each.tag: each for each in self.earlier.not_quoted} if self.earlier else {}
        return {
            number: old.result
            for number, (tag, entry) in enumerate(zip(tags, entries, strict=True))
            if (old := before.get(tag)) and old.result and old.result.status == "infeasible"
            if entry.job and old.job and not self.afresh and _is_same(entry.job, old.job)
        }

    def changes(self, project: ProjectResult) -> tuple[Change, ...]:
        return tuple(changes_between(self.earlier, project)) if self.earlier else ()


def pin_of(machine: QuotedMachine) -> Pin:
    return Pin.model_validate({"layout": machine.result.layout, "waive": machine.waived})


def _is_same(job: Job, stored: Mapping[str, Any]) -> bool:
    """The same figures in other units are the same job."""
    if as_data(job) | {"name": stored.get("name")} == stored:
        return True
    try:
        return dict(validate(Job, Document(stored))) | {"name": ""} == dict(job) | {"name": ""}
    except InputError:
        return False


def entries_in(
    project: ProjectResult, edits: Mapping[str, Mapping[str, Any] | None] | None = None
) -> list[Entry]:
    """A project's own tags, to be revised. `edits` replace a tag's job, add one, or with None remove one."""
    edits, entries = dict(edits or {}), []
    machines: list[QuotedMachine | NotQuoted] = [*project.machines, *project.not_quoted]
    for machine in machines:
        job = edits.pop(machine.tag, machine.job)
        if isinstance(machine, NotQuoted) and machine.status == "invalid" and job is machine.job:
            # Its job lacks whatever could not be read, so it stays stopped until someone mends it.
            faults = tuple(map(Fault, machine.causes))
            entries.append(Entry(machine.source, machine.tag, Document(job), faults=faults))
        elif job is not None:
            entries.append(
                replace(entry_of({"name": machine.tag} | dict(job), machine.tag), file=machine.source)
            )
    for tag in project.not_needed:
        if tag not in edits:
            entries.append(Entry(tag, tag, Document({"name": tag, "isolator": "none"})))
    return entries + [
        entry_of({"name": tag} | dict(job), tag) for tag, job in edits.items() if job is not None
    ]


def _by_tag(project: ProjectResult) -> dict[str, QuotedMachine | NotQuoted | None]:
    machines: list[QuotedMachine | NotQuoted] = [*project.machines, *project.not_quoted]
    return dict.fromkeys(project.not_needed) | {machine.tag: machine for machine in machines}


def changes_between(before: ProjectResult, after: ProjectResult) -> Iterator[Change]:
    old, new = _by_tag(before), _by_tag(after)
    for tag, machine in new.items():
        if tag not in old:
            yield Change(tag=tag, change="added")
        elif what := tuple(_differences(old[tag], machine)):
            yield Change(tag=tag, change="changed", what=what)
    yield from (Change(tag=tag, change="removed") for tag in old if tag not in new)


def _differences(
    old: QuotedMachine | NotQuoted | None, new: QuotedMachine | NotQuoted | None
) -> Iterator[str]:
    if old and new and old.job and new.job and old.job != new.job:
        was, now = (dict(_figures(job)) for job in (old.job, new.job))
        said = [
            f"{name} from {was[name]} to {now[name]}"
            if name in was and name in now
            else f"{name} {now.get(name, 'no longer given')}"
            for name in was | now
            if was.get(name) != now.get(name)
        ]
        yield from [*said[:_MOST_SAID], "other figures"] if len(said) > _MOST_SAID else said
    if isinstance(old, QuotedMachine) and isinstance(new, QuotedMachine):
        if _supplied(old) != _supplied(new):
            yield f"parts from {_supplied(old)} to {_supplied(new)}"
    elif type(old) is not type(new):
        yield (
            "now quoted" if isinstance(new, QuotedMachine) else "no longer quoted" if new else "no isolators"
        )


def _supplied(machine: QuotedMachine) -> str:
    counts = Counter[str]()
    for mark, support in zip(machine.marks, machine.result.supports, strict=True):
        counts[mark] += support.pad.count
    return ", ".join(f"{count} × {mark}" for mark, count in counts.items())


def _figures(data: Any, name: str = "") -> Iterator[tuple[str, str]]:
    """Each value of a job under a name that a customer can follow, like `speed 2` or `support A length`."""
    if isinstance(data, Mapping):
        for key, value in data.items():
            word = _WORDS.get(
                key, key.replace("min_", "least ").replace("max_", "greatest ").replace("_", " ")
            )
            yield from _figures(value, f"{name} {word}".strip()) if key != "name" else ()
    elif isinstance(data, list) and all(isinstance(each, Mapping) for each in data):
        for number, each in enumerate(data, 1):
            label = each.get("name") or (number if len(data) > 1 else "")
            yield from _figures(each, f"{name} {label}".strip() if label else name * (name != "vibration"))
    else:
        yield name, ", ".join(data) if isinstance(data, list) else "yes" if data is True else str(data)
