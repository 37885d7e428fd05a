"""Resultants of polynomials in several variables."""

from array import array
from collections.abc import Iterable
from ctypes import c_size_t
from typing import Any, SupportsIndex, Unpack, cast

from . import _native
from ._calls import Options
from ._errors import TOO_LONG, check
from ._native import WORD, library
from ._outputs import POLY, Output, call
from ._rings import E, Ring, RingLike, as_ring
from ._values import Polynomial, coefficients, count, terms

_MAX_LENGTH = 2**27


def _dense(f: Iterable[Polynomial], ring: Ring[Any]) -> tuple[object, ...]:
    rows = [ring._polynomial(row) for row in coefficients(f)]
    width = max((length.value for _, length in rows), default=0)
    if len(rows) * width > _MAX_LENGTH:  # Before padding takes the memory.
        check(TOO_LONG)
    data = b"".join([row.ljust(width * ring._size, b"\0") for row, _ in rows])
    return data, c_size_t(len(rows)), c_size_t(width)


def resultant_bivariate(
    f: Iterable[Polynomial],
    g: Iterable[Polynomial],
    ring: RingLike[E],
    **options: Unpack[Options],
) -> list[E]:
    """The resultant with respect to y, as a polynomial in x.

    f[i] is the coefficient of y^i, a polynomial in x of any length.
    """
    base = as_ring(ring)
    inputs = *_dense(f, base), *_dense(g, base)
    return cast(
        "list[E]", call("resultant_bivariate", [POLY], inputs, base, options)[0]
    )


def _sparse(f: dict[Any, Any], ring: Ring[Any]) -> tuple[object, ...]:
    try:
        exponents = array("L", [e for monomial in f for e in monomial])
    except OverflowError:
        raise ValueError("an exponent is negative, or does not fit 64 bits") from None
    return ring._encode(list(f.values())), exponents.tobytes(), c_size_t(len(f))


def resultant_multivariate(
    f: object,
    g: object,
    variable: SupportsIndex,
    ring: RingLike[E],
    **options: Unpack[Options],
) -> dict[tuple[int, ...], E]:
    """The resultant with respect to one variable, counted from 0.

    f and g are dicts from tuples of exponents to coefficients, or python-flint's or Sage's
    polynomials. The result is such a dict, in the same variables.
    """
    base, eliminated = as_ring(ring), count(variable, "variable")
    f, g = terms(f, base._characteristic), terms(g, base._characteristic)
    lengths = {*map(len, f), *map(len, g)} or {eliminated + 1}
    if len(lengths) > 1:
        raise ValueError("all terms must have the same number of exponents")
    (variables,) = lengths

    def read(out: _native.MPoly, ring: Ring[E]) -> dict[tuple[int, ...], E]:
        flat = array("L", _native.read(out.exponents, WORD * out.len * variables))
        return {
            tuple(flat[i * variables : (i + 1) * variables]): c
            for i, c in enumerate(ring._read(out.coeffs, out.len))
        }

    output = Output(lambda _: _native.MPoly(), read, library.artres_mpoly_free)
    inputs = (
        *_sparse(f, base),
        *_sparse(g, base),
        c_size_t(variables),
        c_size_t(eliminated),
    )
    (result,) = call("resultant_multivariate", [output], inputs, base, options)
    return cast("dict[tuple[int, ...], E]", result)
