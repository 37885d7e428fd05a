"""Sage's p-adic polynomials, against exact results over Q and number fields."""

import artres
import pytest
from sage.all import QQ, ZZ, NumberField, Qp, Qq, Zp, Zq
from sage_support import same

PADICS = [
    Zp(2, 30),
    Zp(5, 20, "capped-abs"),
    Zp(3, 20, "fixed-mod"),
    Qp(2, 40),
    Qp(13, 10),
    Zq(ZZ(9), 12, names="a"),
    Qq(ZZ(8), 30, names="a"),
]


def exact_pair(base):
    """Polynomials over Q or a number field, and the map to the p-adic ones."""
    p, field = base.prime(), QQ
    if base.degree() > 1:
        field = NumberField(base.defining_polynomial(exact=True), "b")

    def number():
        digits = [ZZ.random_element(-999, 999) for _ in range(base.degree())]
        scale = QQ(p) ** ZZ.random_element(-1 if base.is_field() else 0, 2)
        return (field(digits) if base.degree() > 1 else digits[0]) * scale

    def image(c):
        return (
            base(c)
            if field is QQ
            else sum(base(d) * base.gen() ** i for i, d in enumerate(c))
        )

    f, g = (field["x"]([number() for _ in range(d)] + [p]) for d in (4, 3))
    return f, g, image


@pytest.mark.parametrize("base", PADICS, ids=str)
def test_padic_digits_are_right(base):
    for _ in range(8):
        f, g, image = exact_pair(base)
        a, b = (base["x"](list(map(image, h))) for h in (f, g))
        for ours, true in (
            (artres.resultant(a, b), f.resultant(g)),
            (artres.discriminant(a), f.discriminant()),
            (artres.poly_mul(a, b)[2], (f * g)[2]),
        ):
            same(ours, image(true))
            assert ours.precision_absolute() >= base.precision_cap() - 9
        valuation, is_exact = artres.padic_resultant_valuation(a, b)
        true = image(f.resultant(g)).valuation()
        assert valuation == true if is_exact else valuation <= true
        if base.degree() == 1 and base.is_field():
            same(artres.resultant(a, b), a.resultant(b))


@pytest.mark.parametrize(
    "base", [Zp(5, 20), Qp(5, 20), Zq(ZZ(25), 20, names="a")], ids=str
)
def test_padic_precision_is_kept(base):
    x = base["x"].gen()
    for rough in (base(2).add_bigoh(3), base(0).add_bigoh(3)):
        f = base["x"]([1, rough, 1])
        for value in (
            artres.resultant(f, x + 1),
            artres.discriminant(f),
            artres.norm(x + 1, f),
        ):
            assert value.precision_absolute() == 3
        assert artres.resultant(f, x + 1) == 2 - rough
        assert artres.charpoly(x + 1, f)[0].precision_absolute() == 3
        with pytest.raises(ValueError, match="precision"):
            artres.resultant(f, x, 5**4)
    # The leading coefficient vanishes at the others' precision, and the degree must not fall.
    same(artres.resultant(5**30 * x**2 + x + 1, 2 * x + 1), base(2))
    r = artres.resultant(5**7 * (x + 1), x + 3)
    assert (r, r.precision_absolute()) == (2 * 5**7, 27)
    y = base["x"]["y"].gen()
    r = artres.resultant(y**2 + x**2 - base(1).add_bigoh(4), 2 * y - x)
    same(r, 5 * x**2 - 4)
    assert [c.precision_absolute() for c in r.list()] == [4] * 3
    u, v = base["u, v"].gens()
    same(artres.resultant(u**2 + v**2 - 1, 2 * v - u), 5 * v**2 - 1)


def test_padic_gcds():
    x = Qp(2, 100)["x"].gen()
    f, g = (x + QQ(1) / 2) * (2 * x**2 + x + 1), 2 * x + 1
    same(artres.gcd(f, g), x + QQ(1) / 2)
    same(artres.padic_gcd(f, g)[0], 2 * x + 1)
    same(artres.charpoly(x / 2, x**2 + 1), x**2 + QQ(1) / 4)
    d, precision, u, v = artres.padic_xgcd(f, g * (x + 2) / 4)
    assert u * f + v * g * (x + 2) / 4 == 2 ** (100 - precision) * d
    x = Zp(2, 20)["x"].gen()
    d, precision = artres.padic_gcd((2 * x + 1) * (x + 1), (2 * x + 1) * (x + 9))
    same(d, 2 * x + 1)
    assert precision == d[0].precision_absolute() == 17
    x = Zp(13, 30)["x"].gen()
    same(artres.gcd(x, x), x)
