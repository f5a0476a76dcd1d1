// What the benchmarks share. Each is named job/data/contender, which report.py relies on.
#ifndef TESTS_BENCH_BENCH_H
#define TESTS_BENCH_BENCH_H

#include <benchmark/benchmark.h>
#include <daycalc.h>

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "peers.h"

constexpr size_t cached_count = 16384;

// One set of dates in every form that a job reads, and room for what it writes.
struct Data {
    size_t count;
    std::vector<int32_t> days, other_days, steps, years, offsets, out;
    std::vector<uint8_t> months, mdays, out_months, out_mdays;
    std::vector<int64_t> seconds, nanoseconds, out_ticks;
    std::vector<double> serials, out_fractions;
    std::vector<char> text, out_text;
};

// "near" is 16,384 Unix days from 1900 to 2099; "5M" is five million of those; "missing" and
// "far" have 1% of such; "whole" is from the whole range.
Data &data(const std::string &name);

std::map<std::string, const Peers *> &peer_builds();

// Times passes over a data set. What a pass writes must be the same for all of a job's
// contenders, unless `same_result` is false; that is checked outside the timing.
void add(const std::string &job, const std::string &data_name, const std::string &contender,
         const std::function<void(Data &)> &pass, bool same_result = true);

// The same for a pass that does some whole things, such as schedules, and is timed for each.
void add_whole(const std::string &job, const std::string &contender, size_t things,
               const std::function<void(Data &)> &pass, bool same_result = true);

void add_array_benchmarks();
void add_column_benchmarks();
void add_raw_column_benchmarks();
void add_recurrence_benchmarks();
void add_rule_benchmarks();
void add_single_benchmarks();
void add_spelling_benchmarks();
void add_text_benchmarks();
void add_workday_benchmarks();
void add_world_benchmarks();

#endif
