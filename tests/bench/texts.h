// The near dates as a column of text.
#ifndef TESTS_BENCH_TEXTS_H
#define TESTS_BENCH_TEXTS_H

#include "written.h"

// One column of text in each of Arrow's layouts.
struct Texts {
    std::string text, fixed;
    std::vector<int32_t> offsets{0}, views;
    std::vector<int64_t> large_offsets{0}, sizes;
    std::string fixed_format;
};

inline std::shared_ptr<Texts> column_of(const char *format)
{
    auto column = std::make_shared<Texts>();
    const auto lines = written(format);
    size_t width = 0;
    for (const Line &line : *lines) {
        const size_t length = static_cast<unsigned char>(line.back());
        std::array<int32_t, 4> view{line.back(), 0, 0, column->offsets.back()};
        memcpy(&view[1], line.data(), length <= 12 ? 12 : 4);
        column->views.insert(column->views.end(), view.begin(), view.end());
        column->text.append(line.data(), length);
        column->offsets.push_back(static_cast<int32_t>(column->text.size()));
        column->large_offsets.push_back(column->offsets.back());
        width = std::max(width, length);
    }
    for (const Line &line : *lines) {
        column->fixed.append(line.data(), width);
    }
    column->sizes = {column->offsets.back()};
    column->fixed_format = "w:" + std::to_string(width);
    return column;
}

#endif
