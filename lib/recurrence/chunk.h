/* The chunks of recurrence.h. Their days rise from one to the next, and none comes twice. */
#ifndef DAYCALC_RECURRENCE_CHUNK_H
#define DAYCALC_RECURRENCE_CHUNK_H

#include "calendar/months.h"
#include "recurrence/recurrence.h"

typedef struct {
    int64_t first; /* a wide day */
    uint64_t bits;
} dc_chunk;

/* The month of a date, as a chunk. */
static inline dc_chunk dc_month_chunk(const daycalc_recurrence *rule, int32_t year, int32_t month)
{
    const int64_t first = dc_day_of(year, month, 1);
    return (dc_chunk){first - DC_REACH,
                      rule->months[dc_kind_of(year, rule->crosses_years)][month - 1]
                                  [dc_days_since(DAYCALC_MONDAY, first)]};
}

/* The table's bits from a day on, to the end of its month. */
static inline uint64_t dc_bits_from(const daycalc_recurrence *rule, dc_date date)
{
    return dc_month_chunk(rule, date.year, date.month).bits >> (DC_REACH - 1 + date.mday);
}

/* The index is from 0 to that of DC_REACH days after the last day. */
DC_INLINE dc_chunk dc_chunk_at(const daycalc_recurrence *rule, int64_t index)
{
    if (rule->frequency >= DC_MONTHLY) {
        const int64_t months = rule->frequency == DC_MONTHLY
                                   ? index * rule->interval
                                   : index / 12 * 12 * rule->interval + index % 12;
        const uint64_t biased = (uint64_t)(rule->origin + months + INT64_C(12) * DC_BIAS_YEARS);
        return dc_month_chunk(rule, (int32_t)(biased / 12) - DC_BIAS_YEARS,
                              (int32_t)(biased % 12) + 1);
    }
    if (rule->frequency == DC_DAILY) {
        const int64_t day = rule->origin + index * rule->interval;
        return (dc_chunk){day, dc_bits_from(rule, dc_date_of(day)) & 1};
    }
    const int64_t first = rule->origin + 7 * index * rule->interval;
    uint64_t days = DC_WHOLE_WEEK;
    if (rule->by_table) {
        const dc_date end = dc_date_of(first + 6);
        days &=
            dc_bits_from(rule, dc_date_of(first)) |
            (end.mday < 7 ? dc_bits_from(rule, (dc_date){end.year, end.month, 1}) << (7 - end.mday)
                          : 0);
    }
    return (dc_chunk){first, rule->weeks[days]};
}

/* The last chunk whose own day, week or month starts on or before a day, or 0. */
static inline int64_t dc_index_of(const daycalc_recurrence *rule, int64_t day)
{
    const int64_t since =
        (rule->frequency >= DC_MONTHLY ? dc_month_number(dc_date_of(day)) : day) - rule->origin;
    if (since <= 0) {
        return 0;
    }
    if (rule->frequency != DC_YEARLY) {
        return since / (rule->frequency == DC_WEEKLY ? 7 * rule->interval : rule->interval);
    }
    const int64_t into = since % (12 * rule->interval);
    return since / (12 * rule->interval) * 12 + (into < 12 ? into : 11);
}

/* A chunk without its days outside a span. */
DC_INLINE dc_chunk dc_chunk_within(const daycalc_recurrence *rule, int64_t index, int64_t from,
                                   int64_t to)
{
    dc_chunk chunk = dc_chunk_at(rule, index);
    if (DC_UNLIKELY(from > chunk.first)) {
        chunk.bits &= from - chunk.first < 64 ? UINT64_MAX << (from - chunk.first) : 0;
    }
    if (DC_UNLIKELY(to - chunk.first < 63)) {
        chunk.bits &= to >= chunk.first ? UINT64_MAX >> (63 - (to - chunk.first)) : 0;
    }
    return chunk;
}

#endif
