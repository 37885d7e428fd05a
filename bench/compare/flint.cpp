// FLINT's resultants, and its gcd modulo a word.
#include <deque>

#include "flint_solver.h"

#include <flint/gr_poly.h>
#include <flint/mpn_mod.h>
#include <flint/nmod.h>

namespace {

class Nmod : public Flint {
public:
    Nmod(const Problem &problem, const Inputs &inputs)
        : wants_gcd(problem.operation == Operation::gcd), resultants(inputs.size()) {
        const ulong n = problem.modulus.n.get_ui();
        for (const Pair &pair : inputs) {
            f.emplace_back(pair.f, n);
            g.emplace_back(pair.g, n);
            gcds.emplace_back(Words(), n);
        }
    }
    void solve(size_t i) override {
        if (wants_gcd)
            nmod_poly_gcd(gcds[i].raw, f[i].raw, g[i].raw);
        else
            resultants[i] = nmod_poly_resultant(f[i].raw, g[i].raw);
    }
    Words answer(size_t i) const override {
        const nmod_poly_struct *gcd = gcds[i].raw;
        return wants_gcd ? Words(gcd->coeffs, gcd->coeffs + gcd->length) : Words{resultants[i]};
    }

private:
    const bool wants_gcd;
    std::deque<NmodPoly> f, g, gcds;
    Words resultants;
};

// Calls FLINT on the input's own words.
class NmodLoop : public Flint {
public:
    NmodLoop(const Problem &problem, const Inputs &inputs)
        : pairs(inputs[0]), len(problem.degree + 1), results(batch_pairs) {
        nmod_init(&modulus, problem.modulus.n.get_ui());
    }
    void solve(size_t) override {
        for (size_t i = 0; i < batch_pairs; i++)
            results[i] = _nmod_poly_resultant(&pairs.f[i * len], len, &pairs.g[i * len], len, modulus);
    }
    Words answer(size_t) const override { return results; }

private:
    const Pair &pairs;
    const size_t len;
    nmod_t modulus;
    Words results;
};

class FmpzMod : public Flint {
public:
    FmpzMod(const Problem &problem, const Inputs &inputs)
        : ring(problem.modulus), results(inputs.size()) {
        for (const Pair &pair : inputs) {
            f.emplace_back(pair.f, ring);
            g.emplace_back(pair.g, ring);
        }
    }
    void solve(size_t i) override {
        fmpz_mod_poly_resultant(results[i].raw, f[i].raw, g[i].raw, ring.raw);
    }
    Words answer(size_t i) const override { return results[i].words(ring.limbs); }

private:
    const FmpzModRing ring;
    std::deque<FmpzModPoly> f, g;
    std::vector<Fmpz> results;
};

// mpn_mod packs its elements as artres does, so the inputs need no conversion.
class MpnMod : public Flint {
public:
    MpnMod(const Problem &problem, const Inputs &inputs)
        : inputs(inputs), limbs(problem.modulus.limbs()), results(inputs.size(), Words(limbs)) {
        check(gr_ctx_init_mpn_mod(ring, Fmpz(problem.modulus.n).raw));
        check(gr_ctx_set_is_field(ring, problem.modulus.prime ? T_TRUE : T_FALSE));
    }
    ~MpnMod() override { gr_ctx_clear(ring); }

    void solve(size_t i) override {
        const Words &f = inputs[i].f, &g = inputs[i].g;
        check(_gr_poly_resultant(results[i].data(), f.data(), f.size() / limbs, g.data(),
                                 g.size() / limbs, ring));
    }
    Words answer(size_t i) const override { return results[i]; }

private:
    const Inputs &inputs;
    const size_t limbs;
    gr_ctx_t ring;
    std::vector<Words> results;
};

class Lift : public Flint {
public:
    Lift(const Problem &problem, const Inputs &inputs)
        : n(problem.modulus.n), results(inputs.size()) {
        for (const Pair &pair : inputs) {
            f.emplace_back(lift(pair.f, problem.modulus));
            g.emplace_back(lift(pair.g, problem.modulus));
        }
    }
    void solve(size_t i) override {
        fmpz_poly_resultant(over_z.raw, f[i].raw, g[i].raw);
        fmpz_mod(results[i].raw, over_z.raw, n.raw);
    }
    Words answer(size_t i) const override { return results[i].words(fmpz_size(n.raw)); }

private:
    const Fmpz n;
    Fmpz over_z;
    std::deque<FmpzPoly> f, g;
    std::vector<Fmpz> results;
};

} // namespace

Contestant flint_nmod() { return {"FLINT nmod_poly", Role::peer, prepare<Nmod>()}; }
Contestant flint_nmod_loop() { return {"FLINT nmod_poly", Role::peer, prepare<NmodLoop>()}; }
Contestant flint_fmpz_mod() { return {"FLINT fmpz_mod_poly", Role::peer, prepare<FmpzMod>()}; }
Contestant flint_mpn_mod() { return {"FLINT mpn_mod", Role::peer, prepare<MpnMod>()}; }

bool flint_mpn_mod_holds(const Modulus &modulus) {
    return modulus.limbs() >= MPN_MOD_MIN_LIMBS && modulus.limbs() <= MPN_MOD_MAX_LIMBS;
}

Contestant flint_lift() {
    return {"FLINT fmpz_poly", Role::peer, prepare<Lift>(), Growth::quadratic};
}

Contestant flint_fallback() {
    return {"FLINT fallback", Role::peer, prepare<FmpzMod>(), Growth::quadratic};
}
