# Norms and minima of ideals in number fields.

# The C structs below point into arrays, which `owners` holds. The caller preserves it.
owned(owners::Vector{Any}, array::Vector) = (push!(owners, array); pointer(array))

function c_ints(owners::Vector{Any}, values)
    return owned(owners, CInt[c_int(owners, BigInt(integer(value))) for value in values])
end

c_int(owners::Vector{Any}, z::BigInt) = CInt(owned(owners, limbs(z)), abs(z.size), sign(z.size))

rational(c::Rational) = c
rational(c::Integer) = c
rational(c) = throw(ArgumentError("expected an Integer or a Rational, and not a $(typeof(c))"))

function c_rational_poly(owners::Vector{Any}, alpha::AbstractVector)
    common = mapreduce(c -> BigInt(denominator(rational(c))), lcm, alpha; init = BigInt(1))
    # The library refuses the denominator of 1//0.
    numerators = common == 0 ? () : [numerator(c) * div(common, denominator(c)) for c in alpha]
    return CRationalPoly(c_ints(owners, numerators), length(numerators), c_ints(owners, (common,)))
end

"""
    NumberField(f; index = nothing, basis = nothing, options...)

Q[x]/(f), for f over Z that is monic and squarefree. An element is a vector of integers or rationals,
constant term first.

Two hints, which are trusted, can save time: `index` is that of Z[x]/(f) in the maximal order, or a
multiple of it, and `basis` is a vector of elements that span that order over Z. The options apply to
this call alone.
"""
struct NumberField
    polynomial::Vector{BigInt}
    handle::Handle

    function NumberField(f::AbstractVector; index::Union{Integer,Nothing} = nothing,
                         basis::Union{AbstractVector,Nothing} = nothing, options...)
        owners, handle = [], field_handle()
        coeffs = c_ints(owners, f)
        members = CRationalPoly[c_rational_poly(owners, w) for w in something(basis, ())]
        hints = Ref(CHints(
            sizeof(CHints),
            index === nothing ? C_NULL : c_ints(owners, (index,)),
            isempty(members) ? C_NULL : owned(owners, members),
            length(members),
        ))
        GC.@preserve owners run_call(nothing; options...) do c_options
            native(Int32, :artres_number_field_new, Into(handle), coeffs, length(f), hints, c_options)
        end
        return new(collect(BigInt, f), handle)
    end
end

Base.broadcastable(field::NumberField) = Ref(field)
Base.show(io::IO, field::NumberField) = print(io, "Artres.NumberField([", join(field.polynomial, ", "), "])")

c_argument(owners::Vector{Any}, a::Integer) = c_ints(owners, (a,))
c_argument(owners::Vector{Any}, alpha::AbstractVector) = Ref(c_rational_poly(owners, alpha))

function evaluate(name::Symbol, inputs::Tuple, field::NumberField; options...)
    owners = []
    arguments = map(input -> c_argument(owners, input), inputs)
    result, = collect_outputs((NaturalOut(),), nothing) do slots
        GC.@preserve owners call(name, (slots..., arguments...), field.handle, nothing; options...)
    end
    return result
end

"""
The norm of the ideal (a, alpha) of the maximal order, and 0 if its index is infinite. alpha must be
integral at the primes of a. The presentation need not be normal.
"""
ideal_norm(a::Integer, alpha::AbstractVector, field::NumberField; options...) =
    evaluate(:artres_number_field_ideal_norm, (a, alpha), field; options...)

"""
The least positive integer in (a, alpha), and 0 if there is none. For some a above 2^64, a field without
a basis throws `NeedsBasisError`.
"""
ideal_minimum(a::Integer, alpha::AbstractVector, field::NumberField; options...) =
    evaluate(:artres_number_field_ideal_minimum, (a, alpha), field; options...)

"The norm of alpha modulo m, from 0 to |m| - 1."
element_norm(alpha::AbstractVector, m::Integer, field::NumberField; options...) =
    evaluate(:artres_number_field_element_norm, (alpha, m), field; options...)
