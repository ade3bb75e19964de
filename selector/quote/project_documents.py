"""A project's quote and its submittal, each alone or one behind the other."""

from collections.abc import Iterable

from selector.quote import Audience, blocks, grounds
from selector.quote.goods import Goods
from selector.quote.installation import project_advice
from selector.quote.letterhead import headed
from selector.quote.project_quote import front, quote_sections
from selector.quote.selling import Prices
from selector.quote.submittal import specified_and_offered, submittal
from selector.schema.project import ProjectResult


def _submittal_sections(goods: Goods, project: ProjectResult) -> list[blocks.Section]:
    advice, leads = project_advice(goods)
    closing: dict[str, Iterable[blocks.Block]] = {
        "Installation": [blocks.Paragraph("Each machine's page names the points that apply to it."), advice],
        "Assumptions": [blocks.Points(tuple(("", text) for text in grounds.ASSUMED))],
        "Origin of the data": grounds.origins(goods),
        "Provenance": grounds.provenance(project.provenance),
    }
    return [*map(submittal, goods.machines, leads), *blocks.sections(closing)]


def project_document(
    goods: Goods, project: ProjectResult, prices: Prices, audience: Audience
) -> blocks.Quote:
    """The submittal holds no price."""
    settings, is_offer = prices.settings, bool(goods.machines)
    if audience == "submittal" and is_offer:
        page_one, sections = specified_and_offered(goods.machines), _submittal_sections(goods, project)
        return headed(
            "Submittal for vibration isolators", goods, settings, page_one, sections, False, project.revision
        )
    sections = quote_sections(goods, project, prices)
    if audience == "customer" and is_offer:
        summary = tuple(specified_and_offered(goods.machines))
        sections += [
            blocks.Section("Submittal", summary, one_of="Submittals"),
            *_submittal_sections(goods, project),
        ]
    title = f"{'Quotation' if is_offer else 'Assessment'} for vibration isolators"
    return headed(title, goods, settings, front(goods, project, prices), sections, is_offer, project.revision)
