"""Reads the CSV file that the driver writes, and formats its figures."""

import csv
import re
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Row:
    """One entry of one cell. race.h and cell.h explain the fields."""

    cell: str
    label: str
    role: str
    version: str
    degree: int
    status: str
    seconds: float
    ratio: float | None
    checked: bool
    input_bytes: int
    peak_bytes: int
    method: str
    is_bound: bool
    budget: float
    limit: float

    @property
    def timed(self) -> bool:
        return self.status == "timed"

    @property
    def lacks_check(self) -> bool:
        """On a prime that stands in for the modulus, one peer alone may finish."""
        return self.timed and not self.checked and self.role not in ("peer", "special")


def read(paths: list[Path]) -> list[Row]:
    """A cell's rows come from the last file that has it."""
    cells: dict[str, list[Row]] = {}
    for path in paths:
        cells |= by_cell(read_file(path))
    return [row for rows in cells.values() for row in rows]


def by_cell(rows: list[Row]) -> dict[str, list[Row]]:
    cells: dict[str, list[Row]] = {}
    for row in rows:
        cells.setdefault(row.cell, []).append(row)
    return cells


def read_file(path: Path) -> list[Row]:
    with path.open(newline="", encoding="utf-8") as file:
        return [
            Row(
                cell=record["cell"],
                label=record["label"],
                role=record["role"],
                version=record["version"],
                degree=int(record["degree"]),
                status=record["status"],
                seconds=float(record["seconds"]),
                ratio=float(record["ratio"]) if record["ratio"] else None,
                checked=record["checked"] == "1",
                input_bytes=int(record["input_bytes"]),
                peak_bytes=int(record["peak_bytes"]),
                method=record["method"],
                is_bound=record["is_bound"] == "1",
                budget=float(record["budget"]),
                limit=float(record["limit"]),
            )
            for record in csv.DictReader(file)
        ]


def select(rows: list[Row], cell: str, label: str = ".*") -> list[Row]:
    """The rows whose cell and label match these regular expressions in full."""
    return [
        row
        for row in rows
        if re.fullmatch(cell, row.cell) and re.fullmatch(label, row.label)
    ]


def number(x: float) -> str:
    """At least three significant digits from 1 up, and no exponent."""
    return f"{x:,.{2 if x < 10 else 1 if x < 100 else 0}f}"


def time_unit(seconds: float) -> tuple[float, str]:
    """The time in the largest unit of which it is at least one, and that unit."""
    for unit, per_second in (("s", 1), ("ms", 1e3), ("µs", 1e6)):
        if seconds * per_second >= 1:
            return seconds * per_second, unit
    return seconds * 1e9, "ns"


def duration(seconds: float) -> str:
    amount, unit = time_unit(seconds)
    return f"{number(amount)} {unit}"
