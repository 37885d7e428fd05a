// PARI's resultants and p-adic gcds.
#include "pari_types.h"

namespace {

// Resultants modulo p are Euclid's up to PARI 2.15. Later versions are given the benefit of doubt.
constexpr Growth modular_growth =
    PARI_VERSION_CODE < PARI_VERSION(2, 16, 0) ? Growth::quadratic : Growth::linear;

// The three kinds of polynomial: how to make one from a ZX, and the resultant modulo n of two.
struct Flx {
    static GEN convert(GEN a, GEN n) { return ZX_to_Flx(a, itou(n)); }
    static GEN solve(GEN f, GEN g, GEN n) { return utoi(Flx_resultant(f, g, itou(n))); }
};
struct FpX {
    static GEN convert(GEN a, GEN n) { return FpX_red(a, n); }
    static GEN solve(GEN f, GEN g, GEN n) { return FpX_resultant(f, g, n); }
};
struct ZX {
    static GEN convert(GEN a, GEN) { return a; }
    static GEN solve(GEN f, GEN g, GEN n) { return modii(ZX_resultant(f, g), n); }
};

template <class Kind> class Pari : public PariSolver {
public:
    Pari(const Problem &problem, const Inputs &inputs) : limbs(problem.modulus.limbs()) {
        n = to_pari(problem.modulus.n);
        for (const Pair &pair : inputs) {
            f.push_back(convert(pair.f, problem.modulus));
            g.push_back(convert(pair.g, problem.modulus));
            results.push_back(cgeti(limbs + 2));
        }
    }

    void solve(size_t i) override {
        const pari_sp top = avma;
        affii(Kind::solve(f[i], g[i], n), results[i]);
        set_avma(top);
    }
    Words answer(size_t i) const override {
        Words words;
        append(words, results[i], limbs);
        return words;
    }

private:
    const size_t limbs;
    GEN n;
    std::vector<GEN> f, g, results;

    GEN convert(const Words &a, const Modulus &modulus) const {
        return cloned([&] { return Kind::convert(to_pari(a, modulus), n); });
    }
};

// Appends the first `len` coefficients of a ZX or an integer, modulo n.
void append_reduced(Words &words, GEN a, long len, GEN n, size_t limbs) {
    for (long j = 0; j < len; j++)
        append(words, modii(polcoef(a, j, -1), n), limbs);
}

// Over (Z/n)[t]/(m), lifted to Z[t] or to the number field of m.
class ExtensionLift : public PariSolver {
public:
    ExtensionLift(const Problem &problem, const Inputs &inputs, bool in_number_field)
        : modulus(problem.modulus), in_number_field(in_number_field), n(to_pari(modulus.n)),
          m(element(modulus.m)), results(inputs.size()) {
        for (const Pair &pair : inputs) {
            f.push_back(cloned([&] { return convert(pair.f); }));
            g.push_back(cloned([&] { return convert(pair.g); }));
        }
    }

    void solve(size_t i) override {
        guncloneNULL(results[i]);
        results[i] = cloned([&] { return grem(liftpol(polresultant0(f[i], g[i], 0, 0)), m); });
    }
    Words answer(size_t i) const override {
        Words words;
        append_reduced(words, simplify(results[i]), modulus.rank(), n, modulus.limbs());
        return words;
    }

private:
    const Modulus &modulus;
    const bool in_number_field;
    GEN n, m;
    std::vector<GEN> f, g, results;

    GEN element(const Words &a) const {
        GEN polynomial = to_pari(a, modulus);
        setvarn(polynomial, 1);
        return simplify_shallow(polynomial);
    }

    GEN convert(const Words &a) const {
        const size_t width = modulus.width();
        GEN coefficients = cgetg(a.size() / width + 1, t_VEC);
        for (size_t i = 0; i < a.size() / width; i++)
            gel(coefficients, i + 1) = element(Words(&a[i * width], &a[i * width] + width));
        GEN lifted = RgV_to_RgX(coefficients, 0);
        return in_number_field ? gmul(lifted, gmodulo(gen_1, m)) : lifted;
    }
};

class Padic : public PariSolver {
public:
    Padic(const Problem &problem, const Inputs &inputs)
        : modulus(problem.modulus), wants_gcd(problem.operation == Operation::padic_gcd),
          p(utoi(modulus.small_prime)), n(to_pari(modulus.n)), results(inputs.size()) {
        for (const Pair &pair : inputs) {
            f.push_back(cloned([&] { return FpX_red(to_pari(pair.f, modulus), n); }));
            g.push_back(cloned([&] { return FpX_red(to_pari(pair.g, modulus), n); }));
        }
    }

    void solve(size_t i) override {
        guncloneNULL(results[i]);
        results[i] = cloned([&] {
            return wants_gcd ? ZpX_gcd(f[i], g[i], p, n) : ZpX_reduced_resultant(f[i], g[i], p, n);
        });
    }
    Words answer(size_t i) const override {
        Words words;
        append_reduced(words, results[i], wants_gcd ? lgpol(results[i]) : 1, n, modulus.limbs());
        return wants_gcd ? to_half_precision(words, modulus) : words;
    }

private:
    const Modulus &modulus;
    const bool wants_gcd;
    GEN p, n;
    std::vector<GEN> f, g, results;
};

} // namespace

Contestant pari_word() { return {"PARI Flx", Role::peer, prepare<Pari<Flx>>(), modular_growth}; }
Contestant pari_multi() { return {"PARI FpX", Role::peer, prepare<Pari<FpX>>(), modular_growth}; }
Contestant pari_lift() { return {"PARI ZX", Role::peer, prepare<Pari<ZX>>(), Growth::quadratic}; }
Contestant pari_padic() { return {"PARI ZpX", Role::peer, prepare<Padic>(), Growth::quadratic}; }

Contestant pari_polynomial_lift() {
    return {"PARI Z[t]", Role::peer, prepare<ExtensionLift>(false), Growth::quadratic};
}

Contestant pari_number_field_lift() {
    return {"PARI Z[t]/(m)", Role::peer, prepare<ExtensionLift>(true), Growth::quadratic};
}
