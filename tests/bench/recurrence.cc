// Recurrence rules, against libical.
#include <libical/ical.h>

#include <memory>

#include "bench.h"

namespace
{

constexpr daycalc_day start = 739922; // 2026-01-01

std::shared_ptr<daycalc_recurrence> compiled(const std::string &text)
{
    daycalc_recurrence *rule = nullptr;
    if (daycalc_recurrence_new(text.data(), text.size(), start, &rule, nullptr) != DAYCALC_OK) {
        throw std::runtime_error("refused: " + text);
    }
    return {rule, daycalc_recurrence_free};
}

// Each side has the rule parsed beforehand.
void add_list(const std::string &job, const char *text)
{
    constexpr size_t count = 1000;
    add_whole(job, "daycalc", count, [rule = compiled(text)](Data &d) {
        daycalc_recurrence_list(rule.get(), start, DAYCALC_MAX_DAY, d.out.data(), count, nullptr);
    });
    add_whole(job, "libical", count, [rule = icalrecurrencetype_from_string(text)](Data &d) {
        icalrecur_iterator *const days =
            icalrecur_iterator_new(rule, icaltime_from_string("20260101"));
        for (size_t i = 0; i < count; i++) {
            const icaltimetype date = icalrecur_iterator_next(days);
            daycalc_from_ymd(date.year, date.month, date.day, &d.out[i]);
        }
        icalrecur_iterator_free(days);
    });
}

// Setting a rule up, and looking to both ends of the range.
void add_worst(const std::string &name, const std::string &text)
{
    add_whole(
        "worst_recurrence", name, 1,
        [text](Data &d) {
            const auto rule = compiled(text);
            daycalc_recurrence_next(rule.get(), start, d.out.data());
            daycalc_recurrence_previous(rule.get(), DAYCALC_MAX_DAY, d.out.data());
        },
        false);
}

} // namespace

void add_recurrence_benchmarks()
{
    add_list("recurrence_weekly", "FREQ=WEEKLY;BYDAY=MO,WE,FR");
    add_list("recurrence_third_wednesday", "FREQ=MONTHLY;BYDAY=3WE");
    add_worst("never", "FREQ=DAILY;INTERVAL=9973;BYMONTH=2;BYMONTHDAY=30");
    add_worst("rare", "FREQ=DAILY;INTERVAL=11;BYMONTH=2;BYMONTHDAY=29;BYDAY=MO;COUNT=1000000");
    add_worst("out_of_step",
              "FREQ=DAILY;INTERVAL=7;BYDAY=MO,TU,WE;BYMONTH=1,2,3,4,5,6;COUNT=1000000");
    add_worst("weeks", "FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,TU;BYMONTH=2;BYSETPOS=-2;COUNT=1000000");
    add_worst("years", "FREQ=YEARLY;INTERVAL=3;BYWEEKNO=53;BYYEARDAY=-1;BYDAY=SU;COUNT=1000000");
    add_worst("long", "FREQ=DAILY;INTERVAL=2;BYMONTHDAY=1;COUNT=1000000");
}
