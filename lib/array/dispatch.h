/*
 * The CPUs that have kernels, and the choice between them.
 *
 * They are numbered from 1, and 0 stands for no kernels. A CPU can also run the kernels of those
 * before it, and its blocks are twice as long as theirs.
 */
#ifndef DAYCALC_ARRAY_DISPATCH_H
#define DAYCALC_ARRAY_DISPATCH_H

#include <stdatomic.h>

#include "api.h"

/* The build defines DC_HAVE_X86 or DC_HAVE_NEON where it compiles their kernels. */
#if defined(DC_HAVE_X86)
#define DC_FOR_EACH_CPU(each, call) each(call, sse4) each(call, avx2) each(call, avx512)
#define DC_CPUS 3
#elif defined(DC_HAVE_NEON)
#define DC_FOR_EACH_CPU(each, call) each(call, neon)
#define DC_CPUS 1
#else
#define DC_FOR_EACH_CPU(each, call)
#define DC_CPUS 0
#endif

/* The number of the CPU in use plus 1, or 0 before the first use. Racing threads choose alike. */
extern _Atomic(uint32_t) daycalc_private_chosen DC_HIDDEN;

uint32_t daycalc_private_choose(void);

/* How many elements a CPU's kernels do at a time: 8, 16 or 32. */
static inline size_t dc_block_of(uint32_t cpu)
{
    return (size_t)4 << cpu;
}

/* The widest usable CPU whose block is at most `count` elements, or 0. */
static inline uint32_t dc_cpu_for(size_t count)
{
    const uint32_t chosen = atomic_load_explicit(&daycalc_private_chosen, memory_order_relaxed);
    uint32_t cpu = DC_LIKELY(chosen != 0) ? chosen - 1 : daycalc_private_choose();
    while (cpu > 0 && dc_block_of(cpu) > count) {
        cpu--;
    }
    return cpu;
}

#endif
