# Nemo's rings of coefficients: the ring of Artres for each, and their elements in both directions.

const WordRing = Union{zzModRing,fpField}
const IntegersModulo = Union{WordRing,ZZModRing,FpField}
const Residue = Union{zzModRingElem,fpFieldElem,ZZModRingElem,FpFieldElem}
const NativeField = Union{fqPolyRepField,FqPolyRepField}
const PolynomialQuotient = Nemo.ResidueRing{<:PolyRingElem}
const FiniteElement = Union{Residue,FqFieldElem,fqPolyRepFieldElem,FqPolyRepFieldElem,ResElem{<:PolyRingElem}}

# The latest rings and fields, by their keys. Threads may overwrite each other's entries, which costs only time.
mutable struct Memo
    const key::Any
    const value::Any
end

const RECENT = [Memo(nothing, nothing) for _ in 1:8]
const OLDEST = Threads.Atomic{Int}(0)

function recent(make, key)
    for memo in RECENT
        memo.key === key && return memo.value
    end
    value = make()
    RECENT[mod1(Threads.atomic_add!(OLDEST, 1) + 1, length(RECENT))] = Memo(key, value)
    return value
end

counterpart(::ZZRing) = INTEGERS
counterpart(::QQField) = RATIONALS
counterpart(R::WordRing) = recent(() -> new_counterpart(R), R)::Union{Zmod{Int},Zmod{UInt}}
counterpart(R) = recent(() -> new_counterpart(R), R)::FiniteRing

new_counterpart(R) = refuse("Artres does not compute over ", named(R))
new_counterpart(R::IntegersModulo) = Zmod(ZZ(characteristic(R)))
new_counterpart(K::NativeField) = over_prime_field(K)

function new_counterpart(K::FqField)
    absolute_degree(K) == 1 && return Zmod(characteristic(K))
    is_absolute(K) && return over_prime_field(K)
    return QuotientRing(counterpart(base_field(K)), defining_polynomial(K))
end

over_prime_field(K) = QuotientRing(Zmod(characteristic(K)), modulus(K))

function new_counterpart(R::PolynomialQuotient)
    m = modulus(R)
    return QuotientRing(counterpart(coefficient_ring(m)), m * inv(leading_coefficient(m)))
end

Artres.Zmod(n::ZZRingElem) = Zmod(narrow(n))

Artres.as_ring(n::ZZRingElem) = Zmod(n)
Artres.as_ring(::ZZRing) = Artres.ZZ
Artres.as_ring(::QQField) = Artres.QQ
Artres.as_ring(R::NCRing) = counterpart(R)

# From Nemo.

agree(ring::FiniteRing, R) =
    counterpart(R) == ring || refuse("an operand over ", named(R), " does not agree with the ring ", ring)

agree(ring::Zmod, R::WordRing) = ring.modulus == modulus(R) || invoke(agree, Tuple{FiniteRing,Any}, ring, R)

representative(c::Residue) = data(c)
representative(c::FqFieldElem) = lift(ZZ, c)

function Artres.residue(ring::Zmod, c::FiniteElement)
    agree(ring, parent(c))
    return representative(c)
end

Artres.residue(ring::Zmod, c::QQFieldElem) =
    isone(denominator(c)) ? numerator(c) : Artres.residue(ring, Rational{BigInt}(c))

# The coefficient of t^i in FLINT's own form of an element, which is over the prime field.
function absolute_coordinate!(z::ZZRingElem, c::FqFieldElem, i::Int)
    @ccall libflint.fq_default_get_coeff_fmpz(z::Ref{ZZRingElem}, c::Ref{FqFieldElem}, i::Int,
                                              parent(c)::Ref{FqField})::Cvoid
    return z
end

coordinates(c::ResElem) = Artres.coefficients(data(c))
coordinates(c::FinFieldElem) = [coeff(c, i) for i in 0:degree(parent(c))-1]

function coordinates(c::FqFieldElem)
    powers = 0:degree(parent(c))-1
    return is_absolute(parent(c)) ? [absolute_coordinate!(ZZ(), c, i) for i in powers] : [coeff(c, i) for i in powers]
end

# An element of another ring may still be one of the base.
Artres.parts(ring::QuotientRing, c::FiniteElement) = counterpart(parent(c)) == ring ? coordinates(c) : (c,)

# To Nemo, from an element of the counterpart.

element(R::Union{ZZRing,QQField}, value) = value
element(R::WordRing, value::Integer) = R(UInt(value))
element(R::Union{ZZModRing,FpField,FqField}, value::Integer) = R(ZZ(value))
element(K::NativeField, value::Vector) = K(value)
element(R::PolynomialQuotient, value::Vector) = R(polynomial_of(base_ring(R), value))

integer_polynomial(coeffs::Vector) = polynomial_ring(ZZ, :t)[1](coeffs)

function element(K::FqField, value::Vector)
    is_absolute(K) || return K(polynomial_of(parent(defining_polynomial(K)), value))
    c, f = K(), integer_polynomial(value)
    @ccall libflint.fq_default_set_fmpz_poly(c::Ref{FqFieldElem}, f::Ref{ZZPolyRingElem}, K::Ref{FqField})::Cvoid
    return c
end

elements(R, values) = elem_type(R)[element(R, value) for value in values]

polynomial_of(P::PolyRing, values::AbstractVector) = P(elements(coefficient_ring(P), values))
polynomial_of(P::Union{zzModPolyRing,fpPolyRing}, values::Vector{<:Integer}) = P(Vector{UInt}(values))
polynomial_of(P::QQPolyRing, values::Fractions) =
    divexact(change_base_ring(QQ, integer_polynomial(values.numerators); parent = P), values.denominator)
