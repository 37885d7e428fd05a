// What FLINT's solvers share.
#pragma once

#include "contestant.h"
#include "flint_types.h"

#include <flint/gr.h>

class Flint : public Solver {
    std::string version() const override { return std::string("FLINT ") + flint_version; }

protected:
    static void check(int status) {
        if (status != GR_SUCCESS)
            throw std::runtime_error("FLINT returned status " + std::to_string(status));
    }
};
