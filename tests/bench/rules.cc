// Calendars from rules, and schedules, against QuantLib.
#include <memory>
#include <ql/time/calendars/target.hpp>
#include <ql/time/schedule.hpp>

#include "bench.h"

namespace
{

constexpr daycalc_day quantlib_epoch = DAYCALC_EPOCH_OLE;

std::shared_ptr<daycalc_workdays> parsed(const std::string &text)
{
    daycalc_workdays *calendar = nullptr;
    if (daycalc_workdays_parse(text.data(), text.size(), &calendar, nullptr) != DAYCALC_OK) {
        throw std::runtime_error("the rules are refused");
    }
    return {calendar, daycalc_workdays_free};
}

// As many rules as are allowed over all the years, each of which moves; then spans to a mebibyte.
std::string worst_text()
{
    std::string text = "years 1 to 9999\nweekend none\n";
    for (int i = 0; i < 419; i++) {
        text += "easter +" + std::to_string(i % 100) +
                (i < 200 ? ", mon tue wed thu fri sat sun to next\n" : ", sun to mon\n");
    }
    for (int i = 0; text.size() < (1U << 20) - 40; i++) {
        text += "work " + std::to_string(1000 + i * 7919 % 8000) + "-01-01 to 9999-12-31\n";
    }
    return text;
}

// As many days of ranges as are allowed, in the calendar that is slowest to convert.
std::string worst_ranges()
{
    std::string text = "years 2020 to 2035\n";
    for (int i = 0; i < (1 << 18) / 29; i++) {
        text += "hebrew " + std::to_string(1 + i % 12) + " 1-29, sun to mon\n";
    }
    return text;
}

constexpr int32_t schedule_count = 28;
constexpr int32_t schedule_dates = 41;

// Ten years of quarters. Schedule 0 starts on 1 March 2026, and each other one a day later.
void list_schedule(const daycalc_workdays *calendar, int32_t number, Data &d)
{
    daycalc_day start = 0;
    daycalc_day end = 0;
    daycalc_from_ymd(2026, 3, 1 + number, &start);
    daycalc_from_ymd(2036, 3, 1 + number, &end);
    int32_t *const out = d.out.data() + ptrdiff_t{number} * schedule_dates;
    daycalc_schedule(start, end, 3, DAYCALC_MDAY_OF_ANCHOR, DAYCALC_STUB_SHORT_FIRST, out,
                     schedule_dates, nullptr);
    for (int32_t k = 0; k < schedule_dates; k++) {
        daycalc_workdays_roll(calendar, out[k], DAYCALC_ROLL_MODIFIED_FOLLOWING, &out[k]);
    }
}

} // namespace

void add_rule_benchmarks()
{
    const std::string holidays = "\njan 1\neaster -2\neaster +1\nmay 1\ndec 25\ndec 26";
    const std::string target = "years 2002 to 2101" + holidays;
    add_whole(
        "century_from_rules", "daycalc", 1, [=](Data &) { parsed(target); }, false);
    add_whole(
        "century_from_rules", "QuantLib", 1,
        [](Data &) {
            benchmark::DoNotOptimize(QuantLib::TARGET().holidayList(
                {1, QuantLib::January, 2002}, {31, QuantLib::December, 2101}));
        },
        false);
    add_whole(
        "worst_rules", "daycalc", 1, [text = worst_text()](Data &) { parsed(text); }, false);
    add_whole(
        "worst_ranges", "daycalc", 1, [text = worst_ranges()](Data &) { parsed(text); }, false);

    add_whole("schedule", "daycalc", schedule_count, [calendar = parsed(target)](Data &d) {
        for (int32_t i = 0; i < schedule_count; i++) {
            list_schedule(calendar.get(), i, d);
        }
    });
    // QuantLib has no calendar to build, so here each schedule also pays for one of its own.
    add_whole("schedule", "with_calendar", schedule_count,
              [text = "years 2026 to 2036" + holidays](Data &d) {
                  for (int32_t i = 0; i < schedule_count; i++) {
                      list_schedule(parsed(text).get(), i, d);
                  }
              });
    add_whole("schedule", "QuantLib", schedule_count, [calendar = QuantLib::TARGET()](Data &d) {
        using namespace QuantLib;
        int32_t *out = d.out.data();
        for (int32_t i = 1; i <= schedule_count; i++) {
            for (const Date &date :
                 Schedule({i, March, 2026}, {i, March, 2036}, Period(3, Months), calendar,
                          ModifiedFollowing, ModifiedFollowing, DateGeneration::Backward, false)) {
                *out++ = static_cast<int32_t>(date.serialNumber()) + quantlib_epoch;
            }
        }
    });
}
