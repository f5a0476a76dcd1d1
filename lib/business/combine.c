/* daycalc/workdays.h: calendars that are made of others. */
#include <stdlib.h>

#include "business/build.h"

typedef struct {
    const daycalc_workdays *sides[2];
    bool either;
} joint_of;

static bool works_at(joint_of joint, dc_position position)
{
    const bool first = dc_rank(joint.sides[0], position).works;
    const bool second = dc_rank(joint.sides[1], position).works;
    return joint.either ? first || second : first && second;
}

/* A day can depart from the joint weekly mask only where it departs from one of the two. */
static daycalc_workdays *combine_lists(joint_of joint, dc_outline outline)
{
    daycalc_workdays *const calendar = daycalc_private_new_listed(
        outline, joint.sides[0]->exception_count + joint.sides[1]->exception_count);
    for (size_t side = 0; calendar != NULL && side < 2; side++) {
        for (size_t i = 1; i < joint.sides[side]->exception_count; i++) {
            const dc_position position = joint.sides[side]->exceptions[i].position;
            if (dc_covers(calendar, position)) {
                dc_add_exception(calendar, position, works_at(joint, position));
            }
        }
    }
    return daycalc_private_finish_listed(calendar);
}

static daycalc_workdays *combine_days(joint_of joint, dc_outline outline)
{
    const uint32_t days = (uint32_t)(outline.last - outline.first) + 1;
    uint8_t *const works = calloc(days / 8 + 1, 1);
    if (works == NULL) {
        return NULL;
    }
    for (uint32_t i = 0; i < days; i++) {
        works[i / 8] |= (uint8_t)(works_at(joint, dc_position_of(outline.first) + i) << i % 8);
    }
    daycalc_workdays *const calendar = daycalc_private_new_tabled(outline, works);
    free(works);
    return calendar;
}

static daycalc_status combine(joint_of joint, dc_outline outline, daycalc_workdays **out)
{
    for (size_t side = 0; side < 2; side++) {
        outline.first = DC_MAX(outline.first, dc_edge_of(joint.sides[side], false));
        outline.last = DC_MIN(outline.last, dc_edge_of(joint.sides[side], true));
    }
    if (outline.first > outline.last || outline.weekmask == 0) {
        return DAYCALC_E_ARGUMENT;
    }
    const bool listed = joint.sides[0]->listed && joint.sides[1]->listed;
    return dc_give_calendar(listed ? combine_lists(joint, outline) : combine_days(joint, outline),
                            out);
}

daycalc_status daycalc_workdays_limit(const daycalc_workdays *calendar, daycalc_day first,
                                      daycalc_day last, daycalc_workdays **out)
{
    if (out != NULL) {
        *out = NULL;
    }
    const daycalc_status status = dc_check_two(calendar != NULL && out != NULL, first, last);
    return status == DAYCALC_OK ? combine((joint_of){{calendar, calendar}, false},
                                          (dc_outline){calendar->weekmask, first, last}, out)
                                : status;
}

daycalc_status daycalc_workdays_join(const daycalc_workdays *calendar,
                                     const daycalc_workdays *other, int32_t join,
                                     daycalc_workdays **out)
{
    if (out != NULL) {
        *out = NULL;
    }
    if (calendar == NULL || other == NULL || out == NULL ||
        !dc_between(join, DAYCALC_JOIN_BOTH, DAYCALC_JOIN_EITHER)) {
        return DAYCALC_E_ARGUMENT;
    }
    const bool either = join == DAYCALC_JOIN_EITHER;
    const uint32_t weekmask =
        either ? calendar->weekmask | other->weekmask : calendar->weekmask & other->weekmask;
    return combine((joint_of){{calendar, other}, either},
                   (dc_outline){weekmask, DAYCALC_MIN_DAY, DAYCALC_MAX_DAY}, out);
}
