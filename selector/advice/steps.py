"""One change to a job, made in steps from the smallest."""

import copy
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

Data = dict[str, Any]


@dataclass(frozen=True, eq=False)
class Change:
    """`edit` makes one step in a copy of the job, and returns the sentence that offers it.

    If the change `loosens` the job, every step after one that solves it solves it too.
    A layout has one family, so a change that adds a material is solved with `only` those of its family.
    """

    steps: Sequence[Any]
    edit: Callable[[Data, Any], str]
    loosens: bool = True
    only: tuple[str, ...] = ()

    def at(self, job: Data, step: int) -> tuple[Data, str]:
        changed = copy.deepcopy(job)
        return changed, self.edit(changed, self.steps[step])


Changes = Iterator[Change]


def setting(place: tuple[str | int, ...], values: Sequence[Any], words: str) -> Change:
    """Puts each value in turn under one key of the job. `words` has a {} where the value is to be named."""

    def put(job: Any, value: object) -> str:
        for key in place[:-1]:
            job = job[key] if isinstance(key, int) else job.setdefault(key, {})
        job[place[-1]] = value
        return words.format(value)

    # A thousands separator would be ambiguous in a job.
    plain = (value.replace(",", "") if isinstance(value, str) else value for value in values)
    return Change(list(dict.fromkeys(plain)), put)


def together(changes: Sequence[Change]) -> Change:
    """Makes all these changes at once, each at its last step."""

    def edit(job: Data, _: None) -> str:
        first, *others = [change.edit(job, change.steps[-1]) for change in changes]
        return " Also, ".join([first, *(each[0].lower() + each[1:] for each in others)])

    return Change([None] * all(change.steps for change in changes), edit)
