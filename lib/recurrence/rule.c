#include "recurrence/rule.h"

#include "text/clock.h"
#include "text/iso/read.h"

enum {
    LONGEST_TEXT = 4096,
    LARGEST_INTERVAL = 10000,
    LARGEST_COUNT = 1000000,
    MOST_WEEKS = 53,
};

#define BIT(part) (1U << (part))
#define ANY_BY (BIT(DC_FREQ) - 1)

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

/* Returns whether any weekday has a number. */
static bool take_weekdays(dc_cursor *in, dc_rule *out)
{
    bool numbered = false;
    do {
        if (dc_letters_next(in) > 0) {
            out->weekdays |= BIT(take_weekday(in) - 1);
        } else {
            const int32_t place = take_place(in, MOST_WEEKS, true);
            dc_add_place(&out->nth_weekdays[take_weekday(in) - 1], place);
            numbered = true;
        }
    } while (dc_take_byte(in, ','));
    return numbered;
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

/* YYYYMMDD, and perhaps a time, which is checked and dropped. */
static daycalc_day take_until(dc_cursor *in)
{
    const size_t digits = dc_digits_next(in);
    dc_require(in, digits == 8);
    const daycalc_day day = dc_take_iso(in, digits);
    if (dc_take_byte(in, 'T') || dc_take_byte(in, 't')) {
        const size_t at = in->at;
        dc_cursor time = *in;
        dc_take_clock(&time, '\0');
        dc_require_at(in, dc_digits_next(in) == 6 && dc_keep(in, &time), at);
        dc_take_word(in, "z");
    }
    return day;
}

static void take_value(dc_cursor *in, dc_rule_part part, dc_rule *out, bool *numbered)
{
    static const int32_t highest[] = {
        [DC_BYMONTH] = 12,   [DC_BYWEEKNO] = MOST_WEEKS, [DC_BYYEARDAY] = 366, [DC_BYMONTHDAY] = 31,
        [DC_BYSETPOS] = 366, [DC_BYHOUR] = 23,           [DC_BYMINUTE] = 59,   [DC_BYSECOND] = 60};
    switch (part) {
    case DC_BYDAY:
        *numbered = take_weekdays(in, out);
        break;
    case DC_BYHOUR:
    case DC_BYMINUTE:
    case DC_BYSECOND:
        /* One value leaves the days alone. Several would change what COUNT and BYSETPOS count. */
        daycalc_private_take_within(in, 0, highest[part], DAYCALC_E_SYNTAX);
        dc_require(in, dc_peek(in, 0) != ',');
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
        out->until = take_until(in);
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
        } while (dc_take_byte(in, ','));
    }
}

/* For each part, the reason if its value is bad, and the reason if it cannot stand beside the others. */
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
static uint32_t misplaced_parts(const dc_rule *rule, bool numbered)
{
    static const uint32_t forbidden[] = {[DC_DAILY] = BIT(DC_BYWEEKNO) | BIT(DC_BYYEARDAY),
                                         [DC_WEEKLY] = BIT(DC_BYWEEKNO) | BIT(DC_BYYEARDAY) |
                                                       BIT(DC_BYMONTHDAY),
                                         [DC_MONTHLY] = BIT(DC_BYWEEKNO) | BIT(DC_BYYEARDAY),
                                         [DC_YEARLY] = 0};
    uint32_t parts = forbidden[rule->frequency];
    parts |= numbered && (rule->frequency < DC_MONTHLY || dc_has_part(rule, DC_BYWEEKNO))
                 ? BIT(DC_BYDAY)
                 : 0;
    parts |= (rule->parts & ANY_BY) == BIT(DC_BYSETPOS) ? BIT(DC_BYSETPOS) : 0;
    parts |= dc_has_part(rule, DC_COUNT_PART) ? BIT(DC_UNTIL) : 0;
    parts |= dc_has_part(rule, DC_RSCALE) ? 0 : BIT(DC_SKIP);
    return parts & rule->parts;
}

void daycalc_private_read_rule(dc_cursor *in, dc_rule *out)
{
    static const char names[] = "bymonth byweekno byyearday bymonthday bysetpos byday byhour "
                                "byminute bysecond freq interval count until wkst rscale skip";
    size_t places[DC_RULE_PARTS] = {0};
    bool numbered = false;
    *out = (dc_rule){.interval = 1, .until = DAYCALC_MAX_DAY, .week_start = DAYCALC_MONDAY};
    if (in->length > LONGEST_TEXT) {
        daycalc_private_refuse(in, DAYCALC_E_SYNTAX, LONGEST_TEXT, DC_WHY_RRULE_LIMIT);
    }
    dc_expect(in, dc_take_word(in, "rrule") == 0 || dc_take_byte(in, ':'), DC_WHY_RRULE_COLON);
    do {
        const size_t at = in->at;
        const dc_rule_part part = (dc_rule_part)take_one_of(in, names);
        dc_because(in, DC_WHY_PART);
        if (dc_has_part(out, part)) {
            daycalc_private_refuse(in, DAYCALC_E_SYNTAX, at, DC_WHY_PART_TWICE);
        }
        out->parts |= BIT(part);
        places[part] = at;
        dc_expect(in, dc_take_byte(in, '='), DC_WHY_EQUALS);
        take_value(in, part, out, &numbered);
        dc_because(in, (dc_reason)reasons[part][0]);
    } while (dc_take_byte(in, ';') && dc_letters_next(in) > 0);
    dc_take_byte(in, '\r');
    dc_take_byte(in, '\n');
    dc_expect(in, !dc_has_more(in), DC_WHY_PART_END);
    dc_expect(in, dc_has_part(out, DC_FREQ), DC_WHY_NO_FREQ);
    const uint32_t misplaced = misplaced_parts(out, numbered);
    if (misplaced != 0) {
        const int32_t part = __builtin_ctz(misplaced);
        daycalc_private_refuse(in, DAYCALC_E_SYNTAX, places[part], (dc_reason)reasons[part][1]);
    }
}
