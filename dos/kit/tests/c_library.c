/* Prints what the C library's functions and 64-bit division give. It is plain C, so that the tests
 * can compare the DOS runtime's output with that of the host's library. */
#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Of any length from 1 to 64 bits. */
static uint64_t next_number(void) {
    static uint64_t seed = 1990;
    seed = seed * 6364136223846793005U + 1442695040888963407U;
    return (seed >> (seed >> 58)) | 1U << (seed >> 40 & 3);
}

static void divide(void) {
    uint64_t sum = 0;
    for (int i = 1; i <= 4000; i++) {
        const uint64_t a = next_number() << (i % 7);
        const uint64_t b = next_number();
        const int64_t c = (int64_t)(i % 2 ? a : 0 - a);
        const int64_t d = (int64_t)(i % 3 ? b : 0 - b);
        sum = sum * 31 + a / b + (uint64_t)(c % d) + (uint64_t)__builtin_popcountll(a);
        sum = sum * 31 + b % (a | 1) + (uint64_t)(d / (c | 1)) +
              (uint64_t)__builtin_ctzll(b << 30 | 1ULL << 62);
        if (i % 500 == 0) {
            printf("%llx %lld %lld\n", (unsigned long long)sum, (long long)(c / d),
                   (long long)(c % d));
        }
    }
}

static void format(void) {
    static const char *const formats[] = {"%d|",   "%5d|",   "%-5d|", "%05d|", "%+d|", "% d|",
                                          "%.3d|", "%8.3i|", "%.0d|", "%u|",   "%x|",  "%08X|",
                                          "%o|",   "%hd|",   "%hhd|", "%hhu|", "%hx|", "%+06d%%|"};
    static const int values[] = {0, 7, -42, 300, 70000, INT_MAX, INT_MIN};
    for (size_t i = 0; i < COUNT(values); i++) {
        for (size_t j = 0; j < COUNT(formats); j++) {
            printf(formats[j], values[i]);
        }
        putchar('\n');
    }
    printf("[%s][%6s][%-6s][%.2s][%*d][%*d][%.*s][%3c][%zu][%ld]\n", "a", "bc", "de", "fgh", 4, 1,
           -4, 2, 1, "ij", 'k', sizeof(int), -5L);
    char text[8];
    for (volatile size_t size = 0; size <= sizeof text; size += 4) {
        memset(text, 0, sizeof text);
        const int length = snprintf(text, size, "%d%s", 123, "456");
        printf("%d [%s]\n", length, text);
    }
}

static int sign(int value) {
    return (value > 0) - (value < 0);
}

static int place(const char *text, const char *found) {
    return found ? (int)(found - text) : -1;
}

static void compare_and_search(const char *a, const char *b) {
    printf("%d %d %d %d %d %d %d %d %d %d %d\n", (int)strlen(a), sign(strcmp(a, b)),
           sign(strncmp(a, b, 2)), sign(memcmp(a, b, 1)), place(a, strchr(a, *b)),
           place(a, strrchr(a, *b)), place(a, strstr(a, b)), place(a, strpbrk(a, b)),
           place(a, memchr(a, *b, strlen(a) + 1)), (int)strspn(a, b), (int)strcspn(a, b));
}

/* NOLINTBEGIN(clang-analyzer-security.insecureAPI.strcpy): these are what is tested */
static void copy(const char *a, const char *b) {
    char text[48];
    memset(text, '.', sizeof text);
    strncpy(text + 36, a, 6);
    strncat(strcat(strcpy(text, a), b), a, 2);
    memmove(text + 1, text, strlen(b));
    memmove(text + 30, text + 33, 9);
    for (size_t i = 0; i < sizeof text; i++) {
        putchar(text[i] ? text[i] : '_');
    }
    for (char *token = strtok(strcpy(text, a), b); token; token = strtok(NULL, b)) {
        printf("<%s>", token);
    }
    puts("");
}
/* NOLINTEND(clang-analyzer-security.insecureAPI.strcpy) */

static int by_first_bytes(const void *a, const void *b) {
    return memcmp(a, b, 1);
}

/* Each item is one byte over and over, so the order of equal items cannot show. */
static void sort(size_t count, size_t size, uint32_t values) {
    static uint8_t items[7 * 300];
    for (size_t i = 0; i < count; i++) {
        memset(items + i * size, (int)((i * i * 37 + i / 3) % values), size);
    }
    qsort(items, count, size, by_first_bytes);
    uint32_t sum = 0;
    for (size_t i = 0; i < count * size; i++) {
        sum = sum * 31 + items[i];
    }
    printf("%x ", (unsigned)sum);
}

int main(void) {
    static const char *const texts[] = {"", "a", "ab", "abcab", "cab, b", "\xE4z"};
    static const char *const numbers[] = {"", " -12x", "+077", "0x1Fg", "0xg", "z", "-2147483648"};
    divide();
    format();
    for (size_t count = 0; count <= 300; count += 1 + count / 2) {
        sort(count, 1, 251);
        sort(count, 4, 1);
        sort(count, 7, 3);
        sort(count, 4, 251);
        puts("");
    }
    for (size_t i = 0; i < COUNT(texts) * COUNT(texts); i++) {
        compare_and_search(texts[i / COUNT(texts)], texts[i % COUNT(texts)]);
        copy(texts[i / COUNT(texts)], texts[i % COUNT(texts)]);
    }
    for (size_t i = 0; i < COUNT(numbers); i++) {
        char *end = NULL;
        const long value = strtol(numbers[i], &end, 0);
        printf("%ld %d %ld\n", value, place(numbers[i], end), strtol(numbers[i], NULL, 10));
    }
}
