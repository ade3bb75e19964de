"""Text and tables for the terminal. Every string becomes a rich `Text`, so that none is read as markup."""

import sys
from collections.abc import Iterable, Sequence

from rich.console import Console, RenderableType
from rich.table import Table
from rich.text import Text

_PIPED_WIDTH = 80
_WIDEST = 100

Block = list[RenderableType]


def table(headings: Sequence[str], rows: Iterable[Sequence[str]], left: int = 1) -> Table:
    """The first `left` columns hold words and may wrap. The rest hold figures. Empty columns are left out."""
    rows = list(rows)
    kept = [index for index in range(len(headings)) if any(row[index] for row in rows)]
    made = Table(box=None, pad_edge=False, header_style="bold")
    for index in kept:
        made.add_column(Text(headings[index]), justify="left" if index < left else "right", overflow="fold")
    for row in rows:
        made.add_row(*(Text(row[index]) for index in kept))
    return made


def labelled(lines: Iterable[tuple[str, str]]) -> Block:
    """Lines of running text, each hanging from its label."""
    made = Table.grid(padding=(0, 1))
    made.add_column(style="bold", no_wrap=True)
    made.add_column(overflow="fold")
    for label, words in lines:
        made.add_row(Text(label), Text(words))
    return [made] if made.row_count else []


def show(blocks: Iterable[Block]) -> None:
    """Print the blocks with an empty line between them."""
    found = Console()
    width = min(found.width, _WIDEST) if sys.stdout.isatty() else _PIPED_WIDTH
    console = Console(width=width, color_system=None if found.legacy_windows else "auto")
    # Captured, because rich would answer a closed pipe with exit status 1, which means infeasible here.
    with console.capture() as captured:
        for block in filter(None, blocks):
            for piece in block:
                console.print(piece)
            console.print()
    print("\n".join(line.rstrip() for line in captured.get().rstrip().split("\n")))
