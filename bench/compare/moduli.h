// The moduli of the comparison. They are the same in every run.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include <gmpxx.h>

struct Modulus {
    std::string name;
    mpz_class n;
    bool prime = false;
    // A small prime that divides n, or 0 if random input meets no zero divisor.
    unsigned long small_prime = 0;
    // Unless this is empty, the ring is (Z/n)[t]/(m), for the monic m with these coefficients.
    std::vector<uint64_t> m = {};
    // For the integer of an ideal: the prime above which the ideal lies.
    mpz_class ideal_prime = 0;

    size_t limbs() const { return mpz_size(n.get_mpz_t()); }
    // The residues, and the words, in an element of the ring.
    size_t rank() const { return m.empty() ? 1 : m.size() - 1; }
    size_t width() const { return rank() * limbs(); }
};

// "p60": a random prime of 60 bits.
Modulus random_prime(size_t bits);
// "rsa1024": the product of two random primes of about 512 bits.
Modulus rsa_modulus(size_t bits);
// "10primes": the product of that many distinct primes of similar size.
Modulus squarefree_modulus(size_t bits, unsigned factors);
// "8193bits": a random number with no factor below 2^16, for sizes at which primes are hard to find.
Modulus rough_modulus(size_t bits);
// "3pow40": 3^40.
Modulus prime_power(unsigned long p, unsigned long exponent);
// "primorial": the product of the first 15 primes.
Modulus primorial();
// "smooth": 2^10 3^7 5^5 7^4.
Modulus smooth_modulus();

// From a text such as "1009", "2^64", "2^61-1" or "p256". Throws std::invalid_argument.
Modulus parse_modulus(const std::string &text);

// A prime whose residues have as many bits as those of `modulus`.
Modulus prime_of_same_size(const Modulus &modulus);

// An extension of a base of one word, by the m with these coefficients.
Modulus quotient(const std::string &name, Modulus base, const std::vector<uint64_t> &m);
// "gf2pow64": F_p[t]/(m), where m is t^degree - 1 plus the powers of t in `middle`.
Modulus finite_field(unsigned long p, size_t degree, const std::vector<size_t> &middle);
// A Galois ring or a finite field: m is the first trinomial that is irreducible modulo the prime.
Modulus galois(const std::string &name, const Modulus &base, size_t degree);

// The integer of an ideal: a product of two primes, of which `ideal_prime` is 1 modulo 256.
Modulus split_integer(const std::string &name, size_t bits);
// The integer of an ideal above 3: 9 times a prime.
Modulus integer_above_three(const std::string &name, size_t bits);
