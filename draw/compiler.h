/* What is faster with GCC and Clang, and still right with other compilers. */
#ifndef DRAW_COMPILER_H
#define DRAW_COMPILER_H

#include <stdint.h>

/* For what runs once a pixel. On a 386 the library is compiled for size, which inlines little. */
#ifdef __GNUC__
#define INNER_LOOP inline __attribute__((always_inline))
#else
#define INNER_LOOP inline
#endif

/* For a loop that needs all of a 386's few registers to itself, or a helper whose 64-bit arithmetic
 * takes much code there. */
#ifdef __GNUC__
#define NOT_INLINE __attribute__((noinline))
#else
#define NOT_INLINE
#endif

/* For the few functions that take most of the time, to be compiled for speed even there. */
#if defined(__GNUC__) && !defined(__clang__) && defined(__OPTIMIZE_SIZE__)
#define FAST __attribute__((optimize("O2", "omit-frame-pointer")))
#else
#define FAST
#endif

/* A condition that is nearly always true, so that the code for it needs no jump. */
#ifdef __GNUC__
#define USUALLY(condition) __builtin_expect(!!(condition), 1)
#else
#define USUALLY(condition) (condition)
#endif

/* Four bytes of any array, at any address. */
#ifdef __GNUC__
typedef uint32_t __attribute__((may_alias, aligned(1))) four_bytes;
#else
typedef uint32_t four_bytes;
#endif

#endif
