/* cpu/types.h for NEON on little-endian AArch64. */
#ifndef DAYCALC_ARRAY_CPU_NEON_H
#define DAYCALC_ARRAY_CPU_NEON_H

#include <arm_neon.h>

#define DC_VECTOR_BYTES 16
#define V_KERNEL(call) DC_KERNEL_NAME(call, neon)
#include "array/cpu/lane_flags.h"

DC_INLINE bool v_any_of(vu32 vector, uint32_t bits)
{
    return vmaxvq_u32((uint32x4_t)(vector & bits)) != 0;
}

DC_INLINE vu16 v_mulhi(vu16 values, uint16_t factor)
{
    const uint32x4_t first = vmull_n_u16(vget_low_u16((uint16x8_t)values), factor);
    const uint32x4_t second = vmull_high_n_u16((uint16x8_t)values, factor);
    return (vu16)vuzp2q_u16((uint16x8_t)first, (uint16x8_t)second);
}

/* One signed instruction, which doubles its product, in place of those three. */
#define V_HAS_SMALL_MULHI
DC_INLINE vu16 v_small_mulhi(vu16 values, uint16_t factor)
{
    return (vu16)vqdmulhq_n_s16((int16x8_t)values, (int16_t)(factor / 2));
}

DC_INLINE vu16 v_min(vu16 first, vu16 second)
{
    return (vu16)vminq_u16((uint16x8_t)first, (uint16x8_t)second);
}

DC_INLINE vu32 v_opaque(vu32 vector)
{
    __asm__("" : "+w"(vector));
    return vector;
}

DC_INLINE vu8 v_each_strip(const uint8_t strip[16])
{
    return (vu8)vld1q_u8(strip);
}

DC_INLINE vu8 v_shuffle(vu8 strips, vu8 indexes)
{
    return (vu8)vqtbl1q_u8((uint8x16_t)strips, (uint8x16_t)indexes);
}

DC_INLINE vu8 v_excess(vu8 values, vu8 limits)
{
    return (vu8)vqsubq_u8((uint8x16_t)values, (uint8x16_t)limits);
}

DC_INLINE vu16 v_squeeze(vu16 first, vu16 second)
{
    return (vu16)vpmaxq_u8((uint8x16_t)first, (uint8x16_t)second);
}

DC_INLINE uint32_t v_bits_of(vu16 mask)
{
    return vaddvq_u16((uint16x8_t)(mask & (vu16){1, 2, 4, 8, 16, 32, 64, 128}));
}

DC_INLINE v_ints v_arrange(v_ints ints)
{
    return ints;
}

DC_INLINE vu16 v_low_halves(v_ints ints)
{
    return (vu16)vuzp1q_u16((uint16x8_t)ints.a, (uint16x8_t)ints.b);
}

DC_INLINE vu16 v_narrow(v_ints ints)
{
    return v_low_halves(ints);
}

DC_INLINE v_ints v_widen(vu16 values)
{
    return (v_ints){(vu32)vmovl_u16(vget_low_u16((uint16x8_t)values)),
                    (vu32)vmovl_high_u16((uint16x8_t)values)};
}

DC_INLINE v_ints v_multiply_add(vu16 first, int16_t factor, vu16 second)
{
    const int16x8_t multiplied = (int16x8_t)first;
    const int16x8_t added = (int16x8_t)second;
    return (v_ints){
        (vu32)vmlal_n_s16(vmovl_s16(vget_low_s16(added)), vget_low_s16(multiplied), factor),
        (vu32)vmlal_high_n_s16(vmovl_high_s16(added), multiplied, factor)};
}

DC_INLINE vu16 v_load_bytes(const void *from)
{
    return (vu16)vmovl_u8(vld1_u8(from));
}

DC_INLINE void v_store_bytes(void *to, vu16 values)
{
    vst1_u8(to, vmovn_u16((uint16x8_t)values));
}

DC_INLINE vu16 v_load_strips(const char *text, const void *offsets, size_t index)
{
    return (vu16)v_load(text + dc_load(offsets, index));
}

DC_INLINE vu32 v_gather(const uint32_t *table, vu32 indexes)
{
    return (vu32){table[indexes[0]], table[indexes[1]], table[indexes[2]], table[indexes[3]]};
}

DC_INLINE vu16 v_zip_low(vu16 first, vu16 second)
{
    return (vu16)vzip1q_u16((uint16x8_t)first, (uint16x8_t)second);
}

DC_INLINE vu16 v_zip_high(vu16 first, vu16 second)
{
    return (vu16)vzip2q_u16((uint16x8_t)first, (uint16x8_t)second);
}

DC_INLINE vi64 v_half_widened(vu32 values, bool second)
{
    return (vi64)(second ? vmovl_high_s32((int32x4_t)values)
                         : vmovl_s32(vget_low_s32((int32x4_t)values)));
}

DC_INLINE vf64 v_half_to_double(vu32 values, bool second)
{
    return v_to_double(v_half_widened(values, second));
}

DC_INLINE vu32 v_narrow_64(vu64 first, vu64 second, bool high)
{
    return (vu32)(high ? vuzp2q_u32((uint32x4_t)first, (uint32x4_t)second)
                       : vuzp1q_u32((uint32x4_t)first, (uint32x4_t)second));
}

DC_INLINE vu64 v_multiply_32(vu64 values, uint64_t factor)
{
    const uint32x2_t halves = vmovn_u64((uint64x2_t)values);
    return (vu64)vmull_n_u32(halves, (uint32_t)factor) +
           ((vu64)vmull_n_u32(halves, (uint32_t)(factor >> 32)) << 32);
}

DC_INLINE vf64 v_to_double(vi64 values)
{
    return (vf64)vcvtq_f64_s64((int64x2_t)values);
}

DC_INLINE vf64 v_round(vf64 values)
{
    return (vf64)vrndnq_f64((float64x2_t)values);
}

#endif
