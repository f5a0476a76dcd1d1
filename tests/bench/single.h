// Benchmarks that make one call an element.
#ifndef TESTS_BENCH_SINGLE_H
#define TESTS_BENCH_SINGLE_H

#include <ctime>

#include "bench.h"

// Plain pointers, which a loop can keep in registers across its calls.
struct Columns {
    const int32_t *days, *other_days, *years;
    const uint8_t *months, *mdays;
    const char *text;
    int32_t *out;
    uint8_t *out_months, *out_mdays;
    int64_t *out_ticks;
    char *out_text;
};

template <typename Step>
void add_each(const std::string &job, const std::string &contender, Step step,
              bool same_result = true)
{
    const auto pass = [step](Data &d) {
        const Columns c{d.days.data(),      d.other_days.data(), d.years.data(),
                        d.months.data(),    d.mdays.data(),      d.text.data(),
                        d.out.data(),       d.out_months.data(), d.out_mdays.data(),
                        d.out_ticks.data(), d.out_text.data()};
        for (size_t i = 0; i < cached_count; i++) {
            step(c, i);
        }
    };
    add(job, "near", contender, pass, same_result);
}

inline tm fields_of(int32_t unix_day)
{
    const time_t seconds = time_t{unix_day} * 86400;
    tm fields;
    gmtime_r(&seconds, &fields);
    return fields;
}

inline int32_t day_of(tm &fields)
{
    // Whole cycles are added so that the division floors.
    constexpr time_t cycles = time_t{146097} * 10;
    return static_cast<int32_t>((timegm(&fields) + cycles * 86400) / 86400 - cycles);
}

#endif
