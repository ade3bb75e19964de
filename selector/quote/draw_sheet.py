"""One pattern of the cutting plan, on its stock sheet."""

from itertools import product

from selector.quote import sketch as s
from selector.quote.cutting import StockPlan
from selector.quote.guillotine import Pattern
from selector.units.display import Display

_WIDTH, _SIDE, _EDGE = 160.0, 130.0, 20.0


def draw_sheet(plan: StockPlan, pattern: Pattern, show: Display, caption: str) -> s.Drawing:
    scale = _SIDE / plan.sheet.length
    height = plan.sheet.width * scale
    sketch = s.Sketch(_WIDTH, height + _EDGE + 4)
    sketch.box(_EDGE, _EDGE, _SIDE, height, "#f5f3ee", edge=s.GREY)
    for grid in pattern.grids:
        part = plan.parts[grid.blank]
        x, y = _EDGE + grid.x * scale, _EDGE + grid.y * scale
        step_x, step_y = grid.along_x * scale, grid.along_y * scale
        wide, tall = step_x * grid.columns, step_y * grid.rows
        sketch.box(x, y, wide, tall, s.part_colour(part.number))
        cuts = [[(x + i * step_x, y), (x + i * step_x, y + tall)] for i in range(1, grid.columns)]
        cuts += [[(x, y + i * step_y), (x + wide, y + i * step_y)] for i in range(1, grid.rows)]
        sketch.lines(cuts, s.INK, min(0.4, min(step_x, step_y) / 10))
        if step_x > s.text_width(part.label, 6) + 1 and step_y > 7:
            # Labels are slow to draw, so a crowded sheet gets one to a grid.
            columns, rows = (grid.columns, grid.rows) if pattern.blanks.total() <= 16 else (1, 1)
            for column, row in product(range(columns), range(rows)):
                sketch.text(x + (column + 0.5) * step_x, y + (row + 0.5) * step_y, part.label, 6)
    sketch.dimension((_EDGE, _EDGE - 6), (_EDGE + _SIDE, _EDGE - 6), show.sheet(plan.sheet.length))
    sketch.dimension((_EDGE - 6, _EDGE), (_EDGE - 6, _EDGE + height), show.sheet(plan.sheet.width))
    return s.Drawing(sketch.figure, caption)
