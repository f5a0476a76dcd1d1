/*
 * The vector types, and the operations that a CPU's header supplies because the compiler's vector
 * extensions lack them. That header first defines DC_VECTOR_BYTES, and V_KERNEL, which names a
 * kernel. All are little-endian.
 */
#ifndef DAYCALC_ARRAY_CPU_TYPES_H
#define DAYCALC_ARRAY_CPU_TYPES_H

#include "array/job.h"

enum {
    V_BLOCK = DC_VECTOR_BYTES / 2, /* elements done at a time: one a 16-bit lane */
    V_STRIP_BYTES = 16,            /* a vector is also one or more strips of eight such lanes */
};

/* Arithmetic is unsigned, so that it may wrap. The signed types are for comparing and shifting. */
typedef uint8_t vu8 __attribute__((vector_size(DC_VECTOR_BYTES)));
typedef int8_t vi8 __attribute__((vector_size(DC_VECTOR_BYTES)));
typedef uint16_t vu16 __attribute__((vector_size(DC_VECTOR_BYTES)));
typedef int16_t vi16 __attribute__((vector_size(DC_VECTOR_BYTES)));
typedef uint32_t vu32 __attribute__((vector_size(DC_VECTOR_BYTES)));
typedef int32_t vi32 __attribute__((vector_size(DC_VECTOR_BYTES)));
typedef uint64_t vu64 __attribute__((vector_size(DC_VECTOR_BYTES)));
typedef int64_t vi64 __attribute__((vector_size(DC_VECTOR_BYTES)));
typedef float vf32 __attribute__((vector_size(DC_VECTOR_BYTES)));
typedef double vf64 __attribute__((vector_size(DC_VECTOR_BYTES)));

/* A block of 32-bit values, in whatever order lets the CPU narrow and widen it cheaply. */
typedef struct {
    vu32 a;
    vu32 b;
} v_ints;

/*
 * A truth for each element of a block. cpu/lane_flags.h has them for CPUs without mask registers.
 */
#if defined(DC_MASK_REGISTER)
typedef struct {
    DC_MASK_REGISTER a;
    DC_MASK_REGISTER b;
} v_flags;
#else
typedef v_ints v_flags;
#endif

DC_INLINE vu32 v_load(const void *from)
{
    vu32 vector;
    memcpy(&vector, from, sizeof vector);
    return vector;
}

DC_INLINE void v_store(void *to, vu32 vector)
{
    memcpy(to, &vector, sizeof vector);
}

/* Whether any of some bits is set in any lane. */
DC_INLINE bool v_any_of(vu32 vector, uint32_t bits);
/* The high 16 bits of each product. */
DC_INLINE vu16 v_mulhi(vu16 values, uint16_t factor);
DC_INLINE vu16 v_min(vu16 first, vu16 second);

/* The same bits, unknown to the compiler, which would turn one multiply into several shifts. */
DC_INLINE vu32 v_opaque(vu32 vector);
/* The same 16 bytes in every strip. */
DC_INLINE vu8 v_each_strip(const uint8_t strip[16]);
/* In each strip, its bytes by indexes below 16. An index of 128 or more gives 0. */
DC_INLINE vu8 v_shuffle(vu8 strips, vu8 indexes);
/* By how much each value is above its limit, or 0. */
DC_INLINE vu8 v_excess(vu8 values, vu8 limits);
/* In each strip, a byte for each lane of the first and the second. It is 0 only if the lane is. */
DC_INLINE vu16 v_squeeze(vu16 first, vu16 second);
/* A bit for each lane of a mask, the first lowest. */
DC_INLINE uint32_t v_bits_of(vu16 mask);

/* Two vectors in memory order to a v_ints, and back. */
DC_INLINE v_ints v_arrange(v_ints ints);
/* The low 16 bits of each value. */
DC_INLINE vu16 v_low_halves(v_ints ints);
/* The same, but only for values that fit an int16_t, as a mask's do. */
DC_INLINE vu16 v_narrow(v_ints ints);
DC_INLINE v_ints v_widen(vu16 values);
/* first * factor + second, with all three signed and the result in 32 bits. */
DC_INLINE v_ints v_multiply_add(vu16 first, int16_t factor, vu16 second);

/* Which elements of a block have a value. */
DC_INLINE v_flags v_equals(v_ints ints, uint32_t value);
/* Those whose bit is 0, where the first has the lowest. */
DC_INLINE v_flags v_unset_in(uint32_t bits);
DC_INLINE v_flags v_either(v_flags first, v_flags second);
DC_INLINE v_ints v_choose(v_flags flags, v_ints if_set, v_ints if_clear);
DC_INLINE v_ints v_clear(v_flags flags, v_ints ints);
DC_INLINE vu16 v_clear_lanes(v_flags flags, vu16 values);

/* A block of bytes, one a lane. Stored values are below 256. */
DC_INLINE vu16 v_load_bytes(const void *from);
DC_INLINE void v_store_bytes(void *to, vu16 values);

DC_INLINE vu32 v_gather(const uint32_t *table, vu32 indexes);

/* Strip r is the 16 bytes of text at offsets[index + 8r]. */
DC_INLINE vu16 v_load_strips(const char *text, const void *offsets, size_t index);
/* In each strip, lanes from the two in turn: their first four each, or their last four. */
DC_INLINE vu16 v_zip_low(vu16 first, vu16 second);
DC_INLINE vu16 v_zip_high(vu16 first, vu16 second);

/* The first or second half of a vector of int32_t, sign-extended or as doubles. */
DC_INLINE vi64 v_half_widened(vu32 values, bool second);
DC_INLINE vf64 v_half_to_double(vu32 values, bool second);
/* The low or the high halves of two vectors, in order. */
DC_INLINE vu32 v_narrow_64(vu64 first, vu64 second, bool high);
/* The low 32 bits of each lane, unsigned, times a factor, modulo 2^64. */
DC_INLINE vu64 v_multiply_32(vu64 values, uint64_t factor);
DC_INLINE vf64 v_to_double(vi64 values);
/* To the nearest integer, whatever the caller's rounding mode. */
DC_INLINE vf64 v_round(vf64 values);

#endif
