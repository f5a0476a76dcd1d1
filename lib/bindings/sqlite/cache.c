/* The calendars, patterns and recurrences that a connection has built, found by their text. */
#include "cache.h"

#include "values.h"

#include <string.h>

enum {
    BUDGET = 64 << 20, /* The largest handle takes about 17 MiB with its text, so each one fits. */
    HANDLE_BYTES = 4096,
    BUCKET_BITS = 12, /* A full cache then has at most four entries a bucket, on average. */
    BUCKETS = 1 << BUCKET_BITS,
};

typedef struct {
    const handle_kind *kind;
    int32_t setting;
    sql_text text;
} cache_key;

struct cache_entry {
    cache_entry *next; /* in its bucket */
    cache_key key;
    void *handle;
    size_t bytes;
    size_t references;
    char text[];
};

struct cache {
    size_t references;
    size_t bytes;
    cache_entry *latest; /* Rows often repeat a text, and comparing it is faster than hashing it. */
    size_t next_to_drop; /* a bucket */
    cache_entry *buckets[BUCKETS];
};

void release_entry(void *pointer)
{
    cache_entry *const entry = pointer;
    if (entry != NULL && --entry->references == 0) {
        entry->key.kind->free(entry->handle);
        sqlite3_free(entry);
    }
}

static void shrink(cache *shared, size_t bytes)
{
    while (shared->bytes > bytes) {
        cache_entry **const bucket = &shared->buckets[shared->next_to_drop];
        cache_entry *const entry = *bucket;
        shared->next_to_drop = (shared->next_to_drop + 1) % BUCKETS;
        if (entry != NULL) {
            *bucket = entry->next;
            shared->bytes -= entry->bytes;
            release_entry(entry);
        }
    }
}

cache *new_cache(void)
{
    cache *const shared = sqlite3_malloc64(sizeof *shared);
    if (shared != NULL) {
        memset(shared, 0, sizeof *shared);
        shared->references = 1;
    }
    return shared;
}

void release_cache(cache *shared)
{
    if (--shared->references == 0) {
        shrink(shared, 0);
        sqlite3_free(shared);
    }
}

registration *new_registration(const void *definition, cache *shared)
{
    registration *const own = sqlite3_malloc64(sizeof *own);
    if (own != NULL) {
        *own = (registration){definition, shared};
        shared->references++;
    }
    return own;
}

void free_registration(void *pointer)
{
    release_cache(((registration *)pointer)->shared);
    sqlite3_free(pointer);
}

/* Spreads each bit over the high bits. The factor is 2^64 divided by the golden ratio. */
static uint64_t mix(uint64_t bits)
{
    return (bits ^ bits >> 32) * 0x9E3779B97F4A7C15U;
}

/* Fletcher's two sums, taken eight bytes at a time, since a list of holidays may be long. */
static size_t bucket_of(const cache_key *key)
{
    uint64_t sum = (uint32_t)key->setting;
    uint64_t sum_of_sums = 0;
    uint64_t word = 0;
    size_t at = 0;
    for (; at + sizeof word <= key->text.length; at += sizeof word) {
        memcpy(&word, key->text.bytes + at, sizeof word);
        sum += word;
        sum_of_sums += sum;
    }
    for (word = 0; at < key->text.length; at++) {
        word = word << 8 | (uint8_t)key->text.bytes[at];
    }
    return (size_t)(mix(mix(mix(sum) + sum_of_sums) + word) >> (64 - BUCKET_BITS));
}

static bool has_key(const cache_entry *entry, const cache_key *key)
{
    return entry->key.kind == key->kind && entry->key.setting == key->setting &&
           entry->key.text.length == key->text.length &&
           memcmp(entry->text, key->text.bytes, key->text.length) == 0;
}

/* Gives NULL after it has made the call fail. */
static cache_entry *build(sql_call *call, int32_t place, const cache_key *key)
{
    size_t extra_bytes = 0;
    void *const handle = key->kind->build(call, place, key->text, key->setting, &extra_bytes);
    if (handle == NULL) {
        return NULL;
    }
    const size_t own_bytes = sizeof(cache_entry) + key->text.length;
    cache_entry *const entry = sqlite3_malloc64(own_bytes);
    if (entry == NULL) {
        key->kind->free(handle);
        fail_with(call, NULL);
        return NULL;
    }
    *entry = (cache_entry){NULL, *key, handle, own_bytes + HANDLE_BYTES + extra_bytes, 1};
    entry->key.text.bytes = memcpy(entry->text, key->text.bytes, key->text.length);
    return entry;
}

static cache_entry *find_or_build(sql_call *call, int32_t place, const cache_key *key)
{
    cache *const shared = call->cache;
    if (shared->latest != NULL && has_key(shared->latest, key)) {
        return shared->latest;
    }
    cache_entry **const bucket = &shared->buckets[bucket_of(key)];
    cache_entry *entry = *bucket;
    while (entry != NULL && !has_key(entry, key)) {
        entry = entry->next;
    }
    if (entry == NULL && (entry = build(call, place, key)) != NULL) {
        shrink(shared, entry->bytes < BUDGET ? BUDGET - entry->bytes : 0);
        shared->bytes += entry->bytes;
        entry->next = *bucket;
        *bucket = entry;
    }
    shared->latest = entry;
    return entry;
}

const void *handle_of(sql_call *call, int32_t place, const handle_kind *kind, int32_t setting)
{
    /* SQLite keeps this for the whole statement if the argument is a constant. */
    cache_entry *entry = call->context != NULL ? sqlite3_get_auxdata(call->context, place) : NULL;
    if (entry != NULL && entry->key.setting == setting) {
        return entry->handle;
    }
    cache_key key = {.kind = kind, .setting = setting};
    if (!get_text(call, place, &key.text) || (entry = find_or_build(call, place, &key)) == NULL) {
        return NULL;
    }
    entry->references++;
    if (call->context != NULL) {
        /* SQLite may release its reference at once, but the cache still has one. */
        sqlite3_set_auxdata(call->context, place, entry, release_entry);
    } else {
        call->held = entry;
    }
    return entry->handle;
}
