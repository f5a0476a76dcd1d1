/* The directives in the text of a pattern, and the mistakes that people make with them. */
#include "directives.h"

#include <string.h>

#define HOURS "HI"
#define MONTHS "mbhBFD"
#define ALL_FIELDS HOURS MONTHS "YyCdejaAuwGgVUWqMSpfTRzZ"

typedef struct {
    const char *word;
    const char *meaning;
} spelling;

/* How spreadsheets and other databases write a pattern. A word stands before its own prefixes. */
static const spelling spellings[] = {
    {"yyyy", "%Y"},     {"yy", "%y"}, {"month", "%B"}, {"mon", "%b"}, {"mmmm", "%B"}, {"mmm", "%b"},
    {"hh:mm", "%H:%M"}, {"mm", "%m"}, {"mi", "%M"},    {"m", "%-m"},  {"dddd", "%A"}, {"ddd", "%a"},
    {"dd", "%d"},       {"d", "%-d"}, {"hh24", "%H"},  {"hh", "%H"},  {"ss", "%S"},   {"t", "T"},
};

static bool is_one_of(char byte, const char *bytes)
{
    return byte != '\0' && strchr(bytes, byte) != NULL;
}

/* Moves past the next directive, and gives its letter. Gives NUL if there is no other. */
static char take_directive(sql_text pattern, size_t *at)
{
    bool is_in_directive = false;
    while (*at < pattern.length) {
        const char byte = pattern.bytes[(*at)++];
        if (is_in_directive && !is_one_of(byte, "-_0")) {
            return byte;
        }
        is_in_directive |= byte == '%';
    }
    return '\0';
}

int32_t count_directives(sql_text pattern, const char *letters)
{
    int32_t count = 0;
    for (size_t at = 0; at < pattern.length;) {
        count += is_one_of(take_directive(pattern, &at), letters);
    }
    return count;
}

static const spelling *spelling_at(sql_text text, size_t at)
{
    for (int32_t i = 0; i < COUNT_OF(spellings); i++) {
        const size_t length = strlen(spellings[i].word);
        if (length <= text.length - at &&
            sqlite3_strnicmp(text.bytes + at, spellings[i].word, (int)length) == 0) {
            return &spellings[i];
        }
    }
    return NULL;
}

/* Gives false if a letter belongs to no spelling, if nothing does, or if `out` is too small. */
static bool translate(sql_text text, char *out, size_t size)
{
    size_t used = 0;
    for (size_t at = 0; at < text.length;) {
        const spelling *const found = spelling_at(text, at);
        const size_t length = found != NULL ? strlen(found->meaning) : 1;
        const int32_t lower = text.bytes[at] | ('a' - 'A');
        if (used + length >= size || (found == NULL && lower >= 'a' && lower <= 'z')) {
            return false;
        }
        memcpy(out + used, found != NULL ? found->meaning : text.bytes + at, length);
        used += length;
        at += found != NULL ? strlen(found->word) : 1;
    }
    out[used] = '\0';
    return count_directives((sql_text){out, used}, ALL_FIELDS) > 0;
}

bool refuse_without_directives(sql_call *call, int32_t place, sql_text text, const char *preface)
{
    char likely[DAYCALC_EXPLAIN_SIZE];
    return refuse(call, place, "%sa pattern needs directives, as in %Q", preface,
                  translate(text, likely, sizeof likely) ? likely : "%Y-%m-%d");
}

bool check_directives(sql_call *call, int32_t place, sql_text pattern)
{
    if (count_directives(pattern, ALL_FIELDS) == 0) {
        return refuse_without_directives(call, place, pattern, "");
    }
    for (size_t at = 0; at < pattern.length;) {
        if (is_one_of(take_directive(pattern, &at), HOURS) && pattern.length - at >= 3 &&
            memcmp(pattern.bytes + at, ":%m", 3) == 0) {
            return refuse(call, place, "%%M is the minute and %%m is the month, as in '%%H:%%M'");
        }
    }
    if (count_directives(pattern, "M") <= count_directives(pattern, HOURS) ||
        count_directives(pattern, MONTHS) > 0) {
        return true;
    }
    /* There are more minutes than hours, so some minute does not follow an hour. */
    size_t at = 0;
    char before = '\0';
    for (char letter; (letter = take_directive(pattern, &at)) != 'M' || is_one_of(before, HOURS);) {
        before = letter;
    }
    return refuse(call, place, "%%M is the minute and %%m is the month, as in '%.*sm%.*s'",
                  (int)at - 1, pattern.bytes, (int)(pattern.length - at), pattern.bytes + at);
}
