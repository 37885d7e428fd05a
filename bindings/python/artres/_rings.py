"""The built-in rings, and their elements as words."""

from __future__ import annotations

from abc import ABC, abstractmethod
from array import array
from collections.abc import Iterable
from ctypes import byref, c_size_t
from functools import lru_cache
from operator import index
from typing import TYPE_CHECKING, Any, Generic, SupportsIndex, TypeAlias, Unpack, cast

from . import _native
from ._calls import Handle, Options
from ._errors import check
from ._native import WORD, library
from ._values import Polynomial, coefficients, count, flint_type, integers

# The type of an element. Where a modulus stands for its ring, that is int.
if TYPE_CHECKING:
    from typing_extensions import TypeVar

    E = TypeVar("E", default=int)
else:
    from typing import TypeVar

    E = TypeVar("E")


class Ring(ABC, Generic[E]):
    """A `Zmod` or a `QuotientRing`. Rings never change, and threads may share them."""

    _handle: Handle
    _size: int
    """The bytes in an element."""
    _characteristic: int
    """The n of the Z/n at the bottom of the tower."""

    @abstractmethod
    def _encode(self, elements: list[Any]) -> bytes: ...

    @abstractmethod
    def _decode(self, data: bytes) -> list[E]: ...

    @abstractmethod
    def __reduce__(self) -> tuple[type, tuple[object, ...]]: ...

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Ring) and self.__reduce__() == other.__reduce__()

    def __hash__(self) -> int:
        return hash(self.__reduce__())

    def __repr__(self) -> str:
        kind, arguments = self.__reduce__()
        return f"{kind.__name__}({', '.join(map(repr, arguments))})"

    def _adopt(self, handle: Handle) -> None:
        self._handle = handle
        self._size = WORD * library.artres_ring_limbs(handle.pointer)

    def _coefficients(self, f: Any) -> list[Any]:
        if flint_type(f) != "fq_default_poly":
            return coefficients(f, self._characteristic)
        field = f.context().base_field()
        if self != QuotientRing(field.prime(), field.modulus()):
            raise ValueError(
                "the ring must be QuotientRing(field.prime(), field.modulus())"
            )
        return [c.to_list() for c in f.coeffs()]

    def _polynomial(self, f: Polynomial) -> tuple[bytes, c_size_t]:
        elements = self._coefficients(f)
        return self._encode(elements), c_size_t(len(elements))

    def _read(self, address: int | None, length: int) -> list[E]:
        return self._decode(_native.read(address, length * self._size))


RingLike: TypeAlias = Ring[E] | SupportsIndex


class Zmod(Ring[int]):
    """Z/n, for any n >= 1. Its elements are ints. Wherever a ring is wanted, n will do."""

    def __init__(self, n: SupportsIndex) -> None:
        self._characteristic = n = index(n)
        if n < 0:
            raise ValueError("the modulus is negative; it must be at least 1")
        limbs = (n.bit_length() + 63) // 64
        data = n.to_bytes(WORD * limbs, "little")
        handle = Handle("ring")
        check(
            library.artres_ring_new_zmod(byref(handle.pointer), data, c_size_t(limbs))
        )
        self._adopt(handle)

    @property
    def modulus(self) -> int:
        """n."""
        return self._characteristic

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return Zmod, (self.modulus,)

    def _encode(self, elements: list[Any]) -> bytes:
        n, size = self._characteristic, self._size
        values = integers(elements, n)
        if size > WORD:
            return b"".join([(c % n).to_bytes(size, "little") for c in values])
        try:
            return array("L", values).tobytes()
        except OverflowError:
            return array("L", [c % n for c in values]).tobytes()

    def _decode(self, data: bytes) -> list[int]:
        size, from_bytes = self._size, int.from_bytes
        if size == WORD:
            return array("L", data).tolist()
        return [
            from_bytes(data[i : i + size], "little") for i in range(0, len(data), size)
        ]


_recent_zmod = lru_cache(maxsize=8)(Zmod)


def as_ring(ring: RingLike[E]) -> Ring[E]:
    if isinstance(ring, Ring):
        return ring
    if not hasattr(ring, "__index__"):
        raise TypeError(f"expected a modulus or a Ring, and not {type(ring).__name__}")
    return cast("Ring[E]", _recent_zmod(index(ring)))


def _is_sage_sequence(element: object) -> bool:
    return hasattr(element, "parent") and isinstance(element, Iterable)


class QuotientRing(Ring[tuple[E, ...]]):
    """base[t]/(m), for monic m that is Eisenstein, has a unit discriminant, or is over a field.

    An element is a tuple of deg m elements of base, constant term first. As input, a shorter
    sequence or an integer will do.
    """

    def __init__(
        self, base: RingLike[E], m: Polynomial, **options: Unpack[Options]
    ) -> None:
        self._base = as_ring(base)
        self._construct("ring_new_quotient", self._base._polynomial(m), options)

    def _construct(
        self, name: str, arguments: Iterable[object], options: Options
    ) -> None:
        base, handle, m = self._base, Handle("ring"), _native.Poly()
        base._handle.call(
            name, (byref(handle.pointer), *arguments), options, base._read
        )
        self._adopt(handle)
        self._characteristic = base._characteristic
        try:
            handle.call("ring_defining_poly", [byref(m)], {})
            self._modulus = tuple(base._read(m.coeffs, m.len))
        finally:
            library.artres_poly_free(byref(m))

    @property
    def base(self) -> Ring[E]:
        return self._base

    @property
    def modulus(self) -> list[E]:
        """m, reduced."""
        return list(self._modulus)

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return QuotientRing, (self._base, self._modulus)

    def _check_parent(self, parent: Any) -> None:
        """An element of one of Sage's finite fields or quotients must be for the same m."""
        m = parent.modulus() if hasattr(parent, "modulus") else None
        if isinstance(m, Iterable):
            theirs, _ = self._base._polynomial(m)
            if self._base._decode(theirs) != self.modulus:
                raise ValueError("an element belongs to a ring with another modulus")

    def _encode(self, elements: list[Any]) -> bytes:
        degree = len(self._modulus) - 1
        for parent in {e.parent() for e in elements if _is_sage_sequence(e)}:
            self._check_parent(parent)
        flat: list[Any] = []
        for element in elements:
            is_scalar = not isinstance(element, Iterable)
            parts = [element] if is_scalar else self._base._coefficients(element)
            if len(parts) > degree:
                raise ValueError(f"an element has more than {degree} coefficients")
            flat += parts
            flat += [0] * (degree - len(parts))
        return self._base._encode(flat)

    def _decode(self, data: bytes) -> list[tuple[E, ...]]:
        parts = iter(self._base._decode(data))
        return list(zip(*[parts] * (len(self._modulus) - 1), strict=True))


class GaloisRing(QuotientRing[int]):
    """GR(p^k, degree) over base = Z/p^k, and a finite field for k = 1.

    The library chooses the `modulus`, the same in every release. It is not the Conway polynomial.
    """

    def __init__(
        self, base: RingLike[int], degree: SupportsIndex, **options: Unpack[Options]
    ) -> None:
        self._base = as_ring(base)
        self._construct("ring_new_galois", [c_size_t(count(degree, "degree"))], options)
