"""A quote as PDF. typst gets the content as JSON data, so nobody's text is ever read as markup."""

import io
import json
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import fields, is_dataclass, replace
from datetime import date
from functools import cache, partial
from importlib.metadata import version
from importlib.resources import files
from itertools import count
from typing import Any, Literal
from zlib import crc32

import typst
from pydantic import BaseModel, ConfigDict

from selector.batch.folder import digest
from selector.errors import InputError
from selector.project.kept import Kept
from selector.quote.blocks import Quote, cell_text
from selector.quote.drawing.canvas import Drawing
from selector.quote.fonts import font_folder, in_font
from selector.quote.logo import logo_png

# typst holds about 3 MB a page, and keeps that of its last few runs. So a long document is set in parts.
_MOST_PAGES_WHOLE, _PAGES_A_PART, _PARTS_AT_ONCE = 60, 6, 2
# What one run of typst sets: a document, the first or a later part of one, or empty pages with its footers.
Role = Literal["whole", "first", "later", "footers"]
_TYPST = version("typst")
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


class _Part(BaseModel):
    """Some pages of a long document, as they are kept for its next revision."""

    model_config = ConfigDict(ser_json_bytes="base64", val_json_bytes="base64")
    pdf: bytes


@cache
def _template() -> bytes:
    return (files("selector.quote") / "templates" / "quote.typ").read_bytes()


def _content(quote: Quote, role: Role, pages: int = 0) -> str:
    place = {"logo": list(logo_png(quote.logo)), "role": role, "pages": pages}
    return json.dumps(_data(quote) | place, ensure_ascii=False)


def _typeset(content: str, is_tagged: bool = False) -> bytes:
    pdf = typst.compile(
        _template(), font_paths=_fonts(content), sys_inputs={"quote": content}, pdf_tags=is_tagged
    )
    assert isinstance(pdf, bytes)
    return pdf


def _cuts(quote: Quote) -> list[int]:
    """Before sections that have a page to themselves, so that the cuts do not show.

    Titles choose the places, so a tag that is added or removed changes only its own part.
    """
    own = [index for index, section in enumerate(quote.sections) if section.one_of]
    cuts = own[:1] if len(own) > _MOST_PAGES_WHOLE else []
    for index in own[1:] if cuts else ():
        is_chosen = crc32(quote.sections[index].title.encode(errors="replace")) % _PAGES_A_PART == 0
        cuts += [index] * (index - cuts[-1] >= (_PAGES_A_PART // 2 if is_chosen else 2 * _PAGES_A_PART))
    return cuts


def _part(quote: Quote, kept: Kept, number: int, start: int, end: int) -> bytes:
    """A later part holds nothing of the head, which changes with each revision."""
    sections = quote.sections[start:end]
    if number == 0:
        return _typeset(_content(replace(quote, sections=sections), "first"))
    content = _content(replace(_headless(quote), subject="", sections=sections), "later")
    question = digest([content, digest(_template()), _TYPST])
    if (part := kept.read(question, _Part)) is None:
        part = _Part(pdf=_typeset(content))
        with suppress(InputError):  # it is then only set again next time
            kept.write(question, part)
    return part.pdf


def _headless(quote: Quote) -> Quote:
    return replace(quote, company="", address=(), logo="", details=(), date=date.min, front=(), sections=())


def write(quote: Quote, kept: Kept | None = None) -> bytes:
    """The parts of a long document that are `kept` are not set again. Its footers are laid over them last."""
    if not (cuts := _cuts(quote)):
        return _typeset(_content(quote, "whole"), is_tagged=True)
    from pypdf import PdfReader, PdfWriter

    with ThreadPoolExecutor(_PARTS_AT_ONCE) as threads:
        places = count(), [0, *cuts], [*cuts, len(quote.sections)]
        parts = map(io.BytesIO, threads.map(partial(_part, quote, kept or Kept(None)), *places))
        joined = PdfWriter(clone_from=PdfReader(next(parts)))
        for part in parts:
            joined.append(part)
    footers = PdfReader(io.BytesIO(_typeset(_content(_headless(quote), "footers", len(joined.pages)))))
    for page, footer in zip(joined.pages, footers.pages, strict=True):
        page.merge_page(footer)
        page.compress_content_streams(level=2)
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
