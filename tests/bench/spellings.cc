// Columns with names, or with AM and PM.
#include "libraries.h"
#include "texts.h"

namespace
{

constexpr daycalc_day unix_epoch = DAYCALC_EPOCH_UNIX;

// Each pass makes its pattern, as a user's whole job does.
void add_reading(const std::string &name, const char *format, bool loose)
{
    for (const Library &library : libraries()) {
        add("spelled_" + name, "near", library.name, [=, column = column_of(format)](Data &d) {
            daycalc_pattern *pattern = nullptr;
            loose ? library.pattern_new_loose(DAYCALC_ORDER_DMY, 0, &pattern)
                  : library.pattern_new(format, strlen(format), &pattern, nullptr);
            library.parse(pattern, column->text.data(), column->text.size(), column->offsets.data(),
                          d.count, unix_epoch, d.out.data(), nullptr);
            library.pattern_free(pattern);
        });
    }
    add_strptime("spelled_" + name, format);
}

void add_detection(const std::string &name, const char *format)
{
    for (const Library &library : libraries()) {
        add("spelled_order_" + name, "near", library.name,
            [=, column = column_of(format)](Data &d) {
                library.detect_order(column->text.data(), column->text.size(),
                                     column->offsets.data(), d.count, 1950, d.out.data(), nullptr);
            });
    }
}

void add_writing(const std::string &name, const char *format)
{
    const auto text = std::make_shared<std::vector<char>>(sizeof(Line) * cached_count);
    const auto keep = [text](Data &d) { memcpy(d.out_text.data(), text->data(), 256); };
    for (const Library &library : libraries()) {
        add("spelled_writing_" + name, "near", library.name,
            [=, offsets = std::vector<int32_t>(cached_count + 1)](Data &d) mutable {
                daycalc_pattern *pattern = nullptr;
                library.pattern_new(format, strlen(format), &pattern, nullptr);
                library.format(pattern, d.days.data(), d.count, unix_epoch, text->data(),
                               text->size(), offsets.data(), nullptr);
                library.pattern_free(pattern);
                keep(d);
            });
    }
    add("spelled_writing_" + name, "near", "glibc", [=](Data &d) {
        for (size_t i = 0, at = 0; i < d.count; i++) {
            const tm fields = fields_of(d.days[i]);
            at += strftime(text->data() + at, sizeof(Line), format, &fields);
        }
        keep(d);
    });
}

} // namespace

void add_spelling_benchmarks()
{
    add_reading("oracle", "%d-%b-%Y", false);
    add_reading("sas", "%d%b%Y", false);
    add_reading("http", "%a, %d %b %Y %T GMT", false);
    add_reading("long", "%B %-d, %Y", false);
    add_reading("excel", "%-m/%-d/%Y %-I:%M %p", false);
    add_reading("loose_oracle", "%d-%b-%Y", true);
    add_reading("loose_long", "%-d %B %Y", true);
    add_reading("loose_us", "%b %-d, %Y", true);
    add_reading("loose_mail", "%a, %d %b %Y %T GMT", true);
    add_reading("loose_weekday", "%A, %-d %B %Y", true);
    add_reading("loose_postgres", "%F %T.123456+00", true);
    add_detection("iso", "%F");
    add_detection("us", "%m/%d/%Y");
    add_detection("short", "%d/%m/%y");
    add_detection("named", "%d-%b-%Y");
    add_writing("unpadded", "%-d.%-m.%Y");
    add_writing("oracle", "%d-%b-%Y");
}
