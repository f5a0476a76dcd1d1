// Written so that the compiler can vectorise them: no aliasing, no branches, no validation.
#include "peers.h"

#include <algorithm>
#include <chrono>

#include "joffe.h"

namespace
{

using namespace std::chrono;

year_month_day date_of(int32_t day)
{
    return sys_days{days{day}};
}

int32_t day_of(sys_days day)
{
    return static_cast<int32_t>(day.time_since_epoch().count());
}

void to_ymd(const int32_t *__restrict in, size_t count, int32_t *__restrict y,
            uint8_t *__restrict m, uint8_t *__restrict d)
{
    for (size_t i = 0; i < count; i++) {
        const year_month_day date = date_of(in[i]);
        y[i] = int{date.year()};
        m[i] = static_cast<uint8_t>(unsigned{date.month()});
        d[i] = static_cast<uint8_t>(unsigned{date.day()});
    }
}

template <joffe::Date convert(int32_t)>
void to_ymd_by(const int32_t *__restrict in, size_t count, int32_t *__restrict y,
               uint8_t *__restrict m, uint8_t *__restrict d)
{
    for (size_t i = 0; i < count; i++) {
        const joffe::Date date = convert(in[i]);
        y[i] = static_cast<int32_t>(date.year);
        m[i] = static_cast<uint8_t>(date.month);
        d[i] = static_cast<uint8_t>(date.mday);
    }
}

void move_bytes(const int32_t *__restrict in, size_t count, int32_t *__restrict y,
                uint8_t *__restrict m, uint8_t *__restrict d)
{
    for (size_t i = 0; i < count; i++) {
        y[i] = in[i];
        m[i] = d[i] = static_cast<uint8_t>(in[i]);
    }
}

void from_ymd(const int32_t *__restrict y, const uint8_t *__restrict m, const uint8_t *__restrict d,
              size_t count, int32_t *__restrict out)
{
    for (size_t i = 0; i < count; i++) {
        out[i] = day_of(year_month_day{year{y[i]}, month{m[i]}, day{d[i]}});
    }
}

inline int32_t months_later(int32_t day, int32_t step)
{
    // By hand, because operator+ divides in 64 bits, which keeps the loop scalar.
    const year_month_day date = date_of(day);
    const auto index =
        static_cast<unsigned>(12 * int{date.year()} + step) + unsigned{date.month()} - 1;
    const year_month target = year{static_cast<int>(index / 12)} / month{index % 12 + 1};
    const year_month next = year{static_cast<int>((index + 1) / 12)} / month{(index + 1) % 12 + 1};
    return std::min(day_of(target / date.day()), day_of(next / 1) - 1);
}

[[gnu::flatten]] void add_months(const int32_t *__restrict in, size_t count, int32_t step,
                                 int32_t *__restrict out)
{
    for (size_t i = 0; i < count; i++) {
        out[i] = months_later(in[i], step);
    }
}

[[gnu::flatten]] void add_months_each(const int32_t *__restrict in, const int32_t *__restrict steps,
                                      size_t count, int32_t *__restrict out)
{
    for (size_t i = 0; i < count; i++) {
        out[i] = months_later(in[i], steps[i]);
    }
}

template <unsigned months>
void period_end(const int32_t *__restrict in, size_t count, int32_t *__restrict out)
{
    for (size_t i = 0; i < count; i++) {
        const year_month_day date = date_of(in[i]);
        const unsigned last = (unsigned{date.month()} + months - 1) / months * months;
        const year_month next = year{int{date.year()} + static_cast<int>(last == 12)} /
                                month{last == 12 ? 1 : last + 1};
        out[i] = day_of(next / 1) - 1;
    }
}

// It drops the time without rounding, and knows nothing of 1900.
void from_excel(const double *__restrict in, size_t count, int32_t *__restrict out)
{
    for (size_t i = 0; i < count; i++) {
        out[i] = static_cast<int32_t>(in[i]) - 25569;
    }
}

void actual_360(const int32_t *__restrict from, const int32_t *__restrict to, size_t count,
                double *__restrict out)
{
    for (size_t i = 0; i < count; i++) {
        out[i] = (to[i] - from[i]) / 360.0;
    }
}

void thirty_e_360(const int32_t *__restrict from, const int32_t *__restrict to, size_t count,
                  double *__restrict out)
{
    const auto serial = [](year_month_day date) {
        return 360 * int{date.year()} +
               static_cast<int>(30 * unsigned{date.month()} + std::min(unsigned{date.day()}, 30U));
    };
    for (size_t i = 0; i < count; i++) {
        out[i] = (serial(date_of(to[i])) - serial(date_of(from[i]))) / 360.0;
    }
}

void diff_months(const int32_t *__restrict from, const int32_t *__restrict to, size_t count,
                 int32_t *__restrict out)
{
    for (size_t i = 0; i < count; i++) {
        const year_month_day a = date_of(from[i]);
        const year_month_day b = date_of(to[i]);
        const int whole = 12 * (int{b.year()} - int{a.year()}) +
                          static_cast<int>(unsigned{b.month()} - unsigned{a.month()});
        out[i] = (32 * whole + static_cast<int>(unsigned{b.day()} - unsigned{a.day()})) / 32;
    }
}

void month_start(const int32_t *__restrict in, size_t count, int32_t *__restrict out)
{
    for (size_t i = 0; i < count; i++) {
        out[i] = in[i] + 1 - static_cast<int32_t>(unsigned{date_of(in[i]).day()});
    }
}

void quarter_start(const int32_t *__restrict in, size_t count, int32_t *__restrict out)
{
    for (size_t i = 0; i < count; i++) {
        const year_month_day date = date_of(in[i]);
        out[i] = day_of(date.year() / month{(unsigned{date.month()} - 1) / 3 * 3 + 1} / 1);
    }
}

void iso_week(const int32_t *__restrict in, size_t count, int32_t *__restrict out)
{
    for (size_t i = 0; i < count; i++) {
        // By hand for the same reason. The constant is 3 plus a multiple of 7.
        const int32_t thursday =
            in[i] + 3 - static_cast<int32_t>(static_cast<uint32_t>(in[i] + 70000003) % 7);
        out[i] = static_cast<int32_t>(
            static_cast<uint32_t>(thursday - day_of(date_of(thursday).year() / January / 1)) / 7 +
            1);
    }
}

template <int64_t per_day>
void from_ticks(const int64_t *__restrict in, size_t count, int32_t *__restrict out)
{
    for (size_t i = 0; i < count; i++) {
        const int64_t sign = in[i] >> 63;
        out[i] = static_cast<int32_t>(
            static_cast<int64_t>(static_cast<uint64_t>(in[i] ^ sign) / per_day) ^ sign);
    }
}

void workdays_count(const int32_t *__restrict ranks, const int32_t *__restrict from,
                    const int32_t *__restrict to, size_t count, int32_t *__restrict out)
{
    for (size_t i = 0; i < count; i++) {
        out[i] = ranks[to[i]] - ranks[from[i]];
    }
}

void workdays_add(const int32_t *__restrict ranks, const int32_t *__restrict by_rank,
                  const int32_t *__restrict in, const int32_t *__restrict steps, size_t count,
                  int32_t *__restrict out)
{
    for (size_t i = 0; i < count; i++) {
        out[i] = by_rank[ranks[in[i]] + steps[i]];
    }
}

const Peers peers = {to_ymd,
                     move_bytes,
                     from_ymd,
                     add_months,
                     diff_months,
                     month_start,
                     quarter_start,
                     iso_week,
                     from_ticks<86400>,
                     from_ticks<86400000000000>,
                     add_months_each,
                     period_end<1>,
                     period_end<3>,
                     from_excel,
                     actual_360,
                     thirty_e_360,
                     workdays_count,
                     workdays_add,
                     to_ymd_by<joffe::in_32_bits>,
                     to_ymd_by<joffe::in_64_bits>};

#if !defined(PEER_BUILD)
#define PEER_BUILD "plain"
#endif
[[maybe_unused]] const bool entered = enter_peers(PEER_BUILD, &peers);

} // namespace
