"""A batch from start to finish: keep what is done, solve the rest, and write the summary."""

import json
import os
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import Future
from dataclasses import dataclass, replace
from pathlib import Path

from selector.batch.folder import FORMAT, Folder, digest
from selector.batch.summary import Row, as_csv, row_of
from selector.errors import Fault, InputError, refuse
from selector.parallel.runner import Runner, Start
from selector.parallel.shipping import packed, unpacked
from selector.reading.documents import Document
from selector.reading.files import write_atomically
from selector.reading.models import as_data
from selector.schedule.entries import Entry
from selector.schedule.folders import LEDGER, SUMMARY
from selector.schema.result import Result
from selector.supply.catalog import Catalog, digests_of
from selector.version import VERSION


@dataclass
class _Slot:
    entry: Entry
    row: Row
    name: str = ""
    origin: str = ""
    question: str = ""


class Batch:
    """Jobs and the folder for their results. `reads` are the other inputs, which are never written over."""

    def __init__(
        self, entries: Sequence[Entry], output: Path, catalog: Catalog, reads: Iterable[Path] = ()
    ) -> None:
        self._folder = Folder(output)
        self._catalog = catalog
        self._slots = [_Slot(entry, Row(entry.name, "pending", source=entry.source)) for entry in entries]
        self._name_results()
        self._spare([*reads, *{Path(entry.file) for entry in entries}])
        self.kept = sum(self._resume(slot) for slot in self._slots)

    @property
    def rows(self) -> list[Row]:
        return [slot.row for slot in self._slots]

    @property
    def summary(self) -> Path:
        return self._folder.path / SUMMARY

    def run(self, start: Start, report: Callable[[Row, tuple[Fault, ...]], None]) -> None:
        """Solve what is pending on `start(number of jobs)`, and `report` each job as it ends."""
        self._folder.create()
        try:
            for slot in self._slots:
                if slot.entry.faults:
                    self._fail(slot, "invalid", slot.entry.faults)
                    report(slot.row, slot.entry.faults)
                elif slot.entry.needs_no_isolator:
                    report(slot.row, self._fail(slot, "not_needed", ()))
            # If the run is killed, an earlier summary must not pass for this one's.
            write_atomically(self.summary, as_csv(self.rows))
            if pending := [slot for slot in self._slots if slot.row.status == "pending"]:
                with start(len(pending)) as runner:
                    self._solve(pending, runner, report)
        finally:
            write_atomically(self.summary, as_csv(self.rows))

    def _name_results(self) -> None:
        named: dict[str, _Slot] = {}
        home = os.path.realpath(self._folder.path)
        for slot in self._slots:
            entry = slot.entry
            slot.origin = digest([_seen_from(home, entry.file), entry.sheet, entry.label])
            if entry.label:
                named.setdefault(
                    slot.origin, slot
                )  # a repeated tag's fault must not replace the first's result
        names = self._folder.names([(slot.entry.label, origin) for origin, slot in named.items()])
        for slot, name in zip(named.values(), names, strict=True):
            slot.name = name

    def _spare(self, inputs: list[Path]) -> None:
        read = {_identity(path) for path in inputs} - {None}
        results = [self._folder.result(slot.name) for slot in self._slots if slot.name]
        for path in (self.summary, self._folder.path / LEDGER, *results):
            if _identity(path) in read:
                raise refuse("is an input, and would be written over; name another --output", file=str(path))
        if _identity(self.summary) and not _identity(self._folder.path / LEDGER):
            message = "was not written by a batch in this folder; move it, or name another --output"
            raise refuse(message, file=str(self.summary))

    def _resume(self, slot: _Slot) -> bool:
        if slot.entry.job is None or slot.entry.needs_no_isolator:
            return False
        slot.question = digest([as_data(slot.entry.job), digests_of(self._catalog), VERSION])
        kept = self._folder.kept(slot.name, slot.question)
        if kept is None:
            return False
        line, result = kept[0], Result.model_validate_json(kept[1])
        if result.status == "unknown":  # the time ran out, so the answer is still missing
            return False
        self._folder.note(replace(line, origin=slot.origin))  # its file may have been moved or renamed
        slot.row = row_of(result, slot.entry.source, self._folder.result(slot.name).name)
        return True

    def _solve(
        self, pending: list[_Slot], runner: Runner, report: Callable[[Row, tuple[Fault, ...]], None]
    ) -> None:
        catalog = packed(self._catalog)
        for number, future in runner.outcomes(solve, ((slot.entry.document, catalog) for slot in pending)):
            faults = self._settle(pending[number], future)
            report(pending[number].row, faults)

    def _settle(self, slot: _Slot, future: Future[bytes]) -> tuple[Fault, ...]:
        try:
            content = future.result()
        except InputError as error:
            return self._fail(slot, "invalid", slot.entry.place(error.faults))
        except Exception as error:  # whatever broke, it costs the other jobs nothing
            message = f"was not solved ({type(error).__name__}: {error}); run the batch again to retry it"
            return self._fail(slot, "error", slot.entry.place([Fault(message, file=slot.entry.file)]))
        self._folder.write(slot.name, slot.origin, slot.question, content)
        result = Result.model_validate_json(content)
        slot.row = row_of(result, slot.entry.source, self._folder.result(slot.name).name)
        return ()

    def _fail(self, slot: _Slot, status: str, faults: tuple[Fault, ...]) -> tuple[Fault, ...]:
        """The faults take the result's place, so that an earlier answer cannot be taken for this job's."""
        file = self._folder.result(slot.name).name if slot.name else ""
        if slot.name:
            data = {
                "format": FORMAT,
                "name": slot.entry.name,
                "status": status,
                **InputError(faults).to_dict(),
            }
            self._folder.write(slot.name, slot.origin, "", f"{json.dumps(data, indent=2)}\n".encode())
        message = " | ".join(str(InputError(faults)).splitlines())
        slot.row = replace(slot.row, status=status, message=message, result=file)
        return faults


def solve(job: Document, catalog: bytes) -> bytes:
    """In a worker, which reads no file: a job's result, as `select --json` prints it."""
    from selector.api import select

    result = select(job, catalog=unpacked(catalog))
    return f"{json.dumps(result.model_dump(mode='json'), indent=2)}\n".encode()


def _seen_from(home: str, file: str) -> str:
    """A job's path from the output folder, which holds in any working folder, and if both are moved."""
    try:
        return Path(os.path.relpath(os.path.realpath(file), home)).as_posix()
    except ValueError:  # on another Windows drive
        return os.path.realpath(file)


def _identity(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_dev, status.st_ino
