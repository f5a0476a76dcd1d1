// The array calls on each kernel, against std::chrono loops.
#include <dlfcn.h>
#include <unistd.h>

#include <filesystem>
#include <stdexcept>

#include "bench.h"

namespace
{

constexpr daycalc_day unix_epoch = DAYCALC_EPOCH_UNIX;
constexpr int32_t month_step = 7;

// A column in batches, as an engine passes it. The length is unknown to the compiler.
template <typename Call> void add_batches(const std::string &contender, Call call)
{
    for (const size_t length : {8, 31, 100}) {
        add("batch_to_ymd_" + std::to_string(length), "near", contender, [=](Data &d) {
            const int32_t *const days = d.days.data();
            int32_t *const years = d.out.data();
            uint8_t *const months = d.out_months.data();
            uint8_t *const mdays = d.out_mdays.data();
            for (size_t at = 0; at + length <= cached_count; at += length) {
                call(days + at, length, years + at, months + at, mdays + at);
            }
        });
    }
}

// A library chooses its kernel once, so each kernel gets a copy of the shared library.
void *load_kernel(const std::string &name)
{
    const auto copy = std::filesystem::path(LIBRARY_PATH).parent_path() /
                      ("copy-for-" + name + "-" + std::to_string(getpid()));
    std::filesystem::copy_file(LIBRARY_PATH, copy);
    void *const library = dlopen(copy.c_str(), RTLD_NOW | RTLD_LOCAL);
    std::filesystem::remove(copy);
    if (library == nullptr) {
        throw std::runtime_error(dlerror());
    }
    daycalc_kernel_name(); // The linked library chooses now, while the user's own setting is there.
    setenv("DAYCALC_KERNEL", name.c_str(), 1);
    const bool supported =
        name == reinterpret_cast<const char *(*)()>(dlsym(library, "daycalc_kernel_name"))();
    unsetenv("DAYCALC_KERNEL");
    return supported ? library : nullptr;
}

#define FUNCTION(name)                                                                             \
    f = reinterpret_cast<decltype(&daycalc_array_##name)>(dlsym(library, "daycalc_array_" #name))

void add_kernel(void *library, const std::string &kernel, const std::string &set)
{
    const auto job = [&](const std::string &task, const std::function<void(Data &)> &pass) {
        add(task, set, kernel, pass);
    };
    job("array_to_ymd", [FUNCTION(to_ymd)](Data &d) {
        f(d.days.data(), d.count, unix_epoch, d.out.data(), d.out_months.data(), d.out_mdays.data(),
          nullptr);
    });
    job("array_from_ymd", [FUNCTION(from_ymd)](Data &d) {
        f(d.years.data(), d.months.data(), d.mdays.data(), d.count, unix_epoch, d.out.data(),
          nullptr);
    });
    job("array_iso_week", [FUNCTION(field)](Data &d) {
        f(d.days.data(), d.count, unix_epoch, DAYCALC_FIELD_ISO_WEEK, d.out.data(), nullptr);
    });
    job("array_to_week", [FUNCTION(to_week)](Data &d) {
        f(d.days.data(), d.count, unix_epoch, 2, DAYCALC_SUNDAY, 4, d.out.data(),
          d.out_months.data(), nullptr);
    });
    job("array_add_months", [FUNCTION(add_months)](Data &d) {
        f(d.days.data(), d.count, unix_epoch, month_step, DAYCALC_MONTH_END_CLAMP, d.out.data(),
          nullptr);
    });
    job("array_diff_months", [FUNCTION(diff_months)](Data &d) {
        f(d.days.data(), d.other_days.data(), d.count, unix_epoch, d.out.data(), nullptr);
    });
    for (const int32_t unit : {DAYCALC_UNIT_MONTH, DAYCALC_UNIT_QUARTER}) {
        job(unit == DAYCALC_UNIT_MONTH ? "array_month_start" : "array_quarter_start",
            [FUNCTION(start_of), unit](Data &d) {
                f(d.days.data(), d.count, unix_epoch, unit, 1, d.out.data(), nullptr);
            });
    }
    for (const int32_t unit : {DAYCALC_UNIT_MONTH, DAYCALC_UNIT_QUARTER}) {
        job(unit == DAYCALC_UNIT_MONTH ? "array_month_end" : "array_quarter_end",
            [FUNCTION(end_of), unit](Data &d) {
                f(d.days.data(), d.count, unix_epoch, unit, 1, d.out.data(), nullptr);
            });
    }
    job("array_add_months_each", [FUNCTION(add_months_each)](Data &d) {
        f(d.days.data(), d.steps.data(), d.count, unix_epoch, DAYCALC_MONTH_END_CLAMP, d.out.data(),
          nullptr);
    });
    for (const int32_t basis : {DAYCALC_BASIS_ACT_360, DAYCALC_BASIS_30E_360}) {
        job(basis == DAYCALC_BASIS_ACT_360 ? "array_actual_360" : "array_30e_360",
            [FUNCTION(year_fraction), basis](Data &d) {
                f(d.days.data(), d.other_days.data(), d.count, unix_epoch, basis,
                  d.out_fractions.data(), nullptr);
            });
    }
    job("array_from_excel", [FUNCTION(from_excel)](Data &d) {
        f(d.serials.data(), d.count, DAYCALC_EXCEL_1900, unix_epoch, d.out.data(), nullptr);
    });
    job("array_from_seconds", [FUNCTION(from_ticks)](Data &d) {
        f(d.seconds.data(), d.count, 86400, d.out.data(), nullptr);
    });
    job("array_from_nanoseconds", [FUNCTION(from_ticks)](Data &d) {
        f(d.nanoseconds.data(), d.count, 86400000000000, d.out.data(), nullptr);
    });
    job("array_to_seconds", [FUNCTION(to_ticks)](Data &d) {
        f(d.days.data(), d.count, 86400, d.out_ticks.data(), nullptr);
    });
    job("array_parse_iso", [FUNCTION(parse_iso)](Data &d) {
        f(d.text.data(), d.text.size(), d.offsets.data(), d.count, unix_epoch, d.out.data(),
          nullptr);
    });
    job("array_format_iso", [FUNCTION(format_iso)](Data &d) {
        f(d.days.data(), d.count, unix_epoch, d.out_text.data(), d.out_text.size(), d.out.data(),
          nullptr);
    });
}

void add_peers(const Peers &p, const std::string &flags, const std::string &set)
{
    const auto job = [&](const std::string &task, const std::function<void(Data &)> &pass) {
        add(task, set, "loop_" + flags, pass);
    };
    job("array_from_ymd", [&p](Data &d) {
        p.from_ymd(d.years.data(), d.months.data(), d.mdays.data(), d.count, d.out.data());
    });
    job("array_iso_week", [&p](Data &d) { p.iso_week(d.days.data(), d.count, d.out.data()); });
    job("array_add_months",
        [&p](Data &d) { p.add_months(d.days.data(), d.count, month_step, d.out.data()); });
    job("array_diff_months", [&p](Data &d) {
        p.diff_months(d.days.data(), d.other_days.data(), d.count, d.out.data());
    });
    job("array_month_start",
        [&p](Data &d) { p.month_start(d.days.data(), d.count, d.out.data()); });
    job("array_quarter_start",
        [&p](Data &d) { p.quarter_start(d.days.data(), d.count, d.out.data()); });
    job("array_from_seconds",
        [&p](Data &d) { p.from_seconds(d.seconds.data(), d.count, d.out.data()); });
    job("array_from_nanoseconds",
        [&p](Data &d) { p.from_nanoseconds(d.nanoseconds.data(), d.count, d.out.data()); });
    job("array_add_months_each",
        [&p](Data &d) { p.add_months_each(d.days.data(), d.steps.data(), d.count, d.out.data()); });
    job("array_month_end", [&p](Data &d) { p.month_end(d.days.data(), d.count, d.out.data()); });
    job("array_quarter_end",
        [&p](Data &d) { p.quarter_end(d.days.data(), d.count, d.out.data()); });
    job("array_from_excel",
        [&p](Data &d) { p.from_excel(d.serials.data(), d.count, d.out.data()); });
    job("array_actual_360", [&p](Data &d) {
        p.actual_360(d.days.data(), d.other_days.data(), d.count, d.out_fractions.data());
    });
    job("array_30e_360", [&p](Data &d) {
        p.thirty_e_360(d.days.data(), d.other_days.data(), d.count, d.out_fractions.data());
    });
    const auto to_ymd = [&](const std::string &name, auto loop, bool same_result) {
        const auto pass = [loop](Data &d) {
            loop(d.days.data(), d.count, d.out.data(), d.out_months.data(), d.out_mdays.data());
        };
        add("array_to_ymd", set, name + flags, pass, same_result);
    };
    to_ymd("loop_", p.to_ymd, true);
    to_ymd("joffe_32_", p.joffe_32, true);
    to_ymd("joffe_64_", p.joffe_64, true);
    to_ymd("move_", p.move_bytes, false);
}

} // namespace

std::map<std::string, const Peers *> &peer_builds()
{
    static std::map<std::string, const Peers *> builds;
    return builds;
}

bool enter_peers(const char *build, const Peers *peers) noexcept
{
    return peer_builds().emplace(build, peers).second;
}

void add_array_benchmarks()
{
    for (const char *const kernel : {"scalar", "sse4", "avx2", "avx512", "neon"}) {
        if (void *const library = load_kernel(kernel)) {
            for (const char *const set : {"near", "missing", "far", "whole", "5M"}) {
                add_kernel(library, kernel, set);
            }
            add_batches(kernel,
                        [FUNCTION(to_ymd)](const int32_t *days, size_t count, int32_t *years,
                                           uint8_t *months, uint8_t *mdays) {
                            f(days, count, unix_epoch, years, months, mdays, nullptr);
                        });
        }
    }
    for (const auto &[build, peers] : peer_builds()) {
#if defined(__x86_64__)
        if (build.starts_with("v3") && !__builtin_cpu_supports("avx2")) {
            continue;
        }
#endif
        add_peers(*peers, build, "near");
        add_batches("loop_" + build, peers->to_ymd);
    }
}
