// Working days, one query a call, against QuantLib. report.py adds NumPy.
#include <memory>
#include <ql/time/calendars/bespokecalendar.hpp>

#include "single.h"

namespace
{

using Calendar = std::shared_ptr<daycalc_workdays>;

// QuantLib's dates start in 1901.
QuantLib::Date quantlib_date(int32_t unix_day)
{
    return QuantLib::Date(std::max(unix_day, -24000) + 25569);
}

// Moves of up to 250 working days, either way.
int32_t step_of(const Columns &c, size_t i)
{
    return c.other_days[i] % 251;
}

void add_quantlib(const std::string &suffix, const std::vector<daycalc_day> &holidays)
{
    QuantLib::BespokeCalendar calendar(suffix);
    calendar.addWeekend(QuantLib::Saturday);
    calendar.addWeekend(QuantLib::Sunday);
    for (const daycalc_day holiday : holidays) {
        calendar.addHoliday(quantlib_date(holiday - DAYCALC_EPOCH_UNIX));
    }
    // It walks day by day, so it gets spans of up to a year where the others get centuries.
    add_each(
        "workdays_count" + suffix, "QuantLib",
        [=](const Columns &c, size_t i) {
            const QuantLib::Date from = quantlib_date(c.days[i]);
            c.out[i] = static_cast<int32_t>(
                calendar.businessDaysBetween(from, from + c.other_days[i] % 366));
        },
        false);
    add_each(
        "workdays_add" + suffix, "QuantLib",
        [=](const Columns &c, size_t i) {
            c.out[i] = static_cast<int32_t>(
                calendar.advance(quantlib_date(c.days[i]), step_of(c, i), QuantLib::Days)
                    .serialNumber());
        },
        false);
}

Calendar make_calendar(const std::vector<daycalc_day> &holidays)
{
    daycalc_workdays *made = nullptr;
    daycalc_workdays_new(DAYCALC_WEEKMASK_MONDAY_TO_FRIDAY, holidays.data(), holidays.size(),
                         nullptr, 0, &made);
    return {made, daycalc_workdays_free};
}

// Holidays a fixed number of days apart, and queries that fall among them.
void add_spaced(const std::string &suffix, const std::string &name, size_t count, int32_t apart)
{
    std::vector<daycalc_day> holidays;
    for (size_t i = 0; i < count; i++) {
        holidays.push_back(static_cast<int32_t>(i) * apart);
    }
    const Calendar calendar = make_calendar(holidays);
    add_each(
        "workdays_add" + suffix, name,
        [=](const Columns &c, size_t i) {
            daycalc_workdays_add(calendar.get(), holidays[i * 7919 % 2000 * (count / 2000)],
                                 step_of(c, i), DAYCALC_ROLL_FOLLOWING, &c.out[i]);
        },
        false);
}

void add_distance(const Calendar &calendar, const std::string &suffix, int32_t n)
{
    add_each(
        "workdays_add" + suffix, "by_" + std::to_string(n),
        [=](const Columns &c, size_t i) {
            daycalc_workdays_add(calendar.get(), c.days[i] + DAYCALC_EPOCH_UNIX, n,
                                 DAYCALC_ROLL_FOLLOWING, &c.out[i]);
        },
        false);
    add_each(
        "workdays_count" + suffix, "by_" + std::to_string(n),
        [=](const Columns &c, size_t i) {
            const daycalc_day from = c.days[i] + DAYCALC_EPOCH_UNIX;
            daycalc_workdays_count(calendar.get(), from, from + n / 5 * 7, DAYCALC_INCLUDE_FROM,
                                   &c.out_ticks[i]);
        },
        false);
}

// Whole columns, against loops over two plain tables that check nothing.
void add_columns(const Calendar &calendar, const std::string &suffix)
{
    constexpr int32_t reach = 50000; // Unix days on either side of 0
    const auto ranks = std::make_shared<std::vector<int32_t>>();
    const auto by_rank = std::make_shared<std::vector<int32_t>>();
    for (int32_t day = -reach; day < reach; day++) {
        ranks->push_back(static_cast<int32_t>(by_rank->size()));
        if (daycalc_workdays_contains(calendar.get(), day + DAYCALC_EPOCH_UNIX) != 0) {
            by_rank->push_back(day);
        }
    }
    const std::string count = "column_workdays_count" + suffix;
    const std::string move = "column_workdays_add" + suffix;
    const auto early = std::make_shared<std::vector<int32_t>>(data("near").days);
    const auto late = std::make_shared<std::vector<int32_t>>(data("near").other_days);
    for (size_t i = 0; i < cached_count; i++) {
        std::tie((*early)[i], (*late)[i]) = std::minmax({(*early)[i], (*late)[i]});
    }
    add(count, "near", "daycalc", [=](Data &d) {
        daycalc_array_workdays_count(calendar.get(), early->data(), late->data(), d.count,
                                     DAYCALC_EPOCH_UNIX, DAYCALC_INCLUDE_FROM, d.out.data(),
                                     nullptr);
    });
    add(move, "near", "daycalc", [=](Data &d) {
        daycalc_array_workdays_add(calendar.get(), d.days.data(), d.steps.data(), d.count,
                                   DAYCALC_EPOCH_UNIX, DAYCALC_ROLL_FOLLOWING, d.out.data(),
                                   nullptr);
    });
    for (const auto &[build, peers] : peer_builds()) {
        add(count, "near", "loop_" + build, [=, loop = peers->workdays_count](Data &d) {
            loop(ranks->data() + reach, early->data(), late->data(), d.count, d.out.data());
        });
        add(move, "near", "loop_" + build, [=, loop = peers->workdays_add](Data &d) {
            loop(ranks->data() + reach, by_rank->data(), d.days.data(), d.steps.data(), d.count,
                 d.out.data());
        });
    }
}

void add_calendar(size_t holiday_count)
{
    const std::string suffix = std::string("_").append(std::to_string(holiday_count));
    std::vector<daycalc_day> holidays;
    for (size_t i = 0; i < holiday_count; i++) {
        // Distinct days from 1900 to 2099, since the factor is prime to their number.
        holidays.push_back(DAYCALC_EPOCH_UNIX - 25567 + static_cast<int32_t>(i * 45161 % 73049));
    }
    const Calendar calendar = make_calendar(holidays);
    add_each("workdays_count" + suffix, "daycalc", [=](const Columns &c, size_t i) {
        daycalc_workdays_count(calendar.get(), c.days[i] + DAYCALC_EPOCH_UNIX,
                               c.other_days[i] + DAYCALC_EPOCH_UNIX, DAYCALC_INCLUDE_FROM,
                               &c.out_ticks[i]);
    });
    add_each("workdays_add" + suffix, "daycalc", [=](const Columns &c, size_t i) {
        daycalc_workdays_add(calendar.get(), c.days[i] + DAYCALC_EPOCH_UNIX, step_of(c, i),
                             DAYCALC_ROLL_FOLLOWING, &c.out[i]);
    });
    add_columns(calendar, suffix);
    add_distance(calendar, suffix, 10);
    add_distance(calendar, suffix, 1000000);
    add_spaced(suffix, "unbroken", holiday_count, 1);
    add_spaced(suffix, "scattered", holiday_count, 50000);
    add_quantlib(suffix, holidays);
}

} // namespace

void add_workday_benchmarks()
{
    add_calendar(2000);
    add_calendar(20000);
}
