"""The short cuts that keep a process's first `select` quick change no figure."""

import pytest

from selector import Job
from selector.units import registry
from tests.embedding.test_guest import SAMPLES, in_new_process


@pytest.mark.parametrize(
    ("text", "si_unit"), [(text, si_unit) for si_unit, units in registry._USUAL.items() for text in units]
)
def test_a_usual_unit_has_the_size_that_pint_gives_it(text, si_unit):
    unit = registry.find_unit(text, si_unit)
    assert unit.symbol == text
    assert unit.factor == float(f"{registry._size_by_pint(registry._terms(text), si_unit):.15g}")


def test_a_section_that_is_left_out_is_the_same_as_an_empty_one():
    foot = {"name": "A", "x": "0 in", "y": "0 in", "length": "6 in", "width": "6 in", "load": "500 lb"}
    empty = {key: {} for key in ("machine", "environment", "tolerances", "limits", "search")}
    without, given = Job(supports=[foot]), Job(supports=[foot], **empty)
    assert [getattr(without, key) for key in empty] == [getattr(given, key) for key in empty]
    assert without.model_dump_json() == given.model_dump_json()


def test_a_small_select_loads_nothing_that_only_other_jobs_need():
    code = """
import sys, selector
selector.select(sys.argv[1])
unused = "reading.tables", "reading.encodings", "supply.price_list", "problem.layouts"
unused += "schema.datasheet", "search.branching"
print([name for name in (*(f"selector.{name}" for name in unused), "numpy.ma") if name in sys.modules])
"""
    assert in_new_process(code, SAMPLES / "air-compressor.yaml") == "[]\n"


@pytest.mark.parametrize("host", ["pass", "gc.disable()", "gc.freeze()"])
def test_the_garbage_collector_is_left_as_the_host_set_it(host):
    code = f"""
import gc, sys, weakref
kept = []
{host}
def settings():
    return gc.isenabled(), gc.get_threshold(), any(each is kept for each in gc.get_objects())
class Loop: pass
loop = Loop()
loop.itself, alive, before = loop, weakref.ref(loop), settings()
import selector
selector.select(sys.argv[1])
del loop
gc.collect()
print(settings() == before, alive())
"""
    assert in_new_process(code, SAMPLES / "air-compressor.yaml") == "True None\n"
