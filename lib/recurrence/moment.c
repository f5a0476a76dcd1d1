#include "recurrence/moment.h"

#include "text/iso/read.h"

dc_moment daycalc_private_take_moment(dc_cursor *in)
{
    dc_moment moment = {0, 0, DC_WHOLE_DAY, (uint32_t)in->at};
    dc_require(in, dc_digits_next(in) == 8);
    moment.day = dc_take_iso(in, 8);
    if (dc_take_byte(in, 'T') || dc_take_byte(in, 't')) {
        const bool has_six = dc_digits_next(in) == 6;
        const int32_t time = has_six ? dc_number_at(in->text, in->at, 6).value : 0;
        const int32_t second = time % 100;
        dc_require(in, has_six && time / 10000 < 24 && time / 100 % 100 < 60 && second <= 60);
        dc_advance(in, 6);
        moment.second =
            time / 10000 * DC_HOUR_SECONDS + time / 100 % 100 * 60 + second - second / 60;
        moment.kind = dc_take_word(in, "z") != 0 ? DC_UTC_TIME : DC_LOCAL_TIME;
    }
    return moment;
}
