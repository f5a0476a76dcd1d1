// Today's library, and the release whose shared library DAYCALC_RELEASED names, if it names one.
#ifndef TESTS_BENCH_LIBRARIES_H
#define TESTS_BENCH_LIBRARIES_H

#include <dlfcn.h>

#include "bench.h"

struct Library {
    std::string name;
    decltype(&daycalc_pattern_new) pattern_new;
    decltype(&daycalc_pattern_new_loose) pattern_new_loose;
    decltype(&daycalc_pattern_free) pattern_free;
    decltype(&daycalc_pattern_set_range) set_range;
    decltype(&daycalc_pattern_add_missing) add_missing;
    decltype(&daycalc_array_parse) parse;
    decltype(&daycalc_array_detect_order) detect_order;
    decltype(&daycalc_array_format) format;
};

inline std::vector<Library> libraries()
{
    std::vector<Library> all{{"daycalc", daycalc_pattern_new, daycalc_pattern_new_loose,
                              daycalc_pattern_free, daycalc_pattern_set_range,
                              daycalc_pattern_add_missing, daycalc_array_parse,
                              daycalc_array_detect_order, daycalc_array_format}};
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
        find(old.set_range, "daycalc_pattern_set_range");
        find(old.add_missing, "daycalc_pattern_add_missing");
        find(old.parse, "daycalc_array_parse");
        find(old.detect_order, "daycalc_array_detect_order");
        find(old.format, "daycalc_array_format");
    }
    return all;
}

#endif
