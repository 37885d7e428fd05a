\\ The functions on ideals, against idealhnf and idealnorm.

both(field, a, alpha) = [artres_ideal_norm(field, a, alpha), artres_ideal_minimum(field, a, alpha)];

known_cases() =
{
  foreach([[x^2 + 1, 5, (2 + x)^2, [5, 5]], [x^2 + 3, 4, 1 + x, [4, 2]],
           [x^3 - x^2 - 2*x - 8, 2, (x^2 + x) / 2, [4, 2]], [x^2 + 1, 0, 0, [0, 0]],
           [x^2 + 1, -6, 0, [36, 6]], [x^2 + 1, 0, 1 + x, [2, 2]], [x^2 + 1, 10, 5/3, [25, 5]]], row,
    foreach([row[1], nfinit(row[1]), bnfinit(row[1])], field, same(both(field, row[2], row[3]), row[4], row)));
}

random_ideals() =
{
  foreach([y - 3, x^2 + 27, t^3 - t^2 - 2*t - 8, y^4 + 2^9 * 3^5, polcyclo(15), x^6 + 108], f,
    my(nf = nfinit(f), element = () -> vectorv(poldegree(f), i, random(41) - 20));
    for (trial = 1, 15,
      my(column = nfalgtobasis(nf, nfeltmul(nf, element(), element())) * [1, 2, 6][random(3) + 1]);
      my(a = (-1)^trial * gcd(nfeltnorm(nf, column), 210^4) * [1, 12, 6^50][random(3) + 1]);
      my(hnf = idealhnf(nf, a, column), expected = [idealnorm(nf, hnf), hnf[1, 1]], alpha = nfbasistoalg(nf, column));
      foreach([column, alpha, lift(alpha), lift(alpha) + f^2], form, same(both(nf, a, form), expected, [f, a, form]));
      same(both(f, a, alpha), expected, [f, a, alpha])));
}

\\ The index does not settle this minimum, so the plugin has to pass the basis.
with_a_basis() =
{
  my(p = nextprime(2^70), q = nextprime(2^71), f = x^2 - p^3 * q^3, nf = nfinit([f, [2, p, q]]), a = (p * q)^3);
  fails(() -> artres_ideal_minimum(f, a, x), "e_MISC", "basis");
  same(artres_ideal_minimum(nf, a, x), idealhnf(nf, a, x)[1, 1]);
}

\\ GP's own field has a monic polynomial, in which `root` is that of f.
not_monic() =
{
  \\ This is Q times a quadratic field, and 10*x is integral in both.
  same(both(10*x^3 - 3*x + 7, 0, 10*x), [700, 70]);
  foreach([10*x^3 - 3*x + 8, -4*y^2 + 6, x^2 / 3 + 1/2, 12*x^4 + x + 18], f,
    my([monic, root] = polredbest(f / content(f), 1), nf = nfinit(monic), back = modreverse(root));
    for (trial = 1, 15,
      my(alpha = nfbasistoalg(nf, vectorv(poldegree(f), i, random(41) - 20) * [1, 2, 6][random(3) + 1]));
      my(a = gcd(norm(alpha), 210^4) * [1, 12, 5][random(3) + 1], hnf = idealhnf(nf, a, alpha));
      my(form = subst(lift(alpha), variable(f), lift(back)) % f);
      foreach([form, Mod(form, f)], given, same(both(f, a, given), [idealnorm(nf, hnf), hnf[1, 1]], [f, a, given]));
      same(artres_element_norm(f, form, 10^30), Mod(norm(alpha), 10^30), [f, form])));
}

known_cases(); random_ideals(); not_monic(); with_a_basis();
finish();
