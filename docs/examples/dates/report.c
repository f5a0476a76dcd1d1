#include "report.h"

#include <ctype.h>
#include <stdio.h>

enum {
    FEW = 3,
    SHOWN_BYTES = 60
};

/* A spreadsheet saves a date that has lost its format as 45351 or 45351.5. */
static bool is_like_a_serial(cell in)
{
    size_t digits = 0;
    while (digits < in.length && isdigit((unsigned char)in.text[digits])) {
        digits++;
    }
    return digits == 5 && (in.length == 5 || in.text[5] == '.' || in.text[5] == ',');
}

void report_cell(report *log, cause kind, cell bad, const char *why)
{
    log->failed = log->failed || kind >= BAD_ROW;
    if (++log->counts[kind] > FEW) {
        return;
    }
    fputs(log->source, stderr);
    if (bad.line > 0) {
        fprintf(stderr, ":%zu", bad.line);
    }
    fprintf(stderr, ": \"%.*s\": %s", bad.length < SHOWN_BYTES ? (int)bad.length : SHOWN_BYTES,
            bad.text, why);
    if (kind == NO_DATE && is_like_a_serial(bad)) {
        fputs("; it looks like a spreadsheet serial: format the cells as dates, and save again",
              stderr);
    }
    fputc('\n', stderr);
}

void fail(report *log, const char *why)
{
    fprintf(stderr, "%s: %s\n", log->source, why);
    log->failed = true;
}

bool end_report(const report *log)
{
    static const char *const names[CAUSES] = {
        [TITLE] = "passed over as titles",    [MARKER] = "passed over as missing",
        [FAR_YEAR] = "with such a year",      [BAD_ROW] = "of the wrong width",
        [NO_DATE] = "without a date",         [OUT_OF_RANGE] = "out of the range",
        [AMBIGUOUS] = "with several meanings"};
    for (size_t kind = 0; kind < CAUSES; kind++) {
        if (log->counts[kind] > FEW) {
            fprintf(stderr, "%s: rows %s: %zu more\n", log->source, names[kind],
                    log->counts[kind] - FEW);
        }
    }
    if (log->counts[AMBIGUOUS] > 0) {
        fprintf(stderr,
                "%s: give --order, or --from and --to; a two-digit year needs those two, or "
                "--first-year\n",
                log->source);
    }
    return !log->failed;
}
