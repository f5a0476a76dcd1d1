#include "recurrence/rule.h"

enum {
    LONGEST_TEXT = 4096,
    LARGEST_INTERVAL = 10000,
    LARGEST_COUNT = 1000000,
    MOST_WEEKS = 53,
};

#define ANY_BY (DC_BIT(DC_FREQ) - 1)

/* Gives the index of the first of some words that is there. */
static int32_t take_one_of(dc_cursor *in, const char *words)
{
    const int32_t number = dc_take_word(in, words);
    dc_require(in, number != 0);
    return number != 0 ? number - 1 : 0;
}

static int32_t take_weekday(dc_cursor *in)
{
    return 1 + take_one_of(in, "mo tu we th fr sa su");
}

static int32_t take_place(dc_cursor *in, int32_t highest, bool has_sign)
{
    const bool negative = has_sign && dc_take_byte(in, '-');
    if (has_sign && !negative) {
        dc_take_byte(in, '+');
    }
    return (negative ? -1 : 1) * daycalc_private_take_within(in, 1, highest, DAYCALC_E_SYNTAX);
}

static void take_weekdays(dc_cursor *in, dc_rule *out)
{
    do {
        if (dc_letters_next(in) > 0) {
            out->weekdays |= DC_BIT(take_weekday(in) - 1);
        } else {
            const int32_t place = take_place(in, MOST_WEEKS, true);
            const int32_t from_monday = take_weekday(in) - 1;
            dc_add_place(&out->nth_weekdays[from_monday], place);
            out->numbered_weekdays |= DC_BIT(from_monday);
        }
    } while (dc_take_comma(in));
}

/* The RFC forbids 0, and the library what is above its limit. */
static int32_t take_amount(dc_cursor *in, int32_t limit)
{
    const size_t at = in->at;
    const int32_t amount = daycalc_private_take_within(in, 0, limit, DAYCALC_E_RANGE);
    if (amount == 0) {
        dc_fail(in, DAYCALC_E_SYNTAX, at);
    }
    return amount;
}

/*
 * BYHOUR, BYMINUTE or BYSECOND, which must leave the days alone. Several times a day would change
 * what COUNT and BYSETPOS count, and another time than the start's what UNTIL and EXDATE mean. The
 * RFC ignores these parts where the start has no time.
 */
static void take_times(dc_cursor *in, dc_rule_part part, int32_t highest, const dc_moment *start)
{
    const int32_t unit = part == DC_BYHOUR ? DC_HOUR_SECONDS : part == DC_BYMINUTE ? 60 : 1;
    do {
        const size_t at = in->at;
        const int32_t value = daycalc_private_take_within(in, 0, highest, DAYCALC_E_SYNTAX);
        dc_require(in, start != NULL || dc_peek(in, 0) != ',');
        if (in->status == DAYCALC_OK && start != NULL && start->kind != DC_WHOLE_DAY &&
            value != start->second / unit % 60) {
            daycalc_private_refuse(in, DAYCALC_E_SYNTAX, at, DC_WHY_OTHER_TIME);
        }
    } while (dc_take_comma(in));
}

static void take_value(dc_cursor *in, dc_rule_part part, const dc_moment *start, dc_rule *out)
{
    static const int32_t highest[] = {
        [DC_BYMONTH] = 12,   [DC_BYWEEKNO] = MOST_WEEKS, [DC_BYYEARDAY] = 366, [DC_BYMONTHDAY] = 31,
        [DC_BYSETPOS] = 366, [DC_BYHOUR] = 23,           [DC_BYMINUTE] = 59,   [DC_BYSECOND] = 60};
    switch (part) {
    case DC_BYDAY:
        take_weekdays(in, out);
        break;
    case DC_BYHOUR:
    case DC_BYMINUTE:
    case DC_BYSECOND:
        take_times(in, part, highest[part], start);
        break;
    case DC_FREQ:
        out->frequency = (dc_frequency)take_one_of(in, "daily weekly monthly yearly");
        break;
    case DC_INTERVAL:
        out->interval = take_amount(in, LARGEST_INTERVAL);
        break;
    case DC_COUNT_PART:
        out->count = take_amount(in, LARGEST_COUNT);
        break;
    case DC_UNTIL:
        out->until = daycalc_private_take_moment(in);
        break;
    case DC_WKST:
        out->week_start = take_weekday(in);
        break;
    case DC_RSCALE:
        take_one_of(in, "gregorian gregory");
        break;
    case DC_SKIP:
        out->skip = (dc_skip)take_one_of(in, "omit backward forward");
        break;
    default:
        do {
            dc_add_place(&out->lists[part], take_place(in, highest[part], part != DC_BYMONTH));
        } while (dc_take_comma(in));
    }
}

/*
 * For each part, the reason if its value is bad, and the reason if it cannot stand beside the
 * others.
 */
static const uint8_t reasons[DC_RULE_PARTS][2] = {
    [DC_BYMONTH] = {DC_WHY_BYMONTH},
    [DC_BYWEEKNO] = {DC_WHY_BYWEEKNO, DC_WHY_MISPLACED_BYWEEKNO},
    [DC_BYYEARDAY] = {DC_WHY_BYYEARDAY, DC_WHY_MISPLACED_BYYEARDAY},
    [DC_BYMONTHDAY] = {DC_WHY_BYMONTHDAY, DC_WHY_MISPLACED_BYMONTHDAY},
    [DC_BYSETPOS] = {DC_WHY_BYSETPOS, DC_WHY_MISPLACED_BYSETPOS},
    [DC_BYDAY] = {DC_WHY_BYDAY, DC_WHY_MISPLACED_BYDAY},
    [DC_BYHOUR] = {DC_WHY_BY_TIME},
    [DC_BYMINUTE] = {DC_WHY_BY_TIME},
    [DC_BYSECOND] = {DC_WHY_BY_TIME},
    [DC_FREQ] = {DC_WHY_FREQ},
    [DC_INTERVAL] = {DC_WHY_INTERVAL},
    [DC_COUNT_PART] = {DC_WHY_COUNT},
    [DC_UNTIL] = {DC_WHY_UNTIL, DC_WHY_MISPLACED_UNTIL},
    [DC_WKST] = {DC_WHY_WKST},
    [DC_RSCALE] = {DC_WHY_RSCALE},
    [DC_SKIP] = {DC_WHY_SKIP, DC_WHY_MISPLACED_SKIP},
};

/* The parts that the RFCs forbid beside the others. */
static uint32_t misplaced_parts(const dc_rule *rule)
{
    static const uint32_t forbidden[] = {[DC_DAILY] = DC_BIT(DC_BYWEEKNO) | DC_BIT(DC_BYYEARDAY),
                                         [DC_WEEKLY] = DC_BIT(DC_BYWEEKNO) | DC_BIT(DC_BYYEARDAY) |
                                                       DC_BIT(DC_BYMONTHDAY),
                                         [DC_MONTHLY] = DC_BIT(DC_BYWEEKNO) | DC_BIT(DC_BYYEARDAY),
                                         [DC_YEARLY] = 0};
    uint32_t parts = forbidden[rule->frequency];
    parts |= rule->numbered_weekdays != 0 &&
                     (rule->frequency < DC_MONTHLY || dc_has_part(rule, DC_BYWEEKNO))
                 ? DC_BIT(DC_BYDAY)
                 : 0;
    parts |= (rule->parts & ANY_BY) == DC_BIT(DC_BYSETPOS) ? DC_BIT(DC_BYSETPOS) : 0;
    parts |= dc_has_part(rule, DC_COUNT_PART) ? DC_BIT(DC_UNTIL) : 0;
    parts |= dc_has_part(rule, DC_RSCALE) ? 0 : DC_BIT(DC_SKIP);
    return parts & rule->parts;
}

void daycalc_private_read_rule(dc_cursor *in, const dc_moment *start, dc_rule *out)
{
    static const char names[] = "bymonth byweekno byyearday bymonthday bysetpos byday byhour "
                                "byminute bysecond freq interval count until wkst rscale skip";
    size_t places[DC_RULE_PARTS] = {0};
    *out = (dc_rule){.interval = 1,
                     .count = DC_ENDLESS,
                     .until = {.day = DAYCALC_MAX_DAY},
                     .week_start = DAYCALC_MONDAY};
    if (in->length - in->at > LONGEST_TEXT) {
        daycalc_private_refuse(in, DAYCALC_E_SYNTAX, in->at + LONGEST_TEXT, DC_WHY_RRULE_LIMIT);
    }
    dc_expect(in, dc_take_word(in, "rrule") == 0 || dc_take_byte(in, ':'), DC_WHY_RRULE_COLON);
    do {
        const size_t at = in->at;
        const dc_rule_part part = (dc_rule_part)take_one_of(in, names);
        dc_because(in, DC_WHY_PART);
        if (dc_has_part(out, part)) {
            daycalc_private_refuse(in, DAYCALC_E_SYNTAX, at, DC_WHY_PART_TWICE);
        }
        out->parts |= DC_BIT(part);
        places[part] = at;
        dc_expect(in, dc_take_byte(in, '='), DC_WHY_EQUALS);
        take_value(in, part, start, out);
        dc_because(in, (dc_reason)reasons[part][0]);
    } while (dc_take_byte(in, ';') && dc_letters_next(in) > 0);
    dc_take_byte(in, '\r');
    dc_take_byte(in, '\n');
    dc_expect(in, !dc_has_more(in), DC_WHY_PART_END);
    dc_expect(in, dc_has_part(out, DC_FREQ), DC_WHY_NO_FREQ);
    const uint32_t misplaced = misplaced_parts(out);
    if (misplaced != 0) {
        const int32_t part = __builtin_ctz(misplaced);
        daycalc_private_refuse(in, DAYCALC_E_SYNTAX, places[part], (dc_reason)reasons[part][1]);
    }
}
