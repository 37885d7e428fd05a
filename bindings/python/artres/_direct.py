"""The commonest calls in few steps, since at low degree the steps cost more than the work."""

from collections.abc import Sequence
from typing import Any

from ._native import FUNCTIONS, call, words
from ._problem import results
from ._reader import host_of
from ._rings import ZZ, recent_zmod


def compute_directly(name: str, operands: Sequence[object], ring: object) -> Any:
    """Takes lists of ints with a modulus, or polynomials of one ring of a host's with none.

    For anything else it gives None.
    """
    if name == "resultant_batch":
        return None
    f, g = operands[0], operands[-1]
    handle: Any
    if type(ring) is int:
        handle = recent_zmod(ring)._handle
        if (a := words(handle, f)) is None:
            return None
        if len(operands) == 1:
            raw = call(FUNCTIONS[name][0], handle, None, a)
        elif (b := words(handle, g)) is not None:
            raw = call(FUNCTIONS[name][0], handle, None, a, b)
        else:
            return None
        return raw[0] if len(raw) == 1 else raw

    kind: type = type(f)
    if ring is not None or (host := host_of(kind)) is None or kind is not type(g):
        return None
    if host.shortcut is None or (shortcut := host.shortcut(name, f, g)) is None:
        return None
    n, writer, coefficients = shortcut
    base = recent_zmod(n) if n else ZZ
    if (function := FUNCTIONS.get(base._prefix + name)) is None:
        return None
    inputs = []
    for operand in operands:
        data = coefficients(operand)
        inputs.append(data if type(data) is bytes else base._pack(data))
    raw = call(function[0], base._handle, None, *inputs)
    return (
        writer.element(raw[0])
        if function[1] == "e"
        else results(name, base, raw, writer)
    )
