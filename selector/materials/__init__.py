"""How each kind of material behaves. A new kind is one file here, and its name in LAWS."""

from functools import cache
from importlib import import_module

from selector.materials.law import AnyLaw

LAWS = ("cellular", "datasheet", "laminated", "rated", "rubber", "viscoelastic")


@cache
def law_named(name: str) -> type[AnyLaw]:
    """The class in the module of that name.

    >>> law_named("rubber").__name__
    'Rubber'
    """
    law: type[AnyLaw] = getattr(import_module(f"{__name__}.{name}"), name.title())
    return law
