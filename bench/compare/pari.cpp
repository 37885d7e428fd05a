// PARI's resultants.
#include "contestant.h"

#include <pari/pari.h>

namespace {

// gp's initial stack, which stays in the cache. It grows on demand.
constexpr size_t stack_bytes = 8000000, stack_limit_bytes = size_t{1} << 32;
constexpr ulong prime_limit = 500000;

// Resultants modulo p are Euclid's up to PARI 2.15. Later versions are given the benefit of doubt.
constexpr Growth modular_growth =
    PARI_VERSION_CODE < PARI_VERSION(2, 16, 0) ? Growth::quadratic : Growth::linear;

GEN to_pari(const mpz_class &x) {
    GEN magnitude = strtoi(mpz_class(abs(x)).get_str().c_str());
    return x < 0 ? negi(magnitude) : magnitude;
}

GEN to_pari(const Words &a, const Modulus &modulus) {
    const std::vector<mpz_class> integers = lift(a, modulus);
    GEN coefficients = cgetg(integers.size() + 1, t_VEC);
    for (size_t i = 0; i < integers.size(); i++)
        gel(coefficients, i + 1) = to_pari(integers[i]);
    return RgV_to_RgX(coefficients, 0);
}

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

template <class Kind> class Pari : public Solver {
public:
    Pari(const Problem &problem, const Inputs &inputs) : limbs(problem.modulus.limbs()) {
        pari_init_opts(stack_bytes, prime_limit, INIT_DFTm | INIT_noINTGMPm);
        paristack_setsize(stack_bytes, stack_limit_bytes);
        sd_debugmem("0", d_SILENT);
        sd_nbthreads("1", d_SILENT);
        n = to_pari(problem.modulus.n);
        for (const Pair &pair : inputs) {
            f.push_back(convert(pair.f, problem.modulus));
            g.push_back(convert(pair.g, problem.modulus));
            results.push_back(cgeti(limbs + 2));
        }
    }
    ~Pari() override { pari_close_opts(INIT_DFTm | INIT_noINTGMPm); }

    void solve(size_t i) override {
        const pari_sp top = avma;
        affii(Kind::solve(f[i], g[i], n), results[i]);
        set_avma(top);
    }
    Words answer(size_t i) const override {
        Words words(limbs);
        for (long j = 0; j < lgefint(results[i]) - 2; j++)
            words[j] = *int_W(results[i], j);
        return words;
    }
    std::string version() const override {
        const long code = paricfg_version_code;
        return "PARI " + std::to_string(code >> 16) + "." + std::to_string(code >> 8 & 255) + "." +
               std::to_string(code & 255);
    }

private:
    const size_t limbs;
    GEN n;
    std::vector<GEN> f, g, results;

    // The result is a clone, which leaves the stack to the computation.
    GEN convert(const Words &a, const Modulus &modulus) const {
        const pari_sp top = avma;
        GEN clone = gclone(Kind::convert(to_pari(a, modulus), n));
        set_avma(top);
        return clone;
    }
};

} // namespace

Contestant pari_word() { return {"PARI Flx", Role::peer, prepare<Pari<Flx>>(), modular_growth}; }
Contestant pari_multi() { return {"PARI FpX", Role::peer, prepare<Pari<FpX>>(), modular_growth}; }
Contestant pari_lift() { return {"PARI ZX", Role::peer, prepare<Pari<ZX>>(), Growth::quadratic}; }
