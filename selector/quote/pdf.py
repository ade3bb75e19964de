"""A quote as PDF. typst gets the content as JSON data, so nobody's text is ever read as markup."""

import json
from dataclasses import fields, is_dataclass
from importlib.resources import files
from typing import Any

import typst

from selector.quote.sketch import FONT_FOLDER, Drawing, in_font
from selector.quote.view import Quote, cell_text


def _data(value: Any) -> Any:
    if isinstance(value, Drawing):
        return {"svg": value.svg(), "caption": value.caption}
    if is_dataclass(value):
        named = {field.name: _data(getattr(value, field.name)) for field in fields(value)}
        return {"kind": getattr(value, "kind", None), **named}
    if isinstance(value, tuple):
        return [_data(each) for each in value]
    if isinstance(value, bool):
        return value
    return value.isoformat() if hasattr(value, "isoformat") else cell_text(value)


def write(quote: Quote) -> bytes:
    content = json.dumps(_data(quote), ensure_ascii=False)
    pdf = typst.compile(
        (files("selector.quote") / "templates" / "quote.typ").read_bytes(),
        # Reading the system's fonts is slow, and only other scripts need them.
        font_paths=typst.Fonts(not in_font("".join(set(content))), font_paths=[str(FONT_FOLDER)]),
        sys_inputs={"quote": content},
    )
    assert isinstance(pdf, bytes)
    return pdf
