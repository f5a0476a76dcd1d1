// Text, one date a call, against glibc.
#include <array>
#include <cstdio>
#include <cstring>
#include <memory>

#include "single.h"

namespace
{

constexpr size_t iso_length = 10;
using Line = std::array<char, 40>;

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
    add_each("parse_iso", "loose", [](const Columns &c, size_t i) {
        daycalc_day day;
        daycalc_parse_loose(c.text + iso_length * i, iso_length, DAYCALC_ORDER_UNKNOWN, 0, &day,
                            nullptr);
        c.out[i] = day - DAYCALC_EPOCH_UNIX;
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

void add_pattern(const std::string &name, const char *format)
{
    daycalc_pattern *compiled = nullptr;
    daycalc_pattern_new(format, strlen(format), &compiled, nullptr);
    const std::shared_ptr<daycalc_pattern> pattern(compiled, daycalc_pattern_free);
    const auto lines = std::make_shared<std::vector<Line>>(cached_count);
    for (size_t i = 0; i < cached_count; i++) {
        const tm fields = fields_of(data("near").days[i]);
        Line &line = (*lines)[i];
        line.back() = static_cast<char>(strftime(line.data(), line.size(), format, &fields));
    }
    add_each("pattern_parse_" + name, "daycalc", [=](const Columns &c, size_t i) {
        const Line &line = (*lines)[i];
        daycalc_day day;
        daycalc_pattern_parse(pattern.get(), line.data(), static_cast<size_t>(line.back()), &day,
                              nullptr);
        c.out[i] = day - DAYCALC_EPOCH_UNIX;
    });
    add_each("pattern_parse_" + name, "glibc", [=](const Columns &c, size_t i) {
        tm fields{};
        strptime((*lines)[i].data(), format, &fields);
        c.out[i] = day_of(fields);
    });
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
    add_pattern("numbers", "%d/%m/%Y");
    add_pattern("names", "%a %d %B %Y");
}
