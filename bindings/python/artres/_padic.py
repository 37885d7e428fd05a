"""Polynomials over a complete discrete valuation ring O, where the ring is O/pi^k."""

from typing import Unpack

from ._calls import Options
from ._outputs import COUNT, FLAG, POLY, compute
from ._rings import E, RingLike
from ._values import Polynomial


def padic_gcd(
    f: Polynomial, g: Polynomial, ring: RingLike[E], **options: Unpack[Options]
) -> tuple[list[E], int]:
    """(d, precision): the gcd in O[x], right modulo pi^precision."""
    return compute("padic_gcd", [POLY, COUNT], [f, g], ring, options)


def padic_xgcd(
    f: Polynomial, g: Polynomial, ring: RingLike[E], **options: Unpack[Options]
) -> tuple[list[E], int, list[E], list[E]]:
    """(d, precision, u, v) with u f + v g = pi^(k - precision) d."""
    return compute("padic_xgcd", [POLY, COUNT, POLY, POLY], [f, g], ring, options)


def padic_resultant_valuation(
    f: Polynomial, g: Polynomial, ring: RingLike[E], **options: Unpack[Options]
) -> tuple[int, bool]:
    """(valuation, is_exact) for the resultant. If it is not exact, it is "at least k"."""
    return compute("padic_resultant_valuation", [COUNT, FLAG], [f, g], ring, options)


def padic_discriminant_valuation(
    f: Polynomial, ring: RingLike[E], **options: Unpack[Options]
) -> tuple[int, bool]:
    """(valuation, is_exact) for the discriminant. If not exact, it is "at least k"."""
    return compute("padic_discriminant_valuation", [COUNT, FLAG], [f], ring, options)
