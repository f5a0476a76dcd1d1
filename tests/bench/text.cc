// Text, one date a call, against glibc.
#include <cstdio>

#include "written.h"

namespace
{

constexpr size_t iso_length = 10;

void add_iso()
{
    add_each("parse_iso", "daycalc", [](const Columns &c, size_t i) {
        daycalc_day day;
        daycalc_parse_iso(c.text + iso_length * i, iso_length, &day, nullptr);
        c.out[i] = day - DAYCALC_EPOCH_UNIX;
    });
    add_each("parse_iso", "glibc", [](const Columns &c, size_t i) {
        tm fields{};
        strptime(c.text + iso_length * i, "%Y-%m-%d", &fields);
        c.out[i] = day_of(fields);
    });
    add_each("format_iso", "daycalc", [](const Columns &c, size_t i) {
        daycalc_format_iso(c.days[i] + DAYCALC_EPOCH_UNIX, c.out_text + iso_length * i,
                           iso_length + 1, nullptr);
    });
    // glibc gets the year, month and day for free.
    add_each("format_iso", "glibc", [](const Columns &c, size_t i) {
        benchmark::DoNotOptimize(snprintf(c.out_text + iso_length * i, iso_length + 1,
                                          "%04d-%02d-%02d", c.years[i], c.months[i], c.mdays[i]));
    });
}

void add_loose(const std::string &name, const char *format, int32_t order)
{
    const auto lines = written(format);
    add_each("parse_loose_" + name, "daycalc", [=](const Columns &c, size_t i) {
        const Line &line = (*lines)[i];
        daycalc_day day;
        daycalc_parse_loose(line.data(), static_cast<size_t>(line.back()), order, 0, &day, nullptr);
        c.out[i] = day - DAYCALC_EPOCH_UNIX;
    });
    add_strptime("parse_loose_" + name, format);
}

void add_pattern(const std::string &name, const char *format)
{
    const auto pattern = compiled(format);
    const auto lines = written(format);
    add_each("pattern_parse_" + name, "daycalc", [=](const Columns &c, size_t i) {
        const Line &line = (*lines)[i];
        daycalc_day day;
        daycalc_pattern_parse(pattern.get(), line.data(), static_cast<size_t>(line.back()), &day,
                              nullptr);
        c.out[i] = day - DAYCALC_EPOCH_UNIX;
    });
    add_strptime("pattern_parse_" + name, format);
    add_each("pattern_format_" + name, "daycalc", [=](const Columns &c, size_t i) {
        daycalc_pattern_format(pattern.get(), c.days[i] + DAYCALC_EPOCH_UNIX,
                               c.out_text + i % 64 * sizeof(Line), sizeof(Line), nullptr);
    });
    add_each("pattern_format_" + name, "glibc", [=](const Columns &c, size_t i) {
        const tm fields = fields_of(c.days[i]);
        benchmark::DoNotOptimize(
            strftime(c.out_text + i % 64 * sizeof(Line), sizeof(Line), format, &fields));
    });
}

} // namespace

void add_text_benchmarks()
{
    add_iso();
    add_loose("iso", "%Y-%m-%d", DAYCALC_ORDER_UNKNOWN);
    add_loose("padded", "%d/%m/%Y", DAYCALC_ORDER_DMY);
    add_loose("unpadded", "%-m/%-d/%Y", DAYCALC_ORDER_MDY);
    add_loose("timed", "%Y-%m-%d %H:%M:%S", DAYCALC_ORDER_UNKNOWN);
    add_loose("bare", "%Y%m%d", DAYCALC_ORDER_UNKNOWN);
    add_loose("zoned", "%Y-%m-%dT%H:%M:%S%z", DAYCALC_ORDER_UNKNOWN);
    add_loose("twelve_hours", "%m/%d/%Y %I:%M:%S %p", DAYCALC_ORDER_MDY);
    add_loose("zone_name", "%Y-%m-%d %H:%M:%S UTC", DAYCALC_ORDER_UNKNOWN);
    add_loose("named", "%d %b %Y", DAYCALC_ORDER_UNKNOWN);
    add_loose("mail", "%a, %d %b %Y %H:%M:%S %z", DAYCALC_ORDER_UNKNOWN);
    add_pattern("numbers", "%d/%m/%Y");
    add_pattern("names", "%a %d %B %Y");
}
