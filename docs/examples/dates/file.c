#include "file.h"

#include <errno.h>
#include <iconv.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "memory.h"

/* The bytes are followed by a NUL. */
typedef struct {
    char *bytes;
    size_t size;
} text;

/* The library's offsets have 32 bits, so reading stops beyond that. */
static text read_all(FILE *file)
{
    text all = {NULL, 0};
    for (size_t room = 1 << 16; all.size <= INT32_MAX / 2; room *= 2) {
        all.bytes = resize(all.bytes, room, 1);
        all.size += fread(all.bytes + all.size, 1, room - all.size, file);
        if (all.size < room) {
            break;
        }
    }
    all.bytes[all.size] = '\0';
    return all;
}

/* By its byte-order mark, or by the NUL beside a first character that is ASCII. */
static const char *wide_encoding(text in)
{
    if (in.size < 2) {
        return NULL;
    }
    const bool little =
        memcmp(in.bytes, "\xFF\xFE", 2) == 0 || (in.bytes[0] != 0 && in.bytes[1] == 0);
    const bool big = memcmp(in.bytes, "\xFE\xFF", 2) == 0 || (in.bytes[0] == 0 && in.bytes[1] != 0);
    if (!little && !big) {
        return NULL;
    }
    return little ? "UTF-16LE" : "UTF-16BE";
}

static bool convert_to_utf8(text *all, const char *encoding)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1) {
        return false;
    }
    size_t room = 2 * all->size;
    text converted = {resize(NULL, room, 1), 0};
    char *from = all->bytes;
    char *to = converted.bytes;
    const bool whole = iconv(converter, &from, &all->size, &to, &room) != (size_t)-1;
    iconv_close(converter);
    *to = '\0';
    converted.size = (size_t)(to - converted.bytes);
    free(all->bytes);
    *all = converted;
    return whole;
}

char *load_file(const char *name)
{
    FILE *const file = strcmp(name, "-") == 0 ? stdin : fopen(name, "rb");
    if (file == NULL) {
        perror(name);
        return NULL;
    }
    text all = read_all(file);
    const char *const encoding = wide_encoding(all);
    const char *problem = NULL;
    if (ferror(file)) {
        problem = strerror(errno);
    } else if (all.size > INT32_MAX / 2) {
        problem = "it has a gibibyte or more; split it";
    } else if (encoding != NULL && !convert_to_utf8(&all, encoding)) {
        problem = "it starts as UTF-16, but is not that throughout";
    } else if (strlen(all.bytes) < all.size) {
        problem = "it is not text in UTF-8 or UTF-16; save it as CSV";
    }
    fclose(file);
    if (problem != NULL) {
        fprintf(stderr, "%s: %s\n", name, problem);
        free(all.bytes);
        return NULL;
    }
    return all.bytes;
}
