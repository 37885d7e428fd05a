"""python-flint."""

import gc
from collections.abc import Callable
from fractions import Fraction
from functools import cache, lru_cache, partial
from typing import Any

import flint

from .. import _native
from .._model import (
    INTEGERS,
    RATIONALS,
    UNNAMED,
    Context,
    Exponents,
    Host,
    Reading,
    Shortcut,
    Source,
    Writer,
    constant,
    refuse,
)
from .layout import find_offset

_residues = lru_cache(maxsize=8)(Source)

# Of the elements that an nmod_poly's methods give, this one alone may be an int.
_X = flint.nmod_poly([0, 1], 2)
_RESULTANT_IS_INT = hasattr(_X, "resultant") and type(_X.resultant(_X + 1)) is int


@cache
def _offset(kind: type, has_fmpz: bool) -> int | None:
    if not has_fmpz:
        return find_offset(kind, flint.nmod_poly)
    if not getattr(flint, "__FLINT_VERSION__", "").startswith("3."):
        return None  # The form of an fmpz is known for these.
    return find_offset(kind, lambda f, n: flint.fmpz_mod_poly_ctx(n)(f), has_fmpz)


def _ints(f: Any) -> list[int]:
    return list(map(int, f.coeffs()))


def _coefficients(limbs: int, f: Any) -> bytes | list[int]:
    """Of an nmod_poly, for which `limbs` is 0, or of an fmpz_mod_poly."""
    kind: type = type(f)
    offset = _offset(kind, limbs > 0)
    words = None if offset is None else _native.flint_words(f, offset, limbs)
    return _ints(f) if words is None else words


def _fmpz_mod_poly(f: Any) -> Reading:
    n = int(f.modulus())
    return Reading(_residues(n), UNNAMED, _coefficients((n.bit_length() + 63) // 64, f))


def _field(field: Any) -> Source:
    m = tuple(map(int, field.modulus().coeffs()))
    return Source(int(field.prime()), (m,) if len(m) > 2 else ())


def _field_of(a: Any) -> Any:
    """An element does not tell its field, but it refers to it."""
    fields = [r for r in gc.get_referents(a) if isinstance(r, flint.fq_default_ctx)]
    return fields[0] if fields else refuse(a, "pass it as a constant fq_default_poly")


def _field_elements(
    field: Any, variables: tuple[str, ...], values: list[Any]
) -> Reading:
    source = _field(field)
    lists = [list(map(int, c.to_list())) for c in values]
    return Reading(source, variables, lists if source.tower else [c[0] for c in lists])


def _fraction(c: Any) -> Fraction:
    return Fraction(int(c.p), int(c.q))


def _source(ring: Any) -> Source | None:
    name = type(ring).__name__
    if name == "fq_default_poly_ctx":
        return _field(ring.base_field())
    if name == "fq_default_ctx":
        return _field(ring)
    if name.endswith("_ctx") and hasattr(ring, "modulus"):
        return _residues(int(ring.modulus()))
    return {"fmpz_mpoly_ctx": INTEGERS, "fmpq_mpoly_ctx": RATIONALS}.get(name)


def _multivariate(f: Any) -> Reading:
    context = f.context()
    source = _source(context) or INTEGERS
    values = list(map(_fraction if source.is_rational else int, f.coeffs()))
    rows = [tuple(map(int, row)) for row in f.monoms()]
    return Reading(source, tuple(context.names()), values, rows)


_READERS: dict[str, Callable[[Any], Reading | list[Any]]] = {
    "fmpz": lambda a: constant(INTEGERS, int(a)),
    "fmpq": lambda a: constant(RATIONALS, int(a.p), int(a.q)),
    "nmod": lambda a: constant(_residues(a.modulus()), int(a)),
    "fmpz_mod": lambda a: constant(_residues(int(a * 0 - 1) + 1), int(a)),
    "fq_default": lambda a: _field_elements(_field_of(a), (), [a]),
    "fmpz_poly": lambda f: Reading(INTEGERS, UNNAMED, _ints(f)),
    "fmpq_poly": lambda f: Reading(
        RATIONALS, UNNAMED, _ints(f.numer()), None, int(f.denom())
    ),
    "nmod_poly": lambda f: Reading(
        _residues(f.modulus()), UNNAMED, _coefficients(0, f)
    ),
    "fmpz_mod_poly": _fmpz_mod_poly,
    "fq_default_poly": lambda f: _field_elements(
        f.context().base_field(), UNNAMED, f.coeffs()
    ),
    **{f"{ring}_mpoly": _multivariate for ring in ("fmpz", "fmpq", "nmod", "fmpz_mod")},
}


@lru_cache(maxsize=64)
def _name(kind: type) -> str:
    return next(k.__name__ for k in kind.__mro__ if k.__module__.startswith("flint."))


def _read(value: Any) -> Reading | list[Any] | None:
    kind: type = type(value)
    name = _name(kind)
    if name in _READERS:
        return _READERS[name](value)
    if name.endswith("_series"):
        refuse(value, "a series is no polynomial; pass its coeffs()")
    if name.endswith("_mat") and 1 in (value.nrows(), value.ncols()):
        return list(value.entries())
    return None


class _Univariate(Writer):
    def __init__(
        self, scalar: Callable[[Any], Any], poly: Callable[[Any], Any]
    ) -> None:
        self._scalar, self._poly = scalar, poly

    def element(self, value: Any, denominator: int = 1) -> Any:
        a = self._scalar(value)
        return a if denominator == 1 else a / denominator

    def polynomial(self, values: list[Any], denominator: int = 1) -> Any:
        f = self._poly(values)
        return f if denominator == 1 else f / denominator

    def integer(self, value: int) -> Any:
        return flint.fmpz(value)


class _Multivariate(_Univariate):
    def __init__(self, context: Any) -> None:
        super().__init__(
            context.constant, lambda f: self.terms({(i,): c for i, c in enumerate(f)})
        )
        self._context = context

    def terms(self, terms: dict[Exponents, Any], denominator: int = 1) -> Any:
        f = self._context.from_dict(terms)
        return f if denominator == 1 else f / denominator


def _multivariate_context(context: Context) -> Any:
    source, model = context.source, context.model
    own = model.origin.context()
    if source == model.source and context.variables == model.variables:
        return own
    if source.tower:
        raise TypeError(
            "python-flint has no polynomials in several variables over this field"
        )
    names, ordering = context.variables, own.ordering()
    if source == model.source:
        return own.from_context(own, names=names)
    if not source.modulus:
        return flint.fmpq_mpoly_ctx.get(names, ordering=ordering)
    kind = flint.nmod_mpoly_ctx if source.modulus < 2**64 else flint.fmpz_mod_mpoly_ctx
    return kind.get(names, ordering=ordering, modulus=source.modulus)


@lru_cache(maxsize=32)
def _nmod(n: int, operation: str) -> Shortcut:
    is_resultant = operation in ("resultant", "resultant_formal", "resultant_batch")
    scalar = int if is_resultant and _RESULTANT_IS_INT else lambda a: flint.nmod(a, n)
    return (
        n,
        _Univariate(scalar, lambda f: flint.nmod_poly(f, n)),
        partial(_coefficients, 0),
    )


@lru_cache(maxsize=8)
def _fmpz_mod(n: int) -> Shortcut:
    """A context tests n for primality, so it is kept."""
    scalars = flint.fmpz_mod_ctx(n)
    writer = _Univariate(scalars, flint.fmpz_mod_poly_ctx(scalars))
    return n, writer, partial(_coefficients, (n.bit_length() + 63) // 64)


_FMPZ: Shortcut = 0, _Univariate(flint.fmpz, flint.fmpz_poly), _ints


def _shortcut(operation: str, f: Any, g: Any) -> Shortcut | None:
    kind = type(f)
    if kind is flint.nmod_poly and (n := f.modulus()) == g.modulus():
        return _nmod(n, operation)
    if kind is flint.fmpz_mod_poly and f.context() == g.context():
        return _fmpz_mod(int(f.modulus()))
    return _FMPZ if kind is flint.fmpz_poly else None


def _writer(context: Context) -> Writer:
    origin, source = context.model.origin, context.source
    kind: type = type(origin)
    name = _name(kind)
    if name.endswith("_mpoly"):
        return _Multivariate(_multivariate_context(context))
    if name.startswith("nmod"):
        return _nmod(source.modulus, context.operation)[1]
    if name.startswith("fq_default"):
        field = (
            _field_of(origin) if name == "fq_default" else origin.context().base_field()
        )

        def scalar(a: Any) -> Any:
            return field(list(a) if source.tower else a)

        return _Univariate(
            scalar, lambda f: flint.fq_default_poly_ctx(field)([*map(scalar, f)])
        )
    if source.modulus:
        return _fmpz_mod(source.modulus)[1]
    if source.is_rational:
        return _Univariate(flint.fmpq, flint.fmpq_poly)
    return _FMPZ[1]


HOST = Host("python-flint", _read, _source, _writer, shortcut=_shortcut)
