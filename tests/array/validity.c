/* Bitmaps of every length and offset, each ending at a page that cannot be touched. */
#include "testing.h"

enum {
    LONGEST = 200
};

static bool bit_of(const uint8_t *bitmap, size_t bit)
{
    return (bitmap[bit / 8] >> bit % 8 & 1) != 0;
}

START_TEST(nulls_become_missing_and_back)
{
    const guarded pages = guarded_new(LONGEST);
    const size_t offset = (size_t)_i;
    for (size_t count = 0; count <= LONGEST; count++) {
        int32_t values[LONGEST + 1];
        int32_t out[LONGEST + 1];
        uint8_t *const bitmap = pages.start + pages.size - (offset + count + 7) / 8;
        for (uint8_t *byte = bitmap; byte < pages.start + pages.size; byte++) {
            *byte = (uint8_t)random_bits();
        }
        for (size_t i = 0; i <= count; i++) {
            out[i] = values[i] = random_int32();
        }
        ck_assert_int_eq(
            daycalc_array_from_validity(_i % 2 == 0 ? values : out, count, bitmap, offset, out),
            DAYCALC_OK);
        size_t nulls = 0;
        for (size_t i = 0; i <= count; i++) {
            EXPECT(out[i] == (i == count || bit_of(bitmap, offset + i) ? values[i] : INT32_MIN),
                   "element %d", (int)i);
            nulls += i < count && out[i] == INT32_MIN;
        }

        uint8_t *const written = pages.start + pages.size - (count + 7) / 8;
        size_t counted = UNSET;
        written[-1] = 0xA5;
        ck_assert_int_eq(daycalc_array_to_validity(out, count, written, &counted), DAYCALC_OK);
        EXPECT(counted == nulls && written[-1] == 0xA5, "%d elements", (int)count);
        for (size_t i = 0; i < (count + 7) / 8 * 8; i++) {
            EXPECT(bit_of(written, i) == (i < count && out[i] != INT32_MIN), "bit %d", (int)i);
        }
    }
    guarded_free(pages);
}
END_TEST

START_TEST(a_bitmap_is_optional_in_both_directions)
{
    const int32_t values[] = {1, INT32_MIN, 3};
    int32_t out[3];
    size_t nulls = UNSET;
    ck_assert_int_eq(daycalc_array_from_validity(values, 3, NULL, 5, out), DAYCALC_OK);
    ck_assert_mem_eq(out, values, sizeof out);
    ck_assert_int_eq(daycalc_array_to_validity(values, 3, NULL, &nulls), DAYCALC_OK);
    ck_assert_uint_eq(nulls, 1);
    ck_assert_int_eq(daycalc_array_from_validity(values, 3, (uint8_t[]){0}, SIZE_MAX, out),
                     DAYCALC_E_ARGUMENT);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, nulls_become_missing_and_back, 0, 18);
    tcase_add_test(tests, a_bitmap_is_optional_in_both_directions);
}
