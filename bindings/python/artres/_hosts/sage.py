"""Sage's polynomials, nested or not, and its symbolic expressions."""

from collections.abc import Iterator, Sequence
from copy import copy
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any

from sage.all import QQ, SR, ZZ, PolynomialRing, Zmod
from sage.rings.polynomial.laurent_polynomial_ring_base import (
    LaurentPolynomialRing_generic,
)
from sage.rings.polynomial.multi_polynomial_ring_base import (
    BooleanPolynomialRing_base,
    MPolynomialRing_base,
)
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.polynomial.polynomial_ring import PolynomialRing_commutative
from sage.rings.polynomial.polynomial_zmod_flint import Polynomial_zmod_flint
from sage.structure.element import (
    Element,
    Expression,
    Matrix,
    Vector,
    get_coercion_model,
)
from sage.structure.parent import Parent

from .. import _native
from .._model import (
    INTEGERS,
    Context,
    Exponents,
    Host,
    Reading,
    Shortcut,
    Source,
    Writer,
    refuse,
)
from .layout import find_offset
from .sage_rings import read_elements, source_of, write_element


def _is_univariate(ring: Any) -> bool:
    return isinstance(ring, PolynomialRing_commutative)


def _is_polynomial_ring(ring: Any) -> bool:
    if isinstance(ring, MPolynomialRing_base):
        return not isinstance(ring, BooleanPolynomialRing_base)
    return _is_univariate(ring)


def _levels(ring: Any) -> tuple[list[Any], Any]:
    """The polynomial rings on top of each other, from the outermost, and what is under them."""
    levels = []
    while _is_polynomial_ring(ring):
        levels.append(ring)
        ring = ring.base_ring()
    return levels, ring


def _own_terms(f: Any) -> list[tuple[Exponents, Any]]:
    if not isinstance(f, Polynomial):
        return [(tuple(row), c) for row, c in f.dict().items()]
    # A list has the p-adic zeros too, whose precision counts.
    pairs = f.dict().items() if f.parent().is_sparse() else enumerate(f.list())
    return [((int(i),), c) for i, c in pairs]


def _terms(f: Any, depth: int) -> Iterator[tuple[Exponents, Any]]:
    if depth == 1:
        yield from _own_terms(f)
        return
    for row, c in _own_terms(f):
        for inner, value in _terms(c, depth - 1):
            yield inner + row, value


def _in_all_variables(f: Any) -> Reading:
    levels, scalars = _levels(f.parent())
    terms = dict(_terms(f, len(levels)))
    reading = read_elements(scalars, list(terms.values()))
    reading.variables = tuple(
        v for level in levels[::-1] for v in level.variable_names()
    )
    reading.exponents = list(terms)
    reading.main = len(reading.variables) - int(levels[0].ngens())
    return reading


@cache
def _offset() -> int | None:
    return find_offset(Polynomial_zmod_flint, lambda f, n: Zmod(n)["x"](f))


def _integers(f: Any) -> bytes | list[int]:
    """The coefficients of a dense polynomial over Z or Z/n."""
    if type(f) is Polynomial_zmod_flint and (offset := _offset()) is not None:
        return _native.flint_words(f, offset, 0) or b""
    return list(map(int, f.list()))


def _polynomial(f: Any) -> Reading:
    ring = f.parent()
    base, names = ring.base_ring(), ring.variable_names()
    if type(f) is Polynomial_zmod_flint:
        return Reading(source_of(base) or INTEGERS, names, _integers(f), main=0)
    if _is_polynomial_ring(base):
        terms = dict(_own_terms(f))
        outer = Reading(INTEGERS, names, [*terms.values()], [*terms], main=0)
        outer.flatten = lambda: _in_all_variables(f)
        return outer
    if not isinstance(f, Polynomial) or ring.is_sparse():
        return _in_all_variables(f)
    reading = read_elements(base, f.list())
    reading.variables, reading.main = names, 0
    return reading


def _ordinary(f: Any) -> Any:
    """A Laurent polynomial or a symbolic expression as a polynomial, and anything else as it is."""
    ring = f.parent()
    if isinstance(f, Polynomial):
        return f
    if isinstance(ring, LaurentPolynomialRing_generic):
        rows = [
            [row] if ring.ngens() == 1 and row in ZZ else row for row in f.exponents()
        ]
        if any(e < 0 for row in rows for e in row):
            raise ValueError("a Laurent polynomial has a negative exponent")
        return ring.polynomial_ring()(f.dict())
    if not isinstance(f, Expression):
        return f
    f = SR(f)
    names = list(map(str, f.variables()))
    try:
        if f.is_exact() and not f.is_relational():
            return (
                f.polynomial(ring=PolynomialRing(QQ, len(names), names))
                if names
                else QQ(f)
            )
    except (
        TypeError,
        ValueError,
        AttributeError,
    ):  # The last is for a float of Python's.
        pass
    refuse(f, "it is no polynomial with rational coefficients")


def _read(value: Any) -> Reading | list[Any] | None:
    if isinstance(value, Vector | Matrix | list | tuple):
        return list(value)
    if not isinstance(value, Element):
        return None
    f = _ordinary(value)
    if _is_polynomial_ring(f.parent()):
        reading = _polynomial(f)
    elif hasattr(f, "prec") and hasattr(f, "truncate"):
        refuse(f, "a series is no polynomial; pass its polynomial() or truncate()")
    else:
        reading = read_elements(f.parent(), [f])
    if isinstance(value, Expression):
        reading.arrange, reading.main = sorted, None
    return reading


def _source(ring: Any) -> Source | None:
    return source_of(_levels(ring)[1]) if isinstance(ring, Parent) else None


def _native_value(reading: Reading) -> Any:
    """An operand as an element of Sage's, or as a list of such."""
    if isinstance(reading.origin, Element):
        return _ordinary(reading.origin)
    denominator, values = reading.denominator, reading.coefficients()
    if reading.source.modulus and not reading.variables:
        raise TypeError("a residue is not Sage's, so the ring must be passed")
    values = [QQ(c) if isinstance(c, Fraction) else c for c in values]
    values = [c if isinstance(c, Element) else ZZ(c) for c in values]
    values = values if denominator == 1 else [c / denominator for c in values]
    return values if reading.variables else values[0]


def _over_z(ring: Any) -> Any:
    if _is_polynomial_ring(ring):
        return ring.change_ring(_over_z(ring.base_ring()))
    return ZZ if ring is QQ else ring


def _common_parent(parents: list[Any]) -> Any:
    """Sage's choice. Where Q stands in its way, denominators may still be units."""
    try:
        return get_coercion_model().common_parent(*parents)
    except TypeError:
        return get_coercion_model().common_parent(*map(_over_z, parents))


def _coerce(readings: Sequence[Reading]) -> Sequence[Any]:
    if any(
        isinstance(r.origin, Expression) or (r.exponents is not None and not r.host)
        for r in readings
    ):
        return [None] * len(readings)
    values = list(map(_native_value, readings))
    elements = [c for v in values for c in (v if isinstance(v, list) else [v])]
    parents = list({id(c.parent()): c.parent() for c in elements}.values())
    ring = parents[0] if len(parents) == 1 else _common_parent(parents)
    if not _is_polynomial_ring(ring):
        ring = ring["x"]
    if any(isinstance(v, list) for v in values) and not _is_univariate(ring):
        raise TypeError("a list has one variable, and the other operand has several")
    try:
        return [
            None if v is r.origin and v.parent() is ring else ring(v)
            for r, v in zip(readings, values, strict=True)
        ]
    except ZeroDivisionError:
        raise ValueError(f"a fraction's denominator is not a unit in {ring}") from None


class _Writer(Writer):
    def __init__(self, context: Context) -> None:
        self._eliminated = context.eliminated
        self._digits: tuple[int, int] | None = None
        origin = context.model.origin
        self._is_symbolic = isinstance(origin, Expression)
        ring = _ordinary(origin).parent()
        self._levels, self._scalars = _levels(ring)
        if self._is_symbolic or context.model.variables != context.variables:
            names = [name or "x" for name in context.variables]
            if context.source.is_rational and self._scalars is ZZ:
                self._scalars = QQ
            self._levels = [PolynomialRing(self._scalars, names)]

    def _finish(self, value: Any, denominator: int) -> Any:
        if denominator != 1:
            value = value.parent()(value * ~self._scalars.fraction_field()(denominator))
        return SR(value) if self._is_symbolic else value

    def _scalar(self, value: Any) -> Any:
        a = write_element(self._scalars, value)
        if self._digits is None:
            return a
        shift, precision = self._digits
        tracks = not (self._scalars.is_fixed_mod() or self._scalars.is_floating_point())
        # Sage's << leaves a number of capped absolute precision unreduced.
        return (
            a.add_bigoh(precision) if tracks else a
        ) * self._scalars.uniformizer_pow(shift)

    def _nest(self, terms: dict[Exponents, Any], levels: list[Any]) -> Any:
        if not levels:
            return self._scalar(terms.get((), 0))
        ring, count = levels[0], int(levels[0].ngens())
        if len(levels) == 1:
            parts = {row: self._scalar(c) for row, c in terms.items()}
        else:
            groups: dict[Exponents, dict[Exponents, Any]] = {}
            for row, c in terms.items():
                groups.setdefault(row[-count:], {})[row[:-count]] = c
            parts = {
                row: self._nest(group, levels[1:]) for row, group in groups.items()
            }
        if not _is_univariate(ring):
            return ring(parts)
        if self._digits is None:
            return ring({row[0]: c for row, c in parts.items()})
        length, zero = max(parts, default=(0,))[0] + 1, self._nest({}, levels[1:])
        return ring([parts.get((i,), zero) for i in range(length)])

    def element(self, value: Any, denominator: int = 1) -> Any:
        a, ring = self._scalar(value), self._levels[0]
        return self._finish(a if _is_univariate(ring) else ring(a), denominator)

    def polynomial(self, values: list[Any], denominator: int = 1) -> Any:
        ring = self._levels[0]
        if not _is_univariate(ring):
            return self.terms({(i,): c for i, c in enumerate(values)}, denominator)
        if self._digits is not None or (values and type(values[0]) is tuple):
            values = list(map(self._scalar, values))
        return self._finish(ring(values), denominator)

    def terms(self, terms: dict[Exponents, Any], denominator: int = 1) -> Any:
        levels = self._levels
        outermost = sum(int(level.ngens()) for level in levels) - 1
        if _is_univariate(levels[0]) and self._eliminated == outermost:
            terms, levels = {row[:-1]: c for row, c in terms.items()}, levels[1:]
        return self._finish(self._nest(terms, levels), denominator)

    def integer(self, value: int) -> Any:
        return ZZ(value)

    def padic(self, shift: int, precision: int) -> Writer:
        twin = copy(self)
        twin._digits = shift, precision
        return twin


class _DenseWriter(Writer):
    def __init__(self, ring: Any) -> None:
        self._ring, self._scalars = ring, ring.base_ring()

    def element(self, value: Any, denominator: int = 1) -> Any:
        return self._scalars(ZZ(value))

    def polynomial(self, values: list[Any], denominator: int = 1) -> Any:
        return self._ring(values)

    def integer(self, value: int) -> Any:
        return ZZ(value)


@lru_cache(maxsize=8)
def _dense_ring(identity: int, ring: Any) -> Shortcut | None:
    """Sage may call two rings equal that are not the same, so the key has the identity."""
    source = source_of(ring.base_ring())
    if source is None or source != Source(source.modulus) or ring.is_sparse():
        return None
    return source.modulus, _DenseWriter(ring), _integers


def _shortcut(operation: str, f: Any, g: Any) -> Shortcut | None:
    if isinstance(f, Polynomial) and (ring := f.parent()) is g.parent():
        return _dense_ring(id(ring), ring)
    return None


HOST = Host("Sage", _read, _source, _Writer, _coerce, _shortcut)
