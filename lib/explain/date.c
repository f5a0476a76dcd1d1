/* daycalc/explain.h: why a date is refused. These sentences name months, days and fields. */
#include "explain/line.h"
#include "text/english.h"
#include "text/iso/read.h"
#include "text/reader/handle.h"
#include "text/write.h"

static void add_month_length(dc_line *out, int32_t month, int32_t mday)
{
    if (mday == 0) {
        daycalc_private_add_text(out, "there is no day 0");
    } else if (month == 2) {
        daycalc_private_add_text(out, mday == 29 ? "February has 28 days in that year"
                                                 : "February has 28 or 29 days");
    } else {
        daycalc_private_add_text(out, dc_english_name(month));
        daycalc_private_add_text(out, " has ");
        daycalc_private_add_number(out, dc_month_length(month, false));
        daycalc_private_add_text(out, " days");
    }
}

static void add_range(dc_line *out, const dc_settings *settings)
{
    char text[DAYCALC_ISO_SIZE];
    daycalc_format_iso(settings->first, text, sizeof text, NULL);
    daycalc_private_add_text(out, text);
    daycalc_private_add_text(out, " to ");
    daycalc_format_iso(settings->last, text, sizeof text, NULL);
    daycalc_private_add_text(out, text);
}

static void add_step(dc_line *out, const dc_step *step)
{
    static const char fields[][24] = {
        [DC_YEAR] = "a year of four digits",
        [DC_ISO_YEAR] = "a year of four digits",
        [DC_CENTURY] = "a century",
        [DC_SHORT_YEAR] = "a year of two digits",
        [DC_SHORT_ISO_YEAR] = "a year of two digits",
        [DC_MONTH] = "a month",
        [DC_QUARTER] = "a quarter",
        [DC_ISO_WEEK] = "a week",
        [DC_SUNDAY_WEEK] = "a week",
        [DC_MONDAY_WEEK] = "a week",
        [DC_MDAY] = "a day of the month",
        [DC_YDAY] = "a day of the year",
        [DC_WEEKDAY] = "a weekday",
        [DC_WEEKDAY_FROM_0] = "a weekday",
        [DC_HOUR] = "an hour",
        [DC_HOUR_OF_12] = "an hour",
        [DC_MINUTE] = "minutes",
        [DC_SECOND] = "seconds",
        [DC_FRACTION] = "a fraction of a second",
    };
    if (step->kind == DC_STEP_LITERAL) {
        const char quoted[] = {'"', step->byte, '"', '\0'};
        const bool printable = dc_between(step->byte, ' ', '~') && step->byte != '*';
        daycalc_private_add_text(out, printable ? quoted : "other text");
    } else if (step->kind >= DC_STEP_HALF) {
        daycalc_private_add_text(out, step->kind == DC_STEP_HALF ? "AM or PM" : "a zone");
    } else {
        daycalc_private_add_text(out, fields[step->field]);
        daycalc_private_add_text(out, dc_is_name(step) ? "'s name" : "");
    }
}

/* The days that the orders give. Their years are named if the year may come first. */
static void add_readings(dc_line *out, dc_settings settings, const char *text, size_t length)
{
    daycalc_day days[3];
    size_t count = 0;
    bool with_years = false;
    for (settings.order = DAYCALC_ORDER_DMY; settings.order <= DAYCALC_ORDER_YMD;
         settings.order++) {
        const daycalc_day day = daycalc_private_parse_loose(text, length, &settings).day;
        if (day != DAYCALC_NO_DAY && (count == 0 || (day != days[0] && day != days[count - 1]))) {
            days[count++] = day;
            with_years = settings.order == DAYCALC_ORDER_YMD;
        }
    }
    for (size_t i = 0; i < count; i++) {
        const dc_date date = dc_date_of(days[i]);
        daycalc_private_add_text(out, i == 0 ? "" : i + 1 < count ? ", " : " or ");
        daycalc_private_add_number(out, date.mday);
        daycalc_private_add_text(out, " ");
        daycalc_private_add_text(out, dc_english_name(date.month));
        if (with_years) {
            daycalc_private_add_text(out, " ");
            daycalc_private_add_number(out, date.year);
        }
    }
    daycalc_private_add_text(out, with_years
                                      ? "; say in which order the day, the month and the year come"
                                      : "; say whether the day or the month comes first");
}

static void add_detail(dc_line *out, dc_reading fault, const dc_reader *reader, const char *text,
                       size_t length)
{
    switch (fault.reason) {
    case DC_WHY_NO_SUCH_MONTH:
        daycalc_private_add_number(out, fault.detail);
        break;
    case DC_WHY_MONTH_LENGTH:
        add_month_length(out, fault.detail / 100, fault.detail % 100);
        break;
    case DC_WHY_WRONG_WEEKDAY:
        daycalc_private_add_text(out, dc_english_name(DC_MONTHS + fault.detail));
        break;
    case DC_WHY_OUTSIDE:
        add_range(out, &reader->settings);
        break;
    case DC_WHY_EXPECTED:
        /* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): only a pattern gives this reason */
        add_step(out, &reader->pattern->steps[fault.detail]);
        break;
    default:
        add_readings(out, reader->settings, text, length);
    }
}

daycalc_status daycalc_pattern_explain(const daycalc_pattern *pattern, const char *text,
                                       size_t length, char *buffer, size_t size, size_t *written)
{
    if (text == NULL || buffer == NULL || (pattern != NULL && !dc_can_read(pattern))) {
        return dc_fail_text(DAYCALC_E_ARGUMENT, buffer, size, 0, written);
    }
    const dc_reader iso = dc_reader_of(DC_ISO_READER, DAYCALC_ORDER_UNKNOWN, 0);
    const dc_reader *const reader = pattern != NULL ? &pattern->reader : &iso;
    dc_reading reading;
    if (pattern != NULL) {
        reading = dc_read(reader, text, length);
    } else {
        daycalc_day day = 0;
        daycalc_private_parse_iso(text, length, &day, NULL, &reading);
    }
    dc_line line = {"", 0};
    if (reading.status != DAYCALC_OK && reading.status != DAYCALC_E_MISSING) {
        const dc_cursor fault = {text, length, reading.error_at, reading.status,
                                 length == 0 ? DC_WHY_EMPTY : (dc_reason)reading.reason};
        const char *const rest = daycalc_private_add_text(
            &line, daycalc_private_add_place(&line, &fault, length, false));
        if (*rest == '*') {
            add_detail(&line, reading, reader, text, length);
            daycalc_private_add_text(&line, rest + 1);
        }
    }
    return daycalc_private_give_line(&line, buffer, size, written);
}
