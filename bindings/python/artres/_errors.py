"""Statuses as exceptions."""

from ._native import library

TOO_LONG = 5
_OUT_OF_MEMORY = 8
_INTERNAL_ERROR = 9


class ArtresError(ValueError):
    """The library refused its input, or there is no such result."""

    status: int
    """The number of the status in artres.h."""


class NotPrincipalError(ArtresError):
    """The ideal (f, g) has no single generator. `ideal_basis` gives several."""


class NotInvertibleError(ArtresError):
    """The polynomial has no inverse."""


class NeedsBasisError(ArtresError):
    """This minimum needs a `NumberField` with an integral basis."""


_CLASSES: dict[int, type[ArtresError]] = {
    10: NotPrincipalError,
    11: NotInvertibleError,
    34: NeedsBasisError,
}


def check(status: int) -> None:
    """Raises the exception for any status but success."""
    if status == 0:
        return
    message = library.artres_status_message(status).decode()
    if status == _OUT_OF_MEMORY:
        raise MemoryError(message)
    if status == _INTERNAL_ERROR:
        raise RuntimeError(message)
    error = _CLASSES.get(status, ArtresError)(message.replace("artres_", "artres."))
    error.status = status
    raise error
