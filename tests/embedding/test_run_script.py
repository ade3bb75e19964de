"""run.py, with the real venv and pip, on a tiny project that needs no network."""

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

SCRIPT = Path(__file__).parents[2] / "run.py"
PROJECT = '[build-system]\nrequires = []\nbuild-backend = "backend"\nbackend-path = ["."]\n'
BACKEND = """
import os, signal, zipfile

def build_editable(folder, *_, **__):
    if "FAIL" in os.environ:
        raise SystemExit("no network")
    if "KILL" in os.environ:
        os.killpg(0, signal.SIGKILL)
    name, info = "toy-1-py3-none-any.whl", "toy-1.dist-info/"
    with zipfile.ZipFile(os.path.join(folder, name), "w") as wheel:
        wheel.writestr("toy.py", "import sys\\ndef main(): print(sys.argv[1:], sys.stdin.read()); return 3")
        wheel.writestr(info + "METADATA", "Metadata-Version: 2.1\\nName: toy\\nVersion: 1")
        wheel.writestr(info + "WHEEL", "Wheel-Version: 1.0\\nRoot-Is-Purelib: true\\nTag: py3-none-any")
        wheel.writestr(info + "entry_points.txt", "[console_scripts]\\npad-selector = toy:main")
        wheel.writestr(info + "RECORD", "")
    return name

build_wheel = build_editable
"""


@pytest.mark.skipif(os.name != "posix", reason="kills a process group")
def test_it_installs_when_it_must_and_then_hands_over(tmp_path):
    shutil.copy(SCRIPT, tmp_path)
    (tmp_path / "pyproject.toml").write_text(PROJECT)
    (tmp_path / "backend.py").write_text(BACKEND)

    def run(*arguments, **environment):
        ran = subprocess.run(
            [sys.executable, tmp_path / "run.py", *arguments],
            input="a job",
            capture_output=True,
            text=True,
            env=os.environ | {"PIP_NO_INDEX": "1"} | environment,
            start_new_session=True,
            check=False,
        )
        return ran.returncode, ran.stdout, ran.stderr

    assert run("select", KILL="1")[0] == -signal.SIGKILL
    (tmp_path / ".venv" / "half-written").touch()
    status, printed, told = run("select", "my job.yaml")
    assert (status, printed) == (3, "['select', 'my job.yaml'] a job\n")
    assert "Installing" in told
    assert not (tmp_path / ".venv" / "half-written").exists()

    status, printed, told = run("quote", FAIL="1")
    assert (status, printed) == (2, "")
    assert "the install failed" in told
    assert run("select") == (3, "['select'] a job\n", "")

    (tmp_path / "pyproject.toml").write_text(f"{PROJECT}# changed\n")
    assert "Installing" in run("select")[2]


def test_an_old_python_is_told_which_is_needed(tmp_path):
    script = shutil.copy(SCRIPT, tmp_path)
    code = "import runpy, sys; sys.version_info = (3, 9, 0); runpy.run_path(sys.argv[1])"
    ran = subprocess.run([sys.executable, "-c", code, script], capture_output=True, text=True, check=False)
    assert (ran.returncode, ran.stdout) == (2, "")
    assert "needs Python 3.11 or later" in ran.stderr


AS_ON_WINDOWS = (
    "import run, sys; run.WINDOWS = True; sys.exit(run.hand_over(sys.executable, '-c', sys.argv[1]))"
)
SLOW_TO_STOP = """
import sys, time
try:
    print("searching", flush=True)
    time.sleep(60)
except KeyboardInterrupt:
    time.sleep(1)
    print("the best layout")
    sys.exit(130)
"""


@pytest.mark.skipif(os.name != "posix", reason="sends Ctrl-C to a process group, as a console does")
def test_where_it_must_wait_for_the_command_ctrl_c_lets_the_command_finish():
    command = [sys.executable, "-c", AS_ON_WINDOWS, SLOW_TO_STOP]
    with subprocess.Popen(
        command, cwd=SCRIPT.parent, stdout=subprocess.PIPE, text=True, start_new_session=True
    ) as process:
        assert process.stdout.readline() == "searching\n"
        os.killpg(process.pid, signal.SIGINT)
        assert (process.stdout.read(), process.wait()) == ("the best layout\n", 130)
