#include "moduli.h"

#include <map>
#include <regex>
#include <stdexcept>

#include "flint_types.h"

#include <flint/nmod_poly_factor.h>

namespace {

size_t bit_length(const mpz_class &x) { return mpz_sizeinbase(x.get_mpz_t(), 2); }

mpz_class power(unsigned long base, unsigned long exponent) {
    mpz_class result;
    mpz_ui_pow_ui(result.get_mpz_t(), base, exponent);
    return result;
}

// A number of exactly `bits` bits with `factors` distinct prime factors. Each is drawn near the
// geometric mean of those still to come, so the last one lands the product near a random goal.
mpz_class search_product(size_t bits, unsigned factors) {
    gmp_randclass random(gmp_randinit_mt);
    random.seed(bits * 1000 + factors);
    for (;;) {
        const mpz_class goal = power(2, bits - 1) + random.get_z_bits(bits - 1);
        mpz_class n = 1;
        for (unsigned left = factors; left > 0; left--) {
            mpz_class p = goal / n;
            mpz_root(p.get_mpz_t(), p.get_mpz_t(), left);
            if (left > 1)
                p = p / 2 + random.get_z_range(p + 1);
            do
                mpz_nextprime(p.get_mpz_t(), p.get_mpz_t());
            while (n % p == 0);
            n *= p;
        }
        if (bit_length(n) == bits)
            return n;
    }
}

mpz_class product_of_primes(size_t bits, unsigned factors) {
    static std::map<std::pair<size_t, unsigned>, mpz_class> found;
    mpz_class &n = found[{bits, factors}];
    if (n == 0)
        n = search_product(bits, factors);
    return n;
}

} // namespace

Modulus random_prime(size_t bits) {
    return {"p" + std::to_string(bits), product_of_primes(bits, 1), true};
}

Modulus rsa_modulus(size_t bits) {
    return {"rsa" + std::to_string(bits), product_of_primes(bits, 2)};
}

Modulus squarefree_modulus(size_t bits, unsigned factors) {
    Modulus modulus{std::to_string(factors) + "primes", product_of_primes(bits, factors)};
    // The least divisor above 1 is a prime.
    for (unsigned long p = 2; p < 1ul << 16 && !modulus.small_prime; p++)
        if (modulus.n % p == 0)
            modulus.small_prime = p;
    return modulus;
}

Modulus rough_modulus(size_t bits) {
    static const mpz_class small_primes = mpz_class::primorial(1 << 16);
    gmp_randclass random(gmp_randinit_mt);
    random.seed(bits);
    mpz_class n = power(2, bits - 1) | random.get_z_bits(bits - 1);
    // The first test only saves time.
    while (gcd(n, mpz_class::primorial(1000)) != 1 || gcd(n, small_primes) != 1)
        n++;
    return {std::to_string(bits) + "bits", n};
}

Modulus prime_power(unsigned long p, unsigned long exponent) {
    return {std::to_string(p) + "pow" + std::to_string(exponent), power(p, exponent), false, p};
}

Modulus primorial() { return {"primorial", mpz_class::primorial(47), false, 2}; }

Modulus smooth_modulus() {
    return {"smooth", power(2, 10) * power(3, 7) * power(5, 5) * power(7, 4), false, 2};
}

Modulus parse_modulus(const std::string &text) {
    std::smatch parts;
    if (std::regex_match(text, parts, std::regex("p([2-9]|[1-9][0-9]{1,3})")))
        return random_prime(std::stoul(parts[1]));
    mpz_class n;
    if (std::regex_match(text, parts, std::regex(R"((\d+)(?:\^(\d{1,6}))?(?:\+(\d+)|(-\d+))?)"))) {
        const auto number = [&](size_t i, long absent) {
            return parts[i].matched ? mpz_class(parts[i].str(), 10) : absent;
        };
        mpz_pow_ui(n.get_mpz_t(), number(1, 0).get_mpz_t(), number(2, 1).get_ui());
        n += number(3, 0) + number(4, 0);
    }
    if (n < 2)
        throw std::invalid_argument(text + " is no modulus such as 1009, 2^61-1 or p256");
    return {text, n, mpz_probab_prime_p(n.get_mpz_t(), 25) != 0};
}

Modulus prime_of_same_size(const Modulus &modulus) {
    return random_prime(bit_length(modulus.n - 1));
}

Modulus quotient(const std::string &name, Modulus base, const std::vector<uint64_t> &m) {
    base.name = name;
    base.m = m;
    return base;
}

Modulus finite_field(unsigned long p, size_t degree, const std::vector<size_t> &middle) {
    Words m(degree + 1);
    m[0] = p - 1;
    m[degree] = 1;
    for (size_t i : middle)
        m[i] = 1;
    return quotient("gf" + prime_power(p, degree).name, {"", p, true}, m);
}

Modulus galois(const std::string &name, const Modulus &base, size_t degree) {
    const unsigned long p = base.small_prime ? base.small_prime : base.n.get_ui();
    for (uint64_t constant = 1; constant < p; constant++)
        for (size_t middle = 1; middle < degree; middle++) {
            Words m(degree + 1);
            m[0] = constant;
            m[middle] = m[degree] = 1;
            if (nmod_poly_is_irreducible(NmodPoly(m, p).raw))
                return quotient(name, base, m);
        }
    throw std::logic_error("no trinomial defines " + name);
}

Modulus split_integer(const std::string &name, size_t bits) {
    mpz_class p = product_of_primes(bits / 2, 1);
    while (p % 256 != 1)
        mpz_nextprime(p.get_mpz_t(), p.get_mpz_t());
    mpz_class q = product_of_primes(bits, 1) / p;
    mpz_nextprime(q.get_mpz_t(), q.get_mpz_t());
    return {name, p * q, false, 0, {}, p};
}

Modulus integer_above_three(const std::string &name, size_t bits) {
    mpz_class q = product_of_primes(bits, 1) / 9;
    mpz_nextprime(q.get_mpz_t(), q.get_mpz_t());
    return {name, 9 * q, false, 3, {}, 3};
}
