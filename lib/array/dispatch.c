#include "array/dispatch.h"

#include <stdlib.h>
#include <string.h>

#define NAME_OF(call, number, cpu) [number] = #cpu,

static const char names[][8] = {"scalar", DC_FOR_EACH_CPU(NAME_OF, )};

_Atomic(uint32_t) daycalc_private_chosen;

#if defined(__x86_64__)
#include <cpuid.h>

/* The registers that the system saves for a thread, as bits of XCR0. */
enum {
    SAVES_YMM = 0x06,
    SAVES_ZMM = 0xE6
};

static bool has_all(uint32_t bits, uint32_t wanted)
{
    return (bits & wanted) == wanted;
}

static uint32_t best_cpu(void)
{
    uint32_t a = 0;
    uint32_t b = 0;
    uint32_t c = 0;
    uint32_t d = 0;
    if (!__get_cpuid(1, &a, &b, &c, &d) ||
        !has_all(c, bit_SSSE3 | bit_SSE4_1 | bit_SSE4_2 | bit_POPCNT)) {
        return 0;
    }
    if (!has_all(c, bit_OSXSAVE | bit_AVX) || !__get_cpuid_count(7, 0, &a, &b, &c, &d)) {
        return 1;
    }
    uint32_t saved = 0;
    __asm__ volatile("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
    if (!has_all(saved, SAVES_YMM) || !has_all(b, bit_AVX2)) {
        return 1;
    }
    return has_all(saved, SAVES_ZMM) &&
                   has_all(b, bit_AVX512F | bit_AVX512DQ | bit_AVX512BW | (uint32_t)bit_AVX512VL)
               ? 3
               : 2;
}
#else
static uint32_t best_cpu(void)
{
    return DC_CPUS; /* every AArch64 CPU has NEON */
}
#endif

uint32_t daycalc_private_choose(void)
{
    /* NOLINTNEXTLINE(concurrency-mt-unsafe): it races only with a change of the environment */
    const char *const wanted = getenv("DAYCALC_KERNEL");
    uint32_t chosen = dc_narrower(best_cpu() + 1);
    for (uint32_t cpu = chosen; wanted != NULL && cpu > 0;) {
        cpu = dc_narrower(cpu);
        chosen = strcmp(wanted, names[cpu]) == 0 ? cpu : chosen;
    }
    atomic_store_explicit(&daycalc_private_chosen, chosen + 1, memory_order_relaxed);
    return chosen;
}

const char *daycalc_kernel_name(void)
{
    return names[dc_cpu_for(SIZE_MAX)];
}
