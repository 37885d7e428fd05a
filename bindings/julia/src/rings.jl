# The built-in rings, and their elements as words.

"""
A `Zmod` or a `QuotientRing`, whose elements have the type `eltype(ring)`. Rings never change, and
threads may share them.
"""
abstract type Ring{E} end

Base.eltype(::Type{<:Ring{E}}) where {E} = E
Base.broadcastable(ring::Ring) = Ref(ring)
Base.:(==)(a::Ring, b::Ring) = definition(a) == definition(b)
Base.hash(ring::Ring, seed::UInt) = hash(definition(ring), seed)

function Base.show(io::IO, ring::Ring)
    print(io, "Artres.", nameof(typeof(ring)), "(")
    join(io, map(repr, definition(ring)), ", ")
    print(io, ")")
end

"""
    Zmod(n)

Z/n, for any n ≥ 1. Its elements have n's type, if that is a machine integer, and else are `BigInt`s.
Wherever a ring is wanted, n will do.
"""
struct Zmod{T<:Integer} <: Ring{T}
    modulus::T
    handle::Handle
    limbs::Int

    function Zmod(n::Integer)
        n >= 0 || throw(ArgumentError("the modulus is negative; it must be at least 1"))
        words, handle = limbs(BigInt(n)), ring_handle()
        check(native(Int32, :artres_ring_new_zmod, Into(handle), words, length(words)))
        T = n isa MachineInteger ? typeof(n) : BigInt
        return new{T}(n, handle, length(words))
    end
end

const RingLike = Union{Ring,Integer}

# Runs `job` on a ring. One that was made from a modulus is freed at once.
with_ring(job, ring::Ring) = job(ring)

function with_ring(job, n::Integer)
    ring = Zmod(n)
    try
        return job(ring)
    finally
        free!(ring.handle)
    end
end

"""
    QuotientRing(base, m; options...)

base[t]/(m), for monic m that is Eisenstein, has a unit discriminant, or is over a field. An element is
a vector of deg m elements of base, constant term first. As input, a shorter one or an integer will do.
"""
struct QuotientRing{E} <: Ring{Vector{E}}
    base::Ring{E}
    modulus::Vector{E}
    handle::Handle
    limbs::Int
end

function extension(name::Symbol, arguments::Tuple, base::Ring{E}; options...) where {E}
    handle = ring_handle()
    call(name, (Into(handle), arguments...), base.handle, base; options...)
    m, = collect_outputs((PolyOut(),), base) do slots
        call(:artres_ring_defining_poly, slots, handle, base)
    end
    return QuotientRing{E}(base, m, handle, Int(native(Csize_t, :artres_ring_limbs, handle)))
end

QuotientRing(base::Ring, m::AbstractVector; options...) =
    extension(:artres_ring_new_quotient, polynomial(base, m), base; options...)
QuotientRing(n::Integer, m::AbstractVector; options...) = QuotientRing(Zmod(n), m; options...)

"""
    galois_ring(base, degree; options...)

GR(p^k, degree) over base = Z/p^k, as a `QuotientRing`. The library chooses its `modulus`, the same in
every release. It is not the Conway polynomial.
"""
galois_ring(base::Ring, degree::Integer; options...) =
    extension(:artres_ring_new_galois, (natural(degree, "degree"),), base; options...)
galois_ring(n::Integer, degree::Integer; options...) = galois_ring(Zmod(n), degree; options...)

"The n of Z/n, or the reduced m of base[t]/(m)."
modulus(ring::Ring) = deepcopy(ring.modulus)

"The base of base[t]/(m)."
base_ring(ring::QuotientRing) = ring.base

definition(ring::Zmod) = (ring.modulus,)
definition(ring::QuotientRing) = (ring.base, ring.modulus)

# Writes an element after the first `offset` words, over zeros. The library reduces what fits.
function encode!(words::Vector{UInt64}, offset::Int, ring::Zmod, element)
    c, n = integer(element), ring.modulus
    if 0 <= c <= typemax(UInt64)
        words[offset+1] = c
    elseif ring.limbs == 1 && c isa SignedWord
        words[offset+1] = mod(c, UInt64(n))
    else
        z = BigInt(c)
        store!(words, offset, 0 <= z.size <= ring.limbs ? z : mod(z, BigInt(n)))
    end
end

function encode!(words::Vector{UInt64}, offset::Int, ring::QuotientRing, element)
    parts = element isa Union{AbstractVector,Tuple} ? element : (element,)
    degree = length(ring.modulus) - 1
    length(parts) <= degree || throw(ArgumentError("an element has more than $degree coefficients"))
    encode_all!(words, offset, ring.base, parts)
end

function encode_all!(words::Vector{UInt64}, offset::Int, ring::Ring, elements)
    for (i, element) in enumerate(elements)
        encode!(words, offset + (i - 1) * ring.limbs, ring, element)
    end
    return words
end

function encode(ring::Ring, elements)
    elements isa Vector{UInt64} && ring.limbs == 1 && return elements
    return encode_all!(zeros(UInt64, length(elements) * ring.limbs), 0, ring, elements)
end

polynomial(ring::Ring, f::AbstractVector) = (encode(ring, f), length(f))

decode(ring::Zmod{T}, words::Vector{UInt64}, offset::Int) where {T} = load(T, words, offset, ring.limbs)
decode(ring::QuotientRing, words::Vector{UInt64}, offset::Int) =
    decode_all(ring.base, words, offset, length(ring.modulus) - 1)

decode_all(ring::Ring{E}, words::Vector{UInt64}, offset::Int, count::Int) where {E} =
    E[decode(ring, words, offset + i * ring.limbs) for i in 0:count-1]

read_elements(ring::Ring, source::Ptr{UInt64}, count) =
    decode_all(ring, copy_words(source, count * ring.limbs), 0, Int(count))
