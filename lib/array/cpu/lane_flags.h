/* The v_flags of cpu/types.h, as lanes with all bits set or none. */
#ifndef DAYCALC_ARRAY_CPU_LANE_FLAGS_H
#define DAYCALC_ARRAY_CPU_LANE_FLAGS_H

#include "array/cpu/types.h"

DC_INLINE v_flags v_equals(v_ints ints, uint32_t value)
{
    return (v_flags){(vu32)(ints.a == value), (vu32)(ints.b == value)};
}

DC_INLINE v_flags v_unset_in(uint32_t bits)
{
    static const uint32_t lane_bits[16] = {1,   2,   4,    8,    16,   32,   64,    128,
                                           256, 512, 1024, 2048, 4096, 8192, 16384, 32768};
    const v_ints lanes = v_arrange((v_ints){v_load(lane_bits), v_load(lane_bits + V_BLOCK / 2)});
    return v_equals((v_ints){lanes.a & bits, lanes.b & bits}, 0);
}

DC_INLINE v_flags v_either(v_flags first, v_flags second)
{
    return (v_flags){first.a | second.a, first.b | second.b};
}

DC_INLINE v_ints v_choose(v_flags flags, v_ints if_set, v_ints if_clear)
{
    return (v_ints){(flags.a & if_set.a) | (~flags.a & if_clear.a),
                    (flags.b & if_set.b) | (~flags.b & if_clear.b)};
}

DC_INLINE v_ints v_clear(v_flags flags, v_ints ints)
{
    return (v_ints){~flags.a & ints.a, ~flags.b & ints.b};
}

DC_INLINE vu16 v_clear_lanes(v_flags flags, vu16 values)
{
    return ~v_narrow(flags) & values;
}

#endif
