/* The part of C's <stdlib.h> that the DOS runtime has. There is no malloc: use static arrays, or
 * pc_allocate of <cegdac/pc.h>.
 * SPDX-License-Identifier: MIT
 */
#ifndef CEGDAC_STDLIB_H
#define CEGDAC_STDLIB_H

#include <stddef.h>

#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#define RAND_MAX 32767

_Noreturn void abort(void);
_Noreturn void exit(int status);

int abs(int value);
long labs(long value);
int atoi(const char *text);
long strtol(const char *text, char **end, int base);

void qsort(void *items, size_t count, size_t size, int (*compare)(const void *, const void *));

int rand(void);
void srand(unsigned seed);

#endif
