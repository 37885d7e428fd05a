# The shared library, and the structs of artres.h.

const LIBRARY = Ref{Ptr{Cvoid}}(C_NULL)

function __init__()
    Sys.WORD_SIZE == 64 || error("Artres needs a 64-bit Julia")
    path = get(ENV, "ARTRES_LIBRARY", "libartres.so.0")
    try
        LIBRARY[] = dlopen(path)
    catch cause
        cause isa ErrorException || rethrow()
        error("Artres cannot load its library. Run `make install`, or set ARTRES_LIBRARY to the ",
              "path of libartres.so.\n", cause.msg)
    end
end

# Calls a C function. An Int is a size_t, and anything else a pointer, which `ccall` keeps alive.
@generated function native(::Type{Result}, name::Symbol, arguments...) where {Result}
    types = [argument === Int ? Csize_t : Ptr{Cvoid} for argument in arguments]
    values = [:(arguments[$i]) for i in eachindex(arguments)]
    return :(ccall(dlsym(LIBRARY[], name), $Result, ($(types...),), $(values...)))
end

struct CPoly
    coeffs::Ptr{UInt64}
    len::Csize_t
end

struct CPolyList
    polys::Ptr{CPoly}
    len::Csize_t
end

struct CMPoly
    coeffs::Ptr{UInt64}
    exponents::Ptr{UInt64}
    len::Csize_t
end

struct CInt
    limbs::Ptr{UInt64}
    len::Csize_t
    sign::Int32
end

struct CPair
    f::Ptr{UInt64}
    f_len::Csize_t
    g::Ptr{UInt64}
    g_len::Csize_t
end

struct CRationalPoly
    coeffs::Ptr{CInt}
    len::Csize_t
    denominator::Ptr{CInt}
end

struct CHints
    size::Csize_t
    index::Ptr{CInt}
    basis::Ptr{CRationalPoly}
    basis_len::Csize_t
end

struct CReport
    size::Csize_t
    hensel_lifts::UInt64
    splits::UInt64
    lookahead_steps::UInt64
    gap_steps::UInt64
    factors::Ptr{UInt64}
    factors_len::Csize_t
end

struct COptions
    size::Csize_t
    algorithm::UInt32
    threads::UInt32
    report::Ptr{Cvoid}
    user_data::Ptr{Cvoid}
    progress::Ptr{Cvoid}
end

copy_words(source::Ptr{UInt64}, count) =
    count == 0 ? UInt64[] : copy(unsafe_wrap(Array, source, Int(count)))
