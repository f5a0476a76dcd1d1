#include "column/texts.h"

static daycalc_status view_at(const dc_texts *column, size_t index, dc_row *out)
{
    const void *const view = dc_input(column->slots, index, DC_VIEW_BYTES);
    const int64_t length = dc_load(view, DC_VIEW_LENGTH);
    if (length <= DC_LONGEST_INLINE) {
        return dc_cut((dc_text){view, (column->count - index) * DC_VIEW_BYTES}, 4, 4 + length, out);
    }
    const int64_t start = dc_load(view, DC_VIEW_START);
    return dc_cut(dc_view_buffer(column, dc_load(view, DC_VIEW_BUFFER)), start, start + length,
                  out);
}

daycalc_status daycalc_private_slot_at(const dc_texts *column, size_t index, dc_row *out)
{
    const void *const slots = column->slots;
    switch (column->layout) {
    case DC_OFFSETS_32:
        return dc_cut(column->text, dc_load(slots, index), dc_load(slots, index + 1), out);
    case DC_OFFSETS_64:
        return dc_cut(column->text, dc_load_64(slots, index), dc_load_64(slots, index + 1), out);
    case DC_VIEWS:
        return view_at(column, index, out);
    case DC_FIXED_WIDTH:
        return dc_cut(column->text, (int64_t)(index * column->width),
                      (int64_t)((index + 1) * column->width), out);
    default:
        return column->find_row(slots, index, out);
    }
}
