"""Writes a full run into benchmarks.md, and its leads and plot into performance.md."""

import argparse
import os
import platform
import re
import sys
import textwrap
from pathlib import Path

import plot
from results import Row, read, select
from sections import SECTIONS
from tables import table
from targets import FURTHER, LEADS
from verdicts import HEADINGS, MET, Target

BEGIN, END = "<!-- bench:begin -->", "<!-- bench:end -->"
FULL_PAGE, SHORT_PAGE, PLOT = "benchmarks.md", "performance.md", "performance.svg"

OPENING = f"""\
# Benchmarks

`make bench` writes this page. [Performance]({SHORT_PAGE}) gives the method."""

LEGEND = """\
A *lead* is the time of the fastest of FLINT, NTL and PARI over that of artres. In the
tables of leads it follows the time in parentheses, and the fastest peer is in bold.
"> t": the contestant was stopped after t, well behind that peer or at the limit. Where
all peers were, the lead is a lower bound. "skipped": its time at a lower degree put it
behind, or it is another vector level for which the limit left no time.
"unavailable": it refuses the input."""


def paragraph(text: str) -> str:
    return textwrap.fill(text, 100, break_on_hyphens=False)


def machine(rows: list[Row]) -> str:
    cpuinfo = Path("/proc/cpuinfo").read_text(encoding="utf-8")
    fields = dict(re.findall(r"^(.*?)\s*: (.*)$", cpuinfo, re.MULTILINE))
    processor = fields.get("model name", platform.machine())
    if "cpu family" in fields:
        processor += f" (family {fields['cpu family']}, model {fields['model']})"
    level = next(row.version for row in rows if row.role == "ours")
    peers = sorted({row.version for row in rows if row.role == "peer" and row.version})
    return paragraph(
        f"Measured by `make bench` on {processor} with {os.cpu_count()} logical CPUs, "
        f"at the vector level `{level}`, against {', '.join(peers)}."
    )


def allowance(rows: list[Row]) -> str:
    budget, limit = min(row.budget for row in rows), min(row.limit for row in rows)
    text = (
        f"Each contestant had at least {budget:g} s of rounds or 25 of them, and the "
        f"limit for a peer was {limit:g} s, or more where a target needs it."
    )
    if unchecked := {row.cell for row in rows if row.lacks_check}:
        text += (
            f" In {len(unchecked)} of the longest cells, that left no second answer "
            "to compare one of ours with."
        )
    return paragraph(text)


def verdicts(targets: list[Target], rows: list[Row]) -> list[list[str]]:
    return [line for target in targets if (line := target.judge(rows))]


def full_page(rows: list[Row]) -> str:
    parts = [OPENING, machine(rows), allowance(rows), LEGEND, "## Targets"]
    parts.append(f"[Performance]({SHORT_PAGE}) has the main leads. These are the rest.")
    parts.append(table(["Figure", *HEADINGS], verdicts(FURTHER, rows)))
    # A vector level that this processor lacks gets no column.
    ran = {row.label for row in rows if row.status in ("timed", "stopped")}
    shown = [row for row in rows if row.role != "witness" and row.label in ran]
    for heading, cells, layout, explanation in SECTIONS:
        if not (selected := select(shown, cells)):
            raise ValueError(f"not a full run: no cell matches {cells}")
        parts += [f"## {heading}", explanation, layout(selected)]
    return "\n\n".join(parts) + "\n"


def short_block(rows: list[Row]) -> str:
    further = [line[-1] for line in verdicts(FURTHER, rows) if line[-1]]
    return "\n\n".join(
        [
            machine(rows),
            f"![Time of a resultant against its degree]({PLOT})",
            table(["Lead", *HEADINGS], verdicts(LEADS, rows)),
            paragraph(
                f"[Benchmarks]({FULL_PAGE}) has every cell, and {len(further)} further "
                f"targets, of which {further.count(MET)} are met."
            ),
        ]
    )


def publish(docs: Path, results: list[Path]) -> None:
    rows = read(results)
    cut_short = {row.cell for row in rows if row.status in ("skipped", "stopped")}
    for row in rows:
        if row.status == "failed" or (row.lacks_check and row.cell not in cut_short):
            raise ValueError(f"{row.cell}: {row.label} has no checked answer")
    page = docs / SHORT_PAGE
    before, _, rest = page.read_text(encoding="utf-8").partition(BEGIN)
    _, found, after = rest.partition(END)
    if not found:
        raise ValueError(f"{page} needs {BEGIN} and then {END}")

    texts = {
        FULL_PAGE: full_page(rows),
        SHORT_PAGE: f"{before}{BEGIN}\n\n{short_block(rows)}\n\n{END}{after}",
        PLOT: plot.draw(rows),
    }
    for name, text in texts.items():
        (docs / name).write_text(text, encoding="utf-8")
    print(f"Wrote {', '.join(texts)} in {docs}.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("docs", type=Path, help=f"the directory of {SHORT_PAGE}")
    parser.add_argument(
        "results",
        type=Path,
        nargs="+",
        help="the CSV files of a full run; a later one replaces the cells that it has",
    )
    arguments = parser.parse_args()
    try:
        publish(arguments.docs, arguments.results)
    except (OSError, ValueError) as error:
        sys.exit(f"{parser.prog}: {error}")


if __name__ == "__main__":
    main()
