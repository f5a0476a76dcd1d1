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
    void (*add_months_each)(const int32_t *, const int32_t *, size_t, int32_t *);
    void (*month_end)(const int32_t *, size_t, int32_t *);
    void (*quarter_end)(const int32_t *, size_t, int32_t *);
    void (*from_excel)(const double *, size_t, int32_t *);
    void (*actual_360)(const int32_t *, const int32_t *, size_t, double *);
    void (*thirty_e_360)(const int32_t *, const int32_t *, size_t, double *);
    // These take a table of ranks by day, and one of days by rank.
    void (*workdays_count)(const int32_t *, const int32_t *, const int32_t *, size_t, int32_t *);
    void (*workdays_add)(const int32_t *, const int32_t *, const int32_t *, const int32_t *, size_t,
                         int32_t *);
    decltype(to_ymd) joffe_32, joffe_64;
};

// Each build of peers.cc enters itself here, by its flags and its compiler.
bool enter_peers(const char *build, const Peers *peers) noexcept;

#endif
