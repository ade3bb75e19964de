#!/usr/bin/env python3
"""Runs Pad Selector from this folder, installing what it needs into .venv first.

python3 run.py select JOB      or any other arguments of pad-selector
python3 run.py test [ARGS]     the tests, with pytest's arguments
python3 run.py lint            ruff and mypy
python3 run.py benchmark [ARGS]
"""

import hashlib
import json
import os
import signal
import subprocess
import sys
from pathlib import Path

OLDEST = (3, 11)
# This stands above the functions, whose annotations an older Python cannot evaluate.
if sys.version_info[:2] < OLDEST:
    sys.stderr.write(
        f"Pad Selector needs Python {OLDEST[0]}.{OLDEST[1]} or later, and this is {sys.version.split()[0]}. "
        "Install a newer one from python.org, and run this script with it.\n"
    )
    sys.exit(2)

WINDOWS = os.name == "nt"
ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PROGRAMS = VENV / ("Scripts" if WINDOWS else "bin")
PYTHON = str(PROGRAMS / ("python.exe" if WINDOWS else "python"))
INSTALLED = VENV / "pad-selector-installed.json"
UNFINISHED = VENV / "pad-selector-unfinished"
EXTRAS = {
    "quote": {"quote"},
    "serve": {"quote"},
    "benchmark": {"benchmark"},
    "test": {"test"},
    "lint": {"test", "lint"},  # mypy reads the types of every library that the code may import
}


def succeeds(*command: str, silent: bool = False) -> bool:
    """Run a step of the set-up. Standard input and output belong to the user's command, not to it."""
    output = subprocess.DEVNULL if silent else sys.stderr
    try:
        return subprocess.call(command, stdin=subprocess.DEVNULL, stdout=output, stderr=output) == 0
    except OSError:
        return False


def make_environment() -> None:
    if not succeeds(sys.executable, "-m", "venv", "--clear", "--without-pip", str(VENV)):
        raise OSError(f"{VENV} cannot be made; check that you may write to its folder")


def install(extras: set[str]) -> None:
    """Bring .venv up to date with pyproject.toml and `extras`. It does nothing if all is there."""
    project = hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()
    try:
        before = json.loads(INSTALLED.read_bytes())
    except (OSError, ValueError):
        before = {"folder": str(ROOT), "extras": []}
    wanted = {"folder": str(ROOT), "project": project, "extras": sorted({*extras, *before["extras"]})}
    # pip takes a half-written package for a whole one, and a moved environment points at the old folder.
    sound = not UNFINISHED.exists() and before["folder"] == str(ROOT)
    if sound and before == wanted and Path(PYTHON).exists():
        return
    print(f"Installing into {VENV}. This takes a minute or two, once.", file=sys.stderr, flush=True)
    if not (sound and succeeds(PYTHON, "-c", "", silent=True)):
        make_environment()
    UNFINISHED.touch()
    if not (
        succeeds(PYTHON, "-c", "import pip", silent=True) or succeeds(PYTHON, "-m", "ensurepip", silent=True)
    ):
        raise OSError("this Python cannot set up pip; on Debian or Ubuntu, run: apt install python3-venv")
    target = f"{ROOT}[{','.join(wanted['extras'])}]" if wanted["extras"] else str(ROOT)
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", target]
    status = subprocess.call(pip, stdin=subprocess.DEVNULL, stdout=sys.stderr)
    if status == 0:
        INSTALLED.write_text(json.dumps(wanted))
    if status >= 0:  # pip undoes its own failures, so what worked before still does; a killed pip cannot
        UNFINISHED.unlink()
    if status:
        raise OSError("the install failed; mend what pip reports above, and run this again")


def install_in_turn(extras: set[str]) -> None:
    """Both ends of `run.py example | run.py select -` start at once, and only one may install."""
    with Path(__file__).open("rb") as lock:
        if sys.platform != "win32":
            import fcntl

            fcntl.flock(lock, fcntl.LOCK_EX)
        install(extras)


def wait_for(*command: str) -> int:
    """Run the command to its end. It hears Ctrl-C from the terminal too, and decides itself how to stop.

    A KeyboardInterrupt here would kill it before it had shown its best layout or saved its work.
    """
    before = signal.signal(signal.SIGINT, lambda *_: None)  # The command would inherit SIG_IGN.
    try:
        return subprocess.call(command)
    finally:
        signal.signal(signal.SIGINT, before)


def hand_over(*command: str) -> int:
    """Become the command, so that Ctrl-C and the exit status are its own. Windows can only wait for it."""
    if not WINDOWS:
        os.execv(command[0], command)
    return wait_for(*command)


def main(arguments: list[str]) -> int:
    if not arguments:
        print(__doc__)
        return 0
    word, rest = arguments[0], arguments[1:]
    on_cluster = any(argument.partition("=")[0] == "--scheduler" for argument in rest)
    install_in_turn(EXTRAS.get(word, set()) | ({"cluster"} if on_cluster else set()))
    if word == "lint":
        checks = (["ruff", "check"], ["ruff", "format", "--check"], ["mypy"])
        return max(abs(subprocess.call([PYTHON, "-m", *check], cwd=ROOT)) for check in checks)
    if word == "test":
        os.chdir(ROOT)
        return hand_over(PYTHON, "-m", "pytest", "--numprocesses=auto", *rest)
    if word == "benchmark":
        os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [str(ROOT), os.environ.get("PYTHONPATH")]))
        return hand_over(PYTHON, "-m", "benchmarks", *rest)
    return hand_over(str(PROGRAMS / "pad-selector"), *arguments)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except OSError as error:
        print(f"run.py: {error}", file=sys.stderr)
        sys.exit(2)
    except KeyboardInterrupt:
        sys.exit(130)
