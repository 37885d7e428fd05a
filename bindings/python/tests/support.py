"""What the tests share: plain arithmetic over Z, by FLINT."""

import random
from pathlib import Path

from flint import fmpz_poly

CHECKOUT = Path(__file__).parents[3]
PRIME = 2**61 - 1


def reduced(f, n):
    return [int(c) for c in fmpz_poly([int(c) % n for c in f]).coeffs()]


def combination(u, f, v, g, n):
    return reduced(fmpz_poly(u) * fmpz_poly(f) + fmpz_poly(v) * fmpz_poly(g), n)


def random_pair(degree):
    rng = random.Random(degree)
    f = [rng.getrandbits(60) for _ in range(2 * degree + 1)]
    return f[degree:], f[:degree]
