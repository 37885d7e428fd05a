"""The ideal (f, g): its constants, generators and quotient."""

from typing import Unpack, cast

from ._calls import Options
from ._outputs import ELEMENT, NATURAL, POLY, POLY_LIST, compute
from ._rings import E, RingLike
from ._values import Polynomial


def reduced_resultant(
    f: Polynomial, g: Polynomial, ring: RingLike[E], **options: Unpack[Options]
) -> E:
    """The canonical generator of the constants in the ideal (f, g)."""
    return cast("E", compute("reduced_resultant", [ELEMENT], [f, g], ring, options)[0])


def bezout(
    f: Polynomial, g: Polynomial, ring: RingLike[E], **options: Unpack[Options]
) -> tuple[E, list[E], list[E]]:
    """(r, u, v) with u f + v g = r, the reduced resultant."""
    return compute("bezout", [ELEMENT, POLY, POLY], [f, g], ring, options)


def gcd(
    f: Polynomial, g: Polynomial, ring: RingLike[E], **options: Unpack[Options]
) -> list[E]:
    """The canonical generator of the ideal (f, g), or `NotPrincipalError`."""
    return cast("list[E]", compute("gcd", [POLY], [f, g], ring, options)[0])


def xgcd(
    f: Polynomial, g: Polynomial, ring: RingLike[E], **options: Unpack[Options]
) -> tuple[list[E], list[E], list[E]]:
    """(d, u, v) with u f + v g = d, the `gcd`."""
    return compute("xgcd", [POLY, POLY, POLY], [f, g], ring, options)


def ideal_basis(
    f: Polynomial, g: Polynomial, ring: RingLike[E], **options: Unpack[Options]
) -> list[list[E]]:
    """The reduced strong Gröbner basis of the ideal (f, g), by falling degree."""
    return cast(
        "list[list[E]]", compute("ideal_basis", [POLY_LIST], [f, g], ring, options)[0]
    )


def quotient_order(
    f: Polynomial, g: Polynomial, ring: RingLike[E], **options: Unpack[Options]
) -> int:
    """The number of elements of R[x]/(f, g), and 0 if it is infinite."""
    return cast("int", compute("quotient_order", [NATURAL], [f, g], ring, options)[0])


def invmod(
    f: Polynomial, g: Polynomial, ring: RingLike[E], **options: Unpack[Options]
) -> list[E]:
    """The inverse of f modulo g, or `NotInvertibleError`."""
    return cast("list[E]", compute("invmod", [POLY], [f, g], ring, options)[0])
