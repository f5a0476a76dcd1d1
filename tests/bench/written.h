// The near dates as text, and glibc reading them.
#ifndef TESTS_BENCH_WRITTEN_H
#define TESTS_BENCH_WRITTEN_H

#include <array>
#include <cstring>
#include <memory>

#include "single.h"

// Text with a NUL, and its length in the last byte.
using Line = std::array<char, 40>;

inline std::shared_ptr<daycalc_pattern> compiled(const char *format)
{
    daycalc_pattern *pattern = nullptr;
    daycalc_pattern_new(format, strlen(format), &pattern, nullptr);
    return {pattern, daycalc_pattern_free};
}

// Each date has a time of day of its own.
inline std::shared_ptr<std::vector<Line>> written(const char *format)
{
    auto lines = std::make_shared<std::vector<Line>>(cached_count);
    for (size_t i = 0; i < cached_count; i++) {
        const time_t seconds = data("near").seconds[i];
        tm fields;
        gmtime_r(&seconds, &fields);
        Line &line = (*lines)[i];
        line.back() = static_cast<char>(strftime(line.data(), line.size(), format, &fields));
    }
    return lines;
}

inline void add_strptime(const std::string &job, const char *format)
{
    add_each(job, "glibc", [format, lines = written(format)](const Columns &c, size_t i) {
        tm fields{};
        strptime((*lines)[i].data(), format, &fields);
        c.out[i] = day_of(fields);
    });
}

#endif
