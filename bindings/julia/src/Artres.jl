"""
Resultants, Bézout coefficients and gcds of polynomials over Z/nZ, for any n.

A polynomial is a vector of coefficients, constant term first. The ring comes last, and is a modulus
or an `Artres.Ring`. Every computation takes the keywords `algorithm`, `threads`, `progress` and
`report`. Nothing is exported, since Base and Nemo have many of the same names.

    Artres.resultant([0, 1, 1, 2], [1, 2, 6], 9) == 5
"""
module Artres

using Libdl: dlopen, dlsym

include("native.jl")
include("errors.jl")
include("calls.jl")
include("integers.jl")
include("rings.jl")
include("outputs.jl")
include("operations.jl")
include("elimination.jl")
include("number_field.jl")

"The library's version."
version() = VersionNumber(unsafe_string(native(Cstring, :artres_version)))

"The vector kernels in use: `\"portable\"`, `\"avx2\"` or `\"avx512ifma\"` so far."
vector_level() = unsafe_string(native(Cstring, :artres_vector_level))

"Frees the tables that calls share. Later calls rebuild what they need."
release_caches() = native(Cvoid, :artres_release_caches)

end
