"""The priced quote as JSON, for another system. Like the customer's documents, it holds no cost."""

import json
from decimal import Decimal
from typing import Any

from selector.quote.goods import Fitted, Goods
from selector.quote.project_quote import reason_left_out
from selector.quote.selling import Prices, Sold
from selector.report.promise import is_calculable, leading_warnings
from selector.report.view import tag_promises
from selector.schema.fields import FORMAT
from selector.schema.project import ProjectResult

_SIZES = ("grade", "part_number", "layers", "thickness_mm", "length_mm", "width_mm", "diameter_mm", "hole_mm")


def _line(sold: Sold) -> dict[str, Any]:
    part = sold.part
    thing = part and (part.pad or part.plate)
    return {
        "mark": part and part.mark,
        "item_code": part and part.item_code,
        "description": sold.description,
        "quantity": sold.quantity,
        "unit_price": sold.unit_price,
        "amount": sold.amount,
        "lead_time": part and part.lead_time,
        "kind": "extra" if part is None else part.pad.kind if part.kind == "pad" and part.pad else part.kind,
    } | {key: getattr(thing, key, None) for key in _SIZES}


def _tag(fitted: Fitted, prices: Prices) -> dict[str, Any]:
    result = fitted.result
    promised = tag_promises(fitted.job, result, fitted.waived, fitted.show)
    built = [duty.as_built.isolation.low for duty in result.vibration if duty.as_built]
    return {
        "tag": result.name,
        "marks": list(fitted.parts),
        "quantity": result.quantity,
        "amount": prices.of_machine(result),
        "promise": [f"{label}: {words}" for label, words in promised],
        "promised_isolation": min(built, default=None) if is_calculable(result) else None,
        "warnings": [warning.code for warning in leading_warnings(result)],
        "waived": list(fitted.waived),
    }


def priced_data(goods: Goods, project: ProjectResult, prices: Prices) -> bytes:
    data = {
        "format": FORMAT,
        "revision": project.revision,
        "currency": prices.currency,
        "total": prices.total,
        "lines": [_line(each) for each in (*prices.goods, *prices.extras)],
        "sums": [{"label": label, "amount": amount} for label, amount in prices.sums],
        "tags": [_tag(each, prices) for each in goods.machines],
        "changes": [change.model_dump(mode="json") for change in project.changes],
        "not_quoted": [{"tag": each.tag, "reason": reason_left_out(each)} for each in project.not_quoted],
        "not_needed": list(project.not_needed),
    }
    return f"{json.dumps(data, indent=2, default=_figure)}\n".encode()


def _figure(amount: Decimal) -> float:
    return float(amount)
