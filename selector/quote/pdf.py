"""A quote as PDF. typst gets the content as JSON data, so nobody's text is ever read as markup."""

import io
import json
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import fields, is_dataclass, replace
from functools import cache
from importlib.resources import files
from itertools import pairwise
from typing import Any

import typst

from selector.quote.blocks import Quote, cell_text
from selector.quote.drawing.canvas import Drawing
from selector.quote.fonts import font_folder, in_font
from selector.quote.logo import logo_png

# typst holds about 3 MB a page, and keeps that of its last few runs. So a long document is set in parts.
_MOST_PAGES_WHOLE, _PAGES_A_PART, _PARTS_AT_ONCE = 60, 10, 2
_PICTURES = b"""#set page(width: auto, height: auto, margin: 0pt)
#json(bytes(sys.inputs.drawings)).map(svg => image(bytes(svg), format: "svg")).join(pagebreak())"""


def _data(value: Any) -> Any:
    if isinstance(value, str | bool):
        return value
    if is_dataclass(value):
        named = {field.name: _data(getattr(value, field.name)) for field in fields(value)}
        return {"kind": getattr(value, "kind", None), **named}
    if isinstance(value, tuple):
        return [_data(each) for each in value]
    return value.isoformat() if hasattr(value, "isoformat") else cell_text(value)


def _fonts(text: str) -> typst.Fonts:
    """Reading the system's fonts is slow, and only other scripts need them."""
    return _loaded_fonts(not in_font(text))


@cache
def _loaded_fonts(with_the_systems: bool) -> typst.Fonts:
    return typst.Fonts(with_the_systems, font_paths=[str(font_folder())])


def _typeset(quote: Quote, first_page: int, is_whole: bool) -> bytes:
    """A later part of a long document has no head. Only a whole one knows its length, and is tagged."""
    place = {"logo": list(logo_png(quote.logo)), "first_page": first_page, "is_whole": is_whole}
    content = json.dumps(_data(quote) | place, ensure_ascii=False)
    template = (files("selector.quote") / "templates" / "quote.typ").read_bytes()
    pdf = typst.compile(
        template, font_paths=_fonts(content), sys_inputs={"quote": content}, pdf_tags=is_whole
    )
    assert isinstance(pdf, bytes)
    return pdf


def _parts(quote: Quote) -> Iterator[Quote]:
    """Cut between sections that have a page to themselves, so that the cuts do not show."""
    own = [index for index, section in enumerate(quote.sections) if section.one_of]
    cuts = own[::_PAGES_A_PART] if len(own) > _MOST_PAGES_WHOLE else []
    for start, end in pairwise([0, *cuts, len(quote.sections)]):
        part = replace(quote, sections=quote.sections[start:end])
        yield replace(part, front=(), logo="") if start else part


def write(quote: Quote) -> bytes:
    parts = list(_parts(quote))
    if len(parts) == 1:
        return _typeset(quote, 1, is_whole=True)
    from pypdf import PdfReader, PdfWriter

    joined = PdfWriter(clone_from=PdfReader(io.BytesIO(_typeset(parts[0], 1, is_whole=False))))
    ahead: dict[tuple[int, int], Future[bytes]] = {}
    with ThreadPoolExecutor(_PARTS_AT_ONCE) as threads:
        for number in range(1, len(parts)):
            # The next parts are set meanwhile, on the guess that no machine runs on to a second page.
            page = len(joined.pages) + 1
            for later, part in enumerate(parts[number : number + _PARTS_AT_ONCE], number):
                if (later, page) not in ahead:
                    ahead[later, page] = threads.submit(_typeset, part, page, is_whole=False)
                page += len(part.sections)
            joined.append(io.BytesIO(ahead.pop((number, len(joined.pages) + 1)).result()))
    stream = io.BytesIO()
    joined.write(stream)
    return stream.getvalue()


def pictures(drawings: Sequence[Drawing], dpi: int) -> list[bytes]:
    """The drawings as PNG, for a format that takes no SVG."""
    if not drawings:
        return []
    content = json.dumps([drawing.svg for drawing in drawings])
    made = typst.compile(
        _PICTURES, font_paths=_fonts(""), format="png", ppi=dpi, sys_inputs={"drawings": content}
    )
    assert made is not None
    return [made] if isinstance(made, bytes) else list(made)
