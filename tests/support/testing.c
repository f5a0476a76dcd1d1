#include "testing.h"

bool gave_day(daycalc_status status, daycalc_day out, int64_t expected)
{
    return ref_is_day(expected) ? status == DAYCALC_OK && out == expected
                                : status == DAYCALC_E_RANGE && out == DAYCALC_NO_DAY;
}

/* The generator of POSIX's jrand48(), which not every target has. */
static uint64_t random_half(void)
{
    static uint64_t state = 0x0014000C07EA;
    state = state * 0x5DEECE66D + 0xB;
    return (uint32_t)(state >> 16);
}

uint64_t random_bits(void)
{
    const uint64_t high = random_half();
    return high << 32 | random_half();
}

int64_t random_between(int64_t low, int64_t high)
{
    return low + (int64_t)(random_bits() % (uint64_t)(high - low + 1));
}

static int64_t random_up_to(int64_t max, int64_t bits)
{
    const int64_t any = (int64_t)(random_bits() & (uint64_t)max);
    const int64_t choices[] = {max - any % 3, max - any % 800, any % 50, any,
                               any >> random_between(0, bits - 1)};
    const int64_t magnitude = choices[random_bits() % COUNT(choices)];
    return random_bits() % 2 == 0 ? magnitude : -magnitude - 1;
}

int32_t random_int32(void)
{
    return (int32_t)random_up_to(INT32_MAX, 31);
}

int64_t random_int64(void)
{
    return random_up_to(INT64_MAX, 63);
}

daycalc_day random_day(void)
{
    const int32_t day =
        random_bits() % 3 == 0 ? (int32_t)random_between(690000, 770000) : random_int32();
    return day == DAYCALC_NO_DAY ? DAYCALC_MIN_DAY : day;
}
