// Ben Joffe's formulas of 2025 from a Unix day to its date (benjoffe.com/fast-date-64). They count
// back from the end of a far 400-year cycle, so that a leap day is the first day of its year.
#ifndef TESTS_BENCH_JOFFE_H
#define TESTS_BENCH_JOFFE_H

#include <cstdint>

namespace joffe
{

struct Date {
    uint32_t year, month, mday;
};

__extension__ using uint128 = unsigned __int128;

// How many days a Unix day lies before the last day of some cycles from year 0.
constexpr uint32_t days_before_end(uint32_t cycles, int32_t day)
{
    return cycles * 146097 - 719469 - static_cast<uint32_t>(day);
}

// The same count in a calendar with a leap day in every fourth year.
template <typename Count> constexpr Count as_julian(Count days, Count centuries)
{
    return days + centuries - centuries / 4;
}

// This form has four multiplications, each with a result of 128 bits. It does not vectorise.
inline Date in_64_bits(int32_t day)
{
    constexpr uint32_t cycles = 14704;
    constexpr uint128 one = uint128{1} << 64;
    constexpr uint64_t per_century = 4 * one / 146097;
    constexpr uint64_t per_year = 4 * one / 1461 + 1;
    constexpr uint64_t per_mday = one / 2140;
    const uint64_t back = days_before_end(cycles, day);
    const uint128 years = uint128{per_year} *
                          as_julian(back, static_cast<uint64_t>(uint128{per_century} * back >> 64));
    const uint32_t year = 400 * cycles - 1 - static_cast<uint32_t>(years >> 64);
    // The fraction of the year, in units of which a month has 2^16 and a day 2,140.
    const auto part = static_cast<uint32_t>(years % one * 782432 >> 64);
    const bool before_march = part < 126464;
    const uint32_t place = (before_march ? 191360 : 977792) + 512 * (year % 4) - part;
    return {year + before_march, place >> 16,
            1 + static_cast<uint32_t>(uint128{per_mday} * (place & 0xFFFF) >> 64)};
}

// This form vectorises. It reaches as far as the year 32799.
inline Date in_32_bits(int32_t day)
{
    constexpr uint32_t cycles = 82;
    constexpr uint64_t per_century = (uint64_t{4} << 47) / 146097;
    constexpr uint64_t per_year = (uint64_t{4} << 40) / 1461 + 1;
    constexpr uint64_t per_mday = (uint64_t{1} << 32) / 2141 + 1;
    const uint32_t back = days_before_end(cycles, day);
    const uint32_t julian = as_julian(back, static_cast<uint32_t>(per_century * back >> 47));
    const auto years = static_cast<uint32_t>(per_year * julian >> 40);
    const uint32_t days_to_end = julian - 1461 * years / 4;
    const bool before_march = days_to_end < 60;
    const uint32_t place = (before_march ? 192928 : 979360) - 2141 * days_to_end;
    return {400 * cycles - 1 - years + before_march, place >> 16,
            1 + static_cast<uint32_t>(per_mday * (place & 0xFFFF) >> 32)};
}

} // namespace joffe

#endif
