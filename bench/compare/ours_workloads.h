// artres on the workloads.
#pragma once

#include "ours_types.h"

std::unique_ptr<Solver> prepare_workload(const Problem &problem, const Inputs &inputs,
                                         const artres_options &options);
