"""The options of `quote` that save a project, revise it, and pin the engineer's own layouts."""

import datetime
import os
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from selector.cli import common
from selector.errors import InputError, refuse
from selector.reading.files import refuse_overwrite
from selector.schedule.folders import is_project_file

if TYPE_CHECKING:
    from selector.project.order import Enquiry
    from selector.project.revision import Revision
    from selector.quote.settings import Settings
    from selector.reading.documents import Document
    from selector.schedule.entries import Entry, Input
    from selector.schema.project import ProjectResult
    from selector.supply.catalog import Catalog


@dataclass(frozen=True)
class Desk:
    inputs: list[Path]
    save: Path | None
    revise: Path | None
    afresh: bool
    layouts: list[str]
    waive: list[str]

    @cached_property
    def is_saved(self) -> bool:
        """Whether the input is itself a saved project."""
        saved = [path for path in self.inputs if is_project_file(path)]
        if saved and (len(self.inputs) > 1 or self.revise):
            raise refuse("is a saved project; quote it alone, or revise it with --revise", file=str(saved[0]))
        return bool(saved)

    @property
    def is_used(self) -> bool:
        return bool(self.save or self.revise or self.layouts)

    @property
    def only_writes(self) -> bool:
        """Whether a saved project's documents are written again, with nothing solved."""
        return self.is_saved and not (self.afresh or self.layouts)

    @cached_property
    def _earlier_file(self) -> Path | None:
        return self.inputs[0] if self.is_saved else self.revise

    @cached_property
    def _source(self) -> bytes | None:
        if self._earlier_file is None:
            return None
        from selector.project.saved import project_bytes

        return project_bytes(self._earlier_file)

    @cached_property
    def earlier(self) -> "ProjectResult | None":
        if self._source is None:
            return None
        from selector.project.saved import parse_project

        return parse_project(self._source, str(self._earlier_file))

    @cached_property
    def _pinned(self) -> list[tuple[str | None, Path | None]]:
        """Each --layout as its tag, if it names one, and its file."""
        split = [("", "", each) if os.path.isfile(each) else each.rpartition("=") for each in self.layouts]  # noqa: PTH113
        return [(tag or None, Path(file) if file else None) for tag, _, file in split]

    @property
    def layout_files(self) -> list[Path]:
        return [file for _, file in self._pinned if file]

    def check_save(self, others: list[Path]) -> None:
        """Before the search, so that nobody waits for an answer that cannot be kept."""
        if self.waive and not self.layouts:
            raise refuse("is for a layout of your own; give one with --layout", "--waive")
        if self.afresh and self._earlier_file is None:
            raise refuse("is for a revision; name the saved project with --revise", "--afresh")
        if self.save is None:
            return
        common.refuse_dash(self.save, "--save")
        if not self.save.parent.is_dir():
            raise refuse("is in a folder that does not exist; make it, or name another", file=str(self.save))
        refuse_overwrite(self.save, *(() if self.is_saved else self.inputs))
        if os.path.realpath(self.save) in map(os.path.realpath, others):
            raise refuse("names a file that this command reads or writes; give the project its own", "--save")

    def stored_settings(self) -> dict[str, Any]:
        if self.earlier is None:
            return {}
        from selector.project.revision import Revision

        return (self.earlier.settings or {}) if self.only_writes else Revision(self.earlier).settings

    def enquiry(
        self,
        sources: list["Input"],
        passed_over: list[Path],
        shared: "Document | None",
        choices: "Document | None",
        quantity: int | None,
    ) -> "Enquiry":
        from selector.project.order import enquiry_of
        from selector.project.revision import Revision
        from selector.reading.models import as_data
        from selector.schedule.entries import entry_of

        jobs = self.earlier if self.earlier and self.is_saved else sources
        entries, kept = found = enquiry_of(jobs, passed_over, shared, choices, Revision(self.earlier))
        # An input with no telling which machines it held would go missing from the quote unseen.
        lost = [entry for entry in entries if not entry.label and entry.machine is None]
        if lost or all(entry.faults for entry in entries):
            raise InputError(dict.fromkeys(fault for entry in lost or entries for fault in entry.faults))
        if quantity is not None and (job := entries[0].job):
            ordered = entry_of(as_data(job) | {"quantity": quantity}, entries[0].label)
            return found._replace(entries=[replace(ordered, file=entries[0].file)], kept=kept)
        return found

    def revision(self, entries: list["Entry"], catalog: "Catalog") -> "Revision":
        from selector.project.pins import read_pins
        from selector.project.revision import Revision
        from selector.project.saved import refuse_loss, refuse_other_currency
        from selector.schedule.sources import tags_of
        from selector.supply.catalog import book_in

        tags, currency = list(tags_of(entries)), book_in(catalog).currency
        if len(tags) > 1 and any(tag is None for tag, _ in self._pinned):
            raise refuse(f"needs a tag in a project; write it like {tags[0]}=pads.yaml", "--layout")
        pins = {
            tag or tags[0]: file and {"layout": common.read_input(file), "waive": self.waive}
            for tag, file in self._pinned
        }
        revision = Revision(self.earlier, self.afresh, read_pins(pins))
        if self.earlier:
            refuse_other_currency(self.earlier, currency, str(self._earlier_file))
        if self.save:
            refuse_loss(self.save, currency, revision.letter, self._source)
        return revision

    def keep(self, project: "ProjectResult", settings: "Settings") -> None:
        """With today's date, unless one is set, so that the file gives the same documents on any day."""
        from selector.project.saved import save_revision
        from selector.reading.models import as_data

        if self.save:
            dated = {"date": datetime.date.today().isoformat()} | as_data(settings)
            save_revision(project.model_copy(update={"settings": dated}), self.save, self._source)
        elif self.earlier and not self.only_writes:
            common.tell(f"Revision {project.revision} is not saved. Add --save FILE before you send it.")
