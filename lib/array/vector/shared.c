/* What many kernels do once or seldom, and so need not inline. */
#include "array/vector/days.h"

bool V_KERNEL(start_feed)(v_feed *in, size_t at, int64_t back, int64_t forward)
{
    const bool safe = v_find_safe(in->epoch, back, forward, &in->safe);
    in->stop = SIZE_MAX;
    v_read_ahead(in, at);
    return safe && in->stop != at;
}
