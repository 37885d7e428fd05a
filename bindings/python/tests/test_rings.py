"""Quotient rings and number fields."""

import copy
import gc
import pickle
from fractions import Fraction

import artres
import pytest
from artres import GaloisRing, NumberField, QuotientRing, Zmod
from flint import fmpq_poly, fmpz_poly

ALPHA = [0, Fraction(1, 2), Fraction(1, 2)]


def test_tower():
    ramified = QuotientRing(GaloisRing(4, 2), [2, 0, 1])
    gc.collect()
    f, g = [[0, (0, 1)], 0, 1], [0, 1]
    assert artres.resultant(f, g, ramified) == ((0, 0), (0, 1))
    assert artres.resultant_ideal(f, g, ramified) == ((0, 0), (1, 0))
    assert artres.padic_resultant_valuation(f, g, ramified) == (1, True)
    assert ramified.modulus == [(2, 0), (0, 0), (1, 0)]
    assert ramified.base.modulus == [1, 1, 1]


def test_quotients():
    ring = QuotientRing(4, [-1, -1, 1])
    f, g = [[2], [2], [], [1]], [[0, 1], [-1], [-1]]
    assert artres.resultant_bivariate(f, g, ring) == [(2, 0), (0, 0), (0, 0), (1, 0)]
    f, g = {(1, 0): 1, (0, 1): (0, 1)}, {(1, 0): 1}
    assert artres.resultant_multivariate(f, g, 0, ring) == {(0, 1): (0, 3)}
    gaussian = QuotientRing(3**90, [1, 0, 1])
    assert artres.poly_mul([(2**80, -1)], [(1, 1)], gaussian) == [
        (2**80 + 1, 2**80 - 1)
    ]
    assert artres.idempotent((0, 1), QuotientRing(5, [0, -1, 1])) == (0, 1)


def test_rings_are_values():
    rings = [Zmod(4), GaloisRing(4, 2), QuotientRing(GaloisRing(4, 2), [2, 0, 1])]
    assert len({*rings, Zmod(4), QuotientRing(4, [5, -3, 1])}) == 3
    assert repr(rings[1]) == "QuotientRing(Zmod(4), (1, 1, 1))"
    for ring in rings:
        for twin in (pickle.loads(pickle.dumps(ring)), copy.deepcopy(ring)):
            assert twin == ring
            assert artres.poly_is_nilpotent([2], twin)


@pytest.mark.parametrize("hints", [{}, {"index": 2}, {"basis": [[1], [0, 1], ALPHA]}])
def test_number_field(hints):
    field = NumberField([-8, -2, -1, 1], **hints)
    for twin in (field, pickle.loads(pickle.dumps(field))):
        assert twin.ideal_norm(2, ALPHA) == 4
        assert twin.ideal_minimum(-2, fmpq_poly([0, 1, 1], 2)) == 2


def test_large_and_negative_integers():
    f, alpha = [-(2**130) - 1, 3, 0, 1], [2**100, -1, -(2**64)]
    norm = int(fmpz_poly(f).resultant(fmpz_poly(alpha)))
    field = NumberField(f)
    assert field.ideal_norm(0, alpha) == abs(norm)
    assert field.ideal_norm(0, []) == 0
    m = 7**50
    sixth = [Fraction(c, 6) for c in alpha]
    assert field.element_norm(sixth, -m) == norm * pow(6, -3, m) % m


def test_a_field_that_is_not_monic():
    # 2 x has the polynomial y^2 + 2 y + 2, so the field is Q(i), and 2 x is i - 1.
    for f in ([1, 2, 2], [Fraction(1, 2), 1, 1]):
        field = NumberField(f)
        assert (field.ideal_norm(4, [0, 2]), field.ideal_minimum(4, [0, 2])) == (2, 2)
        assert field.element_norm([0, 1], 101) == pow(2, -1, 101)


def test_a_basis_reaches_the_library():
    p, q = 2**89 - 1, 2**107 - 1  # p^2 q is 3 modulo 4.
    n = p * p * q
    with pytest.raises(artres.NeedsBasisError):
        NumberField([-n, 0, 1]).ideal_minimum(n, [0, 1])
    field = NumberField([-n, 0, 1], basis=[[1], [0, Fraction(1, p)]])
    assert pickle.loads(pickle.dumps(field)).ideal_minimum(n, [0, 1]) == p * q
