// The loops that a user could inline instead. peers.cc is compiled once for each set of flags.
#ifndef TESTS_BENCH_PEERS_H
#define TESTS_BENCH_PEERS_H

#include <cstddef>
#include <cstdint>

struct Peers {
    void (*to_ymd)(const int32_t *, size_t, int32_t *, uint8_t *, uint8_t *);
    void (*move_bytes)(const int32_t *, size_t, int32_t *, uint8_t *, uint8_t *);
    void (*from_ymd)(const int32_t *, const uint8_t *, const uint8_t *, size_t, int32_t *);
    void (*add_months)(const int32_t *, size_t, int32_t, int32_t *);
    void (*diff_months)(const int32_t *, const int32_t *, size_t, int32_t *);
    void (*month_start)(const int32_t *, size_t, int32_t *);
    void (*quarter_start)(const int32_t *, size_t, int32_t *);
    void (*iso_week)(const int32_t *, size_t, int32_t *);
    void (*from_seconds)(const int64_t *, size_t, int32_t *);
    void (*from_nanoseconds)(const int64_t *, size_t, int32_t *);
};

extern const Peers peers_native;
extern const Peers peers_wide; // native, told to prefer 512-bit vectors
extern const Peers peers_v3;   // x86-64-v3, which has AVX2

#endif
