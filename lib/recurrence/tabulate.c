/* The meaning of a rule's parts: which days of each kind of month or week it picks. */
#include "recurrence/recurrence.h"

#define BIT(n) (UINT64_C(1) << (n))

enum {
    SAMPLE_YEAR = 2001, /* the 28 from here hold every kind of year, starting on each weekday */
    WHOLE_WEEK = 127,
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

static bool has_weekday(const dc_rule *rule, year_of year, int64_t day)
{
    const int32_t from_monday = dc_days_since(DAYCALC_MONDAY, day);
    if (!dc_has_part(rule, DC_BYDAY) || (rule->weekdays >> from_monday & 1) != 0) {
        return true;
    }
    if (!dc_between(day - year.day_0, 1, year.length)) {
        year = year_numbered(dc_date_of(day).year); /* SKIP has moved the day out of its year */
    }
    int32_t place = (int32_t)(day - year.day_0);
    int32_t length = year.length;
    if (rule->frequency == DC_MONTHLY || dc_has_part(rule, DC_BYMONTH)) {
        const dc_date date = dc_date_of(day);
        place = date.mday;
        length = dc_days_in_month(date.year, date.month);
    }
    const int32_t nth = (place + 6) / 7;
    return dc_is_listed(&rule->nth_weekdays[from_monday], nth, nth + (length - place) / 7);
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
 * Where SKIP puts the listed days that a month lacks, as bit n for its day n. The day 366 that a year
 * lacks would be in December, and the day -366 in January.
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
    if (dc_has_part(rule, DC_BYMONTH) && !dc_is_listed(&rule->lists[DC_BYMONTH], month, 12)) {
        return 0;
    }
    const int32_t length = dc_days_in_month(year.number, month);
    const int64_t day_0 = dc_day_of(year.number, month, 0);
    uint64_t days = skipped_days(rule, year, month, length);
    for (int32_t mday = 1; mday <= length; mday++) {
        const bool picked = (!dc_has_part(rule, DC_BYMONTHDAY) ||
                             dc_is_listed(&rule->lists[DC_BYMONTHDAY], mday, length)) &&
                            (!dc_has_part(rule, DC_BYYEARDAY) ||
                             dc_is_listed(&rule->lists[DC_BYYEARDAY],
                                          (int32_t)(day_0 + mday - year.day_0), year.length));
        days |= picked ? BIT(mday) : 0;
    }
    for (uint64_t left = days; left != 0; left &= left - 1) {
        const int32_t mday = __builtin_ctzll(left);
        if (!has_weekday(rule, year, day_0 + mday) ||
            (dc_has_part(rule, DC_BYWEEKNO) && !has_week(rule, day_0 + mday))) {
            days &= ~BIT(mday);
        }
    }
    return days << (DC_REACH - 1);
}

/* Makes January start with the year's first week, and December end with its last. */
static void fit_to_weeks(const dc_rule *rule, year_of year, uint64_t *months)
{
    const int64_t first = dc_first_week(year.number, dc_weeks_of(rule)) - (year.day_0 + 1);
    const int64_t end =
        dc_first_week(year.number + 1, dc_weeks_of(rule)) - dc_day_of(year.number, 12, 1);
    months[0] |= days_of_month(rule, year_numbered(year.number - 1), 12) >> 31;
    months[0] &= ~(BIT(DC_REACH + first) - 1);
    months[11] |= days_of_month(rule, year_numbered(year.number + 1), 1) << 31;
    months[11] &= BIT(DC_REACH + end) - 1;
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
        fit_to_weeks(rule, year, months);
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
    /* Where two years have the same day, the later keeps it. */
    if (skips_across_years(rule) && rule->interval == 1) {
        uint64_t next[12];
        pick_days(rule, year_numbered(year.number + 1), next);
        months[11] &= ~(next[0] << 31);
    }
    for (int32_t i = 0; i < 12; i++) {
        table[i][dc_days_since(DAYCALC_MONDAY, dc_day_of(year.number, i + 1, 1))] = months[i];
    }
}

void daycalc_private_tabulate(const dc_rule *rule, daycalc_recurrence *out)
{
    out->crosses_years = dc_has_part(rule, DC_BYWEEKNO) || skips_across_years(rule);
    out->by_table = rule->frequency != DC_WEEKLY || dc_has_part(rule, DC_BYMONTH);
    const uint32_t weekdays = (rule->weekdays << 7 | rule->weekdays) >> (rule->week_start - 1);
    for (uint32_t days = out->by_table ? 0 : WHOLE_WEEK;
         rule->frequency == DC_WEEKLY && days <= WHOLE_WEEK; days++) {
        uint64_t kept = days & weekdays;
        keep_positions(rule, &kept, 1);
        out->weeks[days] = (uint8_t)kept;
    }
    /* A daily rule's period has one day, which BYSETPOS keeps always or never. */
    if (rule->frequency == DC_DAILY && dc_has_part(rule, DC_BYSETPOS) &&
        !dc_is_listed(&rule->lists[DC_BYSETPOS], 1, 1)) {
        return;
    }
    uint32_t done = 0;
    for (int32_t number = SAMPLE_YEAR; out->by_table && number < SAMPLE_YEAR + 28; number++) {
        const year_of year = year_numbered(number);
        const dc_year_kind kind = dc_kind_of(number, out->crosses_years);
        const uint32_t bit = 1U << (7 * (int32_t)kind + dc_days_since(DAYCALC_MONDAY, year.day_0));
        if ((done & bit) == 0) {
            tabulate_year(rule, year, out->months[kind]);
        }
        done |= bit;
    }
}
