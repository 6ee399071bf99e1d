/* What the libFuzzer targets share. The plugin is linked in, so that its coverage counts. */
#ifndef TESTS_FUZZ_H
#define TESTS_FUZZ_H

#include "input/input.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define REQUIRE(condition) ((condition) ? (void)0 : abort())

const host_plugin *fuzz_plugin(void);

/* The path of a file with these bytes, until the next call. */
const char *fuzz_file(const uint8_t *data, size_t size);

/* Opens the bytes as an input. If they are one, plays its ends, and checks that a frame comes out
 * the same each time. */
void fuzz_input(const uint8_t *data, size_t size);

/* An error is one line, and says something. */
void fuzz_check_message(const char *message);

/* Puts the CRC-32 of `size` bytes after them. */
void fuzz_seal(uint8_t *bytes, size_t size);

#endif
