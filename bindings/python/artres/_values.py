"""The caller's numbers and polynomials as ints and lists, without importing their libraries.

Where a function takes `n`, the values are meant for Z/n, and for Z if n is 0.
"""

from collections.abc import Iterable, Mapping, Set
from math import lcm
from operator import index
from typing import Any, TypeAlias

Polynomial: TypeAlias = Iterable[Any]


def flint_type(value: object) -> str | None:
    """The name of a python-flint type, and None for any other."""
    kind = type(value)
    return kind.__name__ if kind.__module__.startswith("flint.") else None


def _check_modulus(modulus: Any, n: int) -> None:
    if n == 0:
        raise TypeError("expected an integer, and not a residue")
    if index(modulus) % n:
        raise ValueError("the ring's modulus does not divide that of a coefficient")


def _ratio(value: Any) -> tuple[int, int]:
    try:
        top, bottom = value.numerator, value.denominator
        if callable(top):  # In Sage they are methods.
            top, bottom = top(), bottom()
        return index(top), index(bottom)
    except (AttributeError, TypeError):
        name = type(value).__name__
        raise TypeError(f"expected an exact number, and not {name}") from None


def _integer(value: Any, n: int) -> int:
    name = flint_type(value)
    if name == "fmpz_mod":  # It does not tell its modulus.
        _check_modulus(int(value * 0 - 1) + 1, n)
        return int(value)
    if hasattr(value, "modulus") and (name == "nmod" or hasattr(value, "__index__")):
        _check_modulus(value.modulus(), n)
        return int(value) if name else index(value)
    try:
        return index(value)
    except TypeError:
        top, bottom = _ratio(value)
    if bottom != 1:
        raise ValueError("expected an integer, and not a fraction")
    return top


def integers(values: list[Any], n: int = 0) -> list[int]:
    kinds = list(map(type, values))
    if kinds.count(int) == len(kinds):
        return values
    if not any(hasattr(kind, "modulus") for kind in set(kinds)):
        try:
            return list(map(index, values))
        except TypeError:
            pass
    return [_integer(value, n) for value in values]


def count(value: Any, name: str) -> int:
    """A natural number that fits 32 bits. Any larger one stays past the library's limits."""
    if (number := index(value)) < 0:
        raise ValueError(f"{name} must not be negative")
    return min(number, 2**32 - 1)


def coefficients(f: Any, n: int = 0) -> list[Any]:
    """A new list of f's coefficients, constant term first."""
    if isinstance(f, list | tuple):
        return list(f)
    if flint_type(f) in ("nmod_poly", "fmpz_mod_poly"):
        _check_modulus(f.modulus(), n)
        return list(map(int, f.coeffs()))
    if not isinstance(f, Iterable) or isinstance(f, str | bytes | Mapping | Set):
        raise TypeError(f"expected a list of coefficients, and not {type(f).__name__}")
    return list(f)


def terms(f: Any, n: int) -> dict[Any, Any]:
    """A polynomial in several variables, as a mapping from exponents to coefficients."""
    if isinstance(f, Mapping):
        return dict(f)
    if flint_type(f) in ("nmod_mpoly", "fmpz_mod_mpoly"):
        _check_modulus(f.context().modulus(), n)
    for method in ("to_dict", "monomial_coefficients"):  # python-flint, and Sage
        if hasattr(f, method):
            return dict(getattr(f, method)())
    raise TypeError(f"expected a dict of terms, and not {type(f).__name__}")


def over_common_denominator(f: Polynomial) -> tuple[list[int], int]:
    ratios = [
        _ratio(c) if _is_rational(c) else (_integer(c, 0), 1) for c in coefficients(f)
    ]
    common = lcm(*(bottom for _, bottom in ratios))
    return [top * (common // bottom) for top, bottom in ratios], common


def _is_rational(value: object) -> bool:
    return hasattr(value, "denominator") and not hasattr(value, "modulus")
