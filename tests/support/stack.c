#include "stack.h"

#include <stdio.h>

#if defined(__has_feature)
#define IS_INSTRUMENTED (__has_feature(address_sanitizer) || __has_feature(thread_sanitizer))
#elif defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define IS_INSTRUMENTED 1
#else
#define IS_INSTRUMENTED 0
#endif

#if defined(__linux__) && defined(__OPTIMIZE__) && !IS_INSTRUMENTED
#include <pthread.h>

enum {
    PAINTED = 256 * 1024, /* some CPUs allow no stack of under 128 KiB */
    PAINT = 0xA5,
#ifdef __s390x__
    MORE_FOR_FRAMES = 1024, /* each takes 160 bytes there */
#else
    MORE_FOR_FRAMES = 0,
#endif
};

typedef struct {
    void (*job)(const void *);
    const void *argument;
    uintptr_t top;
} errand;

static void *run_errand(void *given)
{
    errand *const in = given;
    in->top = (uintptr_t)__builtin_frame_address(0);
    in->job(in->argument);
    return NULL;
}

/* The job runs on a painted stack. The lowest byte that lost its paint shows how deep it went. */
void run_in_little_stack(void (*job)(const void *), const void *argument)
{
    const guarded stack = guarded_new(PAINTED);
    errand in = {job, argument, 0};
    pthread_attr_t attributes;
    pthread_t thread;
    memset(stack.start, PAINT, PAINTED);
    EXPECT(pthread_attr_init(&attributes) == 0 &&
               pthread_attr_setstack(&attributes, stack.start, PAINTED) == 0 &&
               pthread_create(&thread, &attributes, run_errand, &in) == 0 &&
               pthread_join(thread, NULL) == 0,
           "no thread");
    const uint8_t *lowest = stack.start;
    while (*lowest == PAINT) {
        lowest++;
    }
    const size_t used = in.top - (uintptr_t)lowest;
    EXPECT(used <= MOST_STACK + MORE_FOR_FRAMES, "%zu bytes of stack", used);
    pthread_attr_destroy(&attributes);
    guarded_free(stack);
}
#else
void run_in_little_stack(void (*job)(const void *), const void *argument)
{
    puts("skipped: the stack is measured only in an optimised Linux build without sanitizers");
    job(argument);
}
#endif
