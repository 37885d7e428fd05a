"""Writes a full run's tables into a Markdown page, and its plot beside the page."""

import argparse
import os
import platform
import re
import sys
from collections.abc import Callable, Iterable
from itertools import pairwise
from pathlib import Path

import plot
import targets
from results import Row, duration, number, read, select

BEGIN, END = "<!-- bench:begin -->", "<!-- bench:end -->"
JUMPS_SHOWN = 5

LEGEND = """\
A *lead* is the time of the fastest of FLINT, NTL and PARI over that of artres. In the
tables of leads it follows the time in parentheses, and the fastest peer is in bold.
"> t": the contestant was stopped after t, far behind that peer. "skipped": its time at
a lower degree put it further behind still."""


def table(headings: list[str], lines: Iterable[list[str]]) -> str:
    rule = ["---"] * len(headings)
    return "\n".join(f"| {' | '.join(line)} |" for line in [headings, rule, *lines])


def by_cell(rows: list[Row]) -> dict[str, list[Row]]:
    cells: dict[str, list[Row]] = {}
    for row in rows:
        cells.setdefault(row.cell, []).append(row)
    return cells


def entry(row: Row) -> str:
    if row.status == "stopped":
        return f"> {duration(row.seconds)}"
    if not row.timed:
        return row.status
    time = duration(row.seconds)
    if row.role == "peer":
        return f"**{time}**" if row.ratio == 1 else time
    return time if row.ratio is None else f"{time} ({number(row.ratio)})"


def times(rows: list[Row]) -> str:
    """A line for each cell, and a column for each label."""
    in_order = sorted(rows, key=lambda row: row.role == "paper")
    labels = list(dict.fromkeys(row.label for row in in_order))
    lines = []
    for cell, entries in by_cell(rows).items():
        texts = {row.label: entry(row) for row in entries}
        lines.append([f"`{cell}`", *(texts.get(label, "") for label in labels)])
    return table(["Cell", *labels], lines)


def cliffs(rows: list[Row]) -> str:
    lines = ([f"`{cell}`", *map(entry, rows)] for cell, rows in by_cell(rows).items())
    return table(["Cell", "2^k - 1", "2^k", "2^k + 1"], lines)


def sweeps(rows: list[Row]) -> str:
    lines = []
    for cell, sweep in by_cell(rows).items():
        steps = sorted(pairwise(sweep), key=lambda step: -(step[1].ratio or 0))
        for low, high in steps[:JUMPS_SHOWN]:
            degrees = f"{low.degree:,} to {high.degree:,}"
            lines.append([f"`{cell}`", degrees, duration(low.seconds), entry(high)])
    return table(["Cell", "Degrees", "Before", "After"], lines)


def memory(rows: list[Row]) -> str:
    lines = (
        [
            f"`{row.cell}`",
            duration(row.seconds),
            f"{number(row.input_bytes / 2**20)} MiB",
            f"{number(row.peak_bytes / 2**20)} MiB",
            number(row.peak_bytes / row.input_bytes),
        ]
        for row in rows
    )
    return table(["Cell", "Time", "Input", "Peak", "Peak over input"], lines)


# Heading, cells, layout and explanation.
SECTIONS: list[tuple[str, str, Callable[[list[Row]], str], str]] = [
    ("Word primes", "word/.*", times, "`p60` is a random prime of 60 bits."),
    (
        "Multi-limb primes and RSA moduli",
        "multi/.*",
        times,
        "`rsa1024` is a product of two primes, of 1024 bits in all.",
    ),
    (
        "Prime powers",
        "power/.*",
        times,
        "`3pow40` is 3^40. FLINT, NTL and PARI work modulo a prime of the same size.",
    ),
    (
        "Many factors and hard input",
        "hard/.*",
        times,
        """\
`primorial` is the product of the first 15 primes, and `smooth` is 2^10·3^7·5^5·7^4.
The other two are modulo 3^40: in `eisenstein` f ≡ x^d and g ≡ 1 modulo 3, and in
`common` they share a factor of degree d/2 modulo 3. FLINT, NTL and PARI have random
input modulo a prime of the same size.""",
    ),
    (
        "Zero divisors, on the same input",
        "same/.*",
        times,
        """\
The peers lift to Z, except for FLINT's fallback: `fmpz_mod_poly_resultant`, which turns
to a determinant when it meets a zero divisor.""",
    ),
    ("A large gcd", "gcd/.*", times, "f and g share one linear factor."),
    (
        "Odd, unequal and sparse input",
        "shape/.*",
        times,
        "In `unequal` g has degree 10. `sparse` is x^d + 1 against a trinomial.",
    ),
    (
        "Powers of two",
        "cliff/.*",
        cliffs,
        "In parentheses is the *jump*: the time over that at the degree before.",
    ),
    (
        "Sweeps of the degree",
        "sweep/.*",
        sweeps,
        """\
The largest jumps between neighbours, at twelve degrees an octave. A jump from degree a
to degree b is the ratio of the times, divided by b/(a + 1).""",
    ),
    (
        "Number of prime factors",
        "factors/.*",
        times,
        "Moduli of 1000 bits. In parentheses is the time over that with two factors.",
    ),
    ("Threads", "threads/.*", times, "In parentheses is the speed-up."),
    (
        "Growth with the degree",
        "growth/.*",
        times,
        "In parentheses is the time over that at degree 10,000.",
    ),
    (
        "Memory",
        "(memory|huge)/.*",
        memory,
        "The peak is the input, plus the rise of a fresh process's resident set.",
    ),
    (
        "Operations on the ideal (f, g)",
        "ideal/.*",
        times,
        "f and g are coprime. In parentheses is the time over the resultant's.",
    ),
    (
        "Bivariate resultants",
        "bivariate/.*",
        times,
        """\
f and g are dense, with the cell's degree in each variable. FLINT works modulo `p60` in
every line.""",
    ),
    (
        "A Galois ring, against lifts",
        "lift/.*",
        times,
        """\
`gr` is GR(3^20, 8). The peers lift the input to Z[t], or to the number field of m. The
last line has about the largest degree that any of them finishes in a minute. There
`artres at 1000` has input of degree 1,000, and its lead is over that minute.""",
    ),
    (
        "A Galois ring, against a field",
        "galois/.*",
        times,
        "FLINT works in a field of p^8 elements, for a prime p of the size of 3^20.",
    ),
    (
        "Growth with the degree, over extensions",
        "kind/.*",
        times,
        """\
In parentheses is the time over that at degree 10,000. `field` and `gr` are as above,
and `small-field` has 2^7 elements. `order` is Z[t]/(t^4 + 1) modulo 3^5·5^4·7^3·17,
`series` is F_3[t]/(t^8), `reducible` is F_3[t]/(t^2 (t^2 + 1)^2), and `ramified` is
Z[t]/(t^4 + 3) modulo 3^20.""",
    ),
    (
        "p-adic polynomials",
        "padic/.*",
        times,
        """\
Modulo 3^40, against `ZpX_reduced_resultant` and `ZpX_gcd`. Modulo 3, f and g share a
factor of degree d/2. In `gcd-planted` a pair of that kind, of degree 2d/3, is
multiplied by a true common factor.""",
    ),
    (
        "Norms and minima of ideals",
        "(norm|minimum)/.*",
        times,
        """\
The ideal is (a, b), for a composite a and a random b in a prime ideal above a. In `a49`
and `a256` the field is cyclotomic, and a has that many bits. `small` is `a49` with a b
whose coefficients are -1, 0 and 1: its exact norm is cheap, and the ideal is (1) but
for a small chance. In `index` the field is Q[x]/(x^d + 18), and 3 divides the index,
the 49-bit a and the ideal's norm. PARI has the maximal order beforehand, and artres has
only the polynomial. `PARI gcd` is gcd(a^d, N(b)) for the norm, and gcd(a, the
denominator of 1/b) for the minimum.""",
    ),
]


def machine(rows: list[Row]) -> str:
    cpuinfo = Path("/proc/cpuinfo").read_text(encoding="utf-8")
    fields = dict(re.findall(r"^(.*?)\s*: (.*)$", cpuinfo, re.MULTILINE))
    processor = fields.get("model name", platform.machine())
    if "cpu family" in fields:
        processor += f" (family {fields['cpu family']}, model {fields['model']})"
    level = next(row.version for row in rows if row.role == "ours")
    peers = sorted({row.version for row in rows if row.role == "peer" and row.version})
    return (
        f"Measured by `make bench` on {processor} with {os.cpu_count()} logical CPUs, "
        f"at the vector level `{level}`, against {', '.join(peers)}."
    )


def render(rows: list[Row], plot_name: str) -> str:
    verdicts = (target.judge(rows) for target in targets.TARGETS)
    parts = [
        machine(rows),
        f"![Time of a resultant against its degree]({plot_name})",
        LEGEND,
        "### Targets",
        table(targets.HEADINGS, verdicts),
    ]
    shown = [row for row in rows if row.role != "witness"]
    for heading, cells, layout, explanation in SECTIONS:
        if not (selected := select(shown, cells)):
            raise ValueError(f"not a full run: no cell matches {cells}")
        parts += [f"### {heading}", explanation, layout(selected)]
    return "\n\n".join(parts)


def publish(results: Path, page: Path) -> None:
    rows = read(results)
    for row in rows:
        # On a prime that stands in for the modulus, one peer alone may finish.
        unchecked = row.timed and not row.checked and row.role != "peer"
        if unchecked or row.status == "failed":
            raise ValueError(f"{row.cell}: {row.label} has no checked answer")
    before, _, rest = page.read_text(encoding="utf-8").partition(BEGIN)
    _, found, after = rest.partition(END)
    if not found:
        raise ValueError(f"{page} needs {BEGIN} and then {END}")

    plot_path = page.with_suffix(".svg")
    tables = render(rows, plot_path.name)
    plot_path.write_text(plot.draw(rows), encoding="utf-8")
    page.write_text(f"{before}{BEGIN}\n\n{tables}\n\n{END}{after}", encoding="utf-8")
    print(f"Wrote {page} and {plot_path}.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("results", type=Path, help="the CSV file of a full run")
    parser.add_argument("page", type=Path, help=f"a page with {BEGIN} and {END}")
    arguments = parser.parse_args()
    try:
        publish(arguments.results, arguments.page)
    except (OSError, ValueError) as error:
        sys.exit(f"{parser.prog}: {error}")


if __name__ == "__main__":
    main()
