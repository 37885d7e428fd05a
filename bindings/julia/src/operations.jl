# The operations on polynomials in one variable.

polynomials(ring::Ring) = ()
polynomials(ring::Ring, f, others...) = (polynomial(ring, f)..., polynomials(ring, others...)...)

# Defines `name(inputs..., ring; options...)` as artres_`name`, whose inputs are all polynomials.
macro operation(signature, outputs...)
    name, inputs = signature.args[1], signature.args[2:end]
    symbol = QuoteNode(Symbol(:artres_, name))
    parameters = [:($input::AbstractVector) for input in inputs]
    kinds = [:($output()) for output in outputs]
    return esc(:(function $name($(parameters...), ring::RingLike; options...)
        with_ring(R -> evaluate($symbol, ($(kinds...),), polynomials(R, $(inputs...)), R; options...), ring)
    end))
end

# Resultants, discriminants and norms.

"The Sylvester determinant, f's rows first, at the degrees that remain after reduction."
@operation resultant(f, g) ElementOut

"The resultant at the degrees that the lengths give, so it commutes with reduction."
@operation resultant_formal(f, g) ElementOut

"The canonical generator of the ideal that the resultant generates."
@operation resultant_ideal(f, g) ElementOut

"(res, u, v) with u f + v g = res, deg u < deg g and deg v < deg f."
@operation resultant_cofactors(f, g) ElementOut PolyOut PolyOut

"The discriminant, at the degree that remains after reduction."
@operation discriminant(f) ElementOut

"The norm of a in R[x]/(f), for f with a unit leading coefficient."
@operation norm(a, f) ElementOut

"The characteristic polynomial of a in R[x]/(f), for f as in `norm`."
@operation charpoly(a, f) PolyOut

"The resultant of each pair `(f, g)`, in one call. The pairs share the threads."
function resultant_batch(pairs, ring::RingLike; options...)
    with_ring(ring) do R
        rows = vec([polynomials(R, f, g) for (f, g) in pairs])
        GC.@preserve rows begin
            table = CPair[CPair(pointer(f), f_len, pointer(g), g_len) for (f, f_len, g, g_len) in rows]
            count = length(table)
            evaluate(:artres_resultant_batch, (ElementsOut(count),), (table, count), R; options...)
        end
    end
end

# The ideal (f, g): its constants, generators and quotient.

"The canonical generator of the constants in the ideal (f, g)."
@operation reduced_resultant(f, g) ElementOut

"(r, u, v) with u f + v g = r, the reduced resultant."
@operation bezout(f, g) ElementOut PolyOut PolyOut

"The canonical generator of the ideal (f, g), or `NotPrincipalError`."
@operation gcd(f, g) PolyOut

"(d, u, v) with u f + v g = d, the `gcd`."
@operation xgcd(f, g) PolyOut PolyOut PolyOut

"The reduced strong Gröbner basis of the ideal (f, g), by falling degree."
@operation ideal_basis(f, g) PolyListOut

"The number of elements of R[x]/(f, g), and 0 if it is infinite."
@operation quotient_order(f, g) NaturalOut

"The inverse of f modulo g, or `NotInvertibleError`."
@operation invmod(f, g) PolyOut

# Arithmetic in R[x].

"The product f g."
@operation poly_mul(f, g) PolyOut

"(q, r) with f = q g + r and deg r < deg g, for any primitive g."
@operation poly_divrem(f, g) PolyOut PolyOut

"The canonical generator of the ideal of f's coefficients."
@operation poly_content(f) ElementOut

"Whether f is a unit of R[x]."
@operation poly_is_unit(f) FlagOut

"Whether some power of f is 0."
@operation poly_is_nilpotent(f) FlagOut

"The inverse of f in R[x], or `NotInvertibleError`."
@operation poly_inverse(f) PolyOut

"(unit, monic): the unit of R[x] and the monic polynomial whose product is f."
@operation poly_factor_unit_monic(f) PolyOut PolyOut

"The idempotent e for which the element a is a unit in e R and nilpotent in (1 - e) R."
idempotent(a, ring::RingLike; options...) =
    with_ring(R -> evaluate(:artres_idempotent, (ElementOut(),), (encode(R, (a,)),), R; options...), ring)

# Polynomials over a complete discrete valuation ring O, where the ring is O/pi^k.

"(d, precision): the gcd in O[x], right modulo pi^precision."
@operation padic_gcd(f, g) PolyOut CountOut

"(d, precision, u, v) with u f + v g = pi^(k - precision) d."
@operation padic_xgcd(f, g) PolyOut CountOut PolyOut PolyOut

"(valuation, is_exact) for the resultant. If it is not exact, it is at least k."
@operation padic_resultant_valuation(f, g) CountOut FlagOut

"(valuation, is_exact) for the discriminant. If not exact, it is at least k."
@operation padic_discriminant_valuation(f) CountOut FlagOut
