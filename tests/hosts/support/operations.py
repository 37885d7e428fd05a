"""Holds one surface to the table in docs/operations.md.

    operations.py SURFACE < FOUND

FOUND has a word for each operation that the surface has: `resultant` for the finite rings, and
`resultant/Z` or `resultant/Q` for those rings. With `--list`, it prints what the table asks for.
"""

import sys
from pathlib import Path

SURFACES = ("C", "FLINT", "GMP", "Rust", "Python", "Julia", "GP", "command")
TABLE = Path(__file__).parents[3] / "docs" / "operations.md"


def expected(surface: str) -> list[str]:
    words: list[str] = []
    for line in TABLE.read_text(encoding="utf-8").splitlines():
        if not line.startswith("| `"):
            continue
        name, _, _, _, rings, absent = (
            cell.strip(" `") for cell in line.split("|")[1:-1]
        )
        names, _, reason = absent.partition(":")
        lacking = names.replace(",", " ").split()
        if not set(lacking) <= set(SURFACES) or bool(lacking) != bool(reason.strip()):
            sys.exit(f"{TABLE}: {name} must name the surfaces that lack it, and why")
        if surface not in lacking:
            words += [
                name,
                *(f"{name}/{ring}" for ring in rings.replace(",", " ").split()),
            ]
    return words


def main() -> None:
    surface = sys.argv[1]
    if surface not in SURFACES:
        sys.exit(f"{surface} is none of {', '.join(SURFACES)}")
    wanted = expected(surface)
    if "--list" in sys.argv:
        print(*wanted, sep="\n")
        return
    found = set(sys.stdin.read().split())
    faults = [f"{surface} lacks {word}" for word in wanted if word not in found]
    faults += [
        f"{surface} has {word}, but not by the table"
        for word in sorted(found - set(wanted))
    ]
    if faults:
        sys.exit("\n".join(faults))
    print(f"{surface} has the table's {len(wanted)} operations")


main()
