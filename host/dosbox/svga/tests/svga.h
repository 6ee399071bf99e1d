/* Runs the programs in testdata/dos/svga. */
#ifndef DOSBOX_SVGA_TESTS_SVGA_H
#define DOSBOX_SVGA_TESTS_SVGA_H

#include "assemble.h"

#define ATI "svga_ati"
#define PARADISE "svga_paradise"
#define ET3000 "svga_et3000"
#define ET4000 "svga_et4000"

/* `options` are for nasm. The machine's name is defined too. */
static inline const char *program_for(const char *machine, const char *name, const char *options) {
    return assemble(TEXT(SOURCE_ROOT "/testdata/dos/svga/%s.asm", name),
                    TEXT("-D%s %s", machine, options));
}

/* The bytes that the program has left in OUT.BIN, as "01 ff". */
static inline const char *noted_bytes(void) {
    size_t size = 0;
    const uint8_t *bytes = test_read_file(test_path("OUT.BIN"), &size);
    const char *listed = "";
    for (size_t i = 0; i < size; i++) {
        listed = TEXT("%s%s%02x", listed, i ? " " : "", bytes[i]);
    }
    return listed;
}

#endif
