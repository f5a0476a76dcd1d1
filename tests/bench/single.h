// Benchmarks that make one call an element.
#ifndef TESTS_BENCH_SINGLE_H
#define TESTS_BENCH_SINGLE_H

#include <chrono>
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

// A tm has no day number. These convert inline, since timegm and gmtime_r also do the time of day.
inline tm fields_of(int32_t unix_day)
{
    using namespace std::chrono;
    const sys_days point{days{unix_day}};
    const year_month_day date{point};
    tm fields{};
    fields.tm_year = int{date.year()} - 1900;
    fields.tm_mon = static_cast<int>(unsigned{date.month()}) - 1;
    fields.tm_mday = static_cast<int>(unsigned{date.day()});
    fields.tm_wday = static_cast<int>(weekday{point}.c_encoding());
    return fields;
}

inline int32_t day_of(const tm &fields)
{
    using namespace std::chrono;
    const sys_days point = year{fields.tm_year + 1900} / (fields.tm_mon + 1) / fields.tm_mday;
    return static_cast<int32_t>(point.time_since_epoch().count());
}

#endif
