"""The keyword arguments of a computation, and its report."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from operator import index
from typing import Any, Literal, TypedDict

_ALGORITHMS = ("default", "lookahead", "euclid", "matrix")
_ELIMINATIONS = ("default", "minors", "points", "subresultants")


@dataclass(frozen=True, kw_only=True)
class Report:
    """What one call did. Counts may differ between machines and releases."""

    hensel_lifts: int
    splits: int
    lookahead_steps: int
    gap_steps: int
    factors: list[Any]
    """The factors that the ring was split into, as elements in no fixed order."""
    elimination: str | None = None
    """The method that eliminated a variable, if one ran."""


class Options(TypedDict, total=False):
    """The keyword arguments that every computation takes."""

    algorithm: Literal["default", "lookahead", "euclid", "matrix"]
    elimination: Literal["default", "minors", "points", "subresultants"]
    """Forces a method for several variables."""
    threads: int
    """The most threads that share a large call."""
    progress: Callable[[float], object] | None
    """Gets the fraction done, every 20 ms or so. If it raises, the call ends with that."""
    report: Callable[[Report], object] | None
    """Called once when the computation has run, even if there is no result."""


def count(value: Any, name: str) -> int:
    """A natural number that fits 32 bits. Any larger one stays past the library's limits."""
    if (number := index(value)) < 0:
        raise ValueError(f"{name} must not be negative")
    return min(number, 2**32 - 1)


def _choice(options: Options, key: str, names: tuple[str, ...]) -> int:
    if (value := options.get(key, "default")) not in names:
        raise ValueError(f"{key} must be one of {names}")
    return names.index(value)


def _send_report(receiver: Callable[[Report], object], *fields: Any) -> None:
    lifts, splits, steps, gaps, method, factors = fields
    report = Report(
        hensel_lifts=lifts,
        splits=splits,
        lookahead_steps=steps,
        gap_steps=gaps,
        factors=factors,
        elimination=_ELIMINATIONS[method] if method else None,
    )
    receiver(report)


def native_options(options: Options) -> tuple[object, ...]:
    """The tuple that native/listener.c reads."""
    for key, value in options.items():
        if key not in Options.__optional_keys__:
            raise TypeError(f"unexpected keyword argument {key!r}")
        if key in ("progress", "report") and value is not None and not callable(value):
            raise TypeError(f"{key} must be callable")
    report = options.get("report")
    return (
        _choice(options, "algorithm", _ALGORITHMS),
        _choice(options, "elimination", _ELIMINATIONS),
        count(options.get("threads", 0), "threads"),
        options.get("progress"),
        None if report is None else partial(_send_report, report),
    )
