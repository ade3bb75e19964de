"""What a process loads once: its libraries, the models and the shipped catalog."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def long_lived() -> Iterator[None]:
    """Spares what is made inside from being combed for cycles again and again as it grows.

    The collector is left as it was found. Whoever pauses it also resumes it, so threads need no lock.
    """
    if not gc.isenabled():
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        if not gc.get_freeze_count():  # what the host has frozen must stay so
            gc.freeze()
            gc.unfreeze()  # into the oldest generation, unexamined
        gc.enable()
