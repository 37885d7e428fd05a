"""The types that are accepted, and what is refused."""

import pickle
from array import array
from collections import deque
from fractions import Fraction

import artres
import flint
import pytest
from artres import ArtresError, GaloisRing, NumberField, QuotientRing


class Index:
    def __init__(self, value):
        self.value = value

    def __index__(self):
        return self.value


class Residue(Index):
    """One modulo 18, of a library that the package does not know."""

    def modulus(self):
        return Index(18)


class Container:
    def __iter__(self):
        return iter(F)


class Series(Container):
    def __neg__(self):
        return self


class Descending(list):
    def degree(self):
        return len(self) - 1


F = [0, -8, 10, 2]
FORMS = [
    tuple(F),
    Container(),
    deque(F),
    array("b", F),
    dict(enumerate(F)).values(),
    {(i,): c for i, c in enumerate(F)},
    flint.fmpz_mat([F]),
    [False, True, 1 + 9 * 2**64, Fraction(2)],
    list(map(Index, F)),
    list(map(Residue, F)),
    flint.fmpz_poly(F),
    flint.fmpq_poly(F),
    flint.nmod_poly(F, 9),
    flint.nmod_poly(F, 18).coeffs(),
    flint.fmpz_mod_poly_ctx(9)(F),
    flint.fmpz_mod_poly_ctx(3**50)(F).coeffs(),
]


@pytest.mark.parametrize("f", FORMS, ids=lambda f: type(f).__name__)
def test_forms_of_a_polynomial(f):
    for n in (9, Index(9), flint.fmpz(9), artres.Zmod(9)):
        assert artres.resultant(f, iter([1, 2, 6]), n) == 5


def test_equals_flint_over_a_finite_field():
    field = flint.fq_default_ctx(3, 4)
    t, polys = field.gen(), flint.fq_default_poly_ctx(field)
    h = polys([t, t**7, 1])
    f, g = h * polys([1, t]), h * polys([t**5, 0, 1])
    d = artres.gcd(f, g, QuotientRing(field.prime(), field.modulus()))
    assert polys([field(list(c)) for c in d]) == f.gcd(g)
    for other in (3, GaloisRing(3, 4)):
        with pytest.raises(ValueError, match="the ring must be"):
            artres.gcd(f, g, other)


def test_rationals():
    field = NumberField(flint.fmpq_poly([-8, -2, -1, 1]), index=Index(2))
    assert field.ideal_norm(Index(2), [Index(0), Fraction(1, 2), flint.fmpq(1, 2)]) == 4


def test_input_is_left_alone():
    f = [[-1], 20]
    artres.poly_content(f, GaloisRing(9, 2))
    assert f == [[-1], 20]


GAUSSIAN = NumberField([1, 0, 1])
MODULO_4 = flint.nmod_mpoly_ctx.get(("x",), modulus=4).gens()[0]


def content(f, n=9, **options):
    return lambda: artres.poly_content(f, n, **options)


def eliminate(f, variable=0):
    return lambda: artres.resultant_multivariate(f, {(1,): 1}, variable, 9)


@pytest.mark.parametrize(
    ("job", "kind", "message"),
    [
        (content([1], 0), ArtresError, "modulus is 0"),
        (content([1], -9), ValueError, "modulus is negative"),
        (content([1], 9.0), TypeError, "modulus or a Ring"),
        (content([1], 1 << 2**20), ArtresError, "MAX_MODULUS_LIMBS"),
        (content([1.0]), TypeError, "not float"),
        (content([1.0], 2**70), TypeError, "not float"),
        (content([[1]]), TypeError, "not list"),
        (content([Fraction(1, 3)]), ValueError, "not a unit"),
        (content(Series()), TypeError, "Series: pass a list"),
        (content(Descending(F)), TypeError, "Descending: pass a list"),
        (content(None), TypeError, "not NoneType"),
        (content("x + 1"), TypeError, "not str"),
        (content(b"12"), TypeError, "not bytes"),
        (content({0: 1}), TypeError, "not dict"),
        (content({0, 1}), TypeError, "not set"),
        (content([Residue(1)], 4), ValueError, "does not divide"),
        (content(flint.nmod_poly(F, 3)), ValueError, "does not divide"),
        (content(flint.nmod_poly(F, 3).coeffs()), ValueError, "does not divide"),
        (
            content(flint.fmpz_mod_poly_ctx(3)(F).coeffs()),
            ValueError,
            "does not divide",
        ),
        (content([(1, 2, 3)], GaloisRing(4, 2)), ValueError, "more than 2"),
        (content([1], algorithm="quick"), ValueError, "algorithm must be"),
        (content([1], threads=-1), ValueError, "threads must not"),
        (content([1], threads=2**32), ArtresError, "threads"),
        (content([1], thread=2), TypeError, "'thread'"),
        (content([1], progress=True), TypeError, "callable"),
        (eliminate({}, None), TypeError, "not None"),
        (content([1], elimination="quick"), ValueError, "elimination must be"),
        (eliminate({(1, 1): 1}), ValueError, "same number"),
        (eliminate({(-1,): 1}), ValueError, "exponent is negative"),
        (eliminate({}, -1), ValueError, "variable must not"),
        (eliminate({}, 2**64), ArtresError, "variable to eliminate"),
        (eliminate(MODULO_4), ValueError, "does not divide"),
        (
            lambda: artres.resultant_bivariate([[1] * 20000] + [[]] * 20000, [], 9),
            ArtresError,
            "MAX_LENGTH",
        ),
        (
            lambda: artres.invmod([2], [0, 1], 4),
            artres.NotInvertibleError,
            "invertible",
        ),
        (lambda: artres.padic_gcd([1], [1], 6), ArtresError, "local"),
        (lambda: QuotientRing(9, [0, 0, 1]), ArtresError, "Eisenstein"),
        (lambda: GaloisRing(4, 2**64 + 2), ArtresError, "GALOIS_DEGREE"),
        (lambda: NumberField([1, 2, 1]), ArtresError, "repeated"),
        (lambda: NumberField([1, 0, 1], index=0), ArtresError, "hints"),
        (lambda: NumberField(flint.nmod_poly([1, 0, 1], 3)), TypeError, "residue"),
        (lambda: GAUSSIAN.ideal_norm(2, [Fraction(1, 2)]), ArtresError, "not integral"),
        (lambda: GAUSSIAN.ideal_norm(2, [0.5]), TypeError, "not float"),
        (lambda: GAUSSIAN.ideal_norm(2, [Residue(1)]), TypeError, "residue"),
    ],
)
def test_refusal(job, kind, message):
    with pytest.raises(kind, match=message):
        job()


def test_an_error_keeps_its_status():
    with pytest.raises(
        artres.NotPrincipalError, match=r"artres\.ideal_basis"
    ) as caught:
        artres.gcd([2, 1, 1], [2, 3, 1], 4)
    assert pickle.loads(pickle.dumps(caught.value)).status == 10
