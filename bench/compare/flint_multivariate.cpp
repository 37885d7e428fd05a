// FLINT's resultants of polynomials whose coefficients are polynomials, modulo one word.
#include "flint_solver.h"

#include <flint/fmpz_mpoly.h>
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_poly.h>
#include <flint/gr_poly.h>
#include <flint/nmod_mpoly.h>

namespace {

// Each solver holds f, g and the result of each input in a row.
constexpr size_t slots = 3;

Words padded(const nmod_poly_struct *a, size_t len) {
    Words words(a->coeffs, a->coeffs + a->length);
    words.resize(len);
    return words;
}

class NmodMpoly : public Flint {
public:
    NmodMpoly(const Problem &problem, const Inputs &inputs) : polys(slots * inputs.size()) {
        nmod_mpoly_ctx_init(ring, 2, ORD_LEX, problem.modulus.n.get_ui());
        for (nmod_mpoly_struct &poly : polys)
            nmod_mpoly_init(&poly, ring);
        for (size_t i = 0; i < inputs.size(); i++) {
            convert(&polys[slots * i], inputs[i].f, problem.degree + 1);
            convert(&polys[slots * i + 1], inputs[i].g, problem.degree + 1);
        }
    }
    ~NmodMpoly() override {
        for (nmod_mpoly_struct &poly : polys)
            nmod_mpoly_clear(&poly, ring);
        nmod_mpoly_ctx_clear(ring);
    }

    void solve(size_t i) override {
        nmod_mpoly_struct *p = &polys[slots * i];
        if (!nmod_mpoly_resultant(p + 2, p, p + 1, 0, ring))
            throw std::runtime_error("FLINT gave up");
    }
    Words answer(size_t i) const override {
        const nmod_mpoly_struct *result = &polys[slots * i + 2];
        Words words;
        for (slong j = 0; j <= nmod_mpoly_degree_si(result, 1, ring); j++) {
            const ulong exponents[] = {0, static_cast<ulong>(j)};
            words.push_back(nmod_mpoly_get_coeff_ui_ui(result, exponents, ring));
        }
        return words;
    }

private:
    nmod_mpoly_ctx_t ring;
    std::vector<nmod_mpoly_struct> polys;

    void convert(nmod_mpoly_struct *poly, const Words &a, size_t row) const {
        for (size_t i = a.size(); i-- > 0;) {
            const ulong exponents[] = {i / row, i % row};
            nmod_mpoly_set_coeff_ui_ui(poly, a[i], exponents, ring);
        }
    }
};

class ExtensionLift : public Flint {
public:
    ExtensionLift(const Problem &problem, const Inputs &inputs)
        : modulus(problem.modulus), polys(slots * inputs.size()) {
        fmpz_mpoly_ctx_init(ring, 2, ORD_LEX);
        for (fmpz_mpoly_struct &poly : polys)
            fmpz_mpoly_init(&poly, ring);
        for (size_t i = 0; i < inputs.size(); i++) {
            convert(&polys[slots * i], inputs[i].f);
            convert(&polys[slots * i + 1], inputs[i].g);
        }
    }
    ~ExtensionLift() override {
        for (fmpz_mpoly_struct &poly : polys)
            fmpz_mpoly_clear(&poly, ring);
        fmpz_mpoly_ctx_clear(ring);
    }

    void solve(size_t i) override {
        fmpz_mpoly_struct *p = &polys[slots * i];
        if (!fmpz_mpoly_resultant(p + 2, p, p + 1, 0, ring))
            throw std::runtime_error("FLINT gave up");
    }
    Words answer(size_t i) const override {
        FmpzPoly over_z;
        NmodPoly reduced({}, modulus.n.get_ui());
        fmpz_mpoly_get_fmpz_poly(over_z.raw, &polys[slots * i + 2], 1, ring);
        fmpz_poly_get_nmod_poly(reduced.raw, over_z.raw);
        nmod_poly_rem(reduced.raw, reduced.raw, NmodPoly(modulus.m, modulus.n.get_ui()).raw);
        return padded(reduced.raw, modulus.rank());
    }

private:
    const Modulus &modulus;
    fmpz_mpoly_ctx_t ring;
    std::vector<fmpz_mpoly_struct> polys;

    void convert(fmpz_mpoly_struct *poly, const Words &a) const {
        const std::vector<mpz_class> integers = lift(a, modulus);
        for (size_t i = integers.size(); i-- > 0;) {
            const ulong exponents[] = {i / modulus.rank(), i % modulus.rank()};
            fmpz_mpoly_set_coeff_fmpz_ui(poly, Fmpz(integers[i]).raw, exponents, ring);
        }
    }
};

// fq_nmod_poly has no resultant of its own. gr_poly's works on its coefficients, by a half-gcd.
class FqNmod : public Flint {
public:
    FqNmod(const Problem &problem, const Inputs &inputs)
        : wants_gcd(problem.operation == Operation::gcd), rank(problem.modulus.rank()),
          p(problem.modulus.n.get_ui()), polys(slots * inputs.size()) {
        fq_nmod_ctx_init_modulus(field, NmodPoly(problem.modulus.m, p).raw, "t");
        _gr_ctx_init_fq_nmod_from_ref(ring, field);
        for (fq_nmod_poly_struct &poly : polys)
            fq_nmod_poly_init2(&poly, 1, field);
        for (size_t i = 0; i < inputs.size(); i++) {
            convert(&polys[slots * i], inputs[i].f);
            convert(&polys[slots * i + 1], inputs[i].g);
        }
    }
    ~FqNmod() override {
        for (fq_nmod_poly_struct &poly : polys)
            fq_nmod_poly_clear(&poly, field);
        fq_nmod_ctx_clear(field);
    }

    void solve(size_t i) override {
        fq_nmod_poly_struct *a = &polys[slots * i];
        if (wants_gcd)
            return fq_nmod_poly_gcd(a + 2, a, a + 1, field);
        check(_gr_poly_resultant(a[2].coeffs, a[0].coeffs, a[0].length, a[1].coeffs, a[1].length,
                                 ring));
    }
    Words answer(size_t i) const override {
        const fq_nmod_poly_struct &result = polys[slots * i + 2];
        Words words;
        for (slong j = 0; j < (wants_gcd ? result.length : 1); j++)
            for (uint64_t word : padded(result.coeffs + j, rank))
                words.push_back(word);
        return words;
    }

private:
    const bool wants_gcd;
    const size_t rank;
    const ulong p;
    fq_nmod_ctx_t field;
    gr_ctx_t ring;
    std::vector<fq_nmod_poly_struct> polys;

    void convert(fq_nmod_poly_struct *poly, const Words &a) const {
        for (size_t i = 0; i < a.size() / rank; i++) {
            const NmodPoly element(Words(&a[i * rank], &a[i * rank] + rank), p);
            fq_nmod_poly_set_coeff(poly, i, element.raw, field);
        }
    }
};

} // namespace

Contestant flint_nmod_mpoly() { return {"FLINT nmod_mpoly", Role::peer, prepare<NmodMpoly>()}; }
Contestant flint_fq_nmod() { return {"FLINT fq_nmod", Role::peer, prepare<FqNmod>()}; }

Contestant flint_fmpz_mpoly() {
    return {"FLINT fmpz_mpoly", Role::peer, prepare<ExtensionLift>(), Growth::quadratic};
}
