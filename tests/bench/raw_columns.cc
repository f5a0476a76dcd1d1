// Columns as they come: with no known order, with rows of two kinds, or with markers. The dates are
// from 2001 to 2025, and each pass makes its loose pattern.
#include "libraries.h"
#include "texts.h"

namespace
{

constexpr int32_t first_day = 11323;
constexpr int32_t last_day = 20453;

struct Job {
    const char *name;
    const char *format;
    int32_t order;
    size_t iso_rows = 0;          // at the top
    const char *marker = nullptr; // in one row of ten
};

std::shared_ptr<Texts> raw_column(const Job &job)
{
    auto column = std::make_shared<Texts>();
    const Data &d = data("near");
    for (size_t i = 0; i < cached_count; i++) {
        const tm fields = fields_of(first_day + std::abs(d.days[i]) % (last_day - first_day + 1));
        Line line{};
        (void)strftime(line.data(), line.size(), i < job.iso_rows ? "%F" : job.format, &fields);
        column->text +=
            job.marker != nullptr && d.other_days[i] % 10 == 0 ? job.marker : line.data();
        column->offsets.push_back(static_cast<int32_t>(column->text.size()));
    }
    return column;
}

void read_column(const Library &library, const Job &job, const Texts &column, Data &d)
{
    daycalc_pattern *pattern = nullptr;
    library.pattern_new_loose(job.order, 1950, &pattern);
    if (job.iso_rows == 0) {
        library.set_range(pattern, DAYCALC_EPOCH_UNIX + first_day, DAYCALC_EPOCH_UNIX + last_day);
    }
    if (job.marker != nullptr) {
        for (const char *missing : {"NA", "n/a", "null", "01/01/1900"}) {
            library.add_missing(pattern, missing, strlen(missing));
        }
    }
    library.parse(pattern, column.text.data(), column.text.size(), column.offsets.data(), d.count,
                  DAYCALC_EPOCH_UNIX, d.out.data(), nullptr);
    library.pattern_free(pattern);
}

// The peer is told the format, and tries ISO 8601 where that fails.
void read_with_glibc(const Job &job, const Texts &column, Data &d)
{
    for (size_t i = 0; i < d.count; i++) {
        Line line{};
        std::copy(&column.text[column.offsets[i]], &column.text[column.offsets[i + 1]],
                  line.data());
        tm fields{};
        const bool read = strptime(line.data(), job.format, &fields) != nullptr ||
                          strptime(line.data(), "%F", &fields) != nullptr;
        d.out[i] = read && day_of(fields) >= first_day ? day_of(fields) : INT32_MIN;
    }
}

} // namespace

void add_raw_column_benchmarks()
{
    const Job jobs[] = {
        {"detect", "%d/%m/%Y", DAYCALC_ORDER_DETECT},
        {"detect_short", "%d/%m/%y", DAYCALC_ORDER_DETECT},
        {"detect_unpadded", "%-m/%-d/%y", DAYCALC_ORDER_DETECT},
        {"detect_oracle", "%d-%b-%y", DAYCALC_ORDER_DETECT},
        {"detect_long", "%-d %B %Y", DAYCALC_ORDER_DETECT},
        {"detect_words", "%d/%m/%Y", DAYCALC_ORDER_DETECT, 0, "NA"},
        {"after_iso", "%d/%m/%Y", DAYCALC_ORDER_DMY, 1},
        {"after_iso_long", "%-d %B %Y", DAYCALC_ORDER_DMY, 1},
        {"half_iso", "%d/%m/%Y", DAYCALC_ORDER_DMY, cached_count / 2},
        {"half_iso_oracle", "%d-%b-%Y", DAYCALC_ORDER_DMY, cached_count / 2},
        {"empty", "%d/%m/%Y", DAYCALC_ORDER_DMY, 0, ""},
        {"words", "%d/%m/%Y", DAYCALC_ORDER_DMY, 0, "NA"},
        {"placeholders", "%d/%m/%Y", DAYCALC_ORDER_DMY, 0, "01/01/1900"},
    };
    for (const Job &job : jobs) {
        const std::string name = std::string("raw_") + job.name;
        const auto column = raw_column(job);
        for (const Library &library : libraries()) {
            add(name, "near", library.name,
                [=](Data &d) { read_column(library, job, *column, d); });
        }
        add(name, "near", "glibc", [=](Data &d) { read_with_glibc(job, *column, d); });
    }
}
