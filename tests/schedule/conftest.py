from tests.batch.conftest import in_this_process  # noqa: F401
