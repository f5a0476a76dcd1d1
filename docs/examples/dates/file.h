/* A whole file as UTF-8, however it was saved. */
#ifndef DATES_FILE_H
#define DATES_FILE_H

/* Gives a string for the caller to free, or says why not and gives NULL. - is standard input. */
char *load_file(const char *name);

#endif
