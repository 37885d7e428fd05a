// artres, through the C ABI of the shared library.
#include <algorithm>
#include <cstdlib>
#include <deque>

extern "C" {
#include <artres.h>
}

#include "contestant.h"
#include "flint_types.h"

namespace {

void check(artres_status status) {
    if (status != ARTRES_OK)
        throw std::runtime_error(artres_status_message(status));
}

using Ring = std::unique_ptr<artres_ring, decltype(&artres_ring_free)>;

Ring make_ring(const Modulus &modulus, uint32_t algorithm, uint32_t threads) {
    const Words n = to_words(modulus.n, modulus.limbs());
    artres_ring *ring = nullptr;
    check(artres_ring_new_zmod(&ring, n.data(), n.size()));
    Ring base(ring, artres_ring_free);
    if (!modulus.m.empty()) {
        check(artres_ring_new_quotient(&ring, modulus.m.data(), modulus.m.size(), base.get()));
        base.reset(ring);
    }
    if (algorithm == ARTRES_ALGORITHM_DEFAULT && threads == 1)
        return base;

    artres_options options{};
    options.size = sizeof options;
    options.algorithm = algorithm;
    options.threads = threads;
    check(artres_ring_with_options(&ring, &options, base.get()));
    return Ring(ring, artres_ring_free);
}

struct Output : NoCopy {
    artres_poly raw{};

    ~Output() { reset(); }

    artres_poly *reset() {
        artres_poly_free(&raw);
        raw = {};
        return &raw;
    }
    Words words(size_t limbs) const { return Words(raw.coeffs, raw.coeffs + raw.len * limbs); }
};

class Artres : public Solver {
public:
    Artres(const Problem &problem, const Inputs &inputs,
           uint32_t algorithm = ARTRES_ALGORITHM_DEFAULT, uint32_t threads = 1)
        : problem(problem), inputs(inputs), limbs(problem.modulus.width()),
          ring(make_ring(problem.modulus, algorithm, threads)), residues(inputs.size() * limbs),
          precisions(inputs.size()), u(inputs.size()), v(inputs.size()) {}

    void solve(size_t i) override {
        const uint64_t *f = inputs[i].f.data(), *g = inputs[i].g.data();
        const size_t f_len = inputs[i].f.size() / limbs, g_len = inputs[i].g.size() / limbs;
        uint64_t *r = &residues[i * limbs];
        switch (problem.operation) {
        case Operation::resultant:
            return check(artres_resultant(r, f, f_len, g, g_len, ring.get()));
        case Operation::reduced_resultant:
            return check(artres_reduced_resultant(r, f, f_len, g, g_len, ring.get()));
        case Operation::resultant_ideal:
            return check(artres_resultant_ideal(r, f, f_len, g, g_len, ring.get()));
        case Operation::gcd: return check(artres_gcd(u[i].reset(), f, f_len, g, g_len, ring.get()));
        case Operation::bezout:
            return check(
                artres_bezout(r, u[i].reset(), v[i].reset(), f, f_len, g, g_len, ring.get()));
        case Operation::invmod:
            return check(artres_invmod(v[i].reset(), g, g_len, f, f_len, ring.get()));
        case Operation::bivariate_resultant: {
            const size_t len = problem.degree + 1;
            return check(
                artres_resultant_bivariate(u[i].reset(), f, len, len, g, len, len, ring.get()));
        }
        case Operation::padic_gcd:
            return check(
                artres_padic_gcd(u[i].reset(), &precisions[i], f, f_len, g, g_len, ring.get()));
        case Operation::ideal_norm:
        case Operation::ideal_minimum: throw std::logic_error("that needs a number field");
        }
    }

    Words answer(size_t i) const override {
        const Words residue(&residues[i * limbs], &residues[i * limbs] + limbs);
        switch (problem.operation) {
        case Operation::gcd:
        case Operation::bivariate_resultant: return u[i].words(limbs);
        case Operation::padic_gcd:
            if (prime_power(problem.modulus.small_prime, precisions[i]).n <
                half_precision(problem.modulus))
                throw std::runtime_error("the gcd has lost more than half of its digits");
            return to_half_precision(u[i].words(limbs), problem.modulus);
        case Operation::invmod: return multiplied_out(i);
        case Operation::bezout:
            if (multiplied_out(i) != residue)
                throw std::runtime_error("u f + v g is not the reduced resultant");
            return residue;
        default: return residue;
        }
    }

    std::string version() const override { return artres_vector_level(); }

private:
    const Problem &problem;
    const Inputs &inputs;
    const size_t limbs;
    const Ring ring;
    Words residues, precisions;
    std::vector<Output> u, v;

    // u f + v g, or v g modulo f for an inverse, in FLINT's arithmetic.
    Words multiplied_out(size_t i) const {
        const FmpzModRing zn(problem.modulus);
        const FmpzModPoly f(inputs[i].f, zn), g(inputs[i].g, zn);
        FmpzModPoly sum(v[i].words(limbs), zn), term(u[i].words(limbs), zn);
        fmpz_mod_poly_mul(sum.raw, sum.raw, g.raw, zn.raw);
        if (problem.operation == Operation::invmod) {
            fmpz_mod_poly_rem(sum.raw, sum.raw, f.raw, zn.raw);
        } else {
            fmpz_mod_poly_mul(term.raw, term.raw, f.raw, zn.raw);
            fmpz_mod_poly_add(sum.raw, sum.raw, term.raw, zn.raw);
        }
        return sum.words();
    }
};

// Reversing both polynomials multiplies the formal resultant by (-1)^(deg f deg g), and so does
// swapping them. This does both.
class Reversed : public Solver {
public:
    Reversed(const Problem &problem, const Inputs &inputs)
        : inputs(inputs), limbs(problem.modulus.width()),
          ring(make_ring(problem.modulus, ARTRES_ALGORITHM_DEFAULT, 1)),
          results(inputs.size(), Words(limbs)) {}

    void solve(size_t i) override {
        const Words f = reverse(inputs[i].f), g = reverse(inputs[i].g);
        check(artres_resultant_formal(results[i].data(), g.data(), g.size() / limbs, f.data(),
                                      f.size() / limbs, ring.get()));
    }
    Words answer(size_t i) const override { return results[i]; }
    std::string version() const override { return artres_vector_level(); }

private:
    const Inputs &inputs;
    const size_t limbs;
    const Ring ring;
    std::vector<Words> results;

    Words reverse(const Words &a) const {
        Words reversed(a.size());
        for (size_t i = 0; i < a.size(); i += limbs)
            std::copy_n(&a[i], limbs, &reversed[a.size() - limbs - i]);
        return reversed;
    }
};

// A polynomial over Z, in the library's form.
class Integers : NoCopy {
public:
    std::vector<artres_int> raw;

    explicit Integers(std::vector<mpz_class> numbers) : values(std::move(numbers)) {
        for (const mpz_class &x : values)
            raw.push_back({x.get_mpz_t()->_mp_d, mpz_size(x.get_mpz_t()), sgn(x)});
    }

private:
    const std::vector<mpz_class> values;
};

// The field is given no hint about its maximal order.
class NumberField : public Solver {
public:
    NumberField(const Problem &problem, const Inputs &inputs)
        : problem(problem), a({problem.modulus.n}), results(inputs.size()) {
        const Integers f(lift(inputs[0].f, problem.modulus));
        check(artres_number_field_new(&field, f.raw.data(), f.raw.size(), nullptr, nullptr));
        for (const Pair &pair : inputs)
            elements.emplace_back(lift(pair.g, problem.modulus));
    }
    ~NumberField() override {
        for (artres_int &result : results)
            artres_int_free(&result);
        artres_number_field_free(field);
    }

    void solve(size_t i) override {
        const artres_rational_poly alpha{elements[i].raw.data(), elements[i].raw.size(), nullptr};
        const auto invariant = problem.operation == Operation::ideal_norm
                                   ? artres_number_field_ideal_norm
                                   : artres_number_field_ideal_minimum;
        artres_int_free(&results[i]);
        check(invariant(&results[i], a.raw.data(), &alpha, field));
    }
    Words answer(size_t i) const override {
        return Words(results[i].limbs, results[i].limbs + results[i].len);
    }
    std::string version() const override { return artres_vector_level(); }

private:
    const Problem &problem;
    const Integers a;
    artres_number_field *field = nullptr;
    std::deque<Integers> elements;
    std::vector<artres_int> results;
};

} // namespace

Contestant artres_default() { return {"artres", Role::ours, prepare<Artres>()}; }

Contestant artres_threads(unsigned threads) {
    return {std::to_string(threads) + (threads == 1 ? " thread" : " threads"), Role::ours,
            prepare<Artres>(ARTRES_ALGORITHM_DEFAULT, threads)};
}

Contestant artres_capped(const std::string &vector_level) {
    // The library reads the variable once, and only workers ever call the library.
    const auto capped = [=](const Problem &problem, const Inputs &inputs) {
        setenv("ARTRES_VECTOR_LEVEL", vector_level.c_str(), 1);
        if (vector_level != artres_vector_level())
            throw Unavailable("this processor lacks " + vector_level);
        return prepare<Artres>()(problem, inputs);
    };
    return {"artres " + vector_level, Role::capped, capped};
}

Contestant artres_euclid() {
    return {"paper's Euclid", Role::paper, prepare<Artres>(ARTRES_ALGORITHM_EUCLID),
            Growth::quadratic};
}

Contestant artres_reversed() { return {"artres reversed", Role::witness, prepare<Reversed>()}; }

Contestant artres_determinant() {
    return {"artres determinant", Role::witness, prepare<Artres>(ARTRES_ALGORITHM_MATRIX)};
}

Contestant artres_ideals() { return {"artres", Role::ours, prepare<NumberField>()}; }
