"""Resultants, Bézout coefficients and gcds of polynomials over Z/nZ, for any n.

A polynomial is a list of coefficients, constant term first. The ring comes last, and is a modulus
or a `Ring`. Every computation takes the keyword arguments of `Options`.

>>> resultant([0, 1, 1, 2], [1, 2, 6], 9)
5
"""

from ._arithmetic import (
    idempotent,
    poly_content,
    poly_divrem,
    poly_factor_unit_monic,
    poly_inverse,
    poly_is_nilpotent,
    poly_is_unit,
    poly_mul,
)
from ._calls import Options, Report
from ._elimination import resultant_bivariate, resultant_multivariate
from ._errors import ArtresError, NeedsBasisError, NotInvertibleError, NotPrincipalError
from ._ideals import (
    bezout,
    gcd,
    ideal_basis,
    invmod,
    quotient_order,
    reduced_resultant,
    xgcd,
)
from ._native import library as _library
from ._number_field import NumberField
from ._padic import (
    padic_discriminant_valuation,
    padic_gcd,
    padic_resultant_valuation,
    padic_xgcd,
)
from ._resultants import (
    charpoly,
    discriminant,
    norm,
    resultant,
    resultant_batch,
    resultant_cofactors,
    resultant_formal,
    resultant_ideal,
)
from ._rings import GaloisRing, QuotientRing, Ring, Zmod

__all__ = [
    "ArtresError",
    "GaloisRing",
    "NeedsBasisError",
    "NotInvertibleError",
    "NotPrincipalError",
    "NumberField",
    "Options",
    "QuotientRing",
    "Report",
    "Ring",
    "Zmod",
    "bezout",
    "charpoly",
    "discriminant",
    "gcd",
    "ideal_basis",
    "idempotent",
    "invmod",
    "norm",
    "padic_discriminant_valuation",
    "padic_gcd",
    "padic_resultant_valuation",
    "padic_xgcd",
    "poly_content",
    "poly_divrem",
    "poly_factor_unit_monic",
    "poly_inverse",
    "poly_is_nilpotent",
    "poly_is_unit",
    "poly_mul",
    "quotient_order",
    "reduced_resultant",
    "release_caches",
    "resultant",
    "resultant_batch",
    "resultant_bivariate",
    "resultant_cofactors",
    "resultant_formal",
    "resultant_ideal",
    "resultant_multivariate",
    "vector_level",
    "xgcd",
]

__version__: str = _library.artres_version().decode()


def vector_level() -> str:
    """The vector kernels in use: "portable", "avx2" or "avx512ifma" so far."""
    return str(_library.artres_vector_level().decode())


def release_caches() -> None:
    """Frees the tables that calls share. Later calls rebuild what they need."""
    _library.artres_release_caches()
