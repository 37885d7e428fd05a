\\ GP writes each problem, the command solves it, and GP reads the answer and checks it.

solve_with(arguments, f, g) = {
  my(file = fileopen("problem.txt", "w"));
  filewrite(file, f); filewrite(file, g); fileclose(file);
  extern(Str("artres ", arguments, " < problem.txt"));
}

check(holds, what) = if(!holds, error(what));

{
  setrand(1);
  foreach([12, 2^64, 3^40, 2^127 - 1, 30^50], n,
    for(round = 1, 4,
      my(f = t^(3*round) + random(n*t^(3*round - 1)), g = t^5 - random(n*t^4), one = Mod(1, n), r, u, v);
      r = polresultant(f, g) % n;
      check(solve_with(Str("resultant -n ", n), f, g) == r, "integers");
      check(solve_with("resultant --format mod", f*one, g*one) === Mod(r, n), "residues");
      check(solve_with("resultant", Vecrev(f*one), Colrev(g)) == r, "vectors");
      check(solve_with(Str("mul -n ", n), f/7, g) == lift(f*g*one/7), "fractions");
      check(Polrev(solve_with("mul --format list", f*one, g), t) == lift(f*g*one), "lists");
      [r, u, v] = solve_with("bezout --format mod", f*one, g);
      check(u*f + v*g == r && r.mod == n, "Bezout coefficients")));
  for(round = 1, 4,
    my(f = random(2^70*t^(2*round)) - t/3, g = t^5 - random(99*t^4)/7, T = ffinit(3, 2, 'w), F, G, u);
    check(solve_with("resultant", f, g) == polresultant(f, g), "Q");
    check(solve_with("invmod", f, g) == lift(1/Mod(f, g)), "an inverse over Q");
    check(solve_with("charpoly --format list", f, g) == Vecrev(charpoly(Mod(f, g))), "lists over Q");
    f = 3*f; g = 7*g;
    check(solve_with("resultant", f*(1 + O(2^40)), g + O(2^30)) == polresultant(f, g) % 2^30, "p-adic input");
    F = (x - y*z/2)^round + random(9)*z^3*x + 1; G = random(99*x^3) - y^2*z + x^4;
    check(solve_with("resultant --eliminate x", F, G) == polresultant(F, G), "several variables");
    [F, G] = vector(2, i, x^(round + i) + Pol(vector(round + i, j, Mod(random(Mod(1, 3)*w), T))));
    u = solve_with(Str("resultant --format mod --quotient '", T, "'"), F, G);
    check(u == polresultant(F, G), "a finite field"));
  \\ GP refuses a plain sum of this many terms.
  my(f = random(Mod(1, 1009)*x^19999), g = x + 1);
  check(solve_with("mul --format mod", Vecrev(f), g) == f*g, "a long sum");
  print("all agree");
}
