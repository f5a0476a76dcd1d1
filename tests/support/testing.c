#include "testing.h"

#include <sys/mman.h>
#include <unistd.h>

bool gave_day(daycalc_status status, daycalc_day out, int64_t expected)
{
    return ref_is_day(expected) ? status == DAYCALC_OK && out == expected
                                : status == DAYCALC_E_RANGE && out == DAYCALC_NO_DAY;
}

uint64_t random_bits(void)
{
    static unsigned short state[3] = {2026, 12, 20};
    const uint64_t high = (uint32_t)jrand48(state);
    return high << 32 | (uint32_t)jrand48(state);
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

static size_t page_size(void)
{
    return (size_t)sysconf(_SC_PAGESIZE);
}

guarded guarded_new(size_t size)
{
    const size_t page = page_size();
    const size_t usable = (size / page + 1) * page;
    uint8_t *const all =
        mmap(NULL, usable + 2 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    ck_assert(all != MAP_FAILED);
    ck_assert_int_eq(mprotect(all + page, usable, PROT_READ | PROT_WRITE), 0);
    return (guarded){all + page, usable};
}

void guarded_free(guarded memory)
{
    ck_assert_int_eq(munmap(memory.start - page_size(), memory.size + 2 * page_size()), 0);
}

const char *at_page_end(const char *text, size_t length)
{
    static guarded memory;
    if (memory.start == NULL) {
        memory = guarded_new(1U << 15);
    }
    return memcpy(memory.start + memory.size - length, text, length);
}
