// The results, for the terminal and for report.py.
#pragma once

#include <ostream>

#include "race.h"

// One line for the cell. If `verbose`, another for each entry.
void print_race(std::ostream &out, const Cell &cell, const Race &race, bool verbose);

void write_csv_header(std::ostream &out);
// One row for each entry.
void write_csv_rows(std::ostream &out, const Cell &cell, const Race &race);
