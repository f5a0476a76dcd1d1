/*
 * A working-day calendar as a rank and select index. A day's rank is the number of working days
 * before it, and select finds the working day of a rank; every query is made of these two.
 *
 * The weekly mask gives both in closed form, and a sorted list of exceptions corrects them for
 * any day, by binary search. Over the centuries where the exceptions are thickest, which for a
 * real calendar is all of them, tables answer instead. A calendar from rules has tables for all
 * that it covers, and no list.
 */
#ifndef DAYCALC_BUSINESS_INDEX_H
#define DAYCALC_BUSINESS_INDEX_H

#include "calendar/floor.h"

enum {
    DC_WORD_DAYS = 8,
    DC_MOST_TABLE_DAYS = (1 << (32 - DC_WORD_DAYS)) - 1,
};

/* Days since DAYCALC_NO_DAY, so that positions and ranks are unsigned and fit 32 bits. */
typedef uint32_t dc_position;

typedef struct {
    uint32_t rank;
    bool works;
} dc_place;

/* A day that departs from the weekly mask. */
typedef struct {
    dc_position position;
    dc_place place;
    int64_t shift; /* true rank less weekly rank, for the days after it */
} dc_exception;

/* A bit for each of its days that is worked, and above those its rank within the tables. */
typedef uint32_t dc_word;

/* Weeks here start at position 0. */
typedef struct {
    uint32_t mask;
    uint32_t per_week;
    uint64_t reciprocal; /* of twice that, since 1 has none */
    uint8_t before[7];   /* working days of the week before each of its days */
    uint8_t nth[7];      /* the day of the week of each of its working days */
} dc_weekly;

struct daycalc_workdays {
    dc_weekly weekly;
    uint32_t weekmask; /* from Monday, as it was given */
    bool listed;       /* the mask and the exceptions give every day that it covers */

    dc_position first;   /* that it covers */
    uint32_t span;       /* from there to the last */
    uint32_t first_rank; /* of the working days among them, */
    uint32_t end_rank;   /* and one more than their last */

    /* The first is position 0, as a day off: every day has an exception at or before it. */
    dc_exception *exceptions;
    size_t exception_count;

    /* The tables are within what it covers. */
    dc_position table_start;
    uint32_t table_days;
    dc_word *words;      /* also for the day after them */
    uint32_t table_rank; /* of table_start */
    uint32_t table_workdays;
    dc_position *positions; /* of each of those */
};

static inline dc_position dc_position_of(daycalc_day day)
{
    return (uint32_t)day + 0x80000000U;
}

static inline daycalc_day dc_day_at(dc_position position)
{
    return (daycalc_day)((int64_t)position + DAYCALC_NO_DAY);
}

static inline dc_place dc_weekly_place(const dc_weekly *weekly, dc_position position)
{
    return (dc_place){position / 7 * weekly->per_week + weekly->before[position % 7],
                      (weekly->mask >> position % 7 & 1) != 0};
}

static inline bool dc_covers(const daycalc_workdays *calendar, dc_position position)
{
    return position - calendar->first <= calendar->span;
}

/* The first or the last day that a calendar covers. */
static inline daycalc_day dc_edge_of(const daycalc_workdays *calendar, bool last)
{
    return dc_day_at(calendar->first + (last ? calendar->span : 0));
}

/* Counts a byte's set bits. Without -mpopcnt, the builtin would call a support library. */
static inline uint32_t dc_count_bits(uint32_t byte)
{
    /*
     * The first product has each bit alone in some group of four, and the second adds the groups.
     */
    return ((byte * 0x08040201U) >> 3 & 0x11111111U) * 0x11111111U >> 28;
}

/* The last exception at or before a position, or by rank the last whose rank is at most `key`. */
static inline const dc_exception *dc_find_exception(const daycalc_workdays *calendar, uint32_t key,
                                                    bool by_rank)
{
    const dc_exception *low = calendar->exceptions;
    size_t count = calendar->exception_count;
    const dc_exception *const last = low + count - 1;
    /* Days beyond either end of the lists are common, and need no search. */
    if ((by_rank ? last->place.rank : last->position) <= key) {
        return last;
    }
    if ((by_rank ? low[1].place.rank : low[1].position) > key) {
        return low;
    }
    while (count > 1) {
        const size_t half = count / 2;
        low += (by_rank ? low[half].place.rank : low[half].position) <= key ? half : 0;
        count -= half;
    }
    return low;
}

static inline dc_place dc_rank(const daycalc_workdays *calendar, dc_position position)
{
    const uint32_t offset = position - calendar->table_start;
    if (DC_LIKELY(offset < calendar->table_days)) {
        const dc_word word = calendar->words[offset / DC_WORD_DAYS];
        const uint32_t bit = 1U << offset % DC_WORD_DAYS;
        return (dc_place){calendar->table_rank + (word >> DC_WORD_DAYS) +
                              dc_count_bits(word & (bit - 1)),
                          (word & bit) != 0};
    }
    const dc_exception *const exception = dc_find_exception(calendar, position, false);
    if (exception->position == position) {
        return exception->place;
    }
    const dc_place weekly = dc_weekly_place(&calendar->weekly, position);
    return (dc_place){(uint32_t)(weekly.rank + exception->shift), weekly.works};
}

/* The rank is from `first_rank` up to `end_rank`. */
static inline dc_position dc_select(const daycalc_workdays *calendar, uint32_t rank)
{
    const uint32_t offset = rank - calendar->table_rank;
    if (DC_LIKELY(offset < calendar->table_workdays)) {
        return calendar->positions[offset];
    }
    const dc_exception *const exception = dc_find_exception(calendar, rank, true);
    if (exception->place.works && exception->place.rank == rank) {
        return exception->position;
    }
    const dc_weekly *const weekly = &calendar->weekly;
    const uint32_t weekly_rank = (uint32_t)(rank - exception->shift);
    const uint32_t weeks =
        (uint32_t)dc_multiply_high(2 * (uint64_t)weekly_rank, weekly->reciprocal);
    return 7 * weeks + weekly->nth[weekly_rank - weeks * weekly->per_week];
}

#endif
