"""The command as a process: what it loads, signals, pipes and consoles."""

import json
import os
import signal
import subprocess
import sys

import pytest

import selector
from tests.cli.running import JOB, PASSING, run, run_process

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and terminals")

# The real command, with a search that says when it has begun and then goes on until it is told to stop.
WAITING = """
import os, time, selector, selector.cli
def select(job, cancel, progress, **options):
    progress(selector.Progress("search", 0, 123.0, 100.0))
    os.write(1, b"begun\\n")
    cancel.wait()
    os.write(1, b"cancelled\\n")
    time.sleep(600)
selector.select = select
selector.cli.main()
"""


def imported(*arguments, **options):
    ran = run_process(*arguments, environment={"PYTHONPROFILEIMPORTTIME": "1"}, text=True, **options)
    lines = [line for line in ran.stderr.splitlines() if line.startswith("import time")]
    return ran.returncode, {line.rpartition("|")[2].strip().partition(".")[0] for line in lines}


def test_help_loads_no_library_but_typer():
    status, modules = imported("--help")
    assert (status, "typer" in modules) == (0, True)
    assert not modules & {"ortools", "scipy", "numpy", "pydantic", "pint", "fastapi", "matplotlib"}


@pytest.mark.parametrize("slip", [JOB.replace(" lb", ""), JOB + "materials: fabcell"], ids=["unit", "grade"])
def test_an_input_error_loads_no_solver(slip):
    status, modules = imported("select", "-", input=slip)
    assert (status, "pydantic" in modules) == (2, True)
    assert not modules & {"ortools", "scipy"}


def test_a_console_without_unicode_gets_plain_letters(write):
    job = write("job.yaml", JOB.replace("Air compressor", "Kühler 泵"))
    ran = run_process("check", job, "-", input=PASSING.encode(), environment={"PYTHONIOENCODING": "ascii"})
    assert ran.stdout.startswith(b"Kuhler ?: passed")
    assert b"6 x 6 in" in ran.stdout
    printed = run("check", job, "-", "--json", stdin=PASSING).stdout
    assert (printed.isascii(), json.loads(printed)["name"]) == (True, "Kühler 泵")


@posix
def test_a_closed_pipe_ends_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    ran = run_process("example", stdout=writer)
    os.close(writer)
    assert (ran.returncode, ran.stderr) == (141, b"")


@posix
def test_a_job_redirected_to_standard_input_is_not_overwritten(job):
    with job.open() as stream:
        ran = run_process("select", "-", "--save-layout", job, stdin=stream)
    assert (ran.returncode, job.read_text()) == (2, JOB)


@posix
def test_ctrl_c_shows_the_best_so_far_and_exits_130(job, monkeypatch):
    real, handler = selector.select, signal.signal(signal.SIGINT, signal.default_int_handler)

    def interrupted_once_it_has_a_layout(*arguments, cancel, progress, **options):
        def press(news):
            if news.cost is not None and not cancel.is_set():
                os.kill(os.getpid(), signal.SIGINT)
                assert cancel.wait(60)

        return real(*arguments, cancel=cancel, progress=press, **options)

    monkeypatch.setattr(selector, "select", interrupted_once_it_has_a_layout)
    ran = run("select", job, "--json")
    assert signal.signal(signal.SIGINT, handler) is signal.default_int_handler
    assert (ran.exit_code, ran.stderr) == (130, "Stopped by Ctrl-C.\n")
    assert selector.check(job, selector.Result.model_validate_json(ran.stdout).layout).status == "passed"


@posix
def test_a_long_search_shows_progress_and_a_second_ctrl_c_quits(job):
    screen, terminal = os.openpty()
    with subprocess.Popen(
        [sys.executable, "-c", WAITING, "select", job],
        stdout=subprocess.PIPE,
        stderr=terminal,
        env=os.environ | {"TERM": "xterm", "COLUMNS": "80"},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job ignores it
    ) as process:
        os.close(terminal)
        try:
            assert process.stdout.readline() == b"begun\n"
            shown = b""
            for _ in range(200):
                shown += b"" if b"bound" in shown else os.read(screen, 4096)
            assert b"best 123.00, bound 100.00" in shown
            process.send_signal(signal.SIGINT)
            assert process.stdout.readline() == b"cancelled\n"
            process.send_signal(signal.SIGINT)
            assert process.wait(60) == 130
        finally:
            process.kill()
            os.close(screen)
