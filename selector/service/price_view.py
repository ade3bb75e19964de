"""A project's selling prices in words for the page. They are the very figures of its quote."""

from typing import Any

from selector.quote.selling import Prices
from selector.quote.settings import Settings
from selector.schema.project import ProjectResult
from selector.service.project_view import tag_words


def price_view(project: ProjectResult, settings: Settings) -> dict[str, Any]:
    prices = Prices(project.parts, settings, project.cost.currency)
    prices.check()
    lines = [
        {
            "Mark": line.part.mark if line.part else "",
            "Part": line.description,
            "For": tag_words(line.part.tags) if line.part else "",
            "Quantity": f"{line.quantity:,}",
            "Each": f"{line.unit_price:,}",
            "Total": f"{line.amount:,}",
        }
        for line in (*prices.goods, *prices.extras)
    ]
    sums = [{"Part": label, "Total": f"{amount:,}"} for label, amount in prices.sums]
    return {
        "figures": [("Price", f"{prices.total:,} {prices.currency}")],
        "tags": {machine.tag: f"{prices.of_machine(machine.result):,}" for machine in project.machines},
        "lines": lines and lines + sums,
    }
