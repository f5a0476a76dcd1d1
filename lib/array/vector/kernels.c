/* One CPU's set of kernels. */
#include "array/dispatch.h"
#include "array/vector/date.h"
#include "array/vector/iso.h"
#include "array/vector/months.h"
#include "array/vector/ticks.h"

const dc_kernels DC_KERNELS = {
    .name = DC_KERNEL_NAME,
    .to_ymd = v_to_ymd,
    .from_ymd = v_from_ymd,
    .field = v_field,
    .add_months = v_add_months,
    .diff_months = v_diff_months,
    .start_of = v_start_of,
    .from_ticks = v_from_ticks,
    .to_ticks = v_to_ticks,
    .parse_iso = v_parse_iso,
    .format_iso = v_format_iso,
};
