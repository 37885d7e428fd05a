"""NumPy's arrays and polynomials."""

from fractions import Fraction
from typing import Any

import numpy
from numpy.polynomial import Polynomial

from .._model import (
    INTEGERS,
    RATIONALS,
    Context,
    Host,
    Reading,
    Writer,
    constant,
    refuse,
)


def _exact(f: object, c: Any) -> int | Fraction:
    """A `Polynomial` turns ints into floats, which are right as long as none was rounded."""
    if isinstance(c, int | numpy.integer):
        return int(c)
    if isinstance(c, Fraction):
        return c
    if isinstance(c, float | numpy.floating) and float(c).is_integer():
        if abs(c) < 2 ** (numpy.finfo(type(c)).nmant + 1):
            return int(c)
        raise ValueError(
            f"the float {c} may have been rounded; use an array with dtype=object"
        )
    refuse(f, f"its coefficient {c!r} is no integer or Fraction")


def _polynomial(f: object, variable: str, coefficients: Any) -> Reading:
    values = [_exact(f, c) for c in coefficients]
    source = RATIONALS if Fraction in map(type, values) else INTEGERS
    return Reading(source, (variable,), values)


def _read(value: Any) -> Reading | list[Any] | None:
    if isinstance(value, numpy.ndarray):
        entries = value.tolist()
        if isinstance(entries, int):
            return constant(INTEGERS, int(entries))
        return (
            entries
            if isinstance(entries, list)
            else refuse(value, "it holds no integer")
        )
    if isinstance(value, numpy.poly1d):
        return _polynomial(value, value.variable, value.coeffs[::-1])
    if isinstance(value, Polynomial) and numpy.array_equal(value.domain, value.window):
        return _polynomial(value, getattr(value, "symbol", "x"), value.coef)
    if hasattr(value, "window"):
        refuse(value, "it has another basis or domain; pass f.convert(kind=Polynomial)")
    return None


class _Writer(Writer):
    """NumPy's own numbers would overflow, so coefficients are ints and Fractions."""

    def __init__(self, context: Context) -> None:
        self._model, self._is_rational = context.model, context.source.is_rational
        if context.source.modulus:
            raise TypeError(
                "NumPy has no polynomials over residues, so the ring must be passed"
            )

    def element(self, value: Any, denominator: int = 1) -> Any:
        return super().element(value, denominator) if self._is_rational else value

    def polynomial(self, values: list[Any], denominator: int = 1) -> Any:
        if self._is_rational:
            values = super().polynomial(values, denominator)
        exact, (name,) = numpy.array(values or [0], dtype=object), self._model.variables
        if isinstance(self._model.origin, numpy.poly1d):
            return numpy.poly1d(exact[::-1], variable=name)
        return Polynomial(exact, symbol=name)


HOST = Host("NumPy", _read, writer=_Writer)
