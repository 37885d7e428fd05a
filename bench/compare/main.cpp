// Times artres against FLINT, NTL and PARI. `make bench` builds and runs it.
#include <algorithm>
#include <fstream>
#include <iostream>
#include <regex>

#include "output.h"

namespace {

const char usage[] = R"(usage: compare [OPTION]...
  --filter REGEX    run the cells in whose name REGEX matches whole parts, such as
                    word, p60/1000 or 'multi/.*/100'
  --also CELL       add a cell that runs only when it is named in full
  --alone           run artres alone, for profiling; resultants go unchecked
  --budget SECONDS  start no further round of an entry after this long (default 1)
  --csv FILE        write every time to FILE
  --verbose         print every time
  --list            print the names of the cells, and run nothing
)";

struct Options {
    std::string filter, also, csv;
    double budget = 1;
    bool alone = false, verbose = false, list = false;
};

Options parse(int argc, char **argv) {
    Options options;
    for (int i = 1; i < argc; i++) {
        const std::string option = argv[i];
        const auto value = [&] {
            if (++i == argc)
                throw std::invalid_argument(option + " needs a value");
            return argv[i];
        };
        if (option == "--filter")
            options.filter = value();
        else if (option == "--also")
            options.also = value();
        else if (option == "--csv")
            options.csv = value();
        else if (option == "--budget")
            options.budget = std::atof(value());
        else if (option == "--alone")
            options.alone = true;
        else if (option == "--verbose")
            options.verbose = true;
        else if (option == "--list")
            options.list = true;
        else
            throw std::invalid_argument("unknown option " + option);
    }
    if (!(options.budget > 0))
        throw std::invalid_argument("--budget needs a positive number");
    return options;
}

std::vector<Cell> select_cells(const Options &options) {
    const std::regex filter(options.filter.empty() ? "" : "(^|/)(" + options.filter + ")($|/)");
    std::vector<Cell> cells;
    bool found_also = options.also.empty();
    for (Cell &cell : catalogue()) {
        const bool named = cell.name == options.filter || cell.name == options.also;
        const bool matches = std::regex_search(cell.name, filter);
        if (!named && !(matches && (options.list || !cell.only_by_name)))
            continue;
        found_also |= cell.name == options.also;
        if (options.alone) {
            const auto other = [](const Entry &e) { return e.contestant.role != Role::ours; };
            cell.entries.erase(std::remove_if(cell.entries.begin(), cell.entries.end(), other),
                               cell.entries.end());
        }
        cells.push_back(std::move(cell));
    }
    if (!found_also)
        throw std::invalid_argument("no cell is named " + options.also);
    if (cells.empty())
        throw std::invalid_argument("no cell matches " + options.filter);
    return cells;
}

int run(const Options &options) {
    const std::vector<Cell> cells = select_cells(options);
    if (options.list) {
        for (const Cell &cell : cells)
            std::cout << cell.name << (cell.only_by_name ? " (only by name)\n" : "\n");
        return 0;
    }

    std::ofstream csv(options.csv.empty() ? "/dev/null" : options.csv);
    write_csv_header(csv);
    Referee referee(options.budget);
    size_t failures = 0;
    for (const Cell &cell : cells) {
        if (!csv)
            break;
        const Race race = referee.run(cell);
        print_race(std::cout, cell, race, options.verbose);
        write_csv_rows(csv, cell, race);
        failures += !race.errors.empty();
    }
    if (!csv)
        throw std::runtime_error("cannot write " + options.csv);
    if (failures)
        std::cerr << "compare: errors in " << failures << " of " << cells.size() << " cells\n";
    return failures ? 1 : 0;
}

} // namespace

int main(int argc, char **argv) {
    try {
        return run(parse(argc, argv));
    } catch (const std::invalid_argument &error) {
        std::cerr << "compare: " << error.what() << "\n" << usage;
    } catch (const std::exception &error) {
        std::cerr << "compare: " << error.what() << "\n";
    }
    return 2;
}
