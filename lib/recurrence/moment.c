#include "recurrence/moment.h"

#include "text/iso/read.h"

dc_moment daycalc_private_take_moment(dc_cursor *in)
{
    dc_moment moment = {0, 0, DC_WHOLE_DAY, (uint32_t)in->at};
    dc_require(in, dc_digits_next(in) == 8);
    moment.day = dc_take_iso(in, 8);
    if (dc_take_byte(in, 'T') || dc_take_byte(in, 't')) {
        dc_cursor time = *in;
        const int32_t hour = dc_take_two(&time, 23);
        const int32_t minute = dc_take_two(&time, 59);
        const int32_t second = dc_take_two(&time, 60);
        dc_require(in, dc_digits_next(in) == 6 && dc_keep(in, &time));
        moment.second = hour * DC_HOUR_SECONDS + minute * 60 + (second < 60 ? second : 59);
        moment.kind = DC_LOCAL_TIME;
    }
    /* Google also puts a Z after a date, where it says nothing. */
    if (dc_take_word(in, "z") != 0 && moment.kind == DC_LOCAL_TIME) {
        moment.kind = DC_UTC_TIME;
    }
    return moment;
}
