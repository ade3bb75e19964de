"""An output that cannot be replaced, with the errors that Windows and shared folders raise."""

import errno
import os
from pathlib import Path

import pytest
from typer.testing import CliRunner

from selector import InputError
from selector.cli import app
from selector.reading import files
from tests.batch.desk import pump, save


def on_windows(code):
    error = PermissionError(errno.EACCES, "Access is denied")
    error.winerror = code
    return error


@pytest.fixture
def hold(monkeypatch):
    """Writes a file, and makes the next `times` tries to replace it fail with `error`."""
    replace = Path.replace
    monkeypatch.setattr(files.time, "sleep", lambda _: None)

    def held(path, error, times=1000):
        if not path.exists():
            path.write_text("earlier")
        errors = [error] * times

        def refuse(draft, target):
            if target == path.resolve() and errors:
                raise errors.pop()
            return replace(draft, target)

        monkeypatch.setattr(Path, "replace", refuse)
        return path

    return held


@pytest.mark.parametrize(
    ("error", "advice"),
    [
        (on_windows(5), "close it there"),
        (on_windows(32), "close it there"),
        (OSError(errno.EBUSY, "Device or resource busy"), "close it there"),
        (OSError(errno.ENOSPC, "No space left on device"), "make room"),
        (PermissionError(errno.EPERM, "Operation not permitted"), "a folder that exists"),
    ],
)
def test_the_advice_fits_the_error_and_the_earlier_file_is_whole(tmp_path, hold, error, advice):
    output = hold(tmp_path / "quote.xlsx", error)
    with pytest.raises(InputError, match=advice):
        files.write_atomically(output, "later")
    assert (output.read_text(), list(tmp_path.iterdir())) == ("earlier", [output])


def test_a_read_only_file_is_not_taken_for_an_open_one(tmp_path, hold, monkeypatch):
    output = hold(tmp_path / "quote.xlsx", on_windows(5))
    monkeypatch.setattr(os, "access", lambda *_: False)
    with pytest.raises(InputError, match="read-only"):
        files.write_atomically(output, "later")


def test_a_file_that_is_held_for_a_moment_is_written(tmp_path, hold):
    output = hold(tmp_path / "summary.csv", on_windows(32), times=3)
    files.write_atomically(output, "later")
    assert output.read_text() == "later"


@pytest.mark.parametrize(
    ("arguments", "name"),
    [
        (["quote", "job.json", "--output", "out/quote.xlsx"], "quote.xlsx"),
        (["select", "job.json", "--save-layout", "out/pads.yaml"], "pads.yaml"),
        (["batch", "job.json", "--workers", "1", "--output", "out"], "summary.csv"),
    ],
)
def test_every_command_says_to_close_the_file(tmp_path, hold, monkeypatch, arguments, name):
    monkeypatch.chdir(tmp_path)
    save(tmp_path / "job.json", pump())
    (tmp_path / "out").mkdir()
    assert CliRunner().invoke(app, arguments).exit_code == 0
    hold(tmp_path / "out" / name, on_windows(5))
    ran = CliRunner().invoke(app, arguments)
    assert ran.exit_code == 2
    assert f"{name}: is open in another program" in ran.output
