// Columns with names, AM and PM, or dirt. If DAYCALC_RELEASED names a release's shared library, that is
// a contender too.
#include <dlfcn.h>

#include "texts.h"

namespace
{

constexpr daycalc_day unix_epoch = DAYCALC_EPOCH_UNIX;

struct Library {
    std::string name;
    decltype(&daycalc_pattern_new) pattern_new;
    decltype(&daycalc_pattern_new_loose) pattern_new_loose;
    decltype(&daycalc_pattern_free) pattern_free;
    decltype(&daycalc_array_parse) parse;
    decltype(&daycalc_array_detect_order) detect_order;
    decltype(&daycalc_array_format) format;
};

std::vector<Library> libraries()
{
    std::vector<Library> all{{"daycalc", daycalc_pattern_new, daycalc_pattern_new_loose,
                              daycalc_pattern_free, daycalc_array_parse, daycalc_array_detect_order,
                              daycalc_array_format}};
    const char *const path = getenv("DAYCALC_RELEASED"); // NOLINT(concurrency-mt-unsafe)
    if (path != nullptr) {
        void *const handle = dlopen(path, RTLD_NOW | RTLD_LOCAL);
        if (handle == nullptr) {
            throw std::runtime_error(dlerror()); // NOLINT(concurrency-mt-unsafe)
        }
        const auto find = [handle](auto &function, const char *name) {
            function =
                reinterpret_cast<std::remove_reference_t<decltype(function)>>(dlsym(handle, name));
        };
        Library &old = all.emplace_back();
        old.name = "released";
        find(old.pattern_new, "daycalc_pattern_new");
        find(old.pattern_new_loose, "daycalc_pattern_new_loose");
        find(old.pattern_free, "daycalc_pattern_free");
        find(old.parse, "daycalc_array_parse");
        find(old.detect_order, "daycalc_array_detect_order");
        find(old.format, "daycalc_array_format");
    }
    return all;
}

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

// A column of 31/12/2024 with a range and markers. One row in `every` is the marker, or none for 0.
void add_dirty(const std::string &contender, int32_t order, const std::string &marker,
               int32_t every)
{
    const auto column = std::make_shared<Texts>();
    const auto lines = written("%d/%m/%Y");
    for (size_t i = 0; i < cached_count; i++) {
        const bool marked = every != 0 && data("near").other_days[i] % every == 0;
        column->text += marked ? marker : (*lines)[i].data();
        column->offsets.push_back(static_cast<int32_t>(column->text.size()));
    }
    const auto pass = [=](Data &d) {
        daycalc_pattern *pattern = nullptr;
        daycalc_pattern_new_loose(order, 0, &pattern);
        daycalc_pattern_set_range(pattern, unix_epoch - 30000, unix_epoch + 50000);
        for (const char *missing : {"NA", "n/a", "null", "01/01/1900"}) {
            daycalc_pattern_add_missing(pattern, missing, strlen(missing));
        }
        daycalc_array_parse(pattern, column->text.data(), column->text.size(),
                            column->offsets.data(), d.count, unix_epoch, d.out.data(), nullptr);
        daycalc_pattern_free(pattern);
    };
    add("dirty_column", "near", contender, pass, false);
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
    add_reading("loose_postgres", "%F %T.123456+00", true);
    add_detection("iso", "%F");
    add_detection("us", "%m/%d/%Y");
    add_detection("short", "%d/%m/%y");
    add_detection("named", "%d-%b-%Y");
    add_writing("unpadded", "%-d.%-m.%Y");
    add_writing("oracle", "%d-%b-%Y");
    add_dirty("clean", DAYCALC_ORDER_DMY, "", 0);
    add_dirty("words", DAYCALC_ORDER_DMY, "NA", 10);
    add_dirty("dates", DAYCALC_ORDER_DMY, "01/01/1900", 10);
    add_dirty("words_and_order", DAYCALC_ORDER_DETECT, "NA", 10);
}
