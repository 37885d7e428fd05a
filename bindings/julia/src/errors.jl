# Statuses as exceptions.

"The library refused its input, or there is no such result. `status` is the number in artres.h."
abstract type ArtresError <: Exception end

"An `ArtresError` with no type of its own."
struct StatusError <: ArtresError
    status::Int32
end

"The ideal (f, g) has no single generator. `ideal_basis` gives several."
struct NotPrincipalError <: ArtresError
    status::Int32
end

"The polynomial has no inverse."
struct NotInvertibleError <: ArtresError
    status::Int32
end

"This minimum needs a `NumberField` with an integral basis."
struct NeedsBasisError <: ArtresError
    status::Int32
end

const TOO_LONG = Int32(5)
const OUT_OF_MEMORY = Int32(8)
const NOT_INVERTIBLE = Int32(11)
const CANCELLED = Int32(36)
const ERROR_TYPES = Dict(10 => NotPrincipalError, NOT_INVERTIBLE => NotInvertibleError, 34 => NeedsBasisError)

function Base.showerror(io::IO, e::ArtresError)
    message = ccall(address(c"status_message"), Cstring, (Int32,), e.status)
    print(io, nameof(typeof(e)), ": ", replace(unsafe_string(message), "artres_" => "Artres."))
end

check(status::Int32) = status == 0 ? nothing : throw(exception(status))

function exception(status::Int32)
    status == OUT_OF_MEMORY && return OutOfMemoryError()
    # What the caller's own `progress` throws is rethrown before this.
    status == CANCELLED && return InterruptException()
    return get(ERROR_TYPES, status, StatusError)(status)
end

@noinline refuse(@nospecialize(words...)) = throw(ArgumentError(string(words...)))
