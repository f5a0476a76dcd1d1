/*
 * The CPUs that have kernels, and the choice between them.
 *
 * They are numbered from 1, and 0 stands for no kernels. A CPU can also run the kernels of those
 * before it, and each number doubles the length of a block. A build may leave any of them out.
 */
#ifndef DAYCALC_ARRAY_DISPATCH_H
#define DAYCALC_ARRAY_DISPATCH_H

#include <stdatomic.h>

#include "api.h"

/* The build lists its CPUs here, as in `each(call, 1, sse4) each(call, 2, avx2)`. */
#ifndef DC_FOR_EACH_CPU
#define DC_FOR_EACH_CPU(each, call)
#endif
#define DC_CPU_BIT(call, number, cpu) | 1 << (number)

enum {
    DC_BUILT_CPUS = 1 DC_FOR_EACH_CPU(DC_CPU_BIT, ), /* a bit for each number */
    DC_CPUS = (DC_BUILT_CPUS >= 2) + (DC_BUILT_CPUS >= 4) + (DC_BUILT_CPUS >= 8), /* the highest */
};

/* The number of the CPU in use plus 1, or 0 before the first use. Racing threads choose alike. */
extern _Atomic(uint32_t) daycalc_private_chosen DC_HIDDEN;

uint32_t daycalc_private_choose(void);

/* How many elements a CPU's kernels do at a time: 8, 16 or 32. */
static inline size_t dc_block_of(uint32_t cpu)
{
    return (size_t)4 << cpu;
}

/* The nearest CPU before one that this build has, or 0. */
static inline uint32_t dc_narrower(uint32_t cpu)
{
    return 31U - (uint32_t)__builtin_clz(DC_BUILT_CPUS & ((1U << cpu) - 1));
}

/* The widest usable CPU whose block is at most `count` elements, or 0. */
static inline uint32_t dc_cpu_for(size_t count)
{
    const uint32_t chosen = atomic_load_explicit(&daycalc_private_chosen, memory_order_relaxed);
    const uint32_t cpu = DC_LIKELY(chosen != 0) ? chosen - 1 : daycalc_private_choose();
    const uint32_t filled = count >= dc_block_of(3)   ? 3
                            : count >= dc_block_of(2) ? 2
                                                      : count >= dc_block_of(1);
    const uint32_t widest = DC_MIN(cpu, filled);
    return (DC_BUILT_CPUS & DC_BIT(widest)) != 0 ? widest : dc_narrower(widest);
}

#endif
