# The operations on polynomials in one variable.

# Resultants, discriminants and norms.

"""
The Sylvester determinant, f's rows first, at the degrees that remain after reduction. With the keyword
`variable`, it is `resultant_multivariate`.
"""
@operation resultant(f, g) ElementOut over(ZZ, QQ)

"The resultant at the degrees that the lengths give, so it commutes with reduction."
@operation resultant_formal(f, g) ElementOut over(ZZ, QQ)

"The canonical generator of the ideal that the resultant generates."
@operation resultant_ideal(f, g) ElementOut

"(res, u, v) with u f + v g = res, deg u < deg g and deg v < deg f."
@operation resultant_cofactors(f, g) ElementOut PolyOut PolyOut over(ZZ, QQ)

"""
The discriminant, at the degree that remains after reduction. With the keyword `variable`, it is
`discriminant_multivariate`.
"""
@operation discriminant(f) ElementOut over(ZZ, QQ)

"The norm of a in R[x]/(f), for f with a unit leading coefficient."
@operation norm(a, f) ElementOut over(ZZ, QQ)

"The characteristic polynomial of a in R[x]/(f), for f as in `norm`."
@operation charpoly(a, f) PolyOut over(ZZ, QQ)

const BATCH = Operation(:resultant_batch, Pairs(), (ElementsOut(),))

"The resultant of each pair `(f, g)`, in one call. The pairs share the threads."
resultant_batch(pairs, ring = nothing; options...) = apply(BATCH, unpaired(pairs), ring; options...)

# The ideal (f, g): its constants, generators and quotient.

"The canonical generator of the constants in the ideal (f, g)."
@operation reduced_resultant(f, g) ElementOut over(ZZ)

"(r, u, v) with u f + v g = r, the reduced resultant."
@operation bezout(f, g) ElementOut PolyOut PolyOut over(ZZ)

"The canonical generator of the ideal (f, g), or `NotPrincipalError`."
@operation gcd(f, g) PolyOut

"(d, u, v) with u f + v g = d, the `gcd`."
@operation xgcd(f, g) PolyOut PolyOut PolyOut

"The reduced strong Gröbner basis of the ideal (f, g), by falling degree."
@operation ideal_basis(f, g) PolyListOut

"The number of elements of R[x]/(f, g), and 0 if it is infinite."
@operation quotient_order(f, g) NaturalOut

"The inverse of f modulo g, or `NotInvertibleError`."
@operation invmod(f, g) PolyOut over(QQ)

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

const IDEMPOTENT = Operation(:idempotent, OneElement(), (ElementOut(),))

"The idempotent e for which the element a is a unit in e R and nilpotent in (1 - e) R."
idempotent(a, ring = nothing; options...) = apply(IDEMPOTENT, (a,), ring; options...)

# Polynomials over a complete discrete valuation ring O, where the ring is O/pi^k.

"(d, precision): the gcd in O[x], right modulo pi^precision."
@operation padic_gcd(f, g) PolyOut CountOut

"(d, precision, u, v) with u f + v g = pi^(k - precision) d."
@operation padic_xgcd(f, g) PolyOut CountOut PolyOut PolyOut

"(valuation, is_exact) for the resultant. If it is not exact, it is at least k."
@operation padic_resultant_valuation(f, g) CountOut FlagOut

"(valuation, is_exact) for the discriminant. If not exact, it is at least k."
@operation padic_discriminant_valuation(f) CountOut FlagOut
