// Columns of text with patterns, against glibc; and Arrow's layouts.
#include "../../docs/examples/arrow_abi.h"
#include "texts.h"

namespace
{

constexpr daycalc_day unix_epoch = DAYCALC_EPOCH_UNIX;

void read_arrow(Data &d, const char *format, std::vector<const void *> &buffers,
                const daycalc_pattern *pattern)
{
    ArrowSchema schema{};
    schema.format = format;
    schema.release = [](ArrowSchema *) {};
    ArrowArray array{};
    array.length = static_cast<int64_t>(d.count);
    array.null_count = -1;
    array.n_buffers = static_cast<int64_t>(buffers.size());
    array.buffers = buffers.data();
    array.release = [](ArrowArray *) {};
    daycalc_arrow_read(&schema, &array, pattern, unix_epoch, d.out.data(), nullptr);
}

void add_parse(const std::string &job, const std::string &contender,
               const std::shared_ptr<Texts> &column,
               const std::shared_ptr<daycalc_pattern> &pattern)
{
    add(job, "near", contender, [=](Data &d) {
        daycalc_array_parse(pattern.get(), column->text.data(), column->text.size(),
                            column->offsets.data(), d.count, unix_epoch, d.out.data(), nullptr);
    });
}

void add_text(const std::string &name, const char *format, int32_t order)
{
    const std::string job = "column_parse_" + name;
    const auto column = column_of(format);
    const auto pattern = compiled(format);
    daycalc_pattern *loose = nullptr;
    daycalc_pattern_new_loose(order, 0, &loose);
    add_parse(job, "daycalc", column, pattern);
    add_parse(job, "loose", column, {loose, daycalc_pattern_free});
    add_strptime(job, format);
    const auto layout = [&](const std::string &contender, const char *type,
                            std::vector<const void *> buffers) {
        add(job, "near", contender, [column, pattern, type, buffers](Data &d) mutable {
            read_arrow(d, type, buffers, pattern.get());
        });
    };
    layout("utf8", "u", {nullptr, column->offsets.data(), column->text.data()});
    layout("large", "U", {nullptr, column->large_offsets.data(), column->text.data()});
    layout("view", "vu",
           {nullptr, column->views.data(), column->text.data(), column->sizes.data()});
    layout("fixed", column->fixed_format.c_str(), {nullptr, column->fixed.data()});
    add(
        job, "near", "detect_order",
        [column](Data &d) {
            daycalc_array_detect_order(column->text.data(), column->text.size(),
                                       column->offsets.data(), d.count, 0, d.out.data(), nullptr);
        },
        false);
}

void add_format(const std::string &name, const char *format, size_t length)
{
    const auto text = std::make_shared<std::vector<char>>(length * cached_count + 1);
    // Both write the same text, whose start is then compared.
    const auto keep = [text](Data &d) { memcpy(d.out_text.data(), text->data(), 256); };
    add("column_format_" + name, "near", "daycalc",
        [=, pattern = compiled(format),
         offsets = std::vector<int32_t>(cached_count + 1)](Data &d) mutable {
            daycalc_array_format(pattern.get(), d.days.data(), d.count, unix_epoch, text->data(),
                                 text->size(), offsets.data(), nullptr);
            keep(d);
        });
    add("column_format_" + name, "near", "glibc", [=](Data &d) {
        for (size_t i = 0; i < d.count; i++) {
            const tm fields = fields_of(d.days[i]);
            benchmark::DoNotOptimize(
                strftime(text->data() + i * length, length + 1, format, &fields));
        }
        keep(d);
    });
}

void add_stamps()
{
    auto bitmap = std::make_shared<std::vector<uint8_t>>(cached_count / 8);
    const Data &near = data("near");
    for (size_t i = 0; i < cached_count; i++) {
        (*bitmap)[i / 8] |=
            static_cast<uint8_t>(static_cast<int>(near.other_days[i] % 10 != 0) << i % 8);
    }
    const auto type = [&](const std::string &job, const char *format, const void *values) {
        add(job, "near", "daycalc",
            [bitmap, format, buffers = std::vector<const void *>{bitmap->data(), values}](
                Data &d) mutable { read_arrow(d, format, buffers, nullptr); });
    };
    type("arrow_date32", "tdD", near.days.data());
    type("arrow_timestamp", "tss:+01:00", near.seconds.data());
    add(
        "arrow_date32", "near", "memcpy",
        [](Data &d) { memcpy(d.out.data(), d.days.data(), d.count * sizeof(int32_t)); }, false);
}

} // namespace

void add_column_benchmarks()
{
    add_text("padded", "%d/%m/%Y", DAYCALC_ORDER_DMY);
    add_text("bare", "%Y%m%d", DAYCALC_ORDER_YMD);
    add_text("timed", "%F %T", DAYCALC_ORDER_YMD);
    add_text("unpadded", "%-m/%-d/%Y", DAYCALC_ORDER_MDY);
    add_format("padded", "%d/%m/%Y", 10);
    add_format("bare", "%Y%m%d", 8);
    add_format("timed", "%F %T", 19);
    add_stamps();
}
