#include "column/pieces.h"

#include "array/call.h"
#include "text/pattern/format.h"
#include "text/write.h"

enum {
    BATCH = 32,
    LONGEST_TEXT = DC_MOST_PIECES * DC_PIECE_BYTES,
    BATCH_BYTES = 48 * BATCH, /* after which a batch ends early, to spare the stack */
};

/* What a step's text depends on, apart from the year. DC_BY_KINDS stands for anything else. */
static dc_piece_kind kind_of(const dc_step *step)
{
    if (step->kind == DC_STEP_LITERAL || step->field >= DC_DATE_FIELDS || step->field == DC_YEAR ||
        (step->field == DC_SHORT_YEAR && step->byte == '0')) {
        return DC_BY_NOTHING;
    }
    if (step->field == DC_MONTH || step->field == DC_QUARTER) {
        return DC_BY_MONTH;
    }
    return step->field == DC_MDAY      ? DC_BY_MDAY
           : step->field >= DC_WEEKDAY ? DC_BY_WEEKDAY
                                       : DC_BY_KINDS;
}

static bool is_year(const dc_step *step)
{
    return step->kind != DC_STEP_LITERAL &&
           (step->field == DC_YEAR || step->field == DC_SHORT_YEAR);
}

bool daycalc_private_cut_pieces(const dc_pattern *pattern, dc_pieces *out)
{
    static const int32_t values[] = {
        [DC_BY_NOTHING] = 1, [DC_BY_MONTH] = 12, [DC_BY_MDAY] = 31, [DC_BY_WEEKDAY] = 7};
    const dc_step *const steps = pattern->steps;
    size_t texts = 0;
    out->count = 0;
    out->has_weekday = false;
    for (size_t first = 0, end = 1; first < pattern->step_count; first = end++) {
        /* A piece goes on for as long as it depends on one field. A year starts a new one. */
        dc_piece_kind by = kind_of(&steps[first]);
        for (; end < pattern->step_count && !is_year(&steps[end]); end++) {
            const dc_piece_kind next = kind_of(&steps[end]);
            if (by != DC_BY_NOTHING && next != DC_BY_NOTHING && next != by) {
                break;
            }
            by = next != DC_BY_NOTHING ? next : by;
        }
        if (by == DC_BY_KINDS || out->count == DC_MOST_PIECES ||
            texts + (size_t)values[by] > DC_MOST_PIECE_TEXTS) {
            return false;
        }
        out->has_weekday |= by == DC_BY_WEEKDAY;
        out->of[out->count].by = (uint8_t)by;
        out->of[out->count].first = (uint8_t)texts;
        out->of[out->count++].year_digits = is_year(&steps[first]) ? steps[first].width : 0;
        for (int32_t value = 1; value <= values[by]; value++) {
            /* The year 2001 starts on a Monday. */
            const int64_t day =
                by == DC_BY_MONTH ? dc_day_of(2001, value, 1) : dc_day_of(2001, 1, value);
            char *const text = memset(out->texts[texts++], 0, DC_PIECE_BYTES);
            const size_t length = daycalc_private_write_steps(pattern, first, end, (daycalc_day)day,
                                                              text, DC_PIECE_BYTES);
            if (length >= DC_PIECE_BYTES) {
                return false;
            }
            text[DC_PIECE_BYTES - 1] = (char)length;
        }
    }
    return true;
}

/* Gives the length. It may write up to DC_PIECE_BYTES more. */
static size_t write_date(const dc_pieces *pieces, uint32_t year, const uint8_t *values, char *out)
{
    char *place = out;
    for (size_t i = 0, count = pieces->count; i < count; i++) {
        const dc_piece piece = pieces->of[i];
        const char *const text = pieces->texts[piece.first + values[(size_t)BATCH * piece.by] - 1];
        const size_t length = (uint8_t)text[DC_PIECE_BYTES - 1];
        memcpy(place, text, DC_PIECE_BYTES / 2);
        if (DC_UNLIKELY(length > DC_PIECE_BYTES / 2)) {
            memcpy(place, text, DC_PIECE_BYTES);
        }
        if (piece.year_digits != 0) {
            dc_write_two_digits(place, year / 100);
            dc_write_two_digits(place + piece.year_digits - 2, year % 100);
        }
        place += length;
    }
    return (size_t)(place - out);
}

/* The copies overshoot, so a batch of dates is put together here, and only its text goes out. */
size_t daycalc_private_write_pieces(const dc_pieces *pieces, const dc_job *job, size_t at,
                                    size_t end)
{
    const dc_format_call call = *(const dc_format_call *)job->call;
    char text[BATCH_BYTES + LONGEST_TEXT];
    int32_t years[BATCH];
    int32_t weekdays[BATCH];
    uint8_t values[DC_BY_KINDS * BATCH]; /* a row for each kind */
    memset(values, 1, sizeof values);
    for (size_t done = BATCH; done == BATCH && at < end; at += done) {
        const size_t count = DC_MIN(end - at, BATCH);
        const void *const days = dc_input(call.days, at, sizeof(int32_t));
        const size_t written = *call.written;
        size_t length = 0;
        daycalc_array_to_ymd(days, count, job->epoch, years, &values[(size_t)BATCH * DC_BY_MONTH],
                             &values[(size_t)BATCH * DC_BY_MDAY], NULL);
        if (pieces->has_weekday) {
            daycalc_array_field(days, count, job->epoch, DAYCALC_FIELD_WEEKDAY, weekdays, NULL);
            for (size_t i = 0; i < count; i++) {
                values[(size_t)BATCH * DC_BY_WEEKDAY + i] = (uint8_t)weekdays[i];
            }
        }
        for (done = 0; done < count && length <= BATCH_BYTES; done++) {
            const bool plain = dc_between(years[done], 1000, 9999);
            const size_t more = DC_LIKELY(plain) ? write_date(pieces, (uint32_t)years[done],
                                                              &values[done], text + length)
                                                 : 0;
            if (DC_UNLIKELY((!plain && dc_load(days, done) != INT32_MIN) ||
                            length + more > call.size - written)) {
                break;
            }
            if (call.offsets != NULL) {
                dc_store(call.offsets, at + done, (int32_t)(written + length));
            }
            length += more;
        }
        if (call.text != NULL) {
            memcpy(dc_output(call.text, written, 1), text, length);
        }
        *call.written = written + length;
    }
    return at;
}
