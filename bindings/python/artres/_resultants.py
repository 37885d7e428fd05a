"""Resultants, discriminants and norms."""

from collections.abc import Iterable
from ctypes import c_size_t
from typing import Unpack, cast

from ._calls import Options
from ._native import Pair
from ._outputs import (
    ELEMENT,
    POLY,
    call,
    compute,
    elements,
)
from ._rings import E, RingLike, as_ring
from ._values import Polynomial


def resultant(
    f: Polynomial, g: Polynomial, ring: RingLike[E], **options: Unpack[Options]
) -> E:
    """The Sylvester determinant, f's rows first, at the degrees that remain after reduction."""
    return cast("E", compute("resultant", [ELEMENT], [f, g], ring, options)[0])


def resultant_formal(
    f: Polynomial, g: Polynomial, ring: RingLike[E], **options: Unpack[Options]
) -> E:
    """The resultant at the degrees that the lengths give, so it commutes with reduction."""
    return cast("E", compute("resultant_formal", [ELEMENT], [f, g], ring, options)[0])


def resultant_ideal(
    f: Polynomial, g: Polynomial, ring: RingLike[E], **options: Unpack[Options]
) -> E:
    """The canonical generator of the ideal that the resultant generates."""
    return cast("E", compute("resultant_ideal", [ELEMENT], [f, g], ring, options)[0])


def resultant_cofactors(
    f: Polynomial, g: Polynomial, ring: RingLike[E], **options: Unpack[Options]
) -> tuple[E, list[E], list[E]]:
    """(res, u, v) with u f + v g = res, deg u < deg g and deg v < deg f."""
    return compute("resultant_cofactors", [ELEMENT, POLY, POLY], [f, g], ring, options)


def discriminant(f: Polynomial, ring: RingLike[E], **options: Unpack[Options]) -> E:
    """The discriminant, at the degree that remains after reduction."""
    return cast("E", compute("discriminant", [ELEMENT], [f], ring, options)[0])


def norm(
    a: Polynomial, f: Polynomial, ring: RingLike[E], **options: Unpack[Options]
) -> E:
    """The norm of a in R[x]/(f), for f with a unit leading coefficient."""
    return cast("E", compute("norm", [ELEMENT], [a, f], ring, options)[0])


def charpoly(
    a: Polynomial, f: Polynomial, ring: RingLike[E], **options: Unpack[Options]
) -> list[E]:
    """The characteristic polynomial of a in R[x]/(f), for f as in `norm`."""
    return cast("list[E]", compute("charpoly", [POLY], [a, f], ring, options)[0])


def resultant_batch(
    pairs: Iterable[tuple[Polynomial, Polynomial]],
    ring: RingLike[E],
    **options: Unpack[Options],
) -> list[E]:
    """The resultant of each pair (f, g), in one call. The pairs share the threads."""
    base = as_ring(ring)
    rows = [Pair(*base._polynomial(f), *base._polynomial(g)) for f, g in pairs]
    inputs = (Pair * len(rows))(*rows), c_size_t(len(rows))
    return cast(
        "list[E]",
        call("resultant_batch", [elements(len(rows))], inputs, base, options)[0],
    )
