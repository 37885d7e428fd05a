"""Time against degree on logarithmic axes, as SVG."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from html import escape

from results import Row, select, time_unit


@dataclass(frozen=True)
class Line:
    """At each degree, the best time among the labels that match."""

    name: str
    label: str
    colour: str
    dashes: str = "none"

    @property
    def stroke(self) -> str:
        return (
            f'fill="none" stroke="{self.colour}" stroke-width="2" '
            f'stroke-dasharray="{self.dashes}"'
        )


@dataclass(frozen=True)
class Panel:
    title: str
    cells: str
    # Cells that add points for artres, but whose peers solved another problem.
    our_cells: str = ""


LINES = [
    Line("artres", "artres", "#0072b2"),
    Line("artres, IFMA", "artres avx512ifma", "#56b4e9", "6 3"),
    Line("FLINT", "FLINT .*", "#d55e00"),
    Line("NTL", "NTL .*", "#009e73"),
    Line("PARI", "PARI .*", "#cc79a7"),
    Line("paper's Euclid", "paper's Euclid", "#777777", "2 3"),
]

PANELS = [
    Panel("60-bit prime", "word/p60/.*"),
    Panel("3^40, where the peers lift to Z", "same/3pow40/.*", "power/3pow40/.*"),
    Panel("256-bit prime", "multi/p256/.*"),
    Panel("2048-bit RSA modulus", "multi/rsa2048/.*"),
]

COLUMNS = 2
PANEL_WIDTH, PANEL_HEIGHT, LEGEND_HEIGHT = 440, 320, 36
# The edges of the axes within a panel.
LEFT, RIGHT, TOP, BOTTOM = 64, PANEL_WIDTH - 32, 32, PANEL_HEIGHT - 44


class Axis:
    """Maps the whole decades that hold `values` to the pixels from `start` to `end`."""

    def __init__(self, values: list[float], start: int, end: int) -> None:
        self.low = math.floor(math.log10(min(values)))
        self.high = max(self.low + 1, math.ceil(math.log10(max(values))))
        self.start, self.end = start, end

    def __call__(self, value: float) -> float:
        share = (math.log10(value) - self.low) / (self.high - self.low)
        return round(self.start + share * (self.end - self.start), 1)

    def ticks(self) -> list[float]:
        return [float(f"1e{exponent}") for exponent in range(self.low, self.high + 1)]


def text(x: float, y: float, content: str, anchor: str = "middle") -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{escape(content)}</text>'


def points(rows: list[Row], line: Line) -> list[tuple[int, float]]:
    best: dict[int, float] = {}
    for row in select(rows, ".*", line.label):
        if row.timed:
            best[row.degree] = min(row.seconds, best.get(row.degree, math.inf))
    return sorted(best.items())


def draw_panel(panel: Panel, all_rows: list[Row]) -> Iterator[str]:
    rows = select(all_rows, panel.cells)
    rows += [row for row in select(all_rows, panel.our_cells) if row.role != "peer"]
    curves = [(line, curve) for line in LINES if (curve := points(rows, line))]
    x = Axis([degree for _, curve in curves for degree, _ in curve], LEFT, RIGHT)
    y = Axis([seconds for _, curve in curves for _, seconds in curve], BOTTOM, TOP)

    middle = (LEFT + RIGHT) / 2
    yield f'<g font-weight="bold">{text(middle, TOP - 12, panel.title)}</g>'
    yield text(middle, BOTTOM + 34, "degree")
    for degree in x.ticks():
        yield f'<path d="M{x(degree)} {TOP}V{BOTTOM}" stroke="#ddd"/>'
        yield text(x(degree), BOTTOM + 16, f"{degree:,.0f}")
    for seconds in y.ticks():
        amount, unit = time_unit(seconds)
        yield f'<path d="M{LEFT} {y(seconds)}H{RIGHT}" stroke="#ddd"/>'
        yield text(LEFT - 8, y(seconds) + 4, f"{amount:.0f} {unit}", "end")
    for line, curve in reversed(curves):
        corners = " ".join(f"{x(degree)},{y(seconds)}" for degree, seconds in curve)
        yield f'<polyline points="{corners}" {line.stroke}/>'
        for degree, seconds in curve:
            centre = f'cx="{x(degree)}" cy="{y(seconds)}"'
            yield f'<circle {centre} r="3" fill="{line.colour}"/>'


def draw(rows: list[Row]) -> str:
    width = COLUMNS * PANEL_WIDTH
    height = LEGEND_HEIGHT + math.ceil(len(PANELS) / COLUMNS) * PANEL_HEIGHT
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"',
        f'viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="12">',
        "<title>Time of a resultant against its degree</title>",
        f'<rect width="{width}" height="{height}" fill="white"/>',
    ]
    drawn = [line for line in LINES if points(rows, line)]
    for i, line in enumerate(drawn):
        left = LEFT + i * (width - LEFT) // len(drawn)
        parts.append(f'<path d="M{left} 18h24" {line.stroke}/>')
        parts.append(text(left + 30, 22, line.name, "start"))
    for i, panel in enumerate(PANELS):
        left = i % COLUMNS * PANEL_WIDTH
        top = LEGEND_HEIGHT + i // COLUMNS * PANEL_HEIGHT
        parts.append(f'<g transform="translate({left} {top})">')
        parts += [*draw_panel(panel, rows), "</g>"]
    return "\n".join([*parts, "</svg>", ""])
