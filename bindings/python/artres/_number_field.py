"""Norms and minima of ideals in number fields."""

from collections.abc import Callable, Iterable
from ctypes import Array, byref, c_size_t, pointer, sizeof
from fractions import Fraction
from functools import partial
from typing import SupportsIndex, Unpack

from . import _native
from ._calls import Handle, Options, run
from ._native import WORD, InputInt, RationalPoly, library
from ._outputs import natural
from ._values import Polynomial, coefficients, integers, over_common_denominator


def _int(value: int) -> InputInt:
    limbs = (value.bit_length() + 63) // 64
    sign = -1 if value < 0 else 1
    return InputInt(abs(value).to_bytes(WORD * limbs, "little"), limbs, sign)


def _ints(values: list[int]) -> Array[InputInt]:
    return (InputInt * len(values))(*map(_int, values))


def _integer(value: SupportsIndex) -> Array[InputInt]:
    return _ints(integers([value]))


def _rational_poly(numerators: list[int], denominator: int) -> RationalPoly:
    return RationalPoly(_ints(numerators), len(numerators), _ints([denominator]))


def _element(alpha: Polynomial) -> object:
    return pointer(_rational_poly(*over_common_denominator(alpha)))


class NumberField:
    """Q[x]/(f), for f over Z that is monic and squarefree.

    An element is a list of ints or fractions, constant term first. Two hints, which are trusted,
    can save time: `index` is that of Z[x]/(f) in the maximal order, or a multiple of it, and `basis`
    spans that order over Z. The options apply to this call alone.
    """

    def __init__(
        self,
        f: Polynomial,
        *,
        index: SupportsIndex | None = None,
        basis: Iterable[Polynomial] | None = None,
        **options: Unpack[Options],
    ) -> None:
        self._f = integers(coefficients(f))
        self._index = None if index is None else integers([index])[0]
        self._basis = [] if basis is None else list(map(over_common_denominator, basis))

        members = [_rational_poly(*member) for member in self._basis]
        hints = _native.Hints(
            sizeof(_native.Hints),
            None if self._index is None else _ints([self._index]),
            (RationalPoly * len(members))(*members) if members else None,
            len(members),
        )
        self._handle = Handle("number_field")
        new = partial(
            library.artres_number_field_new,
            byref(self._handle.pointer),
            _ints(self._f),
            c_size_t(len(self._f)),
            byref(hints),
        )
        run(new, options)

    def __repr__(self) -> str:
        return f"NumberField({self._f})"

    def __reduce__(self) -> tuple[Callable[..., object], tuple[object, ...]]:
        basis = [[Fraction(c, bottom) for c in top] for top, bottom in self._basis]
        return partial(NumberField, index=self._index, basis=basis), (self._f,)

    def ideal_norm(
        self, a: SupportsIndex, alpha: Polynomial, **options: Unpack[Options]
    ) -> int:
        """The norm of the ideal (a, alpha) of the maximal order, and 0 if its index is infinite.

        alpha must be integral at the primes of a. The presentation need not be normal.
        """
        return self._call("ideal_norm", (_integer(a), _element(alpha)), options)

    def ideal_minimum(
        self, a: SupportsIndex, alpha: Polynomial, **options: Unpack[Options]
    ) -> int:
        """The least positive integer in (a, alpha), and 0 if there is none.

        For some a above 2^64, a field without a basis raises `NeedsBasisError`.
        """
        return self._call("ideal_minimum", (_integer(a), _element(alpha)), options)

    def element_norm(
        self, alpha: Polynomial, m: SupportsIndex, **options: Unpack[Options]
    ) -> int:
        """The norm of alpha modulo m, from 0 to |m| - 1."""
        return self._call("element_norm", (_element(alpha), _integer(m)), options)

    def _call(self, name: str, inputs: Iterable[object], options: Options) -> int:
        out = _native.Int()
        try:
            self._handle.call(f"number_field_{name}", (byref(out), *inputs), options)
            return natural(out)
        finally:
            library.artres_int_free(byref(out))
