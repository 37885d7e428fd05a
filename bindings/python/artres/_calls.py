"""Handles, options, and the way that a call hears of Ctrl-C."""

from collections.abc import Callable, Generator, Sequence
from ctypes import byref, c_void_p, sizeof
from dataclasses import dataclass
from functools import partial
from operator import attrgetter
from threading import get_ident, main_thread
from types import GeneratorType
from typing import Any, Literal, TypeAlias, TypedDict

from . import _native
from ._errors import check
from ._native import library
from ._values import count


@dataclass(frozen=True, kw_only=True)
class Report:
    """What one call did. Counts may differ between machines and releases."""

    hensel_lifts: int
    splits: int
    lookahead_steps: int
    gap_steps: int
    factors: list[Any]
    """The factors that the ring was split into, as elements in no fixed order."""


class Options(TypedDict, total=False):
    """The keyword arguments that every computation takes."""

    algorithm: Literal["default", "lookahead", "euclid", "matrix"]
    threads: int
    """The most threads that share a large call."""
    progress: Callable[[float], object] | None
    """Gets the fraction done, every 20 ms or so. If it raises, the call ends with that."""
    report: Callable[[Report], object] | None
    """Called once when the computation has run, even if there is no result."""


ReadElements: TypeAlias = Callable[[int | None, int], list[Any]]

_ALGORITHMS = ("default", "lookahead", "euclid", "matrix")

# Python runs a signal's handler as it enters a function, before any `try`, and ctypes drops what a
# callback raises. So a plain callback would lose Ctrl-C. These resume the generator that is the
# user data, which waits inside its `try`.
_ON_PROGRESS = _native.ProgressCallback(GeneratorType.send)
_ON_REPORT = _native.ReportCallback(GeneratorType.send)


def _listen(
    options: Options, read: ReadElements, failure: list[BaseException | None]
) -> Generator[int, Any, None]:
    """Takes fractions and reports, and yields whether to cancel."""
    try:
        while True:
            event = yield 0
            if isinstance(event, float):
                if (progress := options.get("progress")) is not None:
                    progress(event)
            elif (report := options.get("report")) is not None:
                report(_copy_report(event.contents, read))
    except GeneratorExit:
        raise
    except BaseException as error:
        failure[0] = error  # A method call here could run a second signal's handler.
        while True:
            yield 1


def _copy_report(report: _native.Report, read: ReadElements) -> Report:
    return Report(
        hensel_lifts=report.hensel_lifts,
        splits=report.splits,
        lookahead_steps=report.lookahead_steps,
        gap_steps=report.gap_steps,
        factors=read(report.factors, report.factors_len) if report.factors_len else [],
    )


def _native_options(options: Options) -> _native.Options:
    native = _native.Options(sizeof(_native.Options))
    for key, value in options.items():
        if key == "algorithm":
            if value not in _ALGORITHMS:
                raise ValueError(f"algorithm must be one of {_ALGORITHMS}")
            native.algorithm = _ALGORITHMS.index(value)
        elif key == "threads":
            native.threads = count(value, key)
        elif key not in ("progress", "report"):
            raise TypeError(f"unexpected keyword argument {key!r}")
        elif value is not None and not callable(value):
            raise TypeError(f"{key} must be callable")
    # Only the main thread handles signals, so the others need not wait for the GIL.
    if options.get("progress") is not None or get_ident() == main_thread().ident:
        native.progress = _ON_PROGRESS
    if options.get("report") is not None:
        native.report = _ON_REPORT
    return native


def run(
    job: Callable[[object], int],
    options: Options,
    read: ReadElements = lambda address, length: [],
) -> None:
    """Gives `job` a pointer to the options, and raises what stopped it, if anything did."""
    native = _native_options(options)
    failure: list[BaseException | None] = [None]
    native.user_data = listener = _listen(options, read, failure)
    next(listener)
    try:
        status = 0 if failure[0] is not None else job(byref(native))
    finally:
        listener.close()
    if failure[0] is not None:
        raise failure[0]
    check(status)


class Handle:
    """Owns a ring or a number field.

    Its options may name a listener that has ended, so each call derives a handle of its own.
    """

    def __init__(self, kind: Literal["ring", "number_field"]) -> None:
        self.kind = kind
        self.pointer = c_void_p()
        self._free = partial(getattr(library, f"artres_{kind}_free"), self.pointer)

    # This runs no Python code, in which Ctrl-C would be lost.
    __del__ = property(attrgetter("_free"))

    def call(
        self,
        name: str,
        arguments: Sequence[object],
        options: Options,
        read: ReadElements = lambda address, length: [],
    ) -> None:
        """Calls artres_`name`, with this handle as its last argument."""

        def job(native: object) -> int:
            own = Handle(self.kind)
            derive = getattr(library, f"artres_{self.kind}_with_options")
            check(derive(byref(own.pointer), native, self.pointer))
            return int(getattr(library, f"artres_{name}")(*arguments, own.pointer))

        run(job, options, read)
