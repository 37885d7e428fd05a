"""Arithmetic in R[x]."""

from typing import Unpack, cast

from ._calls import Options
from ._outputs import ELEMENT, FLAG, POLY, call, compute
from ._rings import E, RingLike, as_ring
from ._values import Polynomial


def poly_mul(
    f: Polynomial, g: Polynomial, ring: RingLike[E], **options: Unpack[Options]
) -> list[E]:
    """The product f g."""
    return cast("list[E]", compute("poly_mul", [POLY], [f, g], ring, options)[0])


def poly_divrem(
    f: Polynomial, g: Polynomial, ring: RingLike[E], **options: Unpack[Options]
) -> tuple[list[E], list[E]]:
    """(q, r) with f = q g + r and deg r < deg g, for any primitive g."""
    return compute("poly_divrem", [POLY, POLY], [f, g], ring, options)


def poly_content(f: Polynomial, ring: RingLike[E], **options: Unpack[Options]) -> E:
    """The canonical generator of the ideal of f's coefficients."""
    return cast("E", compute("poly_content", [ELEMENT], [f], ring, options)[0])


def poly_is_unit(f: Polynomial, ring: RingLike[E], **options: Unpack[Options]) -> bool:
    """Whether f is a unit of R[x]."""
    return cast("bool", compute("poly_is_unit", [FLAG], [f], ring, options)[0])


def poly_is_nilpotent(
    f: Polynomial, ring: RingLike[E], **options: Unpack[Options]
) -> bool:
    """Whether some power of f is 0."""
    return cast("bool", compute("poly_is_nilpotent", [FLAG], [f], ring, options)[0])


def poly_inverse(
    f: Polynomial, ring: RingLike[E], **options: Unpack[Options]
) -> list[E]:
    """The inverse of f in R[x], or `NotInvertibleError`."""
    return cast("list[E]", compute("poly_inverse", [POLY], [f], ring, options)[0])


def poly_factor_unit_monic(
    f: Polynomial, ring: RingLike[E], **options: Unpack[Options]
) -> tuple[list[E], list[E]]:
    """(unit, monic): the unit of R[x] and the monic polynomial whose product is f."""
    return compute("poly_factor_unit_monic", [POLY, POLY], [f], ring, options)


def idempotent(a: object, ring: RingLike[E], **options: Unpack[Options]) -> E:
    """The idempotent e for which the element a is a unit in e R and nilpotent in (1 - e) R."""
    base = as_ring(ring)
    return cast(
        "E", call("idempotent", [ELEMENT], [base._encode([a])], base, options)[0]
    )
