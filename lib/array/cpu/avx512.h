/* cpu/types.h for AVX-512 F, BW, DQ and VL. */
#ifndef DAYCALC_ARRAY_CPU_AVX512_H
#define DAYCALC_ARRAY_CPU_AVX512_H

#include <immintrin.h>

#define DC_VECTOR_BYTES 64
#define DC_MASK_REGISTER __mmask16
#define V_KERNEL(call) DC_KERNEL_NAME(call, avx512)
#include "array/cpu/types.h"

/* Without optimisation some intrinsics are macros in GCC, which warns about their own masks. */
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wsign-conversion"

/* Shuffle indexes are computed from this, at compile time. */
#define V_COUNTING ((vu32){0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})

DC_INLINE bool v_any_of(vu32 vector, uint32_t bits)
{
    return _mm512_test_epi32_mask((__m512i)vector, _mm512_set1_epi32((int32_t)bits)) != 0;
}

DC_INLINE vu16 v_mulhi(vu16 values, uint16_t factor)
{
    return (vu16)_mm512_mulhi_epu16((__m512i)values, _mm512_set1_epi16((int16_t)factor));
}

DC_INLINE vu16 v_min(vu16 first, vu16 second)
{
    return (vu16)_mm512_min_epu16((__m512i)first, (__m512i)second);
}

DC_INLINE vu32 v_opaque(vu32 vector)
{
    __asm__("" : "+v"(vector));
    return vector;
}

DC_INLINE vu8 v_each_strip(const uint8_t strip[16])
{
    /* Given the intrinsic, GCC keeps the 16 bytes in a register and shuffles them in each pass. */
    vu8 strips;
    __asm__("vbroadcasti32x4 %1, %0" : "=v"(strips) : "m"(*(const __m128i_u *)(const void *)strip));
    return strips;
}

DC_INLINE vu8 v_shuffle(vu8 strips, vu8 indexes)
{
    return (vu8)_mm512_shuffle_epi8((__m512i)strips, (__m512i)indexes);
}

DC_INLINE vu8 v_excess(vu8 values, vu8 limits)
{
    return (vu8)_mm512_subs_epu8((__m512i)values, (__m512i)limits);
}

DC_INLINE vu16 v_squeeze(vu16 first, vu16 second)
{
    return (vu16)_mm512_packs_epi16((__m512i)first, (__m512i)second);
}

DC_INLINE uint32_t v_bits_of(vu16 mask)
{
    return _mm512_movepi16_mask((__m512i)mask);
}

DC_INLINE v_ints v_arrange(v_ints ints)
{
    return ints;
}

DC_INLINE vu16 v_low_halves(v_ints ints)
{
    const vu32 even_lanes = V_COUNTING * 0x40004 + 0x20000; /* 0, 2, 4 and so on */
    return (vu16)_mm512_permutex2var_epi16((__m512i)ints.a, (__m512i)even_lanes, (__m512i)ints.b);
}

DC_INLINE vu16 v_narrow(v_ints ints)
{
    return v_low_halves(ints);
}

DC_INLINE v_ints v_widen(vu16 values)
{
    return (v_ints){
        (vu32)_mm512_maskz_permutexvar_epi16(0x55555555, (__m512i)V_COUNTING, (__m512i)values),
        (vu32)_mm512_maskz_permutexvar_epi16(0x55555555, (__m512i)(V_COUNTING + 16),
                                             (__m512i)values)};
}

DC_INLINE v_ints v_multiply_add(vu16 first, int16_t factor, vu16 second)
{
    const vu32 in_turn = V_COUNTING * 0x10001 + 0x200000; /* 0, 32, 1, 33 and so on */
    const __m512i factors = _mm512_set1_epi32(0x10000 | (uint16_t)factor);
    const __m512i a = _mm512_permutex2var_epi16((__m512i)first, (__m512i)in_turn, (__m512i)second);
    const __m512i b =
        _mm512_permutex2var_epi16((__m512i)first, (__m512i)(in_turn + 0x100010), (__m512i)second);
    return (v_ints){(vu32)_mm512_madd_epi16(a, factors), (vu32)_mm512_madd_epi16(b, factors)};
}

/* The masks are kept inverted, since an instruction can clear only where its mask is not set. */
DC_INLINE v_flags v_equals(v_ints ints, uint32_t value)
{
    const __m512i values = _mm512_set1_epi32((int32_t)value);
    return (v_flags){_mm512_cmpneq_epi32_mask((__m512i)ints.a, values),
                     _mm512_cmpneq_epi32_mask((__m512i)ints.b, values)};
}

DC_INLINE v_flags v_unset_in(uint32_t bits)
{
    return (v_flags){(__mmask16)bits, (__mmask16)(bits >> 16)};
}

DC_INLINE v_flags v_either(v_flags first, v_flags second)
{
    return (v_flags){_kand_mask16(first.a, second.a), _kand_mask16(first.b, second.b)};
}

DC_INLINE v_ints v_choose(v_flags flags, v_ints if_set, v_ints if_clear)
{
    return (v_ints){(vu32)_mm512_mask_mov_epi32((__m512i)if_set.a, flags.a, (__m512i)if_clear.a),
                    (vu32)_mm512_mask_mov_epi32((__m512i)if_set.b, flags.b, (__m512i)if_clear.b)};
}

DC_INLINE v_ints v_clear(v_flags flags, v_ints ints)
{
    return v_choose(flags, (v_ints){{0}, {0}}, ints);
}

DC_INLINE vu16 v_clear_lanes(v_flags flags, vu16 values)
{
    return (vu16)_mm512_maskz_mov_epi16(_mm512_kunpackw(flags.b, flags.a), (__m512i)values);
}

DC_INLINE vu16 v_load_bytes(const void *from)
{
    return (vu16)_mm512_cvtepu8_epi16(_mm256_loadu_si256(from));
}

DC_INLINE void v_store_bytes(void *to, vu16 values)
{
    _mm256_storeu_si256(to, _mm512_cvtepi16_epi8((__m512i)values));
}

DC_INLINE __m128i v_load_strip(const char *text, const void *offsets, size_t index)
{
    return _mm_loadu_si128((const void *)(text + dc_load(offsets, index)));
}

DC_INLINE vu16 v_load_strips(const char *text, const void *offsets, size_t index)
{
    __m512i strips = _mm512_castsi128_si512(v_load_strip(text, offsets, index));
    strips = _mm512_inserti32x4(strips, v_load_strip(text, offsets, index + 8), 1);
    strips = _mm512_inserti32x4(strips, v_load_strip(text, offsets, index + 16), 2);
    return (vu16)_mm512_inserti32x4(strips, v_load_strip(text, offsets, index + 24), 3);
}

DC_INLINE vu32 v_gather(const uint32_t *table, vu32 indexes)
{
    return (vu32)_mm512_i32gather_epi32((__m512i)indexes, table, 4);
}

DC_INLINE vu16 v_zip_low(vu16 first, vu16 second)
{
    return (vu16)_mm512_unpacklo_epi16((__m512i)first, (__m512i)second);
}

DC_INLINE vu16 v_zip_high(vu16 first, vu16 second)
{
    return (vu16)_mm512_unpackhi_epi16((__m512i)first, (__m512i)second);
}

DC_INLINE __m256i v_half(vu32 values, bool second)
{
    return second ? _mm512_extracti64x4_epi64((__m512i)values, 1)
                  : _mm512_castsi512_si256((__m512i)values);
}

DC_INLINE vi64 v_half_widened(vu32 values, bool second)
{
    return (vi64)_mm512_cvtepi32_epi64(v_half(values, second));
}

DC_INLINE vf64 v_half_to_double(vu32 values, bool second)
{
    return _mm512_cvtepi32_pd(v_half(values, second));
}

DC_INLINE vu32 v_narrow_64(vu64 first, vu64 second, bool high)
{
    return (vu32)_mm512_permutex2var_epi32(
        (__m512i)first, (__m512i)(V_COUNTING * 2 + (uint32_t)high), (__m512i)second);
}

DC_INLINE vu64 v_multiply_32(vu64 values, uint64_t factor)
{
    const vu64 low = (vu64)_mm512_mul_epu32((__m512i)values, (__m512i)((vu64){0} + factor));
    return low +
           ((vu64)_mm512_mul_epu32((__m512i)values, (__m512i)((vu64){0} + (factor >> 32))) << 32);
}

DC_INLINE vf64 v_to_double(vi64 values)
{
    return _mm512_cvtepi64_pd((__m512i)values);
}

DC_INLINE vf64 v_round(vf64 values)
{
    return _mm512_roundscale_pd(values, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
}

#pragma GCC diagnostic pop

#endif
