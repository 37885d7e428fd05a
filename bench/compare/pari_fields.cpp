// PARI over finite fields of small characteristic, and its gcds modulo a word.
#include "pari_types.h"

namespace {

// In PARI's second variable, as an element of an extension has it.
GEN to_flx(const uint64_t *words, size_t len) {
    GEN a = cgetg(len + 2, t_VECSMALL);
    a[1] = evalvarn(1);
    std::copy_n(words, len, a + 2);
    return Flx_renormalize(a, len + 2);
}

void append_flx(Words &words, GEN a, size_t len) {
    for (long j = 0; j < static_cast<long>(len); j++)
        words.push_back(j < lgpol(a) ? a[j + 2] : 0);
}

// A kind of polynomial. It packs and unpacks an Flx, which over an extension is an element.
struct Flx {
    static GEN pack(GEN a) { return a; }
    static GEN unpack(GEN a) { return a; }
    static GEN gcd(GEN f, GEN g, ulong p) { return Flx_normalize(Flx_gcd(f, g, p), p); }
};
struct F2x {
    static GEN pack(GEN a) { return Flx_to_F2x(a); }
    static GEN unpack(GEN a) { return F2x_to_Flx(a); }
    static GEN gcd(GEN f, GEN g, ulong) { return F2x_gcd(f, g); }
};
struct FlxqX : Flx {
    static GEN precompute(GEN m, ulong p) { return Flx_get_red(m, p); }
    static GEN resultant(GEN f, GEN g, GEN m, ulong p) { return FlxqX_resultant(f, g, m, p); }
    static GEN gcd(GEN f, GEN g, GEN m, ulong p) {
        return FlxqX_normalize(FlxqX_gcd(f, g, m, p), m, p);
    }
};
struct F2xqX : F2x {
    static GEN precompute(GEN m, ulong) { return F2x_get_red(m); }
    static GEN resultant(GEN f, GEN g, GEN m, ulong) { return F2xqX_resultant(f, g, m); }
    static GEN gcd(GEN f, GEN g, GEN m, ulong) { return F2xqX_normalize(F2xqX_gcd(f, g, m), m); }
};

template <class Kind> class PrimeField : public PariSolver {
public:
    PrimeField(const Problem &problem, const Inputs &inputs)
        : p(problem.modulus.n.get_ui()), results(inputs.size()) {
        for (const Pair &pair : inputs) {
            f.push_back(cloned([&] { return Kind::pack(to_flx(pair.f.data(), pair.f.size())); }));
            g.push_back(cloned([&] { return Kind::pack(to_flx(pair.g.data(), pair.g.size())); }));
        }
    }

    void solve(size_t i) override {
        keep_first(results[i], [&] { return Kind::gcd(f[i], g[i], p); });
    }
    Words answer(size_t i) const override {
        GEN gcd = Kind::unpack(results[i]);
        return Words(gcd + 2, gcd + lg(gcd));
    }

private:
    const ulong p;
    std::vector<GEN> f, g, results;
};

template <class Kind> class Extension : public PariSolver {
public:
    Extension(const Problem &problem, const Inputs &inputs)
        : wants_gcd(problem.operation == Operation::gcd), rank(problem.modulus.rank()),
          p(problem.modulus.n.get_ui()),
          m(Kind::precompute(Kind::pack(to_flx(problem.modulus.m.data(), rank + 1)), p)),
          results(inputs.size()) {
        for (const Pair &pair : inputs) {
            f.push_back(cloned([&] { return convert(pair.f); }));
            g.push_back(cloned([&] { return convert(pair.g); }));
        }
    }

    void solve(size_t i) override {
        keep_first(results[i], [&] {
            return wants_gcd ? Kind::gcd(f[i], g[i], m, p) : Kind::resultant(f[i], g[i], m, p);
        });
    }
    Words answer(size_t i) const override {
        Words words;
        for (long j = 0; j < (wants_gcd ? lgpol(results[i]) : 1); j++)
            append_flx(words, Kind::unpack(wants_gcd ? gel(results[i], j + 2) : results[i]), rank);
        return words;
    }

private:
    const bool wants_gcd;
    const size_t rank;
    const ulong p;
    GEN m;
    std::vector<GEN> f, g, results;

    GEN convert(const Words &a) const {
        GEN polynomial = cgetg(a.size() / rank + 2, t_POL);
        polynomial[1] = evalsigne(1) | evalvarn(0);
        for (size_t i = 0; i < a.size() / rank; i++)
            gel(polynomial, i + 2) = Kind::pack(to_flx(&a[i * rank], rank));
        return polynomial;
    }
};

} // namespace

Contestant pari_word_gcd() { return {"PARI Flx", Role::peer, prepare<PrimeField<Flx>>()}; }
Contestant pari_binary() { return {"PARI F2x", Role::peer, prepare<PrimeField<F2x>>()}; }

Contestant pari_field(const Modulus &field) {
    if (field.n == 2)
        return {"PARI F2xqX", Role::peer, prepare<Extension<F2xqX>>()};
    return {"PARI FlxqX", Role::peer, prepare<Extension<FlxqX>>()};
}
