"""The kinds of result: the memory for each, and how it is read and freed."""

from collections.abc import Callable, Iterable, Sequence
from ctypes import byref, c_int32, c_uint64
from typing import Any, NamedTuple

from . import _native
from ._calls import Options
from ._native import WORD, library
from ._rings import Ring, RingLike, as_ring
from ._values import Polynomial


class Output(NamedTuple):
    new: Callable[[Ring[Any]], Any]
    read: Callable[[Any, Ring[Any]], Any]
    free: Callable[[object], object] | None = None


def elements(length: int) -> Output:
    return Output(
        lambda ring: (c_uint64 * (length * ring._size // WORD))(),
        lambda out, ring: ring._decode(bytes(out)),
    )


def natural(out: _native.Int) -> int:
    return int.from_bytes(_native.read(out.limbs, WORD * out.len), "little")


ELEMENT = Output(elements(1).new, lambda out, ring: ring._decode(bytes(out))[0])
COUNT = Output(lambda _: c_uint64(), lambda out, _: out.value)
FLAG = Output(lambda _: c_int32(), lambda out, _: bool(out.value))
NATURAL = Output(
    lambda _: _native.Int(), lambda out, _: natural(out), library.artres_int_free
)
POLY = Output(
    lambda _: _native.Poly(),
    lambda out, ring: ring._read(out.coeffs, out.len),
    library.artres_poly_free,
)
POLY_LIST = Output(
    lambda _: _native.PolyList(),
    lambda out, ring: [POLY.read(out.polys[i], ring) for i in range(out.len)],
    library.artres_poly_list_free,
)


def call(
    name: str,
    outputs: Sequence[Output],
    inputs: Iterable[object],
    ring: Ring[Any],
    options: Options,
) -> tuple[Any, ...]:
    """The results of artres_`name`."""
    slots = [(output, output.new(ring)) for output in outputs]
    try:
        pointers = [byref(out) for _, out in slots]
        ring._handle.call(name, (*pointers, *inputs), options, ring._read)
        return tuple([output.read(out, ring) for output, out in slots])
    finally:
        for output, out in slots:
            if output.free is not None:
                output.free(byref(out))


def compute(
    name: str,
    outputs: Sequence[Output],
    polynomials: Iterable[Polynomial],
    ring: RingLike[Any],
    options: Options,
) -> tuple[Any, ...]:
    """`call`, for a function whose inputs are all polynomials."""
    ring = as_ring(ring)
    inputs = [part for f in polynomials for part in ring._polynomial(f)]
    return call(name, outputs, inputs, ring, options)
