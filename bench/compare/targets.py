"""What the library aims for, and whether a run reaches it."""

import operator
from collections.abc import Callable
from dataclasses import dataclass
from statistics import geometric_mean

from results import Row, number, select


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
        """The target's line in the table of HEADINGS."""
        sign, holds = self.direction.sign, self.direction.holds
        bounds = [("every cell", self.every), ("mean", self.mean)]
        goal = ", ".join(f"{of} {sign} {x:,g}" for of, x in bounds if x is not None)
        line = [self.title, goal or "none"]

        figures = [
            (figure, row)
            for row in select(rows, self.cell, self.label)
            if (figure := self.figure(row)) is not None
        ]
        if not figures:
            return [*line, "", "", "not run"]
        worst, row = min(figures, key=lambda pair: self.direction.key * pair[0])
        mean = geometric_mean(figure for figure, _ in figures)
        met = (self.every is None or holds(worst, self.every)) and (
            self.mean is None or holds(mean, self.mean)
        )
        where = f"`{row.cell}`" + ("" if row.label == self.label else f", {row.label}")
        verdict = "" if not goal else "met" if met else "**missed**"
        return [*line, f"{number(worst)} ({where})", number(mean), verdict]


HEADINGS = ["Figure", "Target", "Worst cell", "Geometric mean", "Result"]

TARGETS = [
    Target("Lead, word primes", "word/.*", 1.5, 3),
    Target("Lead, multi-limb primes and RSA moduli", "multi/.*", 1.5, 3),
    Target("Lead, word primes, AVX2", "word/.*", mean=1.3, label="artres avx2"),
    Target("Lead, multi-limb, AVX2", "multi/.*", mean=1.3, label="artres avx2"),
    Target("Lead, word primes, portable", "word/.*", label="artres portable"),
    Target("Lead, multi-limb, portable", "multi/.*", label="artres portable"),
    Target(
        "Lead, 2^32, 3^40, 2^255 and 5^400, against a prime",
        "power/(2pow32|3pow40|2pow255|5pow400)/.*",
        1,
        2,
    ),
    Target("Lead, 2^63, against a prime", "power/2pow63/.*", 1),
    Target("Lead, many factors and hard input, against a prime", "hard/.*", 0.25, 0.5),
    Target("Lead, zero divisors, same input, degree 10", "same/.*/10", 2),
    Target("Lead, zero divisors, same input, degree 1,000", "same/.*/1000", 1000),
    Target("Lead over NTL, gcd of degree 65,537", "gcd/.*", 3),
    Target("Lead over FLINT, odd, unequal and sparse input", "shape/.*", 1),
    Target("Jump at a power of two", "cliff/.*", 1.25, label=r"\d+", direction=LOW),
    Target("Jump in the sweeps", "sweep/.*", 1.25, label=r"\d+", direction=LOW),
    Target(
        "Time with 10 or 100 prime factors, over that with 2",
        "factors/.*",
        label=r"\d+primes",
        direction=LOW,
    ),
    Target("Speed-up from two threads", "threads/.*", 1.6, label="2 threads"),
    Target(
        "Time at degree 100,000, over that at 10,000",
        "growth/.*",
        20,
        label="100000",
        direction=LOW,
    ),
    Target(
        "Peak memory over input, degree 10^6", "memory/.*/1000000", 40, direction=LOW
    ),
    Target(
        "Peak GiB, gcd of degree 2^20 + 1 modulo 2048 bits",
        "huge/.*",
        12,
        direction=LOW,
        figure=peak_gib,
    ),
    Target(
        "Reduced resultant, resultant ideal and gcd, over the resultant's time",
        "ideal/.*",
        1.2,
        label="reduced resultant|resultant ideal|gcd",
        direction=LOW,
    ),
    Target(
        "Bézout coefficients and inverse, over the resultant's time",
        "ideal/.*",
        2.5,
        label="Bézout|inverse",
        direction=LOW,
    ),
    Target("Lead over FLINT, bivariate, 60-bit prime", "bivariate/p60/30", 20),
    Target("Lead, bivariate, 2^63, against that prime", "bivariate/2pow63/30", 1),
    Target(
        "Lead, GR(3^20, 8), over the largest lift that takes a minute",
        "lift/gr/120",
        100,
        label="artres|artres at 1000",
    ),
    Target("Lead, GR(3^20, 8), against FLINT on a field", "galois/gr/1000"),
    Target(
        "Time at degree 100,000, over that at 10,000, over extensions",
        "kind/.*",
        20,
        label="100000",
        direction=LOW,
    ),
    Target("Lead over PARI, p-adic gcd and reduced resultant", "padic/.*", 100),
    Target("Lead over PARI, ideals, degree 16", "(norm|minimum)/(a49|small)/16", 3),
    Target("Lead over PARI, ideals, degree 128", "(norm|minimum)/(a49|small)/128", 20),
    Target("Lead over PARI, ideals, 256-bit a", "(norm|minimum)/a256/.*"),
    Target("Lead over PARI, ideals, a meets the index", "(norm|minimum)/index/.*"),
]
