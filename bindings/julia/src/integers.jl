# Integers as limbs. The library never sees a BigInt's GMP, only its words.

const SignedWord = Union{Int8,Int16,Int32,Int64}
const MachineInteger = Union{SignedWord,Int128,UInt8,UInt16,UInt32,UInt64,UInt128}

# Writes the limbs of |z| after the first `offset` words.
function store!(words::Vector{UInt64}, offset::Int, z::BigInt)
    count = abs(z.size)
    checkbounds(words, offset+1:offset+count)
    GC.@preserve words z unsafe_copyto!(pointer(words, offset + 1), Ptr{UInt64}(z.d), count)
    return words
end

limbs(z::BigInt) = store!(Vector{UInt64}(undef, abs(z.size)), 0, z)

# The natural number in `count` words after the first `offset`.
function load(::Type{BigInt}, words::Vector{UInt64}, offset::Int, count::Int)
    while count > 0 && words[offset+count] == 0
        count -= 1
    end
    z = BigInt(; nbits = 64count)
    GC.@preserve words z unsafe_copyto!(Ptr{UInt64}(z.d), pointer(words, offset + 1), count)
    z.size = count
    return z
end

load(::Type{T}, words::Vector{UInt64}, offset::Int, count::Int) where {T<:MachineInteger} =
    count == 1 ? T(words[offset+1]) : T(UInt128(words[offset+2]) << 64 | words[offset+1])

integer(c::Integer) = c
integer(c) = throw(ArgumentError("expected an Integer, and not a $(typeof(c))"))
