/* One CPU's set of kernels. */
#include "array/dispatch.h"
#include "array/vector/date.h"
#include "array/vector/day_count.h"
#include "array/vector/excel.h"
#include "array/vector/format.h"
#include "array/vector/parse.h"
#include "array/vector/periods.h"
#include "array/vector/ticks.h"
#include "array/vector/workdays.h"

const dc_kernels DC_KERNELS = {
    .name = DC_KERNEL_NAME,
    .to_ymd = v_to_ymd,
    .from_ymd = v_from_ymd,
    .field = v_field,
    .to_week = v_to_week,
    .add_months = v_add_months,
    .add_months_each = v_add_months_each,
    .diff_months = v_diff_months,
    .start_of = v_start_of,
    .end_of = v_end_of,
    .year_fraction = v_year_fraction,
    .from_ticks = v_from_ticks,
    .to_ticks = v_to_ticks,
    .from_excel = v_from_excel,
    .stamps = v_stamps,
    .parse = v_parse,
    .format = v_format,
    .from_validity = v_from_validity,
    .to_validity = v_to_validity,
    .workdays_add = v_workdays_add,
    .workdays_count = v_workdays_count,
};
