#include "text/template.h"

void daycalc_private_free_pair(dc_template *form, dc_pair pair, size_t at, size_t digits)
{
    form->failed |= digits > 2 || dc_has_pair(form, pair);
    dc_free_digits(form, at, digits, 9);
    form->places[pair][0] = (uint8_t)(digits == 2 ? at : DC_TEMPLATE_BYTES);
    form->places[pair][1] = (uint8_t)(at + digits - 1);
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
