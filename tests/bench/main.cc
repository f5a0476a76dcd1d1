#include <algorithm>
#include <cmath>
#include <map>
#include <random>
#include <string_view>

#include "bench.h"

namespace
{

std::vector<int32_t> random_days(const std::string &name, size_t count, uint32_t seed)
{
    std::mt19937 random(
        seed); // NOLINT(cert-msc32-c,cert-msc51-cpp): every run times the same dates
    std::uniform_int_distribution<int32_t> near(-25567, 47481);
    std::uniform_int_distribution<int32_t> whole(-2140000000, 2140000000);
    std::vector<int32_t> days(count);
    for (int32_t &day : days) {
        const bool odd = random() % 100 == 0;
        day = name == "whole" || (odd && name == "far") ? whole(random) : near(random);
        day = odd && name == "missing" ? INT32_MIN : day;
    }
    return days;
}

Data make(const std::string &name)
{
    const size_t n = name == "5M" ? 5000000 : cached_count;
    Data d{};
    d.count = n;
    d.days = random_days(name, n, 1);
    d.other_days = random_days(name, n, 2);
    for (auto *column : {&d.years, &d.offsets, &d.out}) {
        column->assign(n + 1, 0);
    }
    for (auto *column : {&d.months, &d.mdays, &d.out_months, &d.out_mdays}) {
        column->resize(n);
    }
    d.out_ticks.resize(n);
    d.out_fractions.resize(n);
    daycalc_array_to_ymd(d.days.data(), n, DAYCALC_EPOCH_UNIX, d.years.data(), d.months.data(),
                         d.mdays.data(), nullptr);
    daycalc_array_format_iso(d.days.data(), n, DAYCALC_EPOCH_UNIX, nullptr, 0, d.offsets.data(),
                             nullptr);
    d.text.resize(static_cast<size_t>(d.offsets[n]) + 1);
    d.out_text.resize(d.text.size());
    daycalc_array_format_iso(d.days.data(), n, DAYCALC_EPOCH_UNIX, d.text.data(), d.text.size(),
                             nullptr, nullptr);
    for (size_t i = 0; i < n; i++) {
        const bool missing = d.days[i] == INT32_MIN;
        const int64_t second = d.days[i] * INT64_C(86400) + static_cast<int64_t>(i * 7919 % 86400);
        d.steps.push_back(d.other_days[i] % 251);
        d.serials.push_back(missing ? NAN
                                    : static_cast<double>(second) / 86400 + 25629); // from 61 on
        d.seconds.push_back(missing ? INT64_MIN : second);
        d.nanoseconds.push_back(missing ? INT64_MIN : second % 9000000000 * 1000000000);
    }
    return d;
}

// Clears the start of each output, runs the pass, and hashes those starts.
size_t checksum(Data &d, const std::function<void(Data &)> &pass)
{
    const auto each_output = [&d](const auto &visit) {
        visit(d.out), visit(d.out_months), visit(d.out_mdays), visit(d.out_ticks),
            visit(d.out_fractions), visit(d.out_text);
    };
    each_output([](auto &column) { std::fill_n(&column.at(0), cached_count, 0); });
    pass(d);
    size_t sum = 0;
    each_output([&sum](const auto &column) {
        sum =
            31 * sum + std::hash<std::string_view>{}({reinterpret_cast<const char *>(column.data()),
                                                      cached_count * sizeof column[0]});
    });
    return sum;
}

} // namespace

Data &data(const std::string &name)
{
    static std::map<std::string, Data> made;
    if (!made.contains(name)) {
        made.emplace(name, make(name));
    }
    return made.at(name);
}

// With no things, the time is for each element of the data.
static void add_timed(const std::string &job, const std::string &data_name,
                      const std::string &contender, size_t things,
                      const std::function<void(Data &)> &pass, bool same_result)
{
    const std::string task = job + "/" + data_name;
    const auto run = [=](benchmark::State &state) {
        static std::map<std::string, size_t> sums;
        Data &d = data(data_name);
        const size_t sum = checksum(d, pass);
        if (same_result && sums.emplace(task, sum).first->second != sum) {
            state.SkipWithError("the contenders disagree");
        }
        while (state.KeepRunning()) {
            pass(d);
            benchmark::ClobberMemory();
        }
        state.counters["elements"] = static_cast<double>(things != 0 ? things : d.count);
    };
    const std::string name = task + "/" + contender;
#ifndef __clang_analyzer__ // which cannot see that the registry owns what this allocates
    benchmark::RegisterBenchmark(name.c_str(), run);
#endif
}

void add(const std::string &job, const std::string &data_name, const std::string &contender,
         const std::function<void(Data &)> &pass, bool same_result)
{
    add_timed(job, data_name, contender, 0, pass, same_result);
}

void add_whole(const std::string &job, const std::string &contender, size_t things,
               const std::function<void(Data &)> &pass, bool same_result)
{
    add_timed(job, "near", contender, things, pass, same_result);
}

int main(int argc, char **argv)
{
    benchmark::Initialize(&argc, argv);
    add_array_benchmarks();
    add_column_benchmarks();
    add_raw_column_benchmarks();
    add_recurrence_benchmarks();
    add_rule_benchmarks();
    add_single_benchmarks();
    add_spelling_benchmarks();
    add_text_benchmarks();
    add_workday_benchmarks();
    add_world_benchmarks();
    benchmark::AddCustomContext("kernel", daycalc_kernel_name());
    return benchmark::RunSpecifiedBenchmarks() > 0 ? 0 : 1;
}
