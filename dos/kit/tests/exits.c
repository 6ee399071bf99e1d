/* EXITS HOW: enters a CEG mode, watches keys, starts a tone, and ends in that way. */
#include <cegdac/dos.h>
#include <cegdac/pc.h>
#include <stdlib.h>
#include <string.h>

/* NOLINTNEXTLINE(misc-no-recursion): it is to overflow the stack */
static int32_t descend(int32_t depth) {
    volatile int32_t kept[4] = {depth, depth, depth, depth};
    dos_key();
    return depth < 0 ? 0 : descend(depth + 1) + kept[0];
}

int main(int argc, char **argv) {
    static volatile uint8_t filler[50000];
    const char *how = argv[argc - 1];
    dos_ceg_open(640, 480, CEGDAC_MODE_ADVANCED_8_LOADS, 0);
    dos_milliseconds();
    dos_key_down(' ');
    dos_tone(440, 60000);
    dos_video_flip();
    dos_video_flip();
    if (strcmp(how, "exit") == 0) {
        exit(3);
    } else if (strcmp(how, "fail") == 0) {
        dos_fail("It failed with %d.", argc);
    } else if (strcmp(how, "divide") == 0) {
        return 100 / filler[0];
    } else if (strcmp(how, "trap") == 0) {
        __asm__ volatile(".byte 0x0F, 0x0B");
    } else if (strcmp(how, "int0c") == 0) {
        __asm__ volatile("int $0x0C"); /* as a 386 does at a bad offset; DOSBox does not */
    } else if (strcmp(how, "int0d") == 0) {
        __asm__ volatile("int $0x0D");
    } else if (strcmp(how, "dos") == 0) {
        __asm__ volatile("int $0x21" : : "a"(0x4C04));
    } else if (strcmp(how, "int20") == 0) {
        __asm__ volatile("int $0x20");
    } else if (strcmp(how, "int23") == 0) {
        __asm__ volatile("int $0x23");
    } else if (strcmp(how, "stack") == 0) {
        return descend(0);
    }
    while (strcmp(how, "loop") == 0) {
        dos_wait_for_retrace();
    }
}
