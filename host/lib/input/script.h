/* Bus scripts. docs/reference/bus-scripts.md describes them. */
#ifndef HOST_SCRIPT_H
#define HOST_SCRIPT_H

#include "input/reader.h"

extern const input_reader script_reader;

/* What a script's `in` or `line` gave, and what it expected, if anything. */
typedef struct {
    uint32_t line_number;
    uint16_t port;        /* of an `in` */
    const uint8_t *words; /* of a `line`; else NULL */
    uint32_t count;
    uint32_t bits; /* of the data bus, or of a channel */
    const uint32_t *actual;
    const uint32_t *expected;
} script_result;

typedef void script_listener(void *user, const script_result *result);

/* The script's whole text, with its comments, as single bytes with LF line ends. */
const char *script_text(const input *in, size_t *size);
/* Runs a script from start to end. The input must be newly opened with script_reader. */
bool script_run(input *in, script_listener *listener, void *user, host_error *error);

#endif
