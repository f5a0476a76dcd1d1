/* The meaning of a rule's parts: which days of each kind of month or week it picks. */
#include "recurrence/recurrence.h"

#define BIT(n) (UINT64_C(1) << (n))
#define EVERY_WEEK (BIT(0) | BIT(7) | BIT(14) | BIT(21) | BIT(28))

enum {
    SAMPLE_YEAR = 2001, /* the 28 from here hold every kind of year, starting on each weekday */
    SHORTEST_MONTH = 28,
};

typedef struct {
    int32_t number;
    int32_t length;
    int64_t day_0; /* the day before its first */
} year_of;

static year_of year_numbered(int32_t number)
{
    return (year_of){number, dc_year_length(number), dc_day_of(number, 1, 0)};
}

/* A month, within the month or the year in which places are counted. */
typedef struct {
    int32_t length;
    int32_t days_before;
    int32_t days_in_all;
} stretch;

/* Keeps those of a month's days that a list names. Bit n stands for the day n. */
static uint64_t keep_listed(const dc_rule *rule, dc_rule_part part, stretch month, uint64_t days)
{
    days &= BIT(month.length + 1) - 2;
    for (uint64_t left = dc_has_part(rule, part) ? days : 0; left != 0; left &= left - 1) {
        const int32_t place = month.days_before + __builtin_ctzll(left);
        days &= dc_is_listed(&rule->lists[part], place, month.days_in_all) ? UINT64_MAX
                                                                           : ~(left & -left);
    }
    return days;
}

/* BYDAY's days in a month that starts some days after a Monday. Bits beyond its end may be set. */
static uint64_t listed_weekdays(const dc_rule *rule, stretch month, int32_t from_monday)
{
    const uint32_t plain = dc_has_part(rule, DC_BYDAY) ? rule->weekdays : DC_WHOLE_WEEK;
    uint64_t days = (dc_weekdays_from(plain, from_monday) & DC_WHOLE_WEEK) * EVERY_WEEK << 1;
    for (uint32_t left = rule->numbered_weekdays; left != 0; left &= left - 1) {
        const int32_t weekday = __builtin_ctz(left);
        const int32_t first = 1 + (weekday + 7 - from_monday) % 7;
        const int32_t count = (month.days_before + first + 6) / 7 +
                              (month.days_in_all - month.days_before - first) / 7;
        for (int32_t mday = first, nth = (month.days_before + first + 6) / 7; mday <= month.length;
             mday += 7, nth++) {
            days |= dc_is_listed(&rule->nth_weekdays[weekday], nth, count) ? BIT(mday) : 0;
        }
    }
    return days;
}

static stretch month_alone(int32_t length)
{
    return (stretch){length, 0, length};
}

static stretch month_in(year_of year, int32_t month)
{
    return (stretch){dc_days_in_month(year.number, month),
                     (int32_t)(dc_day_of(year.number, month, 0) - year.day_0), year.length};
}

/* Whether 3WE is the third Wednesday of a year, and not of a month. */
static bool numbers_in_year(const dc_rule *rule)
{
    return rule->numbered_weekdays != 0 && rule->frequency == DC_YEARLY &&
           !dc_has_part(rule, DC_BYMONTH);
}

static uint64_t weekdays_in(const dc_rule *rule, year_of year, int32_t month)
{
    const stretch place = month_in(year, month);
    return listed_weekdays(rule, numbers_in_year(rule) ? place : month_alone(place.length),
                           dc_days_since(DAYCALC_MONDAY, year.day_0 + place.days_before + 1));
}

static bool has_month(const dc_rule *rule, int32_t month)
{
    return !dc_has_part(rule, DC_BYMONTH) || dc_is_listed(&rule->lists[DC_BYMONTH], month, 12);
}

/* A day's week may be one of the year before or after, and is numbered as that year's. */
static bool has_week(const dc_rule *rule, int64_t day)
{
    const dc_week_rule weeks = dc_weeks_of(rule);
    const dc_year_week week = dc_week_of(day, weeks);
    const int64_t days = dc_first_week(week.year + 1, weeks) - dc_first_week(week.year, weeks);
    return dc_is_listed(&rule->lists[DC_BYWEEKNO], week.week, (int32_t)(days / 7));
}

/*
 * Where SKIP puts the listed days that a month lacks, as bit n for its day n. The day 366 that a
 * year lacks would be in December, and the day -366 in January.
 */
static uint64_t skipped_days(const dc_rule *rule, year_of year, int32_t month, int32_t length)
{
    const bool of_year = dc_has_part(rule, DC_BYYEARDAY);
    /* A second part only limits the days that the first gives, to some that exist. */
    if (rule->skip == DC_SKIP_OMIT || rule->frequency < DC_MONTHLY ||
        dc_has_part(rule, DC_BYWEEKNO) || (of_year && dc_has_part(rule, DC_BYMONTHDAY))) {
        return 0;
    }
    const dc_places *const listed = &rule->lists[of_year ? DC_BYYEARDAY : DC_BYMONTHDAY];
    const int32_t last = of_year ? year.length : length;
    const bool before = (!of_year || month == 1) && listed->bits[1][last / 64] >> last % 64 > 1;
    const bool after = (!of_year || month == 12) && listed->bits[0][last / 64] >> last % 64 > 1;
    return ((before ? BIT(0) : 0) | (after ? BIT(length) : 0)) << (rule->skip == DC_SKIP_FORWARD);
}

/* The bits are as in the table. */
static uint64_t days_of_month(const dc_rule *rule, year_of year, int32_t month)
{
    if (!has_month(rule, month)) {
        return 0;
    }
    const stretch place = month_in(year, month);
    const int64_t day_0 = year.day_0 + place.days_before;
    uint64_t days = weekdays_in(rule, year, month);
    days = keep_listed(rule, DC_BYMONTHDAY, month_alone(place.length), days);
    days = keep_listed(rule, DC_BYYEARDAY, place, days);
    /* A day that SKIP has moved may lie in another month, or in another year. */
    for (uint64_t left = skipped_days(rule, year, month, place.length); left != 0;
         left &= left - 1) {
        const dc_date date = dc_date_of(day_0 + __builtin_ctzll(left));
        const uint64_t weekdays = weekdays_in(rule, year_numbered(date.year), date.month);
        days |= (weekdays >> date.mday & 1) != 0 ? left & -left : 0;
    }
    for (uint64_t left = dc_has_part(rule, DC_BYWEEKNO) ? days : 0; left != 0; left &= left - 1) {
        days &= has_week(rule, day_0 + __builtin_ctzll(left)) ? UINT64_MAX : ~(left & -left);
    }
    return days << (DC_REACH - 1);
}

/* Where a year's week 1 starts among the bits of its January. */
static int64_t first_week_bit(const dc_rule *rule, year_of year)
{
    return DC_REACH + dc_first_week(year.number, dc_weeks_of(rule)) - (year.day_0 + 1);
}

/* Where the next year's week 1 starts among the bits of a year's December. */
static int64_t end_week_bit(const dc_rule *rule, year_of year)
{
    return DC_REACH + dc_first_week(year.number + 1, dc_weeks_of(rule)) -
           dc_day_of(year.number, 12, 1);
}

/*
 * Makes January start with the year's first week, and December end with its last. Those weeks may
 * have days of the December before and of the January after.
 */
static void fit_to_weeks(const dc_rule *rule, year_of year, uint64_t december, uint64_t january,
                         uint64_t *months)
{
    months[0] = (months[0] | december >> 31) & ~(BIT(first_week_bit(rule, year)) - 1);
    months[11] = (months[11] | january << 31) & (BIT(end_week_bit(rule, year)) - 1);
}

/* BYYEARDAY and BYMONTHDAY apply before SKIP, and find no day in a week that does not exist. */
static bool skips_weeks(const dc_rule *rule)
{
    return rule->skip != DC_SKIP_OMIT && dc_has_part(rule, DC_BYWEEKNO) &&
           !dc_has_part(rule, DC_BYYEARDAY) && !dc_has_part(rule, DC_BYMONTHDAY);
}

/*
 * In a year of 52 weeks, SKIP moves week 53 back to week 52, or on to the next year's week 1. It
 * moves week -53 in the same way. For BYMONTH, week 53 would be in December and -53 in January.
 */
static void add_skipped_weeks(const dc_rule *rule, year_of year, uint64_t *months)
{
    const dc_places *const listed = &rule->lists[DC_BYWEEKNO];
    const int64_t first = first_week_bit(rule, year);
    const int64_t end = end_week_bit(rule, year);
    const int64_t back = rule->skip == DC_SKIP_BACKWARD ? 7 : 0;
    const uint64_t days = dc_weekdays_from(rule->weekdays, rule->week_start - 1) & DC_WHOLE_WEEK;
    if (year.length - 31 + end - first == 52 * INT64_C(7)) {
        months[0] |=
            has_month(rule, 1) && (listed->bits[1][0] & BIT(53)) != 0 ? days << (first - back) : 0;
        months[11] |=
            has_month(rule, 12) && (listed->bits[0][0] & BIT(53)) != 0 ? days << (end - back) : 0;
    }
}

/* Applies BYSETPOS to a period that is some sets of bits. */
static void keep_positions(const dc_rule *rule, uint64_t *sets, size_t count)
{
    int32_t total = 0;
    int32_t place = 0;
    for (size_t i = 0; dc_has_part(rule, DC_BYSETPOS) && i < count; i++) {
        for (uint64_t left = sets[i]; left != 0; left &= left - 1) {
            total++;
        }
    }
    for (size_t i = 0; place < total; i++) {
        for (uint64_t left = sets[i]; left != 0; left &= left - 1) {
            sets[i] &= dc_is_listed(&rule->lists[DC_BYSETPOS], ++place, total) ? UINT64_MAX
                                                                               : ~(left & -left);
        }
    }
}

/* Where SKIP has given two months the same day, the later keeps it. */
static void drop_repeats(year_of year, uint64_t *months)
{
    for (int32_t month = 1; month < 12; month++) {
        months[month - 1] &= ~(months[month] << dc_days_in_month(year.number, month));
    }
}

static void pick_days(const dc_rule *rule, year_of year, uint64_t *months)
{
    for (int32_t i = 0; i < 12; i++) {
        months[i] = days_of_month(rule, year, i + 1);
        if (rule->frequency == DC_MONTHLY) {
            keep_positions(rule, &months[i], 1);
        }
    }
    if (dc_has_part(rule, DC_BYWEEKNO)) {
        fit_to_weeks(rule, year, days_of_month(rule, year_numbered(year.number - 1), 12),
                     days_of_month(rule, year_numbered(year.number + 1), 1), months);
    }
    if (skips_weeks(rule)) {
        add_skipped_weeks(rule, year, months);
    }
    if (rule->frequency == DC_YEARLY || rule->interval == 1) {
        drop_repeats(year, months);
    }
    if (rule->frequency == DC_YEARLY) {
        keep_positions(rule, months, 12);
    }
}

static bool skips_across_years(const dc_rule *rule)
{
    return rule->skip != DC_SKIP_OMIT && dc_has_part(rule, DC_BYYEARDAY);
}

static void tabulate_year(const dc_rule *rule, year_of year, uint64_t (*table)[7])
{
    uint64_t months[12];
    pick_days(rule, year, months);
    if (rule->interval == 1 && (skips_weeks(rule) || skips_across_years(rule))) {
        uint64_t before[12];
        uint64_t after[12];
        pick_days(rule, year_numbered(year.number + 1), after);
        if (skips_weeks(rule)) {
            /* A week that SKIP has moved to another year joins that year's days. */
            pick_days(rule, year_numbered(year.number - 1), before);
            fit_to_weeks(rule, year, before[11], after[0], months);
        } else {
            /* Where two years have the same day, the later keeps it. */
            months[11] &= ~(after[0] << 31);
        }
    }
    for (int32_t i = 0; i < 12; i++) {
        table[i][dc_days_since(DAYCALC_MONDAY, dc_day_of(year.number, i + 1, 1))] = months[i];
    }
}

static void tabulate_years(const dc_rule *rule, daycalc_recurrence *out)
{
    uint32_t done = 0;
    for (int32_t number = SAMPLE_YEAR; number < SAMPLE_YEAR + 28; number++) {
        const year_of year = year_numbered(number);
        const dc_year_kind kind = dc_kind_of(number, out->crosses_years);
        const uint32_t bit = 1U << (7 * (int32_t)kind + dc_days_since(DAYCALC_MONDAY, year.day_0));
        if ((done & bit) == 0) {
            tabulate_year(rule, year, out->months[kind]);
        }
        done |= bit;
    }
}

/* Whether a month's days depend on more than its length and the weekday that it starts on. */
static bool looks_beyond_month(const dc_rule *rule)
{
    return dc_has_part(rule, DC_BYYEARDAY) || dc_has_part(rule, DC_BYWEEKNO) ||
           rule->skip != DC_SKIP_OMIT || numbers_in_year(rule) ||
           (rule->frequency == DC_YEARLY && dc_has_part(rule, DC_BYSETPOS));
}

/* Most rules do not, and then there are only 28 kinds of month. */
static void tabulate_months(const dc_rule *rule, daycalc_recurrence *out)
{
    uint64_t by_length[4][7];
    for (int32_t extra = 0; extra < 4; extra++) {
        const stretch month = month_alone(SHORTEST_MONTH + extra);
        const uint64_t listed = keep_listed(rule, DC_BYMONTHDAY, month, UINT64_MAX);
        for (int32_t from_monday = 0; from_monday < 7; from_monday++) {
            uint64_t *const days = &by_length[extra][from_monday];
            *days = (listed & listed_weekdays(rule, month, from_monday)) << (DC_REACH - 1);
            if (rule->frequency == DC_MONTHLY && dc_has_part(rule, DC_BYSETPOS)) {
                keep_positions(rule, days, 1);
            }
        }
    }
    for (int32_t month = 1; month <= 12; month++) {
        for (int32_t kind = DC_PLAIN_YEAR; kind <= DC_LEAP_YEAR && has_month(rule, month); kind++) {
            memcpy(out->months[kind][month - 1],
                   by_length[dc_month_length(month, kind == DC_LEAP_YEAR) - SHORTEST_MONTH],
                   sizeof *by_length);
        }
    }
}

void daycalc_private_tabulate(const dc_rule *rule, daycalc_recurrence *out)
{
    out->crosses_years = dc_has_part(rule, DC_BYWEEKNO) || skips_across_years(rule);
    out->reach = out->crosses_years ? DC_REACH : rule->skip != DC_SKIP_OMIT;
    out->by_table = rule->frequency != DC_WEEKLY || dc_has_part(rule, DC_BYMONTH);
    const uint32_t weekdays = dc_weekdays_from(rule->weekdays, rule->week_start - 1);
    for (uint32_t days = out->by_table ? 0 : DC_WHOLE_WEEK;
         rule->frequency == DC_WEEKLY && days <= DC_WHOLE_WEEK; days++) {
        uint64_t kept = days & weekdays;
        keep_positions(rule, &kept, 1);
        out->weeks[days] = (uint8_t)kept;
    }
    /* A daily rule's period has one day, which BYSETPOS keeps always or never. */
    if (rule->frequency == DC_DAILY && dc_has_part(rule, DC_BYSETPOS) &&
        !dc_is_listed(&rule->lists[DC_BYSETPOS], 1, 1)) {
        return;
    }
    if (out->by_table) {
        (looks_beyond_month(rule) ? tabulate_years : tabulate_months)(rule, out);
    }
}
