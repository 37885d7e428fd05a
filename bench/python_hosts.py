"""Prints the lead of artres.resultant over a host's own method, with conversion counted.

python_hosts.py flint|sage

Both sides get the same random pairs and one thread. They take turns, and the best round counts.
"""

import random
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from importlib import import_module
from typing import Any, NamedTuple

import artres

PRIMES = {61: 2**61 - 1, 255: 2**255 - 19}
ROUNDS, ROUND_SECONDS, PAIRS = 15, 0.01, 4


class Cell(NamedTuple):
    kind: str
    bits: int
    degree: int
    make: Callable[[list[int]], Any]
    """The host's polynomial."""
    modulus: int | None = None
    """If it is given, artres gets lists."""


def flint_cells() -> Iterator[Cell]:
    flint = import_module("flint")
    print(f"python-flint {flint.__version__}, FLINT {flint.__FLINT_VERSION__}")

    def nmod(f: list[int]) -> Any:
        return flint.nmod_poly(f, PRIMES[61])

    for degree in (10, 100, 1000):
        yield Cell("lists", 61, degree, nmod, PRIMES[61])
    for kind, bits, make in (
        ("nmod_poly", 61, nmod),
        ("fmpz_mod_poly", 255, flint.fmpz_mod_poly_ctx(PRIMES[255])),
        ("fmpz_poly", 64, flint.fmpz_poly),
    ):
        for degree in (10, 100) if bits == 64 else (10, 100, 1000):
            yield Cell(kind, bits, degree, make)


def sage_cells() -> Iterator[Cell]:
    sage = import_module("sage.all")
    print("Sage", import_module("sage.version").version)
    for bits, p in PRIMES.items():
        for degree in (10, 100, 1000):
            yield Cell("GF(p)[x]", bits, degree, sage.GF(p)["x"])
    for degree in (10, 100):
        yield Cell("ZZ[x]", 64, degree, sage.ZZ["x"])


def seconds(job: Callable[..., object], inputs: list[Any], repeats: int) -> float:
    start = time.perf_counter()
    for arguments in inputs * repeats:
        job(*arguments)
    return (time.perf_counter() - start) / (repeats * len(inputs))


def measure(cell: Cell) -> list[float]:
    """The seconds for one call of the host and of artres."""
    rng, bound = random.Random(cell.degree), PRIMES.get(cell.bits, 2**cell.bits)
    lists = [
        [[rng.randrange(1, bound) for _ in range(cell.degree + 1)] for _ in "fg"]
        for _ in range(PAIRS)
    ]
    theirs = [list(map(cell.make, pair)) for pair in lists]
    ours = [[*pair, cell.modulus] for pair in lists] if cell.modulus else theirs
    sides = (type(theirs[0][0]).resultant, theirs), (artres.resultant, ours)
    answers = [[job(*arguments) for arguments in inputs] for job, inputs in sides]
    if answers[0] != answers[1]:
        sys.exit(f"the answers differ in {cell}")
    timers = [partial(seconds, job, inputs) for job, inputs in sides]
    repeats = [max(1, int(ROUND_SECONDS / PAIRS / timer(1))) for timer in timers]
    rounds = [
        [timer(count) for timer, count in zip(timers, repeats, strict=True)]
        for _ in range(ROUNDS)
    ]
    return [min(times) for times in zip(*rounds, strict=True)]


def main() -> None:
    cells = list({"flint": flint_cells, "sage": sage_cells}[sys.argv[1]]())
    print(f"artres {artres.__version__} at the level {artres.vector_level()}\n")
    print(
        "| Input | Bits | Degree | Host, µs | artres, µs | Lead |\n" + "|---" * 6 + "|"
    )
    for cell in cells:
        host, ours = measure(cell)
        figures = f"{host * 1e6:.1f} | {ours * 1e6:.1f} | {host / ours:.2f}"
        print(
            f"| `{cell.kind}` | {cell.bits} | {cell.degree} | {figures} |", flush=True
        )


main()
