// NTL's resultants and its gcd.
#include <NTL/ZZX.h>
#include <NTL/ZZ_pX.h>
#include <NTL/lzz_pX.h>
#include <NTL/version.h>

#include "contestant.h"

namespace {

NTL::ZZ to_ntl(const mpz_class &x) {
    std::vector<unsigned char> bytes(mpz_sizeinbase(x.get_mpz_t(), 256));
    mpz_export(bytes.data(), nullptr, -1, 1, 0, 0, x.get_mpz_t());
    return sgn(x) * NTL::ZZFromBytes(bytes.data(), bytes.size());
}

NTL::ZZX to_ntl(const Words &a, const Modulus &modulus) {
    NTL::ZZX result;
    for (const mpz_class &x : lift(a, modulus))
        result.rep.append(to_ntl(x));
    result.normalize();
    return result;
}

void append(Words &words, const NTL::ZZ &x, size_t limbs) {
    for (size_t i = 0; i < limbs; i++)
        words.push_back(NTL::trunc_long(x >> 64 * i, 64));
}

// Holds the inputs as polynomials of type P. A modular P needs NTL's modulus set beforehand.
template <class P> class Ntl : public Solver {
protected:
    std::vector<P> f, g;

    void convert(const Problem &problem, const Inputs &inputs) {
        for (const Pair &pair : inputs) {
            f.push_back(NTL::conv<P>(to_ntl(pair.f, problem.modulus)));
            g.push_back(NTL::conv<P>(to_ntl(pair.g, problem.modulus)));
        }
    }
    std::string version() const override { return "NTL " NTL_VERSION; }
};

class Word : public Ntl<NTL::zz_pX> {
public:
    Word(const Problem &problem, const Inputs &inputs) : results(inputs.size()) {
        NTL::zz_p::init(problem.modulus.n.get_si());
        convert(problem, inputs);
    }
    void solve(size_t i) override { results[i] = NTL::rep(NTL::resultant(f[i], g[i])); }
    Words answer(size_t i) const override { return {results[i]}; }

private:
    Words results;
};

class Multi : public Ntl<NTL::ZZ_pX> {
public:
    Multi(const Problem &problem, const Inputs &inputs)
        : limbs(problem.modulus.limbs()), wants_gcd(problem.operation == Operation::gcd) {
        NTL::ZZ_p::init(to_ntl(problem.modulus.n));
        NTL::ZZ_p::GetFFTInfo(); // Otherwise the first product would build these tables.
        convert(problem, inputs);
        resultants.resize(inputs.size());
        gcds.resize(inputs.size());
    }
    void solve(size_t i) override {
        if (wants_gcd)
            NTL::GCD(gcds[i], f[i], g[i]);
        else
            NTL::resultant(resultants[i], f[i], g[i]);
    }
    Words answer(size_t i) const override {
        Words words;
        if (wants_gcd)
            for (const NTL::ZZ_p &x : gcds[i].rep)
                append(words, NTL::rep(x), limbs);
        else
            append(words, NTL::rep(resultants[i]), limbs);
        return words;
    }

private:
    const size_t limbs;
    const bool wants_gcd;
    std::vector<NTL::ZZ_p> resultants;
    std::vector<NTL::ZZ_pX> gcds;
};

class Lift : public Ntl<NTL::ZZX> {
public:
    Lift(const Problem &problem, const Inputs &inputs)
        : limbs(problem.modulus.limbs()), n(to_ntl(problem.modulus.n)), results(inputs.size()) {
        convert(problem, inputs);
    }
    void solve(size_t i) override {
        NTL::resultant(over_z, f[i], g[i]);
        NTL::rem(results[i], over_z, n);
    }
    Words answer(size_t i) const override {
        Words words;
        append(words, results[i], limbs);
        return words;
    }

private:
    const size_t limbs;
    const NTL::ZZ n;
    NTL::ZZ over_z;
    std::vector<NTL::ZZ> results;
};

} // namespace

Contestant ntl_word() { return {"NTL zz_pX", Role::peer, prepare<Word>()}; }
bool ntl_word_holds(const Modulus &modulus) { return modulus.n < NTL_SP_BOUND; }
Contestant ntl_multi() { return {"NTL ZZ_pX", Role::peer, prepare<Multi>()}; }
Contestant ntl_lift() { return {"NTL ZZX", Role::peer, prepare<Lift>(), Growth::quadratic}; }
