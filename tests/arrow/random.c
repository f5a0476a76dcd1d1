/* Random columns of each type and layout, against the single-day calls and the reference. */
#include <stdio.h>

#include "../text/patterns.h"
#include "build.h"

typedef struct {
    daycalc_status status;
    int32_t value;
} result;

static row rows[MOST_ROWS];
static result expected[MOST_ROWS];

/* In how many of 64 rows something happens. A column is often free of it. */
static uint64_t random_share(void)
{
    static const uint64_t shares[] = {0, 0, 0, 1, 6, 64};
    return shares[random_bits() % COUNT(shares)];
}

static bool happens(uint64_t share)
{
    return random_bits() % 64 < share;
}

static daycalc_day random_epoch(void)
{
    return happens(6) ? random_day() : DAYCALC_EPOCH_UNIX * (daycalc_day)(random_bits() % 2);
}

static result result_of(daycalc_status status, int64_t day, daycalc_day epoch)
{
    if (status == DAYCALC_OK && !(ref_is_day(day) && ref_is_day(day - epoch))) {
        status = DAYCALC_E_RANGE;
    }
    return (result){status, status == DAYCALC_OK ? (int32_t)(day - epoch) : INT32_MIN};
}

static const result missing = {DAYCALC_OK, INT32_MIN};

static void check_read_column(const arrow_column *column, const daycalc_pattern *pattern,
                              daycalc_day epoch, const result *right)
{
    const size_t count = (size_t)column->array.length;
    const guarded pages = guarded_new(4 * count);
    int32_t *const days = (int32_t *)(pages.start + pages.size) - count;
    size_t failed = UNSET;
    const daycalc_status status =
        daycalc_arrow_read(&column->schema, &column->array, pattern, epoch, days, &failed);
    size_t first = count;
    for (size_t i = count; i-- > 0;) {
        EXPECT(days[i] == right[i].value, "%s, row %d of %d: %" PRId32 ", not %" PRId32,
               column->format, (int)i, (int)count, days[i], right[i].value);
        first = right[i].status != DAYCALC_OK ? i : first;
    }
    EXPECT(failed == first && status == (first < count ? right[first].status : DAYCALC_OK),
           "%s: status %" PRId32 " at %d", column->format, status, (int)failed);
    guarded_free(pages);
}

/* Checks the rows as a column, and then as the dictionary of another. */
static void check_rows(const char *format, size_t count, const daycalc_pattern *pattern,
                       daycalc_day epoch)
{
    static const char *const index_types[] = {"c", "C", "s", "S", "i", "I", "l", "L"};
    static row indexes[MOST_ROWS];
    static result looked_up[MOST_ROWS];
    const size_t offset = happens(32) ? random_bits() % (count + 1) % 20 : 0;
    arrow_column values;
    arrow_column column;
    build_column(&values, format, rows, count, offset);
    check_read_column(&values, pattern, epoch, expected + offset);

    const size_t type = random_bits() % COUNT(index_types);
    const int64_t entries = (int64_t)(count - offset);
    const int64_t highest = type < 2 ? 127 + 128 * (int64_t)type : INT16_MAX;
    const uint64_t nulls = random_share();
    const uint64_t bad = random_share();
    const size_t length = 3 + random_bits() % (MOST_ROWS - 3);
    for (size_t i = 0; i < length; i++) {
        int64_t entry =
            random_between(0, happens(bad) ? entries + 2 : entries - (entries > 0)) % (highest + 1);
        entry = happens(bad / 2) && type % 2 == 0 ? -1 - entry : entry;
        indexes[i] = (row){.null = happens(nulls), .number = entry};
        looked_up[i] = entry >= 0 && entry < entries ? expected[offset + (size_t)entry]
                                                     : (result){DAYCALC_E_ARGUMENT, INT32_MIN};
        looked_up[i] = indexes[i].null ? missing : looked_up[i];
    }
    build_column(&column, index_types[type], indexes, length, 3);
    column.schema.dictionary = &values.schema;
    column.array.dictionary = &values.array;
    check_read_column(&column, pattern, epoch, looked_up + 3);
    free_column(&column);
    free_column(&values);
}

static size_t random_count(void)
{
    return (size_t)random_between(0, happens(32) ? 70 : MOST_ROWS);
}

static const struct {
    const char *format;
    int64_t per_day, ahead;
} stamps[] = {
    {"tdD", 1, 0},
    {"tdm", 86400000, 0},
    {"tss:", 86400, 0},
    {"tss:-23:59", 86400, -86340},
    {"tsm:UTC", 86400000, 0},
    {"tsu:Etc/UTC", 86400000000, 0},
    {"tss:utc", 86400, 0},
    {"tss:Z", 86400, 0},
    {"tss:GMT", 86400, 0},
    {"tss:Etc/Greenwich", 86400, 0},
    {"tss:Etc/GMT-0", 86400, 0},
    {"tss:Etc/GMT+5", 86400, -18000},
    {"tsm:Etc/GMT-14", 86400000, 50400000},
    {"tsu:+0545", 86400000000, 20700000000},
    {"tsn:+14", 86400000000000, 50400000000000},
    {"tsn:-08:00", 86400000000000, -28800000000000},
};

START_TEST(days_and_timestamps)
{
    const int64_t per_day = stamps[_i].per_day;
    const int64_t ahead = stamps[_i].ahead;
    const int64_t largest = per_day == 1 ? INT32_MAX : INT64_MAX;
    for (int32_t round = 0; round < 150; round++) {
        const daycalc_day epoch = random_epoch();
        const size_t count = random_count();
        const uint64_t nulls = random_share();
        const uint64_t far = random_share();
        for (size_t i = 0; i < count; i++) {
            /* Mostly around midnight in the zone. */
            int64_t ticks = random_between(-100000, 100000) * per_day - ahead +
                            (happens(48) ? random_between(-2, 2) : random_between(0, per_day));
            if (happens(far)) {
                ticks = per_day == 1 ? random_int32() : random_int64();
            }
            rows[i] = (row){.null = happens(nulls), .number = ticks};
            const int64_t day =
                ref_div(ticks, per_day) + ref_div(ref_mod(ticks, per_day) + ahead, per_day);
            const bool finite = ticks > -largest && ticks < largest;
            expected[i] = rows[i].null ? missing
                                       : result_of(finite ? DAYCALC_OK : DAYCALC_E_RANGE,
                                                   day + DAYCALC_EPOCH_UNIX, epoch);
        }
        check_rows(stamps[_i].format, count, NULL, epoch);
    }
}
END_TEST

/* How a column is read: a pattern, or a loose one's order, or ISO 8601. Then how it is written. */
static const struct {
    const char *pattern;
    int32_t order;
    const char *written;
} spellings[] = {
    {NULL, -1, "%F"},
    {NULL, -1, "%Y%m%d"},
    {NULL, -1, "%G-W%V-%u"},
    {"%d/%m/%Y", 0, "%d/%m/%Y"},
    {"%Y%m%d", 0, "%Y%m%d"},
    {"%m/%d/%Y", 0, "%-m/%-d/%Y"},
    {"%Y-%-m-%-d", 0, "%Y-%-m-%-d"},
    {"%e.%m.%y", 0, "%-d.%m.%y"},
    {"%y%m%d", 0, "%y%m%d"},
    {"%Y-%m", 0, "%Y-%-m"},
    {"%Y", 0, "%Y"},
    {"%Y%-m%-d", 0, "%Y%-m%-d"},
    {"%-d1%m %Y", 0, "%-d1%m %Y"},
    {"%Y年%m月%d日", 0, "%Y年%-m月%-d日"},
    {"%F %T", 0, "%F @:59:59"},
    {"%T %d.%m.%Y", 0, "@:07:09 %d.%m.%Y"},
    {"%d/%m/%Y %R", 0, "%-d/%-m/%Y #:07"},
    {"%m/%d/%Y %T", 0, "%-m/%-d/%Y #:07:09"},
    {"%Y%m%d%H%M%S", 0, "%Y%m%d@0709"},
    {"%FT%T.%f%z", 0, "%FT@:07:09.123456+01:00"},
    {"%FT%T.%f%z", 0, "%FT@:07:09.123456789+01:00"},
    {"%F %T %Z", 0, "%F @:07:09 CET"},
    {"%F %I:%M %p", 0, "%F @:07 PM"},
    {"%F %F", 0, "%F %F"},
    {"%d %b %Y", 0, "%d %b %Y"},
    {NULL, DAYCALC_ORDER_MDY, "%-m/%-d/%Y"},
    {NULL, DAYCALC_ORDER_DMY, "%d.%m.%y"},
    {NULL, DAYCALC_ORDER_DMY, "%Y-%-m-%-d"},
    {NULL, DAYCALC_ORDER_DMY, "%Y%m%d"},
    {NULL, DAYCALC_ORDER_YMD, "%Y%m%d"},
    {NULL, DAYCALC_ORDER_UNKNOWN, "%d/%m/%Y"},
    {NULL, DAYCALC_ORDER_UNKNOWN, "%FT@:07:09.123Z"},
    {NULL, DAYCALC_ORDER_DMY, "%-d/%-m/%Y #:07 UTC"},
    {NULL, DAYCALC_ORDER_MDY, "%m/%d/%Y @:07:09 AM"},
    {NULL, DAYCALC_ORDER_UNKNOWN, "%F @:07:09.123456+00"},
    {" %F", 0, " %F"},
    /* These have names, which the kernels take out where they can. */
    {"%B %-d, %Y", 0, "%B %-d, %Y"},
    {"%A, %d %B %Y", 0, "%A, %-d %B %Y"},
    {"%a %F", 0, "%a %F"},
    {"%F (%a) %R", 0, "%F (%a) #:07"},
    {"%a %b %d %B %Y", 0, "%a %b %d %B %Y"},
    {"%R %d %b %Y", 0, "#:07 %-d %b %Y"},
    {NULL, DAYCALC_ORDER_DMY, "%A, %-d %B %Y"},
    {NULL, DAYCALC_ORDER_DMY, "%a, %d %b %Y @:07:09 GMT"},
    {NULL, DAYCALC_ORDER_DMY, "%-d de %B de %Y"},
    {NULL, DAYCALC_ORDER_DMY, "%-d%b%y"},
    {NULL, DAYCALC_ORDER_YMD, "%-d-%b-%y"},
    {NULL, DAYCALC_ORDER_YMD, "%b %-d %y"},
    {NULL, DAYCALC_ORDER_MDY, "%b %-d, %Y #:07"},
    {NULL, DAYCALC_ORDER_MDY, "%a %-m/%-d/%Y"},
    {"%d-%b-%Y", 0, "%d-%b-%Y"},
    {"%b %-d, %Y", 0, "%b %-d, %Y"},
    {"%Y, %b. %-d %-H", 0, "%Y, %b. %-d #"},
    {"%a %b %e %T %Y", 0, "%a %b %e @:07:09 %Y"},
    {NULL, DAYCALC_ORDER_UNKNOWN, "%a %b %d %Y"},
    {"%d%b%y", 0, "%-d%b%y"},
    {"%a, %d %b %Y %T GMT", 0, "%a, %d %b %Y @:07:59 GMT"},
    {"%A %B %e, %Y", 0, "%A %B %e, %Y"},
    {"%-m/%-d/%Y %-I:%M %p", 0, "%-m/%-d/%Y #:07 PM"},
    {"%b %Y", 0, "%B %Y"},
    {"%u %b %d %Y %H.%f %z", 0, "%u %b %d %Y @.123 +0100"},
    {"%b %m/%d/%Y", 0, "%b %m/%d/%Y"},
    {"%Y %b %d %j", 0, "%Y %b %d %j"},
    {"%Y %b %Z%-d", 0, "%Y %b GMT%d"},
    {"%Y %b %-d%-H", 0, "%Y %b %-d#"},
    {"%C%y %bt %d", 0, "%Y %bt %d"},
    {NULL, DAYCALC_ORDER_DMY, "%d-%b-%y"},
    {NULL, DAYCALC_ORDER_YMD, "%y %b %-d"},
    {NULL, DAYCALC_ORDER_UNKNOWN, "%d-%b-%y"},
    {NULL, DAYCALC_ORDER_UNKNOWN, "%-d %B %Y"},
    {NULL, DAYCALC_ORDER_UNKNOWN, "%a %b %e @:07:09 ERROR %Y"},
    {NULL, DAYCALC_ORDER_UNKNOWN, "%b %e @:07:09.5 ERR %Y"},
    {NULL, DAYCALC_ORDER_UNKNOWN, "#:07 AM, %-d %b %Y"},
    {NULL, DAYCALC_ORDER_UNKNOWN, "%b %-dth %Y"},
    {NULL, DAYCALC_ORDER_UNKNOWN, "%-d %b %Y GMT"},
    {NULL, DAYCALC_ORDER_UNKNOWN, "%-d %b %Y BC"},
    {NULL, DAYCALC_ORDER_DMY, "%-d %b - %y"},
    {NULL, DAYCALC_ORDER_DMY, "%-d %b %Y @h07"},
    {NULL, DAYCALC_ORDER_DMY, "%d%m%y"},
    {NULL, DAYCALC_ORDER_MDY, "%b %-d %y"},
    {NULL, DAYCALC_ORDER_MDY, "%Y年%-m月%-d日 #:07"},
    {NULL, DAYCALC_ORDER_MDY, "\u200E%b\u00A0%-d,\u00A0%Y"},
};

/* In what the pattern writes, @ becomes an hour with its zero, and # one without. */
static row write_row(const daycalc_pattern *writer, uint64_t bad, size_t padding)
{
    static const char noise[] = "0123456789012369/:-. TZ\x01\x09\x80\xB0\xFF";
    char plain[LONGEST_ROW];
    row out = {0};
    daycalc_pattern_format(writer,
                           (daycalc_day)(happens(bad / 2) ? random_between(-60, 3652400)
                                                          : random_between(693000, 767000)),
                           plain, sizeof plain, NULL);
    for (const char *c = plain; *c != '\0'; c++) {
        const int hour = (int)random_between(0, happens(bad) ? 29 : 23);
        out.length += (size_t)snprintf(out.text + out.length, 3,
                                       *c == '@'   ? "%02d"
                                       : *c == '#' ? "%d"
                                                   : "%c",
                                       *c == '@' || *c == '#' ? hour : *c);
    }
    const size_t at = (size_t)random_between(0, (int64_t)out.length - 1);
    if (happens(bad / 2)) {
        out.text[at] = noise[random_bits() % sizeof noise];
    } else if (happens(bad / 2)) {
        memmove(out.text + at, out.text + at + 1, out.length-- - at);
    }
    if (happens(bad / 4)) {
        out.text[out.length++] = noise[random_bits() % sizeof noise];
    }
    out.length = padding > out.length ? padding : out.length;
    if (happens(bad / 8)) {
        out.text[out.length - 1] = noise[random_bits() % sizeof noise];
    }
    return out;
}

static result read_row(const row *from, const daycalc_pattern *pattern, daycalc_day epoch)
{
    size_t length = from->length;
    while (length > 0 && from->text[length - 1] == '\0') {
        length--;
    }
    if (from->null || length == 0) {
        return missing;
    }
    daycalc_day day = 0;
    const daycalc_status status =
        pattern == NULL ? daycalc_parse_iso(from->text, length, &day, NULL)
                        : daycalc_pattern_parse(pattern, from->text, length, &day, NULL);
    return status == DAYCALC_E_MISSING ? missing : result_of(status, day, epoch);
}

/* Without nulls, a utf8 column is also the arguments of array_parse, which may work in place. */
static void check_array_parse(size_t count, const daycalc_pattern *pattern, daycalc_day epoch)
{
    arrow_column column;
    build_column(&column, "u", rows, count, 0);
    int32_t *const offsets = buffer_of(&column, 1);
    daycalc_array_parse(pattern, column.buffers[2], (size_t)offsets[count], offsets, count, epoch,
                        offsets, NULL);
    for (size_t i = 0; i < count; i++) {
        EXPECT(rows[i].null || offsets[i] == expected[i].value, "in place: %s", rows[i].text);
    }
    free_column(&column);
}

/* Some names are those of other things, or have digits. */
static void give_names(daycalc_pattern *pattern, bool with_digits)
{
    static const char *const months[][2] = {{"janvier", "janv."}, {"февраля", "pm"},
                                            {"März", "mar"},      {"de abril", "May"},
                                            {"h", "Uhr"},         {"tháng 1", "1月"}};
    for (size_t i = 0; i < COUNT(months) - !with_digits; i++) {
        ck_assert_int_eq(name_month(pattern, (int32_t)i + 1, months[i][0], months[i][1]),
                         DAYCALC_OK);
    }
    ck_assert_int_eq(daycalc_pattern_set_weekday_name(pattern, 2, "martes", 6, "mar", 3),
                     DAYCALC_OK);
}

/* Makes markers of some rows, in another case, and puts them in among the others. */
static void add_markers(daycalc_pattern *pattern, size_t count)
{
    row markers[3] = {{.length = 2, .text = "NA"}, rows[0], rows[count / 2]};
    for (size_t k = 0; k < COUNT(markers); k++) {
        row swapped = markers[k];
        for (char *c = swapped.text; *c != '\0'; c++) {
            *c = (char)(*c >= 'A' && *c <= 'Z' ? *c + 32 : *c >= 'a' && *c <= 'z' ? *c - 32 : *c);
        }
        daycalc_pattern_add_missing(pattern, swapped.text, strlen(swapped.text));
    }
    for (size_t i = 0; i < count; i++) {
        rows[i] = happens(6) ? markers[random_bits() % COUNT(markers)] : rows[i];
    }
}

static daycalc_pattern *reader_of(size_t spelling)
{
    daycalc_pattern *pattern = NULL;
    if (spellings[spelling].pattern != NULL) {
        pattern = compile(spellings[spelling].pattern);
        ck_assert_int_eq(daycalc_pattern_set_partial(pattern, 1), DAYCALC_OK);
    } else if (spellings[spelling].order >= 0) {
        ck_assert_int_eq(daycalc_pattern_new_loose(spellings[spelling].order, 0, &pattern),
                         DAYCALC_OK);
    }
    return pattern;
}

START_TEST(text_in_each_layout)
{
    static const char *const layouts[] = {"u", "U", "vu", "w:"};
    static const int32_t first_years[] = {1969, 1900, 2050, 0, 9950};
    int32_t days_read = 0;
    for (size_t round = 0; round < 80; round++) {
        daycalc_pattern *const writer = compile(spellings[_i].written);
        daycalc_pattern *const pattern = reader_of((size_t)_i);
        if (pattern != NULL && round % 3 == 0) {
            give_names(pattern, round % 9 == 0);
            give_names(writer, round % 9 == 0);
        }
        if (happens(16)) {
            daycalc_pattern_set_range(pattern, (daycalc_day)random_between(690000, 730000),
                                      (daycalc_day)random_between(730000, 770000));
        }
        const daycalc_day epoch = random_epoch();
        const size_t count = random_count();
        const uint64_t nulls = random_share();
        const uint64_t bad = random_share();
        const size_t padding = happens(16) ? (size_t)random_between(8, 36) : 0;
        daycalc_pattern_set_first_year(pattern, first_years[round % COUNT(first_years)]);
        for (size_t i = 0; i < count; i++) {
            rows[i] =
                happens(nulls / 2) ? (row){.length = padding} : write_row(writer, bad, padding);
        }
        if (count > 0 && happens(16)) {
            add_markers(pattern, count);
        }
        for (size_t i = 0; i < count; i++) {
            rows[i].null = happens(nulls);
            expected[i] = read_row(&rows[i], pattern, epoch);
            days_read += expected[i].value != INT32_MIN;
        }
        check_rows(layouts[round % COUNT(layouts)], count, pattern, epoch);
        check_array_parse(count, pattern, epoch);
        daycalc_pattern_free(pattern);
        daycalc_pattern_free(writer);
    }
    ck_assert_int_gt(days_read, 10); /* one spelling is ambiguous on nearly every day */
}
END_TEST

START_TEST(the_null_type)
{
    for (size_t i = 0; i < MOST_ROWS; i++) {
        expected[i] = missing;
    }
    for (int32_t round = 0; round < 30; round++) {
        check_rows("n", random_count(), NULL, random_epoch());
    }
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, days_and_timestamps, stamps);
    ADD_TABLE(tests, text_in_each_layout, spellings);
    tcase_add_test(tests, the_null_type);
}
