#include "race.h"

#include <algorithm>
#include <cmath>

#include "worker.h"

namespace {

constexpr unsigned max_rounds = 25;
// A round repeats its calls until it lasts this long.
constexpr double min_round_seconds = 0.005;
// A rival (a peer, or the paper's Euclid) is stopped when its first call has taken this many times
// the fastest peer's time.
constexpr double stop_factor = 2;
// It is not started when its time at a lower degree promises this many times.
constexpr double skip_factor = 5;
// Neither happens to a call shorter than this.
constexpr double patience_seconds = 1;
// A shorter time promises nothing: terms of lower order may make up most of it.
constexpr double telling_seconds = 0.05;
// A rival that is `stop_factor` behind decides nothing, and gets this share of the budget.
constexpr double straggler_share = 0.1;

bool is_rival(const Entry &entry) {
    return entry.contestant.role == Role::peer || entry.contestant.role == Role::paper;
}

// Names an entry across the degrees of its case.
std::string series(const Cell &cell, const Entry &entry) {
    return cell.name.substr(0, cell.name.rfind('/') + 1) + entry.label;
}

void set_ratios(Ratio ratio, Race &race) {
    const Result *peer = race.fastest_peer(), *first = nullptr, *previous = nullptr;
    for (Result &result : race.results) {
        if (result.status != Status::timed || result.entry->contestant.role == Role::witness)
            continue;
        if (ratio == Ratio::lead && peer)
            result.ratio = peer->seconds / result.seconds;
        else if (ratio == Ratio::cost && first)
            result.ratio = result.seconds / first->seconds;
        else if (ratio == Ratio::speedup && first)
            result.ratio = first->seconds / result.seconds;
        else if (ratio == Ratio::jump && previous)
            result.ratio = result.seconds / previous->seconds *
                           (previous->entry->problem.degree + 1) / result.entry->problem.degree;
        else if (ratio == Ratio::memory)
            result.ratio = static_cast<double>(result.peak_bytes) / result.input_bytes;
        previous = &result;
        if (!first)
            first = &result;
    }
}

} // namespace

const Result *Race::fastest_peer() const {
    const Result *fastest = nullptr;
    for (const Result &result : results)
        if (result.entry->contestant.role == Role::peer && result.status == Status::timed &&
            (!fastest || result.seconds < fastest->seconds))
            fastest = &result;
    return fastest;
}

struct Referee::Lane {
    const Entry &entry;
    const Inputs &inputs;
    Result &result;
    // Null once it is out of the race.
    std::unique_ptr<Worker> worker = {};
    std::vector<Digest> digests = {};
    size_t calls = 1;
    double spent = 0;

    // Runs a round, and keeps its time if it is the best. False if it ran past the limit.
    bool round(std::optional<double> limit = {}) {
        // With more calls come more inputs, so earlier rounds no longer count.
        for (;; calls *= 2, result.rounds = 0) {
            const std::optional<double> seconds = worker->run(calls, limit);
            if (!seconds)
                return false;
            spent += *seconds;
            digests = worker->digests;
            if (*seconds >= min_round_seconds) {
                const double each = *seconds / calls;
                result.seconds = result.rounds++ ? std::min(result.seconds, each) : each;
                return true;
            }
        }
    }
};

// Prepares the entry and runs its first round, unless it is hopeless.
void Referee::start(Lane &lane, const Cell &cell, const Race &race) {
    const Entry &entry = lane.entry;
    Result &result = lane.result;

    std::optional<double> limit;
    if (const Result *peer = race.fastest_peer(); peer && is_rival(entry)) {
        limit = std::max(patience_seconds, stop_factor * peer->seconds);
        if (const auto record = history.find(series(cell, entry)); record != history.end()) {
            const double scale = static_cast<double>(entry.problem.degree) / record->second.degree;
            const double promised =
                record->second.seconds * std::pow(scale, static_cast<int>(entry.contestant.growth));
            if (promised > std::max(patience_seconds, skip_factor * peer->seconds)) {
                result.status = Status::skipped;
                return;
            }
        }
    }

    lane.worker = std::make_unique<Worker>(entry.contestant, entry.problem, lane.inputs);
    result.version = lane.worker->version;
    if (lane.round(limit)) {
        result.status = Status::timed;
        result.input_bytes = (lane.inputs[0].f.size() + lane.inputs[0].g.size()) * sizeof(uint64_t);
        result.peak_bytes = lane.worker->peak_bytes + result.input_bytes;
    } else {
        result.status = Status::stopped;
        result.seconds = *limit;
    }
}

bool Referee::wants_round(const Lane &lane, const Race &race) const {
    if (lane.result.status != Status::timed || lane.entry.contestant.role == Role::witness)
        return false;
    const Result *peer = race.fastest_peer();
    const bool straggler =
        peer && is_rival(lane.entry) && lane.result.seconds > stop_factor * peer->seconds;
    return lane.result.rounds < max_rounds &&
           lane.spent < budget * (straggler ? straggler_share : 1);
}

Race Referee::run(const Cell &cell) {
    Race race;
    std::map<std::string, Inputs> inputs;
    for (const Entry &entry : cell.entries) {
        race.results.push_back({&entry});
        if (!inputs.count(entry.problem.key()))
            inputs[entry.problem.key()] = make_inputs(entry.problem);
    }
    std::vector<Lane> lanes;
    for (Result &result : race.results)
        lanes.push_back({*result.entry, inputs[result.entry->problem.key()], result});

    // The entries take turns, so that a noisy moment does not fall on one alone.
    for (bool first = true, running = true; running; first = false) {
        running = false;
        for (Lane &lane : lanes) {
            try {
                if (first)
                    start(lane, cell, race);
                else if (lane.worker)
                    lane.round();
            } catch (const Unavailable &) {
                lane.result.status = Status::unavailable;
            } catch (const std::runtime_error &error) {
                lane.result.status = Status::failed;
                race.errors.push_back(lane.entry.label + " failed: " + error.what());
            }
            if (lane.worker && wants_round(lane, race))
                running = true;
            else
                lane.worker.reset();
        }
    }

    for (const Result &result : race.results)
        if (result.status != Status::failed && result.seconds >= telling_seconds)
            history[series(cell, *result.entry)] = {result.entry->problem.degree, result.seconds};
    check_answers(lanes, race);
    set_ratios(cell.ratio, race);
    return race;
}

void Referee::check_answers(std::vector<Lane> &lanes, Race &race) {
    std::map<std::string, std::vector<Lane *>> by_problem;
    for (Lane &lane : lanes) {
        if (lane.digests.empty())
            continue;
        const Problem &problem = lane.entry.problem;

        if (problem.operation != Operation::resultant && !lane.inputs[0].gcd.empty()) {
            const auto is_planted = [](Digest d, const Pair &pair) {
                return d == digest(pair.gcd);
            };
            lane.result.checked = true;
            if (!std::equal(lane.digests.begin(), lane.digests.end(), lane.inputs.begin(),
                            is_planted))
                race.errors.push_back(lane.entry.label + " gave a wrong answer");
        }

        // Slow entries reach fewer inputs than fast ones: the common ones are compared.
        for (Lane *other : by_problem[problem.key()]) {
            const size_t common = std::min(lane.digests.size(), other->digests.size());
            lane.result.checked = other->result.checked = true;
            if (!std::equal(lane.digests.begin(), lane.digests.begin() + common,
                            other->digests.begin()))
                race.errors.push_back(other->entry.label + " and " + lane.entry.label +
                                      " disagree at degree " + std::to_string(problem.degree));
        }
        by_problem[problem.key()].push_back(&lane);
    }
}
