// Times the entries of a cell against each other, and compares their answers.
#pragma once

#include <map>
#include <optional>

#include "cells.h"

enum class Status {
    timed,
    stopped,     // its first call ran past the limit, which `seconds` then holds
    skipped,     // hopeless, by its time at a lower degree
    unavailable, // not on this machine
    failed,
};

struct Result {
    const Entry *entry;
    Status status = Status::failed;
    // For one call, in the best round.
    double seconds = 0;
    unsigned rounds = 0;
    size_t input_bytes = 0;
    // Input included.
    size_t peak_bytes = 0;
    // Whether an answer was compared with another entry's, or with the one planted in the input.
    bool checked = false;
    std::string version = {};
    // The cell's ratio, where it applies.
    std::optional<double> ratio = {};
};

struct Race {
    std::vector<Result> results;
    // Failures and wrong answers.
    std::vector<std::string> errors;

    // Null if no peer was timed.
    const Result *fastest_peer() const;
};

class Referee {
public:
    // An entry starts no further round once it has run for `budget` seconds.
    explicit Referee(double budget) : budget(budget) {}

    Race run(const Cell &cell);

private:
    struct Lane;
    struct Record {
        size_t degree;
        double seconds;
    };

    const double budget;
    // The latest time of each rival, by group, case and name.
    std::map<std::string, Record> history;

    void start(Lane &lane, const Cell &cell, const Race &race);
    bool wants_round(const Lane &lane, const Race &race) const;
    static void check_answers(std::vector<Lane> &lanes, Race &race);
};
