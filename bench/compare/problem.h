// What is to be computed, and the seeded inputs for it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "moduli.h"

// A residue or a polynomial, laid out as in artres.h.
using Words = std::vector<uint64_t>;

enum class Operation { resultant, reduced_resultant, resultant_ideal, gcd, bezout, invmod };

// f is always monic of degree d. Unless stated, g has degree d - 1. p is the modulus's small prime.
enum class Shape {
    random,
    coprime,       // random, and coprime modulo p if there is one
    eisenstein,    // f = x^d and g = 1 modulo p
    common_factor, // a common factor of degree d/2 modulo p
    common_root,   // a common factor of degree 1
    unequal,       // g has degree 10
    sparse,        // f = x^d + 1, and g is a trinomial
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
