#include "array/dispatch.h"

#include <stdlib.h>

enum {
    MOST_KERNELS = 4
};

_Atomic(const dc_kernels *) daycalc_private_chosen;

#if defined(DC_HAVE_X86)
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

static size_t list_vector_kernels(const dc_kernels **list)
{
    uint32_t a = 0;
    uint32_t b = 0;
    uint32_t c = 0;
    uint32_t d = 0;
    list[0] = &daycalc_private_sse4;
    list[1] = &daycalc_private_avx2;
    list[2] = &daycalc_private_avx512;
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
#elif defined(DC_HAVE_NEON)
static size_t list_vector_kernels(const dc_kernels **list)
{
    list[0] = &daycalc_private_neon; /* every AArch64 CPU has it */
    return 1;
}
#else
static size_t list_vector_kernels(const dc_kernels **list)
{
    (void)list;
    return 0;
}
#endif

static const dc_kernels *choose(void)
{
    static const dc_kernels scalar = {.name = "scalar"};
    const dc_kernels *supported[MOST_KERNELS] = {&scalar}; /* the best last */
    const size_t count = 1 + list_vector_kernels(supported + 1);
    /* NOLINTNEXTLINE(concurrency-mt-unsafe): it races only with a change of the environment */
    const char *const wanted = getenv("DAYCALC_KERNEL");
    for (size_t i = 0; wanted != NULL && i < count; i++) {
        if (strcmp(wanted, supported[i]->name) == 0) {
            return supported[i];
        }
    }
    return supported[count - 1];
}

const dc_kernels *daycalc_private_choose(void)
{
    const dc_kernels *const kernels = choose();
    atomic_store_explicit(&daycalc_private_chosen, kernels, memory_order_relaxed);
    return kernels;
}

const char *daycalc_kernel_name(void)
{
    return dc_kernels_in_use()->name;
}
