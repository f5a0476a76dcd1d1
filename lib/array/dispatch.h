/* The kernels of each CPU, and the choice between them. */
#ifndef DAYCALC_ARRAY_DISPATCH_H
#define DAYCALC_ARRAY_DISPATCH_H

#include "array/job.h"

/* The scalar set has only a name. */
typedef struct {
    const char *name;
    dc_kernel *to_ymd;
    dc_kernel *from_ymd;
    dc_kernel *field;
    dc_kernel *add_months;
    dc_kernel *diff_months;
    dc_kernel *start_of;
    dc_kernel *from_ticks;
    dc_kernel *to_ticks;
    dc_kernel *parse_iso;
    dc_kernel *format_iso;
} dc_kernels;

/* The build defines DC_HAVE_X86 or DC_HAVE_NEON where it compiles these. */
extern const dc_kernels daycalc_private_avx2;
extern const dc_kernels daycalc_private_avx512;
extern const dc_kernels daycalc_private_neon;

const dc_kernels *daycalc_private_kernels(void);

#endif
