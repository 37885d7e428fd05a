// The cells over finite rings and number fields, by degree.
#pragma once

#include "cell.h"

// Within a case the degrees rise.
std::vector<Cell> cells_by_degree();
