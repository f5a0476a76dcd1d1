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

// The whole job for a long series.
void add_list(const std::string &job, const char *text)
{
    constexpr size_t count = 1000;
    add_whole(job, "daycalc", 1, [text](Data &d) {
        daycalc_recurrence_list(compiled(text).get(), start, DAYCALC_MAX_DAY, d.out.data(), count,
                                nullptr);
    });
    add_whole(job, "libical", 1, [text](Data &d) {
        icalrecur_iterator *const days = icalrecur_iterator_new(
            icalrecurrencetype_from_string(text), icaltime_from_string("20260101"));
        for (size_t i = 0; i < count; i++) {
            const icaltimetype date = icalrecur_iterator_next(days);
            daycalc_from_ymd(date.year, date.month, date.day, &d.out[i]);
        }
        icalrecur_iterator_free(days);
    });
}

constexpr size_t few = 10;

void list_few(daycalc_recurrence *rule, Data &d)
{
    daycalc_recurrence_list(rule, start, DAYCALC_MAX_DAY, d.out.data(), few, nullptr);
    daycalc_recurrence_free(rule);
}

void list_few(const icalrecurrencetype &rule, icaltimetype first, Data &d)
{
    icalrecur_iterator *const days = icalrecur_iterator_new(rule, first);
    for (size_t i = 0; i < few; i++) {
        const icaltimetype date = icalrecur_iterator_next(days);
        daycalc_from_ymd(date.year, date.month, date.day, &d.out[i]);
    }
    icalrecur_iterator_free(days);
}

// The whole job for a short series: reading its rule, listing ten dates, and freeing it.
void add_short(const std::string &job, const std::string &parts)
{
    const std::string text = parts + ";COUNT=10";
    add_whole(job, "daycalc", 1, [text](Data &d) {
        daycalc_recurrence *rule = nullptr;
        daycalc_recurrence_new(text.data(), text.size(), start, &rule, nullptr);
        list_few(rule, d);
    });
    add_whole(job, "libical", 1, [text](Data &d) {
        list_few(icalrecurrencetype_from_string(text.c_str()), icaltime_from_string("20260101"), d);
    });
}

// The same from an event's text. libical is not asked to load the zone.
void add_event()
{
    const std::string text =
        "BEGIN:VEVENT\r\nUID:7f3a9c1e-52b4@example.org\r\nDTSTAMP:20251220T101500Z\r\n"
        "DTSTART;TZID=America/New_York:20260121T090000\r\n"
        "DTEND;TZID=America/New_York:20260121T100000\r\nRRULE:FREQ=MONTHLY;BYDAY=3WE;COUNT=10\r\n"
        "SUMMARY:Planning\r\nBEGIN:VALARM\r\nACTION:DISPLAY\r\nTRIGGER:-PT10M\r\nEND:VALARM\r\n"
        "END:VEVENT\r\n";
    add_whole("short_event", "daycalc", 1, [text](Data &d) {
        daycalc_recurrence *rule = nullptr;
        daycalc_recurrence_parse(text.data(), text.size(), DAYCALC_OFFSET_UNKNOWN, &rule, nullptr);
        list_few(rule, d);
    });
    add_whole("short_event", "libical", 1, [text](Data &d) {
        icalcomponent *const event = icalcomponent_new_from_string(text.c_str());
        list_few(
            icalproperty_get_rrule(icalcomponent_get_first_property(event, ICAL_RRULE_PROPERTY)),
            icalproperty_get_dtstart(
                icalcomponent_get_first_property(event, ICAL_DTSTART_PROPERTY)),
            d);
        icalcomponent_free(event);
    });
}

// As many removed times in UTC as are allowed, out of order, which every offset reads alike.
void add_worst_event()
{
    std::string text = "DTSTART;TZID=Europe/London:20260101T120000\nRRULE:FREQ=WEEKLY\nEXDATE:";
    for (int32_t i = 0; i < 20000; i++) {
        int32_t year = 0;
        int32_t month = 0;
        int32_t mday = 0;
        daycalc_to_ymd(start + 7 * (i * 7919 % 20000), &year, &month, &mday);
        text += std::to_string(year * 10000 + month * 100 + mday) + "T120000Z,";
    }
    add_whole(
        "worst_event", "daycalc", 1,
        [text](Data &) {
            daycalc_recurrence *rule = nullptr;
            if (daycalc_recurrence_parse(text.data(), text.size(), DAYCALC_OFFSET_UNKNOWN, &rule,
                                         nullptr) != DAYCALC_OK) {
                throw std::runtime_error("the event is refused");
            }
            daycalc_recurrence_free(rule);
        },
        false);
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
    add_short("short_third_wednesday", "FREQ=MONTHLY;BYDAY=3WE");
    add_short("short_last_weekday", "FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1");
    add_short("short_daily", "FREQ=DAILY");
    add_short("short_monthly", "FREQ=MONTHLY");
    add_short("short_thanksgiving", "FREQ=YEARLY;BYMONTH=11;BYDAY=4TH");
    add_short("short_weekly", "FREQ=WEEKLY;BYDAY=MO,WE,FR");
    add_event();
    add_worst_event();
    add_worst("never", "FREQ=DAILY;INTERVAL=9973;BYMONTH=2;BYMONTHDAY=30");
    add_worst("rare", "FREQ=DAILY;INTERVAL=11;BYMONTH=2;BYMONTHDAY=29;BYDAY=MO;COUNT=1000000");
    add_worst("out_of_step",
              "FREQ=DAILY;INTERVAL=7;BYDAY=MO,TU,WE;BYMONTH=1,2,3,4,5,6;COUNT=1000000");
    add_worst("weeks", "FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,TU;BYMONTH=2;BYSETPOS=-2;COUNT=1000000");
    add_worst("years", "FREQ=YEARLY;INTERVAL=3;BYWEEKNO=53;BYYEARDAY=-1;BYDAY=SU;COUNT=1000000");
    add_worst("long", "FREQ=DAILY;INTERVAL=2;BYMONTHDAY=1;COUNT=1000000");
}
