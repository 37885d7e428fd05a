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


def same(ours, theirs):
    """Equal in value and in type."""
    assert type(ours) is type(theirs)
    assert ours == theirs


def draw_list(rng, degree, bits=70):
    """Integers of either sign, with gaps and with multiples of 2 and 3. The last is not 0."""
    lower = [
        rng.getrandbits(bits) * rng.choice([0, 1, -1, 2, -3]) for _ in range(degree)
    ]
    return [*lower, rng.choice([1, -1, 2, 3])]


def draw_terms(rng, variables, bits=20):
    """Terms in which every variable occurs."""
    rows = [tuple(rng.randrange(3) for _ in range(variables)) for _ in range(4)]
    terms = {row: rng.getrandbits(bits) * rng.choice([1, -1, 2, 3]) for row in rows}
    return {**terms, (rng.choice([2, 3]),) * variables: rng.choice([1, -1, 2, 3])}
