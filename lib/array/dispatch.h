/* The kernels of each CPU, and the choice between them. */
#ifndef DAYCALC_ARRAY_DISPATCH_H
#define DAYCALC_ARRAY_DISPATCH_H

#include <stdatomic.h>

#include "array/job.h"

/* The scalar set has only a name. */
typedef struct {
    const char *name;
    dc_kernel *to_ymd;
    dc_kernel *from_ymd;
    dc_kernel *field;
    dc_kernel *to_week;
    dc_kernel *add_months;
    dc_kernel *add_months_each;
    dc_kernel *diff_months;
    dc_kernel *start_of;
    dc_kernel *end_of;
    dc_kernel *year_fraction;
    dc_kernel *from_ticks;
    dc_kernel *to_ticks;
    dc_kernel *from_excel;
    dc_kernel *stamps;
    dc_kernel *parse;
    dc_kernel *format;
    dc_kernel *from_validity;
    dc_kernel *to_validity;
    dc_kernel *workdays_add;
    dc_kernel *workdays_count;
} dc_kernels;

/* The build defines DC_HAVE_X86 or DC_HAVE_NEON where it compiles these. */
extern const dc_kernels daycalc_private_sse4;
extern const dc_kernels daycalc_private_avx2;
extern const dc_kernels daycalc_private_avx512;
extern const dc_kernels daycalc_private_neon;

/* NULL until the first use. Threads that race for it choose alike, and the sets are constant. */
extern _Atomic(const dc_kernels *) daycalc_private_chosen DC_HIDDEN;

const dc_kernels *daycalc_private_choose(void);

DC_INLINE const dc_kernels *dc_kernels_in_use(void)
{
    const dc_kernels *const kernels =
        atomic_load_explicit(&daycalc_private_chosen, memory_order_relaxed);
    return DC_LIKELY(kernels != NULL) ? kernels : daycalc_private_choose();
}

#endif
