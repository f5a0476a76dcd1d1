/* Reading this takes GCC longer than compiling most kernels, so the build precompiles it. */
#include <immintrin.h>
