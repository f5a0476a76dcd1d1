/* cpu/types.h for AVX2, whose packs and unpacks work within each 128-bit strip. */
#ifndef DAYCALC_ARRAY_CPU_AVX2_H
#define DAYCALC_ARRAY_CPU_AVX2_H

#include <immintrin.h>

#define DC_VECTOR_BYTES 32
#define V_KERNEL(call) DC_KERNEL_NAME(call, avx2)
#include "array/cpu/lane_flags.h"

DC_INLINE bool v_any_of(vu32 vector, uint32_t bits)
{
    return !_mm256_testz_si256((__m256i)vector, _mm256_set1_epi32((int32_t)bits));
}

DC_INLINE vu16 v_mulhi(vu16 values, uint16_t factor)
{
    return (vu16)_mm256_mulhi_epu16((__m256i)values, _mm256_set1_epi16((int16_t)factor));
}

DC_INLINE vu16 v_min(vu16 first, vu16 second)
{
    return (vu16)_mm256_min_epu16((__m256i)first, (__m256i)second);
}

DC_INLINE vu32 v_opaque(vu32 vector)
{
    __asm__("" : "+x"(vector));
    return vector;
}

DC_INLINE vu8 v_each_strip(const uint8_t strip[16])
{
    return (vu8)_mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)strip));
}

DC_INLINE vu8 v_shuffle(vu8 strips, vu8 indexes)
{
    return (vu8)_mm256_shuffle_epi8((__m256i)strips, (__m256i)indexes);
}

DC_INLINE vu8 v_excess(vu8 values, vu8 limits)
{
    return (vu8)_mm256_subs_epu8((__m256i)values, (__m256i)limits);
}

DC_INLINE vu16 v_squeeze(vu16 first, vu16 second)
{
    return (vu16)_mm256_packs_epi16((__m256i)first, (__m256i)second);
}

DC_INLINE __m128i v_half(vu32 values, bool second)
{
    return second ? _mm256_extracti128_si256((__m256i)values, 1)
                  : _mm256_castsi256_si128((__m256i)values);
}

DC_INLINE uint32_t v_bits_of(vu16 mask)
{
    return (uint32_t)_mm_movemask_epi8(
        _mm_packs_epi16(v_half((vu32)mask, false), v_half((vu32)mask, true)));
}

/* Elements 0-3 and 8-11 in one vector, 4-7 and 12-15 in the other. */
DC_INLINE v_ints v_arrange(v_ints ints)
{
    return (v_ints){(vu32)_mm256_permute2x128_si256((__m256i)ints.a, (__m256i)ints.b, 0x20),
                    (vu32)_mm256_permute2x128_si256((__m256i)ints.a, (__m256i)ints.b, 0x31)};
}

DC_INLINE vu16 v_low_halves(v_ints ints)
{
    return (vu16)_mm256_packus_epi32((__m256i)(ints.a & 0xFFFF), (__m256i)(ints.b & 0xFFFF));
}

DC_INLINE vu16 v_narrow(v_ints ints)
{
    return (vu16)_mm256_packs_epi32((__m256i)ints.a, (__m256i)ints.b);
}

DC_INLINE v_ints v_widen(vu16 values)
{
    return (v_ints){(vu32)v_zip_low(values, (vu16){0}), (vu32)v_zip_high(values, (vu16){0})};
}

DC_INLINE v_ints v_multiply_add(vu16 first, int16_t factor, vu16 second)
{
    const __m256i factors = _mm256_set1_epi32(0x10000 | (uint16_t)factor);
    return (v_ints){(vu32)_mm256_madd_epi16((__m256i)v_zip_low(first, second), factors),
                    (vu32)_mm256_madd_epi16((__m256i)v_zip_high(first, second), factors)};
}

DC_INLINE vu16 v_load_bytes(const void *from)
{
    return (vu16)_mm256_cvtepu8_epi16(_mm_loadu_si128(from));
}

DC_INLINE void v_store_bytes(void *to, vu16 values)
{
    _mm_storeu_si128(to, _mm_packus_epi16(_mm256_castsi256_si128((__m256i)values),
                                          _mm256_extracti128_si256((__m256i)values, 1)));
}

DC_INLINE vu16 v_load_strips(const char *text, const void *offsets, size_t index)
{
    return (vu16)_mm256_loadu2_m128i((const void *)(text + dc_load(offsets, index + 8)),
                                     (const void *)(text + dc_load(offsets, index)));
}

DC_INLINE vu32 v_gather(const uint32_t *table, vu32 indexes)
{
    return (vu32)_mm256_i32gather_epi32((const int *)table, (__m256i)indexes, 4);
}

DC_INLINE vu16 v_zip_low(vu16 first, vu16 second)
{
    return (vu16)_mm256_unpacklo_epi16((__m256i)first, (__m256i)second);
}

DC_INLINE vu16 v_zip_high(vu16 first, vu16 second)
{
    return (vu16)_mm256_unpackhi_epi16((__m256i)first, (__m256i)second);
}

DC_INLINE vi64 v_half_widened(vu32 values, bool second)
{
    return (vi64)_mm256_cvtepi32_epi64(v_half(values, second));
}

DC_INLINE vf64 v_half_to_double(vu32 values, bool second)
{
    return _mm256_cvtepi32_pd(v_half(values, second));
}

DC_INLINE vu32 v_narrow_64(vu64 first, vu64 second, bool high)
{
    return (vu32)_mm256_permute4x64_epi64(
        (__m256i)(high ? _mm256_shuffle_ps((__m256)first, (__m256)second, 0xDD)
                       : _mm256_shuffle_ps((__m256)first, (__m256)second, 0x88)),
        0xD8);
}

DC_INLINE vu64 v_multiply_32(vu64 values, uint64_t factor)
{
    const vu64 low = (vu64)_mm256_mul_epu32((__m256i)values, (__m256i)((vu64){0} + factor));
    return low +
           ((vu64)_mm256_mul_epu32((__m256i)values, (__m256i)((vu64){0} + (factor >> 32))) << 32);
}

/* There is no such instruction, so each half becomes the mantissa of a power of two. */
DC_INLINE vf64 v_to_double(vi64 values)
{
    const vf64 high = (vf64)((vu64)values >> 32 ^ 0x4530000080000000U); /* + 2^84 + 2^63 */
    const vf64 low = (vf64)_mm256_blend_epi32((__m256i)values, (__m256i)_mm256_set1_pd(0x1p52),
                                              0xAA); /* + 2^52 */
    return high - (0x1p84 + 0x1p63 + 0x1p52) + low;
}

DC_INLINE vf64 v_round(vf64 values)
{
    return _mm256_round_pd(values, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
}

#endif
