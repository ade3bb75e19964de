"""The jobs and schedules in a folder."""

import os
from collections.abc import Iterator
from pathlib import Path

WORKBOOKS_AND_TABLES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
_IN_FOLDERS = (".yaml", ".yml", ".json", *WORKBOOKS_AND_TABLES)
# What a batch writes, which is never an input.
SUMMARY, RESULT, LEDGER = "summary.csv", ".result.json", ".batch.jsonl"
_TELLING = 2000  # bytes at the start of a file


def _is_batch_output(path: Path) -> bool:
    return path.name.endswith(RESULT) or (path.name == SUMMARY and (path.parent / LEDGER).exists())


def is_project(content: bytes) -> bool:
    """Whether a file is meant as a saved project, even a damaged one, and not as a job."""
    start = content[:_TELLING]
    return start.lstrip(b"\xef\xbb\xbf \r\n\t").startswith(b"{") and b'"separate_total"' in start


def is_project_file(path: Path) -> bool:
    try:
        with path.open("rb") as stream:
            return is_project(stream.read(_TELLING))
    except OSError:
        return False


def files_in(folder: Path, passed_over: set[str]) -> Iterator[Path]:
    passed_over = passed_over | {os.path.realpath(folder)}  # a link may lead back here
    try:
        found = [(path, path.is_dir()) for path in sorted(folder.iterdir())]
    except OSError:
        yield folder  # reading it gives the reason, as that entry's fault
        return
    for path, is_folder in found:
        # Editors and spreadsheets keep their own files beside an open one.
        if path.name.startswith((".", "~$")) or os.path.realpath(path) in passed_over:
            continue
        if is_folder:
            yield from files_in(path, passed_over)
        elif path.suffix.lower() in _IN_FOLDERS and not _is_batch_output(path) and not is_project_file(path):
            yield path
