#include "lib/files.h"

#include <stddef.h>

enum { FOUND_SIZE = 43, AT_FOUND_NAME = 30 };

static char found[FOUND_SIZE];

/* AX, or NO_FILE if DOS has failed. */
static int32_t call_dos(uint16_t function, int32_t file, uint32_t cx, uint32_t dx) {
    uint8_t failed;
    __asm__ volatile("int $0x21; setc %b1"
                     : "+a"(function), "=c"(failed), "+d"(dx)
                     : "b"(file), "c"(cx)
                     : "memory", "cc");
    return failed ? NO_FILE : function;
}

int32_t file_open(const char *path) {
    return call_dos(0x3D00, 0, 0, (uint32_t)(uintptr_t)path);
}

uint32_t file_read(int32_t file, void *to, uint32_t count) {
    const int32_t got = call_dos(0x3F00, file, count, (uint32_t)(uintptr_t)to);
    return got == NO_FILE ? 0 : (uint32_t)got;
}

void file_seek(int32_t file, uint32_t offset) {
    call_dos(0x4200, file, offset >> 16, offset & 0xFFFF);
}

void file_close(int32_t file) {
    call_dos(0x3E00, file, 0, 0);
}

const char *file_find_first(const char *pattern) {
    call_dos(0x1A00, 0, 0, (uint32_t)(uintptr_t)found);
    return call_dos(0x4E00, 0, 0, (uint32_t)(uintptr_t)pattern) == NO_FILE ? NULL
                                                                           : found + AT_FOUND_NAME;
}

const char *file_find_next(void) {
    return call_dos(0x4F00, 0, 0, 0) == NO_FILE ? NULL : found + AT_FOUND_NAME;
}
