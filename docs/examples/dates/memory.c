#include "memory.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

void *resize(void *memory, size_t count, size_t width)
{
    memory = count < SIZE_MAX / width ? realloc(memory, (count + 1) * width) : NULL;
    if (memory == NULL) {
        fputs("dates: out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
    return memory;
}
