"""Each operation, against FLINT over Z and known values."""

import math
import random

import artres
import pytest
from flint import fmpz_mpoly_ctx, fmpz_poly
from support import combination, reduced

MODULI = [12, 2**64 - 1, 2**64, 6**40, 2**128 - 1, 6**200]


def draw(rng, n, count):
    """Negative and unreduced, with zeros and zero divisors."""
    return [
        rng.randint(-n * n, n * n) * rng.choice([0, 1, 2, 3, 6]) for _ in range(count)
    ]


@pytest.mark.parametrize("n", MODULI, ids=lambda n: f"{n.bit_length()} bits")
def test_against_the_lift(n):
    rng = random.Random(n)
    for _ in range(30):
        f, g = (
            [*draw(rng, n, rng.randint(1, 9)), 1],
            [*draw(rng, n, rng.randint(1, 9)), 2],
        )
        res = int(fmpz_poly(f).resultant(fmpz_poly(g))) % n
        assert artres.resultant(f, g, n) == artres.norm(g, f, n) == res
        assert artres.resultant_ideal(f, g, n) == math.gcd(res, n) % n
        formal = int(fmpz_poly([*f, n]).resultant(fmpz_poly(g))) % n
        assert artres.resultant_formal([*f, n], g, n) == formal
        assert artres.resultant_batch(iter([(f, g), (f, []), (f, g)]), n) == [
            res,
            0,
            res,
        ]
        assert artres.discriminant(g, n) == int(fmpz_poly(g).discriminant()) % n
        assert artres.poly_mul(f, g, n) == combination(f, g, [], [], n)

        r, u, v = artres.resultant_cofactors(f, g, n)
        assert r == res and combination(u, f, v, g, n) == reduced([r], n)
        r, u, v = artres.bezout(f, g, n)
        assert r == artres.reduced_resultant(f, g, n)
        assert combination(u, f, v, g, n) == reduced([r], n)
        q, r = divmod(fmpz_poly(g), fmpz_poly(f))
        assert artres.poly_divrem(g, f, n) == (reduced(q, n), reduced(r, n))


@pytest.mark.parametrize(
    ("name", "arguments", "expected"),
    [
        ("resultant", ([0, -1, 0, 4], [1, 2], 2), 1),
        ("resultant", ([1, 1], [2, 1], 1), 0),
        ("resultant", ([], [2, 1], 5), 0),
        ("resultant_batch", ([], 5), []),
        ("reduced_resultant", ([10161, 1], [10681, 1], 2**16), 8),
        ("gcd", ([0, 2], [0, 2], 10), [0, 2]),
        ("gcd", ([], [], 2**70), []),
        ("xgcd", ([2, 3, 1], [3, 4, 1], 100), ([1, 1], [99], [1])),
        ("ideal_basis", ([2, 1, 1], [2, 3, 1], 4), [[2, 1, 1], [0, 2]]),
        ("ideal_basis", ([], [], 4), []),
        ("quotient_order", ([1, 0, 0, 1], [], 2**70), 2**210),
        ("quotient_order", ([2], [], 4), 0),
        ("invmod", ([-1, 0, 7, 10, 3], [-1, 0, 0, 0, 0, 1], 16), [14, 8, 13, 3, 5]),
        ("poly_content", ([8, 20], 12), 4),
        ("poly_is_unit", ([1, 6], 12), True),
        ("poly_is_unit", ([1, 4], 12), False),
        ("poly_is_nilpotent", ([0, 6], 12), True),
        ("poly_is_nilpotent", ([1, 6], 12), False),
        ("poly_inverse", ([1, 2], 8), [1, 6, 4]),
        ("poly_factor_unit_monic", ([1, 0, 0, 1, 0, 2], 8), ([1, 4, 2], [1, 4, 6, 1])),
        ("idempotent", (-2, 12), 4),
        ("charpoly", ([3, 2], [1, 0, 1], 1000), [13, 994, 1]),
        ("padic_gcd", ([1, 3, 2], [9, 19, 2], 2**20), ([1, 2], 17)),
        ("padic_resultant_valuation", ([1, 3, 2], [9, 19, 2], 2**20), (20, False)),
        ("padic_discriminant_valuation", ([-27, 0, 1], 3**90), (3, True)),
        ("resultant_bivariate", ([], [[1]], 7), []),
        ("resultant_multivariate", ({}, {}, 1, 7), {}),
    ],
)
def test_known_value(name, arguments, expected):
    # As text, so that True is not 1.
    assert repr(getattr(artres, name)(*arguments)) == repr(expected)


def test_padic_cofactors():
    f, g, n = [1, 3, 2], [9, 19, 2], 2**100
    d, precision, u, v = artres.padic_xgcd(f, g, n)
    assert (d, precision) == ([1, 2], 97)
    assert combination(u, f, v, g, n) == [8, 16]


@pytest.mark.parametrize("n", [12, 6**40])
def test_elimination(n):
    x, y, z = fmpz_mpoly_ctx.get(("x", "y", "z")).gens()
    f, g = x**2 * y**2 - 3 * z * y + x - 7, 2 * y**3 + z**2 * x - y
    for variable in range(3):
        terms = f.resultant(g, variable).to_dict()
        expected = {e: int(c) % n for e, c in terms.items() if c % n}
        assert artres.resultant_multivariate(f, g, variable, n) == expected

    terms = f.resultant(g, 1).subs({"z": 1}).to_dict()
    expected = reduced([terms.get((i, 0, 0), 0) for i in range(20)], n)
    rows = [[-7, 1], [-3], [0, 0, 1]], [[0, 1], [-1], [], fmpz_poly([2])]
    assert artres.resultant_bivariate(*rows, n) == expected
