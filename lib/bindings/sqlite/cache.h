/*
 * The calendars, patterns and recurrences that a connection has built, found by their text.
 *
 * Building a handle takes as long as hundreds of queries of it, and its text may differ from row to
 * row, as in a join with a table of countries. So a hash table keeps handles up to a budget of
 * bytes. When it is full, handles are dropped in the order of their hashes, which is as good as
 * random. Dropping the oldest would miss on every row that cycles through one handle too many.
 *
 * An entry counts its references. The cache has one, and so has each statement and open table that
 * uses the entry, so none of those loses its handle. SQLite makes one call at a time on a
 * connection, so there are no locks.
 */
#ifndef DAYCALC_SQLITE_CACHE_H
#define DAYCALC_SQLITE_CACHE_H

#include "call.h"

typedef struct cache cache;
typedef struct cache_entry cache_entry;

typedef struct {
    /*
     * Builds a handle from the argument at `place`, or makes the call fail and gives NULL. A handle
     * may take 4 KiB. If it may take more, this sets `extra_bytes`.
     */
    void *(*build)(sql_call *call, int32_t place, sql_text text, int32_t setting,
                   size_t *extra_bytes);
    void (*free)(void *handle);
} handle_kind;

/* Gives a cache with one reference, or NULL if there is no memory. */
cache *new_cache(void);
void release_cache(cache *shared);

/* What SQLite keeps with each function and table. It drops them one by one, so each has a share. */
typedef struct {
    const void *definition;
    cache *shared;
} registration;

/* Gives NULL if there is no memory. */
registration *new_registration(const void *definition, cache *shared);
void free_registration(void *pointer);

/*
 * Finds or builds the handle for an argument, and gives NULL if that fails. `setting` is whatever
 * else the handle is built from, such as a rule's start. In a function, the handle lasts until the
 * next call of handle_of(). In a table, it lasts until `call->held` is released.
 */
const void *handle_of(sql_call *call, int32_t place, const handle_kind *kind, int32_t setting);

/* Takes a cache_entry, or NULL to do nothing. */
void release_entry(void *pointer);

#endif
