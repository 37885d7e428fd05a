"""The shared library, and the structs of artres.h.

No function has `argtypes`, so a number is passed as a ctypes object. An input array is passed as
`bytes`, which CPython aligns for words. ctypes releases the GIL around each call.
"""

import sys
from array import array
from ctypes import (
    CDLL,
    CFUNCTYPE,
    POINTER,
    Structure,
    c_char,
    c_char_p,
    c_double,
    c_int32,
    c_size_t,
    c_uint32,
    c_uint64,
    c_void_p,
    py_object,
)
from pathlib import Path

WORD = 8
"""The bytes in a limb."""

# Arrays of words have the type code "L", which CPython fills faster than "Q".
if sys.byteorder != "little" or array("L").itemsize != WORD:
    raise ImportError("artres needs a 64-bit little-endian machine")

try:
    library = CDLL(str(Path(__file__).with_name("libartres.so")))
except OSError as error:
    raise ImportError(
        f"artres cannot load its library; install the package with pip: {error}"
    ) from error

library.artres_status_message.restype = c_char_p
library.artres_version.restype = c_char_p
library.artres_vector_level.restype = c_char_p
library.artres_ring_limbs.restype = c_size_t

_Memory = c_char * (sys.maxsize // 2)


def read(address: int | None, size: int) -> bytes:
    """Copies memory. `ctypes.string_at` would stop at 2 GiB."""
    return bytes(memoryview(_Memory.from_address(address))[:size]) if address else b""


class Poly(Structure):
    _fields_ = (("coeffs", c_void_p), ("len", c_size_t))


class PolyList(Structure):
    _fields_ = (("polys", POINTER(Poly)), ("len", c_size_t))


class MPoly(Structure):
    _fields_ = (("coeffs", c_void_p), ("exponents", c_void_p), ("len", c_size_t))


class Int(Structure):
    _fields_ = (("limbs", c_void_p), ("len", c_size_t), ("sign", c_int32))


class InputInt(Structure):
    """An artres_int that keeps its `bytes` alive."""

    _fields_ = (("limbs", c_char_p), ("len", c_size_t), ("sign", c_int32))


class Pair(Structure):
    _fields_ = (
        ("f", c_char_p),
        ("f_len", c_size_t),
        ("g", c_char_p),
        ("g_len", c_size_t),
    )


class RationalPoly(Structure):
    _fields_ = (
        ("coeffs", POINTER(InputInt)),
        ("len", c_size_t),
        ("denominator", POINTER(InputInt)),
    )


class Hints(Structure):
    _fields_ = (
        ("size", c_size_t),
        ("index", POINTER(InputInt)),
        ("basis", POINTER(RationalPoly)),
        ("basis_len", c_size_t),
    )


class Report(Structure):
    _fields_ = (
        ("size", c_size_t),
        ("hensel_lifts", c_uint64),
        ("splits", c_uint64),
        ("lookahead_steps", c_uint64),
        ("gap_steps", c_uint64),
        ("factors", c_void_p),
        ("factors_len", c_size_t),
    )


ReportCallback = CFUNCTYPE(None, py_object, POINTER(Report))
ProgressCallback = CFUNCTYPE(c_int32, py_object, c_double)


class Options(Structure):
    _fields_ = (
        ("size", c_size_t),
        ("algorithm", c_uint32),
        ("threads", c_uint32),
        ("report", ReportCallback),
        ("user_data", py_object),
        ("progress", ProgressCallback),
    )
