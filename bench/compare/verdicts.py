"""Bounds on the figures of a run, and whether they hold."""

import operator
from collections.abc import Callable
from dataclasses import dataclass
from statistics import geometric_mean

from results import Row, number, select

HEADINGS = ["Target", "Worst cell", "Geometric mean", "Result"]
MET, MISSED, UNDECIDED = "met", "**missed**", "undecided"


@dataclass(frozen=True)
class Direction:
    sign: str
    holds: Callable[[float, float], bool]
    # Sorting by `key` times a figure puts the worst first.
    key: int


HIGH = Direction("≥", operator.ge, 1)
LOW = Direction("≤", operator.le, -1)


def ratio(row: Row) -> float | None:
    return row.ratio


def peak_gib(row: Row) -> float | None:
    return row.peak_bytes / 2**30


@dataclass(frozen=True)
class Target:
    """Bounds on a figure of the rows that `cell` and `label` select."""

    title: str
    cell: str
    every: float | None = None
    mean: float | None = None
    label: str = "artres"
    direction: Direction = HIGH
    figure: Callable[[Row], float | None] = ratio

    def judge(self, rows: list[Row]) -> list[str]:
        """Its title and HEADINGS, or nothing if it has neither bounds nor figures."""
        bounds = [("each", self.every), ("mean", self.mean)]
        sign = self.direction.sign
        goal = ", ".join(f"{of} {sign} {x:,g}" for of, x in bounds if x is not None)
        line = [self.title, goal or "none"]

        selected = select(rows, self.cell, self.label)
        for row in selected:
            if row.status == "stopped":
                return [*line, f"stopped (`{row.cell}`)", "", MISSED]
        figures = [
            (figure, row)
            for row in selected
            if row.timed and (figure := self.figure(row)) is not None
        ]
        if not figures:
            return [*line, "", "", "not run"] if goal else []
        worst, row = min(figures, key=lambda pair: self.direction.key * pair[0])
        mean = geometric_mean(figure for figure, _ in figures)
        has_bound = any(row.is_bound for _, row in figures)
        where = f"`{row.cell}`" + ("" if row.label == self.label else f", {row.label}")
        return [
            *line,
            f"{'> ' * row.is_bound}{number(worst)} ({where})",
            f"{'> ' * has_bound}{number(mean)}",
            self.verdict(figures, mean) if goal else "",
        ]

    def verdict(self, figures: list[tuple[float, Row]], mean: float) -> str:
        """A lower bound that falls short of a target does not miss it."""
        holds = self.direction.holds
        shortfalls_are_bounds = [
            row.is_bound
            for figure, row in figures
            if self.every is not None and not holds(figure, self.every)
        ]
        if self.mean is not None and not holds(mean, self.mean):
            shortfalls_are_bounds.append(any(row.is_bound for _, row in figures))
        if not shortfalls_are_bounds:
            return MET
        return UNDECIDED if all(shortfalls_are_bounds) else MISSED
