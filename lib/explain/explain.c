/* daycalc/explain.h: runs a reader, and puts its reason and place into words. */
#include "business/rules/parse.h"
#include "explain/line.h"
#include "recurrence/event.h"
#include "text/reader/handle.h"
#include "text/write.h"

/* Returns false for an unknown kind. */
static bool run_reader(int32_t kind, dc_cursor *in)
{
    dc_rule rule;
    switch (kind) {
    case DAYCALC_TEXT_HOLIDAYS:
        daycalc_workdays_free(daycalc_private_read_calendar(in));
        return true;
    case DAYCALC_TEXT_RRULE:
        daycalc_private_read_rule(in, NULL, &rule);
        return true;
    case DAYCALC_TEXT_EVENT:
        daycalc_recurrence_free(daycalc_private_read_event(in, DAYCALC_OFFSET_UNKNOWN));
        return true;
    case DAYCALC_TEXT_PATTERN:
        daycalc_pattern_free(daycalc_private_read_pattern(in));
        return true;
    default:
        return false;
    }
}

daycalc_status daycalc_explain(int32_t kind, const char *text, size_t length, char *buffer,
                               size_t size, size_t *written)
{
    dc_cursor in = dc_cursor_on(text, length);
    const bool has_run = text != NULL && buffer != NULL && run_reader(kind, &in);
    if (!has_run || in.status == DAYCALC_E_MEMORY) {
        return dc_fail_text(has_run ? DAYCALC_E_MEMORY : DAYCALC_E_ARGUMENT, buffer, size, 0,
                            written);
    }
    dc_line line = {"", 0};
    const bool has_lines = kind == DAYCALC_TEXT_HOLIDAYS || kind == DAYCALC_TEXT_EVENT;
    daycalc_private_add_text(&line, daycalc_private_add_place(&line, &in, length, has_lines));
    return daycalc_private_give_line(&line, buffer, size, written);
}
