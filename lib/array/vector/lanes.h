/*
 * Small operations on blocks of 16-bit and 32-bit values. A mask has all bits set in a lane where
 * it is true.
 */
#ifndef DAYCALC_ARRAY_VECTOR_LANES_H
#define DAYCALC_ARRAY_VECTOR_LANES_H

/* The build compiles this folder once for each CPU, and names that CPU's header. */
#include DC_CPU_HEADER

#define V_MISSING 0x80000000U

DC_INLINE vu16 v_all(int32_t value)
{
    return (vu16){0} + (uint16_t)value;
}

DC_INLINE bool v_any(vu16 mask)
{
    return v_any_of((vu32)mask, UINT32_MAX);
}

/* Entries of a table whose first is 0, by indexes below 16. Other indexes give anything. */
DC_INLINE vu16 v_lookup(const uint8_t table[16], vu16 indexes)
{
    return (vu16)v_shuffle(v_each_strip(table), (vu8)indexes);
}

DC_INLINE vu16 v_mullo(vu16 values, int32_t factor)
{
    return values * (vu16)v_opaque((vu32)v_all(factor));
}

DC_INLINE vu16 v_is_negative(vu16 values)
{
    return (vu16)((vi16)values >> 15);
}

/* For lanes that differ by less than 2^15. */
DC_INLINE vu16 v_is_less(vu16 first, vu16 second)
{
    return v_is_negative(first - second);
}

DC_INLINE vu16 v_select(vu16 mask, vu16 if_set, vu16 if_clear)
{
    return (mask & if_set) | (~mask & if_clear);
}

#ifndef V_HAS_SMALL_MULHI
/* v_mulhi() for values below 2^15 and an even factor, which a CPU may do faster. */
DC_INLINE vu16 v_small_mulhi(vu16 values, uint16_t factor)
{
    return v_mulhi(values, factor);
}
#endif

/*
 * The reciprocal is rounded up, so this is exact for small values: to 13,107 for 7, 4,681 for 25.
 */
DC_INLINE vu16 v_divide(vu16 values, uint16_t divisor)
{
    return v_mulhi(values, (uint16_t)(0xFFFF / divisor + 1));
}

DC_INLINE vu16 v_remainder(vu16 values, uint16_t divisor)
{
    return values - v_mullo(v_divide(values, divisor), divisor);
}

DC_INLINE v_ints v_all_32(int64_t value)
{
    return (v_ints){(vu32){0} + (uint32_t)value, (vu32){0} + (uint32_t)value};
}

/* A mask of the lanes whose flag is set. */
DC_INLINE vu16 v_mask_of(v_flags flags)
{
    return ~v_clear_lanes(flags, v_all(-1));
}

DC_INLINE v_ints v_add(v_ints first, v_ints second)
{
    return (v_ints){first.a + second.a, first.b + second.b};
}

DC_INLINE v_ints v_subtract(v_ints first, v_ints second)
{
    return (v_ints){first.a - second.a, first.b - second.b};
}

DC_INLINE v_ints v_or(v_ints first, v_ints second)
{
    return (v_ints){first.a | second.a, first.b | second.b};
}

DC_INLINE v_ints v_and_not(v_ints values, v_ints mask)
{
    return (v_ints){values.a & ~mask.a, values.b & ~mask.b};
}

DC_INLINE v_ints v_plus(v_ints ints, int64_t constant)
{
    return (v_ints){ints.a + (uint32_t)constant, ints.b + (uint32_t)constant};
}

DC_INLINE v_ints v_times(v_ints ints, uint32_t constant)
{
    const vu32 factor = v_opaque((vu32){0} + constant);
    return (v_ints){ints.a * factor, ints.b * factor};
}

DC_INLINE v_ints v_shift_down(v_ints ints, int32_t bits)
{
    return (v_ints){(vu32)((vi32)ints.a >> bits), (vu32)((vi32)ints.b >> bits)};
}

/* Masks, of 32 bits, of the values that are outside low to high when taken as signed. */
DC_INLINE v_ints v_outside(v_ints ints, int32_t low, int32_t high)
{
    const uint32_t span = (uint32_t)high - (uint32_t)low;
    return (v_ints){(vu32)(ints.a - (uint32_t)low > span), (vu32)(ints.b - (uint32_t)low > span)};
}

DC_INLINE bool v_any_outside(v_ints ints, int32_t low, int32_t high)
{
    const v_ints outside = v_outside(ints, low, high);
    return v_any((vu16)(outside.a | outside.b));
}

/* Whether any value is outside 0 to 2^bits - 1, which is cheaper to tell. */
DC_INLINE bool v_any_wider(v_ints ints, int32_t bits)
{
    return v_any_of(ints.a | ints.b, UINT32_MAX << bits);
}

#endif
