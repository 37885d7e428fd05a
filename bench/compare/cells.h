// The catalogue: who is timed on what, and what is compared with what.
#pragma once

#include "contestant.h"

struct Entry {
    Contestant contestant;
    Problem problem;
    // Its name within the cell.
    std::string label;
};

// The ratio that a cell gives for its entries.
enum class Ratio {
    lead,    // the fastest peer's time over the entry's
    cost,    // the entry's time over the first entry's
    speedup, // the first entry's time over the entry's
    jump,    // the entry's time over the previous one's, less linear growth in the degrees between
    memory,  // the entry's peak memory, input included, over the input
};

// Entries that are timed together. Those with the same problem must agree.
struct Cell {
    // "group/case/degree", or "group/case" for a range of degrees.
    std::string name;
    Ratio ratio;
    std::vector<Entry> entries = {};
    // Too long for the default run.
    bool only_by_name = false;

    void add(const Contestant &contestant, const Problem &problem, const std::string &label = "") {
        entries.push_back({contestant, problem, label.empty() ? contestant.name : label});
    }
};

// Within a case the degrees rise.
std::vector<Cell> catalogue();
