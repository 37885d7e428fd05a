#include "output.h"

#include <algorithm>
#include <iomanip>
#include <sstream>

namespace {

// In the order of the enumerations.
const char *const role_names[] = {"ours", "capped", "peer", "paper", "witness"};
const char *const status_names[] = {"timed", "stopped", "skipped", "unavailable", "failed"};

const char *name(Role role) { return role_names[static_cast<int>(role)]; }
const char *name(Status status) { return status_names[static_cast<int>(status)]; }

// At least three significant digits, and no exponent.
std::string number(double x) {
    std::ostringstream text;
    text << std::fixed << std::setprecision(x < 10 ? 2 : x < 100 ? 1 : 0) << x;
    return text.str();
}

std::string duration(double seconds) {
    if (seconds >= 1)
        return number(seconds) + " s";
    if (seconds >= 1e-3)
        return number(seconds * 1e3) + " ms";
    return seconds >= 1e-6 ? number(seconds * 1e6) + " us" : number(seconds * 1e9) + " ns";
}

std::string time_of(const Result &result) {
    if (result.status == Status::timed)
        return duration(result.seconds);
    return result.status == Status::stopped ? "> " + duration(result.seconds) : name(result.status);
}

std::string describe(const Result &result) {
    return result.entry->label + " " + time_of(result) +
           (result.ratio ? " (x" + number(*result.ratio) + ")" : "");
}

std::string summary(const Cell &cell, const Race &race) {
    const Result &worst =
        *std::max_element(race.results.begin(), race.results.end(),
                          [](const Result &a, const Result &b) { return a.ratio < b.ratio; });
    if (cell.ratio == Ratio::jump)
        return "largest jump at degree " + describe(worst);
    if (cell.ratio == Ratio::memory)
        return worst.entry->label + " " + time_of(worst) + ", peak " +
               number(worst.peak_bytes / 1048576.0) + " MiB (x" + number(worst.ratio.value_or(0)) +
               " of the input)";

    std::string text;
    for (const Result &result : race.results) {
        const Role role = result.entry->contestant.role;
        if (role == Role::ours || role == Role::capped)
            text += (text.empty() ? "" : ", ") + describe(result);
    }
    if (const Result *peer = race.fastest_peer())
        text += " | " + peer->entry->label + " " + time_of(*peer);
    return text;
}

} // namespace

void print_race(std::ostream &out, const Cell &cell, const Race &race, bool verbose) {
    out << std::left << std::setw(26) << cell.name << " " << summary(cell, race) << "\n";
    if (verbose)
        for (const Result &result : race.results)
            out << "    " << describe(result) << "\n";
    for (const std::string &error : race.errors)
        out << "    ERROR: " << error << "\n";
    out.flush();
}

void write_csv_header(std::ostream &out) {
    out << "cell,label,role,version,modulus,degree,status,seconds,ratio,rounds,checked,input_bytes,"
           "peak_bytes\n";
}

void write_csv_rows(std::ostream &out, const Cell &cell, const Race &race) {
    for (const Result &result : race.results) {
        const Entry &entry = *result.entry;
        out << cell.name << "," << entry.label << "," << name(entry.contestant.role) << ","
            << result.version << "," << entry.problem.modulus.name << "," << entry.problem.degree
            << "," << name(result.status) << "," << result.seconds << ",";
        if (result.ratio)
            out << *result.ratio;
        out << "," << result.rounds << "," << result.checked << "," << result.input_bytes << ","
            << result.peak_bytes << "\n";
    }
    out.flush();
}
