#include "cell.h"

void add_flint(Cell &cell, const Problem &problem) {
    if (flint_mpn_mod_holds(problem.modulus))
        cell.add(flint_mpn_mod(), problem);
    cell.add(problem.modulus.limbs() == 1 ? flint_nmod() : flint_fmpz_mod(), problem);
}

void add_peers(Cell &cell, const Problem &problem) {
    add_flint(cell, problem);
    cell.add(ntl_word_holds(problem.modulus) ? ntl_word() : ntl_multi(), problem);
    const Contestant word = problem.operation == Operation::gcd ? pari_word_gcd() : pari_word();
    cell.add(problem.modulus.limbs() == 1 ? word : pari_multi(), problem);
}
