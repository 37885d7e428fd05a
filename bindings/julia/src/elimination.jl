# Resultants of polynomials in several variables.

const MAX_LENGTH = 2^27

dense(ring::Ring, f::AbstractMatrix) = dense(ring, collect(eachrow(f)))

function dense(ring::Ring, rows::AbstractVector)
    all(row -> row isa AbstractVector, rows) || throw(ArgumentError("each row must be a vector"))
    width = mapreduce(length, max, rows; init = 0)
    widemul(length(rows), width) <= MAX_LENGTH || check(TOO_LONG)  # Before padding takes the memory.
    words = zeros(UInt64, length(rows) * width * ring.limbs)
    for (i, row) in enumerate(rows)
        encode_all!(words, (i - 1) * width * ring.limbs, ring, row)
    end
    return words, length(rows), width
end

"""
    resultant_bivariate(f, g, ring; options...)

The resultant with respect to y, as a polynomial in x. The coefficient of y^i x^j is `f[i+1, j+1]` in a
matrix, or `f[i+1][j+1]` in a vector of rows of any lengths.
"""
function resultant_bivariate(f::AbstractVecOrMat, g::AbstractVecOrMat, ring::RingLike; options...)
    with_ring(ring) do R
        evaluate(:artres_resultant_bivariate, (PolyOut(),), (dense(R, f)..., dense(R, g)...), R; options...)
    end
end

struct TermsOut <: Output
    variables::Int
end
new_slot(::TermsOut, ring) = Ref(CMPoly(C_NULL, C_NULL, 0))
release(::TermsOut, slot) = native(Cvoid, :artres_mpoly_free, slot)

function take(out::TermsOut, slot, ring)
    count = Int(slot[].len)
    exponents = reshape(copy_words(slot[].exponents, count * out.variables), out.variables, count)
    coeffs = read_elements(ring, slot[].coeffs, count)
    return Pair{Vector{Int},eltype(ring)}[exponents[:, i] => coeffs[i] for i in 1:count]
end

function exponent_word(e)
    0 <= integer(e) <= typemax(UInt64) && return UInt64(e)
    throw(ArgumentError("an exponent is negative, or does not fit 64 bits"))
end

function sparse(ring::Ring, terms)
    exponents = UInt64[exponent_word(e) for (monomial, _) in terms for e in monomial]
    coeffs = [c for (_, c) in terms]
    return encode(ring, coeffs), exponents, length(coeffs)
end

"""
    resultant_multivariate(f, g, variable, ring; options...)

The resultant with respect to one variable, counted from 1. f and g are collections of terms
`exponents => coefficient`, such as `Dict`s. The result is a vector of such terms, in the same variables
and in falling lexicographic order.
"""
function resultant_multivariate(f, g, variable::Integer, ring::RingLike; options...)
    variable >= 1 || throw(ArgumentError("variables are counted from 1"))
    eliminated = natural(variable - 1, "variable")
    f, g = collect(f), collect(g)
    lengths = unique(Int[length(monomial) for terms in (f, g) for (monomial, _) in terms])
    length(lengths) <= 1 || throw(ArgumentError("all terms must have the same number of exponents"))
    variables = isempty(lengths) ? eliminated + 1 : lengths[1]
    with_ring(ring) do R
        inputs = (sparse(R, f)..., sparse(R, g)..., variables, eliminated)
        evaluate(:artres_resultant_multivariate, (TermsOut(variables),), inputs, R; options...)
    end
end
