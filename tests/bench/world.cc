// The other calendars, against ICU4C, on days from 1902 to 2049.
#include <unicode/ucal.h>

#include <array>
#include <memory>

#include "bench.h"

namespace
{

constexpr size_t count = 256;
constexpr double day_milliseconds = 86400000;

struct Date {
    int32_t year, month, mday, leap;
};
using Dates = std::array<Date, count>;
using Theirs = std::shared_ptr<UCalendar>;

// Since the Unix epoch. Each is far from the last, so that no cache of one year helps.
int32_t day_at(size_t i)
{
    return static_cast<int32_t>(i * 33391 % 53900) - 24800;
}

void icu_dates(const Theirs &calendar, Dates &dates)
{
    UErrorCode status = U_ZERO_ERROR;
    for (size_t i = 0; i < count; i++) {
        ucal_setMillis(calendar.get(), day_at(i) * day_milliseconds, &status);
        const auto get = [&](UCalendarDateFields field) {
            return ucal_get(calendar.get(), field, &status);
        };
        dates[i] = {get(UCAL_EXTENDED_YEAR), get(UCAL_MONTH), get(UCAL_DATE),
                    get(UCAL_IS_LEAP_MONTH)};
    }
}

void icu_days(const Theirs &calendar, const Dates &dates, int32_t *out)
{
    UErrorCode status = U_ZERO_ERROR;
    for (const Date &date : dates) {
        ucal_clear(calendar.get());
        ucal_set(calendar.get(), UCAL_EXTENDED_YEAR, date.year);
        ucal_set(calendar.get(), UCAL_MONTH, date.month);
        ucal_set(calendar.get(), UCAL_DATE, date.mday);
        ucal_set(calendar.get(), UCAL_IS_LEAP_MONTH, date.leap);
        *out++ = static_cast<int32_t>(ucal_getMillis(calendar.get(), &status) / day_milliseconds) +
                 DAYCALC_EPOCH_UNIX;
    }
}

void our_dates(int32_t calendar, Dates &dates)
{
    for (size_t i = 0; i < count; i++) {
        daycalc_to_calendar(day_at(i) + DAYCALC_EPOCH_UNIX, calendar, &dates[i].year,
                            &dates[i].month, &dates[i].mday);
    }
}

// The two number their months differently, so only the days that come back are compared.
void add_calendar(int32_t calendar, const std::string &name)
{
    UErrorCode status = U_ZERO_ERROR;
    const Theirs icu(ucal_open(u"UTC", -1, ("@calendar=" + name).c_str(), UCAL_DEFAULT, &status),
                     ucal_close);
    const auto ours = std::make_shared<Dates>();
    const auto theirs = std::make_shared<Dates>();
    our_dates(calendar, *ours);
    icu_dates(icu, *theirs);
    add_whole(
        "to_calendar_" + name, "daycalc", count, [=](Data &) { our_dates(calendar, *ours); },
        false);
    add_whole(
        "to_calendar_" + name, "ICU4C", count, [=](Data &) { icu_dates(icu, *theirs); }, false);
    add_whole("from_calendar_" + name, "daycalc", count, [=](Data &d) {
        int32_t *out = d.out.data();
        for (const Date &date : *ours) {
            daycalc_from_calendar(calendar, date.year, date.month, date.mday, out++);
        }
    });
    add_whole("from_calendar_" + name, "ICU4C", count,
              [=](Data &d) { icu_days(icu, *theirs, d.out.data()); });
}

} // namespace

void add_world_benchmarks()
{
    int32_t calendar = DAYCALC_CALENDAR_HEBREW;
    for (const char *const name : {"hebrew", "islamic-civil", "islamic-tbla", "islamic-umalqura",
                                   "persian", "coptic", "ethiopic", "indian", "chinese", "dangi"}) {
        add_calendar(calendar++, name);
    }
}
