// The moduli of the comparison. They are the same in every run.
#pragma once

#include <cstddef>
#include <string>

#include <gmpxx.h>

struct Modulus {
    std::string name;
    mpz_class n;
    bool prime = false;
    // A small prime that divides n, or 0 if random input meets no zero divisor.
    unsigned long small_prime = 0;

    size_t limbs() const { return mpz_size(n.get_mpz_t()); }
};

// "p60": a random prime of 60 bits.
Modulus random_prime(size_t bits);
// "rsa1024": the product of two random primes of about 512 bits.
Modulus rsa_modulus(size_t bits);
// "10primes": the product of that many distinct primes of similar size.
Modulus squarefree_modulus(size_t bits, unsigned factors);
// "3pow40": 3^40.
Modulus prime_power(unsigned long p, unsigned long exponent);
// "primorial": the product of the first 15 primes.
Modulus primorial();
// "smooth": 2^10 3^7 5^5 7^4.
Modulus smooth_modulus();

// A prime whose residues have as many bits as those of `modulus`.
Modulus prime_of_same_size(const Modulus &modulus);
