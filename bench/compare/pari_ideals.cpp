// PARI's routes to the norm and the minimum of an ideal (a, α).
#include "pari_types.h"

namespace {

// The maximal order, a^d and the coordinates of α are found beforehand.
class Ideals : public PariSolver {
public:
    Ideals(const Problem &problem, const Inputs &inputs, bool by_hermite_form)
        : wants_norm(problem.operation == Operation::ideal_norm), by_hermite_form(by_hermite_form),
          a(to_pari(problem.modulus.n)), power(powiu(a, problem.degree)),
          f(to_pari(inputs[0].f, problem.modulus)), results(inputs.size()) {
        if (by_hermite_form || !wants_norm)
            field = cloned([&] { return nfinit(f, DEFAULTPREC); });
        for (const Pair &pair : inputs)
            elements.push_back(cloned([&] {
                GEN alpha = to_pari(pair.g, problem.modulus);
                return by_hermite_form ? algtobasis(field, alpha) : alpha;
            }));
    }

    void solve(size_t i) override {
        guncloneNULL(results[i]);
        results[i] = cloned([&] { return invariant(elements[i]); });
    }
    Words answer(size_t i) const override {
        Words words;
        append(words, results[i], lgefint(results[i]) - 2);
        return words;
    }

private:
    const bool wants_norm, by_hermite_form;
    GEN a, power, f, field = nullptr;
    std::vector<GEN> elements, results;

    GEN invariant(GEN alpha) const {
        if (by_hermite_form) {
            GEN form = idealhnf0(field, a, alpha);
            return wants_norm ? ZM_det_triangular(form) : gcoeff(form, 1, 1);
        }
        if (wants_norm)
            return gcdii(power, ZX_resultant(f, alpha));
        return gcdii(a, Q_denom(algtobasis(field, QXQ_inv(alpha, f))));
    }
};

} // namespace

Contestant pari_hermite_form() { return {"PARI idealhnf", Role::peer, prepare<Ideals>(true)}; }
Contestant pari_gcd_formula() { return {"PARI gcd", Role::peer, prepare<Ideals>(false)}; }
