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
  \\ GP refuses a plain sum of this many terms.
  my(f = random(Mod(1, 1009)*x^19999), g = x + 1);
  check(solve_with("mul --format mod", Vecrev(f), g) == f*g, "a long sum");
  print("all agree");
}
