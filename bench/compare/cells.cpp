#include "cells.h"

#include <cmath>
#include <set>

namespace {

using Cells = std::vector<Cell>;
using Degrees = std::vector<size_t>;

struct Case {
    std::string name;
    Modulus modulus;
    Shape shape = Shape::random;

    Case(const Modulus &modulus) : name(modulus.name), modulus(modulus) {}
    Case(const std::string &name, const Modulus &modulus, Shape shape)
        : name(name), modulus(modulus), shape(shape) {}

    Problem at(size_t degree, Operation operation = Operation::resultant) const {
        return {modulus, degree, shape, operation};
    }
};
using Cases = std::vector<Case>;

Cell &open(Cells &cells, const std::string &group, const std::string &name, size_t degree,
           Ratio ratio) {
    return cells.emplace_back(Cell{group + "/" + name + "/" + std::to_string(degree), ratio});
}

void add_flint(Cell &cell, const Problem &problem) {
    if (flint_mpn_mod_holds(problem.modulus))
        cell.add(flint_mpn_mod(), problem);
    cell.add(problem.modulus.limbs() == 1 ? flint_nmod() : flint_fmpz_mod(), problem);
}

// Every peer for a problem in which no zero divisor turns up.
void add_peers(Cell &cell, const Problem &problem) {
    add_flint(cell, problem);
    cell.add(ntl_word_holds(problem.modulus) ? ntl_word() : ntl_multi(), problem);
    cell.add(problem.modulus.limbs() == 1 ? pari_word() : pari_multi(), problem);
}

// Where no peer can solve the problem, artres has to get the answer in a second way.
void add_witnessed(Cell &cell, const Problem &problem, const std::string &label = "") {
    cell.add(artres_default(), problem, label);
    cell.add(artres_reversed(), problem);
}

void on_their_ground(Cells &cells, const std::string &group, const Cases &cases,
                     const Degrees &degrees) {
    for (const Case &c : cases)
        for (size_t d : degrees) {
            Cell &cell = open(cells, group, c.name, d, Ratio::lead);
            cell.add(artres_default(), c.at(d));
            cell.add(artres_capped("avx2"), c.at(d));
            cell.add(artres_capped("portable"), c.at(d));
            add_peers(cell, c.at(d));
            cell.add(artres_euclid(), c.at(d));
        }
}

void against_a_prime(Cells &cells, const std::string &group, const Cases &cases,
                     const Degrees &degrees) {
    for (const Case &c : cases) {
        const Case prime = prime_of_same_size(c.modulus);
        for (size_t d : degrees) {
            Cell &cell = open(cells, group, c.name, d, Ratio::lead);
            add_witnessed(cell, c.at(d));
            add_peers(cell, prime.at(d));
            cell.add(artres_euclid(), c.at(d));
        }
    }
}

void on_the_same_input(Cells &cells, const Cases &cases) {
    for (const Case &c : cases)
        for (size_t d : {10, 100, 1000}) {
            Cell &cell = open(cells, "same", c.name, d, Ratio::lead);
            for (const Contestant &contestant : {artres_default(), flint_lift(), ntl_lift(),
                                                 pari_lift(), flint_fallback(), artres_euclid()})
                cell.add(contestant, c.at(d));
        }
}

void gcds(Cells &cells, const Modulus &rsa1024, const Modulus &rsa2048) {
    const Problem large{rsa1024, 65537, Shape::common_root, Operation::gcd};
    Cell &against_ntl = open(cells, "gcd", rsa1024.name, large.degree, Ratio::lead);
    against_ntl.add(artres_default(), large);
    against_ntl.add(ntl_multi(), large);

    const Problem huge{rsa2048, (1 << 20) + 1, Shape::common_root, Operation::gcd};
    Cell &alone = open(cells, "huge", rsa2048.name, huge.degree, Ratio::memory);
    alone.add(artres_default(), huge);
    alone.only_by_name = true;
}

void shapes(Cells &cells, const Modulus &modulus, const Degrees &odd, const Degrees &sparse) {
    const auto add = [&](const std::string &name, Shape shape, const Degrees &degrees) {
        for (size_t d : degrees) {
            Cell &cell = open(cells, "shape", name + "-" + modulus.name, d, Ratio::lead);
            cell.add(artres_default(), {modulus, d, shape});
            add_flint(cell, {modulus, d, shape});
        }
    };
    add("odd", Shape::random, odd);
    add("unequal", Shape::unequal, {100000});
    add("sparse", Shape::sparse, sparse);
}

// Degrees from 2^4 to 2^top: around each power of two, and in a sweep of twelve steps an octave.
void cliffs(Cells &cells, const Modulus &modulus, unsigned top) {
    for (size_t power = 16; power <= size_t{1} << top; power *= 2) {
        Cell &cell = open(cells, "cliff", modulus.name, power, Ratio::jump);
        for (size_t d : {power - 1, power, power + 1})
            add_witnessed(cell, {modulus, d}, std::to_string(d));
    }
    std::set<size_t> degrees;
    for (unsigned step = 4 * 12; step <= top * 12; step++)
        degrees.insert(std::lround(std::exp2(step / 12.0)));
    Cell &sweep = cells.emplace_back(Cell{"sweep/" + modulus.name, Ratio::jump});
    for (size_t d : degrees)
        add_witnessed(sweep, {modulus, d}, std::to_string(d));
}

void factor_counts(Cells &cells) {
    const Cases cases{squarefree_modulus(1000, 2), squarefree_modulus(1000, 10),
                      squarefree_modulus(1000, 100)};
    for (size_t d : {300, 3000}) {
        Cell &cell = open(cells, "factors", "1000bits", d, Ratio::cost);
        for (const Case &c : cases)
            add_witnessed(cell, c.at(d), c.name);
    }
}

void threads(Cells &cells, const Cases &cases) {
    constexpr size_t d = 10000;
    for (const Case &c : cases) {
        Cell &cell = open(cells, "threads", c.name, d, Ratio::speedup);
        cell.add(artres_threads(1), c.at(d));
        cell.add(artres_threads(2), c.at(d));
    }
}

void memory(Cells &cells, const Cases &cases) {
    for (const Case &c : cases)
        for (size_t d : {100000, 1000000})
            add_witnessed(open(cells, "memory", c.name, d, Ratio::memory), c.at(d));
}

void growth(Cells &cells, const std::string &group, const Cases &cases) {
    for (const Case &c : cases) {
        Cell &cell = cells.emplace_back(Cell{group + "/" + c.name, Ratio::cost});
        for (size_t d : {10000, 100000})
            add_witnessed(cell, c.at(d), std::to_string(d));
    }
}

// The inputs are coprime, so that every operation has an answer and runs the whole chain.
void ideals(Cells &cells, const std::vector<Modulus> &moduli) {
    for (const Modulus &modulus : moduli)
        for (size_t d : {1000, 30000}) {
            const Case c(modulus.name, modulus, Shape::coprime);
            Cell &cell = open(cells, "ideal", c.name, d, Ratio::cost);
            add_witnessed(cell, c.at(d), "resultant");
            cell.add(artres_default(), c.at(d, Operation::reduced_resultant), "reduced resultant");
            cell.add(artres_default(), c.at(d, Operation::resultant_ideal), "resultant ideal");
            cell.add(artres_default(), c.at(d, Operation::gcd), "gcd");
            cell.add(artres_default(), c.at(d, Operation::bezout), "Bézout");
            cell.add(artres_default(), c.at(d, Operation::invmod), "inverse");
        }
}

// FLINT works modulo the prime. On any other modulus, a determinant checks the answer.
void bivariate(Cells &cells, const Modulus &prime, const std::vector<Modulus> &moduli) {
    for (const Modulus &modulus : moduli)
        for (size_t d : {10, 30}) {
            const auto over = [&](const Modulus &ring) {
                return Problem{ring, d, Shape::bivariate, Operation::bivariate_resultant};
            };
            Cell &cell = open(cells, "bivariate", modulus.name, d, Ratio::lead);
            cell.add(artres_default(), over(modulus));
            if (modulus.n != prime.n)
                cell.add(artres_determinant(), over(modulus));
            cell.add(flint_nmod_mpoly(), over(prime));
        }
}

// The lifts to Z[t] are far behind that to the number field, so they run only at low degrees. At
// `largest` that one takes about a minute, and artres runs at degree 1,000 too.
void lifts(Cells &cells, const Case &ring) {
    constexpr size_t largest = 120;
    for (size_t d : {size_t{10}, size_t{30}, largest}) {
        Cell &cell = open(cells, "lift", ring.name, d, Ratio::lead);
        cell.add(artres_default(), ring.at(d));
        cell.add(pari_number_field_lift(), ring.at(d));
        if (d == largest) {
            add_witnessed(cell, ring.at(1000), "artres at 1000");
        } else {
            cell.add(pari_polynomial_lift(), ring.at(d));
            cell.add(flint_fmpz_mpoly(), ring.at(d));
        }
    }
}

void against_a_field(Cells &cells, const Case &ring, const Case &field) {
    for (size_t d : {100, 1000}) {
        Cell &cell = open(cells, "galois", ring.name, d, Ratio::lead);
        add_witnessed(cell, ring.at(d));
        cell.add(artres_default(), field.at(d), "artres on the field");
        cell.add(flint_fq_nmod(), field.at(d));
    }
}

void extensions(Cells &cells) {
    const Modulus three20 = prime_power(3, 20), prime = prime_of_same_size(three20);
    const Modulus ring = galois("gr", three20, 8), field = galois("field", prime, 8);
    lifts(cells, ring);
    against_a_field(cells, ring, field);
    growth(cells, "kind",
           {field, galois("small-field", prime_power(2, 1), 7), ring,
            quotient("order", Modulus{"", 243 * 625 * 343 * 17}, {1, 0, 0, 0, 1}),
            quotient("series", prime_power(3, 1), {0, 0, 0, 0, 0, 0, 0, 0, 1}),
            quotient("reducible", prime_power(3, 1), {0, 0, 1, 0, 2, 0, 1}),
            quotient("ramified", three20, {3, 0, 0, 0, 1})});
}

void padic(Cells &cells, const Modulus &modulus) {
    const auto add = [&](const std::string &name, Shape shape, Operation operation) {
        const Problem problem{modulus, 300, shape, operation};
        Cell &cell = open(cells, "padic", name, problem.degree, Ratio::lead);
        cell.add(artres_default(), problem);
        cell.add(pari_padic(), problem);
    };
    add("reduced-resultant", Shape::common_factor, Operation::reduced_resultant);
    add("gcd-coprime", Shape::common_factor, Operation::padic_gcd);
    add("gcd-planted", Shape::padic_factor, Operation::padic_gcd);
}

void number_fields(Cells &cells, const Case &ideal, const Degrees &degrees) {
    for (const auto &[name, operation] :
         {std::pair{"norm", Operation::ideal_norm}, {"minimum", Operation::ideal_minimum}})
        for (size_t d : degrees) {
            Cell &cell = open(cells, name, ideal.name, d, Ratio::lead);
            for (const Contestant &contestant :
                 {artres_ideals(), pari_gcd_formula(), pari_hermite_form()})
                cell.add(contestant, ideal.at(d, operation));
        }
}

} // namespace

std::vector<Cell> catalogue() {
    const Modulus p60 = random_prime(60), p256 = random_prime(256);
    const Modulus rsa1024 = rsa_modulus(1024), rsa2048 = rsa_modulus(2048);
    const Modulus two32 = prime_power(2, 32), two63 = prime_power(2, 63),
                  three40 = prime_power(3, 40);
    const Case eisenstein("eisenstein", three40, Shape::eisenstein);
    const Cases hard{primorial(), smooth_modulus(), eisenstein,
                     Case("common", three40, Shape::common_factor)};

    Cells cells;
    on_their_ground(cells, "word", {random_prime(30), p60, random_prime(64)},
                    {10, 100, 1000, 10000, 100000});
    on_their_ground(cells, "multi", {random_prime(128), p256, rsa1024, rsa2048},
                    {10, 100, 1000, 10000});
    against_a_prime(cells, "power", {two32, two63, three40}, {300, 1000, 10000, 100000});
    against_a_prime(cells, "power", {prime_power(2, 255), prime_power(5, 400)}, {300, 1000, 10000});
    against_a_prime(cells, "hard", hard, {2000, 8000, 30000});
    on_the_same_input(cells, {two32, three40});
    on_the_same_input(cells, hard);
    gcds(cells, rsa1024, rsa2048);
    shapes(cells, p60, {77, 777, 7777}, {1000, 10000, 65536});
    shapes(cells, p256, {77, 777, 7777}, {1000, 4096});
    cliffs(cells, p60, 15);
    cliffs(cells, p256, 12);
    factor_counts(cells);
    threads(cells, {rsa1024, rsa2048});
    memory(cells, {p60, three40});
    growth(cells, "growth", {p60, two63, three40, eisenstein});
    ideals(cells, {p60, three40, rsa1024});
    bivariate(cells, p60, {p60, two63});
    extensions(cells);
    padic(cells, three40);
    number_fields(cells, {"a49", split_integer("a49", 49), Shape::cyclotomic}, {16, 128});
    number_fields(cells, {"small", split_integer("a49", 49), Shape::small_element}, {16, 128});
    number_fields(cells, {"a256", split_integer("a256", 256), Shape::cyclotomic}, {16, 128});
    number_fields(cells, {"index", integer_above_three("index", 49), Shape::with_index}, {16, 64});
    return cells;
}
