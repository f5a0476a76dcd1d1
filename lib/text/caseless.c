#include "text/caseless.h"

#include "text/unicode_case.h"
#include "text/utf8.h"

/* Where writers depart from Unicode's folding. The code is folded already. */
static uint32_t plain_letter(uint32_t code)
{
    static const uint16_t letters[][2] = {
        /* Turkish pairs its dotted and dotless I crosswise, so all four are one letter here. */
        {0x0130, 'i'},
        {0x0131, 'i'},
        /* Greek capitals drop the accent. */
        {0x0390, 0x03B9},
        {0x03AC, 0x03B1},
        {0x03AD, 0x03B5},
        {0x03AE, 0x03B7},
        {0x03AF, 0x03B9},
        {0x03B0, 0x03C5},
        {0x03CA, 0x03B9},
        {0x03CB, 0x03C5},
        {0x03CC, 0x03BF},
        {0x03CD, 0x03C5},
        {0x03CE, 0x03C9},
    };
    for (size_t i = 0; i < DC_COUNT(letters) && code >= letters[i][0]; i++) {
        if (code == letters[i][0]) {
            return letters[i][1];
        }
    }
    return code;
}

static uint32_t fold(uint32_t code)
{
    size_t run = 0; /* the last that starts at or before the code */
    for (size_t count = DC_COUNT(dc_fold_runs); count > 1; count -= count / 2) {
        run += dc_fold_runs[run + count / 2].first <= code ? count / 2 : 0;
    }
    const uint32_t place = code - dc_fold_runs[run].first;
    const uint32_t stride = dc_fold_runs[run].stride;
    const bool folds = place < dc_fold_runs[run].count * stride && (place & (stride - 1)) == 0;
    return plain_letter(folds ? dc_fold_runs[run].folded + place : code);
}

/* Gives the folded letters of a text. With `expand`, one such as ß gives several. */
typedef struct {
    const char *text;
    size_t length;
    size_t at;
    bool expand;
    uint32_t waiting[2]; /* the rest of an expansion, or 0 */
} folder;

/* 0 at the end, and for invalid UTF-8. */
static uint32_t next_letter(folder *in)
{
    const uint32_t waiting = in->waiting[0];
    if (waiting != 0 || in->at == in->length) {
        in->waiting[0] = in->waiting[1];
        in->waiting[1] = 0;
        return fold(waiting);
    }
    const dc_character found = daycalc_private_decode(in->text + in->at, in->length - in->at);
    in->at += found.length;
    for (size_t i = 0;
         in->expand && i < DC_COUNT(dc_fold_expansions) && dc_fold_expansions[i][0] <= found.code;
         i++) {
        if (dc_fold_expansions[i][0] == found.code) {
            in->waiting[0] = dc_fold_expansions[i][2];
            in->waiting[1] = dc_fold_expansions[i][3];
            return fold(dc_fold_expansions[i][1]);
        }
    }
    return fold(found.code);
}

static size_t compare(folder name, folder text)
{
    for (uint32_t wanted = next_letter(&name); wanted != 0; wanted = next_letter(&name)) {
        if (wanted != next_letter(&text)) {
            return 0;
        }
    }
    return text.waiting[0] == 0 ? text.at : 0;
}

size_t daycalc_private_spelled_length(const char *name, size_t name_length, const char *text,
                                      size_t length)
{
    /* Expanding alone would not do: it turns İ and ΐ into a letter and marks. */
    const size_t simple =
        compare((folder){name, name_length, 0, false, {0}}, (folder){text, length, 0, false, {0}});
    const size_t expanded =
        compare((folder){name, name_length, 0, true, {0}}, (folder){text, length, 0, true, {0}});
    return DC_MAX(simple, expanded);
}
