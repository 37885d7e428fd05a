// What is to be computed, and the seeded inputs for it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "moduli.h"

// A residue or a polynomial, laid out as in artres.h.
using Words = std::vector<uint64_t>;

enum class Operation {
    resultant,
    reduced_resultant,
    resultant_ideal,
    gcd,
    bezout,
    invmod,
    bivariate_resultant,
    padic_gcd, // monic, and compared to half of the ring's precision
    // Of the ideal (n, g) in the maximal order of Q[x]/(f). Coefficients stand for their lifts.
    ideal_norm,
    ideal_minimum,
};

// Unless stated, f is monic of degree d, and g has degree d - 1. p is the modulus's small prime.
// Over an extension of Z/n, the shape is `random`.
enum class Shape {
    random,
    coprime,       // random, and coprime modulo p if there is one
    eisenstein,    // f = x^d and g = 1 modulo p
    common_factor, // a common factor of degree d/2 modulo p
    common_root,   // a common factor of degree 1
    unequal,       // g has degree 10
    sparse,        // f = x^d + 1, and g is a trinomial
    padic_factor,  // a common factor of degree d/3, whose cofactors are a `common_factor` pair
    bivariate,     // both are dense, of degree d in each of two variables
    cyclotomic,    // f = x^d + 1, and a common root modulo the ideal's prime
    small_element, // f = x^d + 1, and g has coefficients -1, 0 and 1
    with_index,    // f = x^d + 18, whose index 3 divides, and the common root 0 modulo 3
};

struct Problem {
    Modulus modulus;
    size_t degree;
    Shape shape = Shape::random;
    Operation operation = Operation::resultant;

    // Equal for equal problems. It seeds nothing: all operations get the same inputs.
    std::string key() const;
};

struct Pair {
    Words f, g;
    // The gcd, if the shape fixes it; otherwise empty.
    Words gcd;
};

// Inputs for a problem: many when they are small, so that no contestant learns them by heart.
// Their number is a power of two.
std::vector<Pair> make_inputs(const Problem &problem);

Words to_words(const mpz_class &x, size_t limbs);
mpz_class coefficient(const Words &polynomial, size_t i, size_t limbs);
// The coefficients as integers of least absolute value, which make the cheapest lift to Z.
std::vector<mpz_class> lift(const Words &polynomial, const Modulus &modulus);
// The largest power of the small prime whose square divides n.
mpz_class half_precision(const Modulus &modulus);
// A polynomial over Z/n, modulo that power.
Words to_half_precision(const Words &polynomial, const Modulus &modulus);
