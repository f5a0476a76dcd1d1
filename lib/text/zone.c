#include "text/zone.h"

#include "text/english.h"

enum {
    LONGEST_ABBREVIATION = 6 /* that the tz database allows */
};

dc_offset daycalc_private_offset_at(const char *text, size_t length)
{
    if (length == 0 || (text[0] != '+' && text[0] != '-')) {
        return (dc_offset){0};
    }
    const size_t run = dc_count_digits(text, length, 1, 7);
    const bool compact = run == 4 || run == 6;
    const size_t digits = run == 1 ? 1 : 2;
    const int32_t hours = run > 0 ? dc_number_at(text, 1, digits).value : 24;
    if (hours > 23) {
        return (dc_offset){.length = 1};
    }
    dc_offset offset = {true, 1 + digits, digits, hours};
    while (compact ? offset.digits < run
                   : offset.digits < 5 && offset.length < length && text[offset.length] == ':') {
        offset.length += !compact;
        if (dc_count_digits(text, length, offset.length, 2) != 2 || text[offset.length] > '5') {
            return (dc_offset){.length = offset.length};
        }
        offset.length += 2;
        offset.digits += 2;
    }
    return offset;
}

static bool is_listed(const char *words, const char *text, size_t length)
{
    dc_cursor in = dc_cursor_on(text, length);
    return dc_take_word(&in, words) != 0 && !dc_has_more(&in);
}

bool daycalc_private_bears_on_date(dc_cursor in)
{
    static const char eras[] =
        "b.c. b.c.e. a.d. c.e. a.c. a.e.c. a.h. a.p. a.u.c. b.e. b.p. b.s. e.c. o.s. s.h. v.s. "
        "chr j.-c. j.c. anno era calendar christ buddhist ethiopian ethiopic hegira hijra hijri "
        "julian saka samvat sambat н.э. هـ พ.ศ. 公元前 西元前 紀元前 기원전 民国 民國";
    /* Within a sentence, two small letters are a word of it: "to be confirmed". */
    const bool small = dc_peek(&in, 1) >= 'a' && dc_peek(&in, 2) == ' ';
    return dc_english_number(in.text + in.at, dc_letters_next(&in)) != 0 ||
           (!small && dc_take_word(&in, eras) != 0 && !dc_is_in_word(dc_peek(&in, 0)));
}

static bool is_capital(char c)
{
    return c >= 'A' && c <= 'Z';
}

/* Capitals make any short word one. In lower case it takes a name that is plainly a zone's. */
static dc_zone_name abbreviation(const char *word, size_t length)
{
    const dc_zone_name none = {0};
    const dc_zone_name usual = {length, DC_ZONE_USUAL};
    if (length > LONGEST_ABBREVIATION) {
        return none;
    }
    const char last = dc_ascii_lower(word[length - 1]);
    const bool capitals = is_capital(word[0]) && is_capital(word[length - 1]);
    /* Most end in T, and are settled at once. */
    if (last == 't' && (capitals || (length >= 3 && (dc_ascii_lower(word[length - 2]) == 's' ||
                                                     dc_ascii_lower(word[length - 2]) == 'd')))) {
        return dc_english_number(word, length) == 0 ? usual : none;
    }
    if ((length == 3 && DC_NAME_KEY(word[0], word[1], word[2]) == DC_NAME_KEY('u', 't', 'c')) ||
        is_listed("z ut gmt cet eet wet msk msd wib wita gb nz prc roc rok", word, length)) {
        return usual;
    }
    return capitals && !daycalc_private_bears_on_date(dc_cursor_on(word, length)) &&
                   !is_listed("am pm dc to till until thru and or", word, length)
               ? (dc_zone_name){length, DC_ZONE_UNKNOWN}
               : none;
}

/* The end of what follows an area and its slash, as in America/Port-au-Prince or Etc/GMT+5. */
static size_t end_of_place(const char *text, size_t length, size_t at)
{
    while (at < length && (text[at] == '/' || text[at] == '_' || text[at] == '-') &&
           dc_count_letters(text, length, at + 1) > 0) {
        at += 1 + dc_count_letters(text, length, at + 1);
    }
    if (at == sizeof "Etc/GMT" - 1 && is_listed("etc/gmt", text, at) && at < length) {
        const size_t sign = text[at] == '+' || text[at] == '-';
        const size_t digits = dc_count_digits(text, length, at + sign, 2);
        at += digits > 0 ? sign + digits : 0;
    }
    return at;
}

/* The names without an area that the tz database keeps from its early days. It adds none. */
static size_t length_of_old_name(const char *text, size_t length, size_t letters)
{
    static const char names[] = "cuba egypt eire factory greenwich hongkong iceland iran israel "
                                "jamaica japan kwajalein libya navajo poland portugal singapore "
                                "turkey universal zulu";
    if (letters < length && letters <= 3 && (text[letters] == '-' || dc_is_digit(text[letters]))) {
        const size_t whole = letters + 1 + dc_count_letters(text, length, letters + 1);
        return is_listed("gmt0 est5edt cst6cdt mst7mdt pst8pdt gb-eire nz-chat w-su", text, whole)
                   ? whole
                   : 0;
    }
    return letters > 3 && is_listed(names, text, letters) ? letters : 0;
}

dc_zone_name daycalc_private_zone_name_at(const char *text, size_t length)
{
    static const char areas[] = "america europe asia africa antarctica arctic atlantic australia "
                                "indian pacific etc us brazil canada chile mexico";
    const size_t letters = dc_count_letters(text, length, 0);
    if (letters == 0) {
        return (dc_zone_name){0};
    }
    if (letters < length && text[letters] == '/' && is_listed(areas, text, letters)) {
        const size_t end = end_of_place(text, length, letters);
        return (dc_zone_name){end > letters ? end : 0, DC_ZONE_PLACE};
    }
    const size_t old = length_of_old_name(text, length, letters);
    return old != 0 ? (dc_zone_name){old, DC_ZONE_PLACE} : abbreviation(text, letters);
}
