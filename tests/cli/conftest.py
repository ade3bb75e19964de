import pytest

from tests.cli.running import JOB


@pytest.fixture
def write(tmp_path):
    def written(name, text):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return written


@pytest.fixture
def job(write):
    return write("job.yaml", JOB)
