"""Sage's rings of coefficients, and their elements as plain values."""

from fractions import Fraction
from functools import lru_cache
from typing import Any

from sage.rings.finite_rings.finite_field_base import FiniteField
from sage.rings.finite_rings.integer_mod_ring import IntegerModRing_generic
from sage.rings.infinity import infinity
from sage.rings.integer_ring import ZZ
from sage.rings.number_field.number_field import NumberField_absolute
from sage.rings.number_field.order import Order
from sage.rings.padics.padic_generic import pAdicGeneric
from sage.rings.polynomial.polynomial_quotient_ring import (
    PolynomialQuotientRing_generic,
)
from sage.rings.rational_field import QQ

from .._model import INTEGERS, RATIONALS, Reading, Source


def _frozen(value: Any) -> Any:
    return tuple(map(_frozen, value)) if isinstance(value, list) else value


def _padic_source(ring: Any) -> Source | None:
    if ring.absolute_e() > 1 or ring.is_relaxed():
        return None
    p, tower = int(ring.prime()), ()
    if ring.base_ring() is not ring:
        tower = (tuple(map(int, ring.defining_polynomial(exact=True))),)  # type: ignore[assignment]
    return Source(p ** int(ring.precision_cap()), tower, bool(ring.is_field()), p)


@lru_cache(maxsize=16, typed=True)
def source_of(ring: Any) -> Source | None:
    if ring is ZZ or ring is QQ:
        return INTEGERS if ring is ZZ else RATIONALS
    if isinstance(ring, IntegerModRing_generic):
        return Source(int(ring.order()))
    if isinstance(ring, pAdicGeneric):
        return _padic_source(ring)
    if isinstance(ring, Order):
        return source_of(ring.number_field())
    if isinstance(ring, NumberField_absolute):
        m = ring.polynomial().monic()
    elif isinstance(ring, FiniteField | PolynomialQuotientRing_generic):
        m = ring.modulus()
    else:
        return None
    base = source_of(m.base_ring())
    if base is None or base.prime:
        return None
    return base._replace(tower=(*base.tower, _frozen(_plain(m.base_ring(), m.list()))))


def _plain(ring: Any, values: list[Any]) -> list[Any]:
    if ring is ZZ or isinstance(ring, IntegerModRing_generic):
        return list(map(int, values))
    if ring is QQ:
        return [Fraction(int(c.numerator()), int(c.denominator())) for c in values]
    if isinstance(ring, FiniteField):
        return [list(map(int, c.polynomial().list())) for c in values]
    if isinstance(ring, Order):
        ring = ring.number_field()
    return [_plain(ring.base_ring(), ring(c).list()) for c in values]


def _padic(source: Source, values: list[Any]) -> Reading:
    """Integers over a power of p, and the modulus that all of them are known to."""
    shift = int(-min([0, *(c.valuation() for c in values)]))
    if shift:
        values = [c << shift for c in values]
    precision = min([infinity, *(c.precision_absolute() for c in values)])
    if precision != infinity:
        source = source._replace(modulus=source.prime ** int(precision))
    lifts: list[Any]
    if source.tower:
        lifts = [
            [int(part.lift()) for part in c.polynomial().list()] if c else []
            for c in values
        ]
    else:
        lifts = [int(c.lift()) for c in values]
    return Reading(source, (), lifts, None, source.prime**shift)


def read_elements(ring: Any, values: list[Any]) -> Reading:
    """A reading with these coefficients, which has no variables yet."""
    source = source_of(ring)
    if source is None:
        try:  # Rational numbers in another ring, such as QQbar.
            if (
                ring.is_exact()
                and ring.has_coerce_map_from(ZZ)
                and not ring.characteristic()
            ):
                return read_elements(QQ, list(map(QQ, values)))
        except (TypeError, ValueError, AttributeError, NotImplementedError):
            pass
        raise TypeError(
            f"artres does not read elements of {ring}: pass a polynomial, or a list of"
            " coefficients, over ZZ, QQ, Zmod, GF, Zp, Qp, Zq or a number field"
        )
    if source.prime:
        return _padic(source, values)
    if ring is QQ:
        common = ZZ(1) if not values else QQ["x"](values).denominator()
        return Reading(source, (), [int(c * common) for c in values], None, int(common))
    return Reading(source, (), _plain(ring, values))


def write_element(ring: Any, value: Any) -> Any:
    """The element for an int, or for its coefficients, of which there may be too many."""
    if not isinstance(value, list | tuple):
        return ring(value)
    if isinstance(ring, pAdicGeneric):
        return sum((ring(c) * ring.gen() ** i for i, c in enumerate(value)), ring(0))
    if isinstance(ring, Order):
        return ring(write_element(ring.number_field(), value))
    if isinstance(ring, FiniteField):
        return ring(ring.polynomial_ring()(list(value)))
    return ring(
        ring.polynomial_ring()([write_element(ring.base_ring(), c) for c in value])
    )
