#include "text/template.h"

void daycalc_private_free_digits(dc_template *form, size_t at, size_t digits)
{
    const char *const text = form->text;
    bool failed = form->failed || (digits > 0 && at + digits > form->length);
    for (size_t i = at; i < at + digits && !failed; i++) {
        failed = !dc_is_digit(text[i]);
        form->free[i % 4] |= (uint8_t)(1U << i / 4);
    }
    form->failed = failed;
}

void daycalc_private_free_pair(dc_template *form, dc_pair pair, size_t at, size_t digits)
{
    /* A digit before a lone digit would pass for its tens. */
    form->failed |= digits > 2 || dc_has_pair(form, pair) ||
                    (digits == 1 && at > 0 && dc_is_digit(form->text[at - 1]));
    daycalc_private_free_digits(form, at, digits);
    form->ends[pair] = (uint8_t)(at + digits);
}

void daycalc_private_free_year(dc_template *form, size_t at, size_t digits)
{
    const bool full = digits == DC_YEAR_DIGITS;
    form->failed |= !full && digits != 2;
    if (full) {
        daycalc_private_free_pair(form, DC_PAIR_CENTURY, at, 2);
    }
    daycalc_private_free_pair(form, DC_PAIR_YEAR, at + (full ? 2 : 0), 2);
}

void daycalc_private_free_ymd(dc_template *form, size_t at, size_t gap)
{
    daycalc_private_free_year(form, at, DC_YEAR_DIGITS);
    daycalc_private_free_pair(form, DC_PAIR_MONTH, at + DC_YEAR_DIGITS + gap, 2);
    daycalc_private_free_pair(form, DC_PAIR_MDAY, at + DC_YEAR_DIGITS + 2 + 2 * gap, 2);
}
