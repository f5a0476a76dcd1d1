/* The working-day calendars that a connection has built. */
#include "calendars.h"

#include "connection.h"

#include <string.h>

static const daycalc_workdays *find(const calendar_cache *cache, sql_text rules)
{
    for (size_t i = 0; i < CALENDARS_KEPT && cache->places[i].rules != NULL; i++) {
        const kept_calendar *const kept = &cache->places[i];
        if (kept->length == rules.length && memcmp(kept->rules, rules.bytes, rules.length) == 0) {
            return kept->calendar;
        }
    }
    return NULL;
}

static void free_kept(kept_calendar *kept)
{
    sqlite3_free(kept->rules);
    daycalc_workdays_free(kept->calendar);
}

/* Gives NULL after it has set the error. */
static const daycalc_workdays *build(sqlite3_context *context, calendar_cache *cache,
                                     sql_text rules)
{
    daycalc_workdays *calendar = NULL;
    const daycalc_status status =
        daycalc_workdays_parse(rules.bytes, rules.length, &calendar, NULL);
    if (status != DAYCALC_OK) {
        char why[DAYCALC_EXPLAIN_SIZE];
        const bool has_cause = status != DAYCALC_E_MEMORY &&
                               daycalc_explain(DAYCALC_TEXT_HOLIDAYS, rules.bytes, rules.length,
                                               why, sizeof why, NULL) == DAYCALC_OK;
        fail_with(context, has_cause ? sqlite3_mprintf("the rules: %s", why) : NULL);
        return NULL;
    }
    char *const copy = sqlite3_malloc64(rules.length);
    if (copy == NULL) {
        daycalc_workdays_free(calendar);
        fail_with(context, NULL);
        return NULL;
    }
    memcpy(copy, rules.bytes, rules.length);
    free_kept(&cache->places[cache->next]);
    cache->places[cache->next] = (kept_calendar){copy, rules.length, calendar};
    cache->next = (cache->next + 1) % CALENDARS_KEPT;
    return calendar;
}

bool get_calendar(sqlite3_context *context, sqlite3_value *rules, const daycalc_workdays **out)
{
    calendar_cache *const cache = &connection_of(context)->calendars;
    sql_text text;
    if (!get_text(context, rules, &text)) {
        return false;
    }
    const daycalc_workdays *const found = find(cache, text);
    *out = found != NULL ? found : build(context, cache, text);
    return *out != NULL;
}

void free_calendars(calendar_cache *cache)
{
    for (size_t i = 0; i < CALENDARS_KEPT; i++) {
        free_kept(&cache->places[i]);
    }
}
