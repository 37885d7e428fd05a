// PARI's start and end, and conversions to and from Words.
#pragma once

#include "contestant.h"

#include <pari/pari.h>

class PariSolver : public Solver {
public:
    PariSolver() {
        pari_init_opts(stack_bytes, prime_limit, INIT_DFTm | INIT_noINTGMPm);
        paristack_setsize(stack_bytes, stack_limit_bytes);
        sd_debugmem("0", d_SILENT);
        sd_nbthreads("1", d_SILENT);
    }
    ~PariSolver() override { pari_close_opts(INIT_DFTm | INIT_noINTGMPm); }

    std::string version() const override {
        const long code = paricfg_version_code;
        return "PARI " + std::to_string(code >> 16) + "." + std::to_string(code >> 8 & 255) + "." +
               std::to_string(code & 255);
    }

private:
    // gp's initial stack, which stays in the cache. It grows on demand.
    static constexpr size_t stack_bytes = 8000000, stack_limit_bytes = size_t{1} << 32;
    static constexpr ulong prime_limit = 500000;
};

// A clone of what `compute` returns, which leaves the stack to later computations.
template <class F> GEN cloned(F compute) {
    const pari_sp top = avma;
    GEN clone = gclone(compute());
    set_avma(top);
    return clone;
}

// Only the first result for each input is kept, so that the best round copies none.
template <class F> void keep_first(GEN &result, F compute) {
    const pari_sp top = avma;
    GEN found = compute();
    if (!result)
        result = gclone(found);
    set_avma(top);
}

inline GEN to_pari(const mpz_class &x) {
    const long limbs = mpz_size(x.get_mpz_t());
    GEN result = cgetipos(limbs + 2);
    for (long i = 0; i < limbs; i++)
        *int_W(result, i) = mpz_getlimbn(x.get_mpz_t(), i);
    setsigne(result, sgn(x));
    return result;
}

inline GEN to_pari(const Words &a, const Modulus &modulus) {
    const std::vector<mpz_class> integers = lift(a, modulus);
    GEN coefficients = cgetg(integers.size() + 1, t_VEC);
    for (size_t i = 0; i < integers.size(); i++)
        gel(coefficients, i + 1) = to_pari(integers[i]);
    return RgV_to_RgX(coefficients, 0);
}

// Appends a natural number.
inline void append(Words &words, GEN x, size_t limbs) {
    for (long j = 0; j < static_cast<long>(limbs); j++)
        words.push_back(j < lgefint(x) - 2 ? *int_W(x, j) : 0);
}

inline mpz_class to_mpz(GEN x) {
    if (typ(x) != t_INT)
        throw std::runtime_error("PARI's answer is not over Z");
    Words words;
    append(words, x, lgefint(x) - 1);
    return signe(x) * coefficient(words, 0, words.size());
}
