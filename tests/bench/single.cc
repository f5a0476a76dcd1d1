// One date a call, through each library's shared object.
#include <erfa.h>
#include <glib.h>

#include <ctime>

#include "single.h"

namespace
{

constexpr int32_t unix_rata_die = 719163;
constexpr int32_t unix_mjd = 40587;

void put(const Columns &c, size_t i, int32_t year, int32_t month, int32_t mday)
{
    c.out[i] = year;
    c.out_months[i] = static_cast<uint8_t>(month);
    c.out_mdays[i] = static_cast<uint8_t>(mday);
}

void add_to_ymd()
{
    add_each("to_ymd", "daycalc", [](const Columns &c, size_t i) {
        int32_t year, month, mday;
        daycalc_to_ymd(c.days[i] + DAYCALC_EPOCH_UNIX, &year, &month, &mday);
        put(c, i, year, month, mday);
    });
    add_each("to_ymd", "GDate", [](const Columns &c, size_t i) {
        GDate date{};
        g_date_set_julian(&date, static_cast<guint32>(c.days[i] + unix_rata_die));
        const int32_t year = g_date_get_year(&date);
        put(c, i, year, g_date_get_month(&date), g_date_get_day(&date));
    });
    add_each("to_ymd", "glibc", [](const Columns &c, size_t i) {
        const time_t seconds = time_t{c.days[i]} * 86400;
        tm fields;
        gmtime_r(&seconds, &fields);
        put(c, i, fields.tm_year + 1900, fields.tm_mon + 1, fields.tm_mday);
    });
    add_each("to_ymd", "ERFA", [](const Columns &c, size_t i) {
        int year, month, mday;
        double fraction;
        eraJd2cal(2400000.5, c.days[i] + unix_mjd, &year, &month, &mday, &fraction);
        put(c, i, year, month, mday);
    });
}

void add_from_ymd()
{
    add_each("from_ymd", "daycalc", [](const Columns &c, size_t i) {
        daycalc_day day;
        daycalc_from_ymd(c.years[i], c.months[i], c.mdays[i], &day);
        c.out[i] = day - DAYCALC_EPOCH_UNIX;
    });
    add_each("from_ymd", "GDate", [](const Columns &c, size_t i) {
        GDate date{};
        g_date_set_dmy(&date, c.mdays[i], static_cast<GDateMonth>(c.months[i]),
                       static_cast<GDateYear>(c.years[i]));
        c.out[i] = static_cast<int32_t>(g_date_get_julian(&date)) - unix_rata_die;
    });
    add_each("from_ymd", "glibc", [](const Columns &c, size_t i) {
        tm fields{};
        fields.tm_year = c.years[i] - 1900;
        fields.tm_mon = c.months[i] - 1;
        fields.tm_mday = c.mdays[i];
        c.out[i] = static_cast<int32_t>(timegm(&fields) / 86400);
    });
    add_each("from_ymd", "ERFA", [](const Columns &c, size_t i) {
        double base, mjd;
        eraCal2jd(c.years[i], c.months[i], c.mdays[i], &base, &mjd);
        c.out[i] = static_cast<int32_t>(mjd) - unix_mjd;
    });
    // The floor for any function in a shared library: this one only returns a constant.
    add_each(
        "from_ymd", "empty_call",
        [](const Columns &c, size_t i) {
            c.out[i] = daycalc_version() != nullptr ? c.years[i] : 0;
        },
        false);
}

} // namespace

void add_single_benchmarks()
{
    add_to_ymd();
    add_from_ymd();
}
