/* Memory between pages that cannot be touched, where the target has pages. */
#include "testing.h"

#if defined(_WIN32)
#include <windows.h>

enum {
    PAGE = 4096
};

guarded guarded_new(size_t size)
{
    const size_t usable = (size / PAGE + 1) * PAGE;
    uint8_t *const all = VirtualAlloc(NULL, usable + 2 * PAGE, MEM_RESERVE, PAGE_NOACCESS);
    ck_assert(all != NULL && VirtualAlloc(all + PAGE, usable, MEM_COMMIT, PAGE_READWRITE) != NULL);
    return (guarded){all + PAGE, usable};
}

void guarded_free(guarded memory)
{
    ck_assert(VirtualFree(memory.start - PAGE, 0, MEM_RELEASE));
}
#elif defined(__wasi__)
guarded guarded_new(size_t size)
{
    const size_t usable = (size / 16 + 1) * 16;
    const guarded memory = {calloc(usable, 1), usable};
    ck_assert(memory.start != NULL);
    return memory;
}

void guarded_free(guarded memory)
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

guarded guarded_new(size_t size)
{
    const size_t page = page_size();
    const size_t usable = (size / page + 1) * page;
    uint8_t *const all =
        mmap(NULL, usable + 2 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    ck_assert(all != MAP_FAILED);
    ck_assert_int_eq(mprotect(all + page, usable, PROT_READ | PROT_WRITE), 0);
    return (guarded){all + page, usable};
}

void guarded_free(guarded memory)
{
    ck_assert_int_eq(munmap(memory.start - page_size(), memory.size + 2 * page_size()), 0);
}
#endif

const char *at_page_end(const char *text, size_t length)
{
    static guarded memory;
    if (memory.start == NULL) {
        memory = guarded_new(1U << 15);
    }
    return memcpy(memory.start + memory.size - length, text, length);
}
