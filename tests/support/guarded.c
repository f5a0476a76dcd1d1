/* Memory between pages that cannot be touched, where the target has pages. */
#include "testing.h"

#if defined(_WIN32)
#include <windows.h>

enum {
    PAGE = 4096
};

static size_t page_size(void)
{
    return PAGE;
}

static uint8_t *obtain(size_t usable)
{
    uint8_t *const all = VirtualAlloc(NULL, usable + 2 * PAGE, MEM_RESERVE, PAGE_NOACCESS);
    ck_assert(all != NULL && VirtualAlloc(all + PAGE, usable, MEM_COMMIT, PAGE_READWRITE) != NULL);
    return all + PAGE;
}

static void release(guarded memory)
{
    ck_assert(VirtualFree(memory.start - PAGE, 0, MEM_RELEASE));
}
#elif defined(__wasi__)
static size_t page_size(void)
{
    return 16;
}

static uint8_t *obtain(size_t usable)
{
    uint8_t *const start = calloc(usable, 1);
    ck_assert(start != NULL);
    return start;
}

static void release(guarded memory)
{
    free(memory.start);
}
#else
#include <sys/mman.h>
#include <unistd.h>

static size_t page_size(void)
{
    return (size_t)sysconf(_SC_PAGESIZE);
}

static uint8_t *obtain(size_t usable)
{
    const size_t page = page_size();
    uint8_t *const all =
        mmap(NULL, usable + 2 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    ck_assert(all != MAP_FAILED);
    ck_assert_int_eq(mprotect(all + page, usable, PROT_READ | PROT_WRITE), 0);
    return all + page;
}

static void release(guarded memory)
{
    ck_assert_int_eq(munmap(memory.start - page_size(), memory.size + 2 * page_size()), 0);
}
#endif

/* Mapping pages takes longer than most checks do, so the pieces that were freed last are kept. */
static guarded spares[64];

guarded guarded_new(size_t size)
{
    const size_t usable = (size / page_size() + 1) * page_size();
    for (size_t i = 0; i < COUNT(spares); i++) {
        if (spares[i].size == usable) {
            spares[i].size = 0;
            return (guarded){memset(spares[i].start, 0, usable), usable};
        }
    }
    return (guarded){obtain(usable), usable};
}

void guarded_free(guarded memory)
{
    static size_t next;
    guarded *const spare = &spares[next++ % COUNT(spares)];
    if (spare->size != 0) {
        release(*spare);
    }
    *spare = memory;
}

const char *at_page_end(const char *text, size_t length)
{
    static guarded memory;
    if (memory.start == NULL) {
        memory = guarded_new(1U << 15);
    }
    return memcpy(memory.start + memory.size - length, text, length);
}
