/* Allocation that cannot fail. */
#ifndef DATES_MEMORY_H
#define DATES_MEMORY_H

#include <stddef.h>

/* Makes room for `count` + 1 items. Without memory this program has nothing to do, so it ends. */
void *resize(void *memory, size_t count, size_t width);

#endif
