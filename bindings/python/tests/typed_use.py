"""The types that a caller sees. `make lint` checks this file with mypy."""

from typing import assert_type

import artres

f, g = [1, 2], (3, 4)
galois = artres.GaloisRing(4, 2)
tower = artres.QuotientRing(galois, [2, 0, 1])

assert_type(artres.resultant(f, g, 12, threads=2), int)
assert_type(artres.bezout(f, g, artres.Zmod(12)), tuple[int, list[int], list[int]])
assert_type(artres.gcd(f, g, galois), list[tuple[int, ...]])
assert_type(artres.discriminant(f, artres.QuotientRing(5, [2, 0, 1])), tuple[int, ...])
assert_type(artres.discriminant(f, tower), tuple[tuple[int, ...], ...])
assert_type(artres.NumberField([1, 0, 1]).ideal_norm(5, [2, 1]), int)

# Under `strict`, a comment that hides no error is an error.
artres.resultant(f, g, 12.0)  # type: ignore[arg-type]
artres.resultant(f, g, 12, algorithm="quick")  # type: ignore[arg-type]
