#include "common/text.h"

#include <ctype.h>
#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The length of the UTF-8 sequence at `text`, or 0 if there is none. */
static size_t decode_utf8(const uint8_t *text, uint32_t *code) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    if (text[0] < 0x80) {
        *code = text[0];
        return 1;
    }
    if (text[0] < 0xC0 || text[0] >= 0xF8) {
        return 0;
    }
    const size_t length = 2U + (text[0] >= 0xE0) + (text[0] >= 0xF0);
    *code = text[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((text[i] & 0xC0) != 0x80) {
            return 0;
        }
        *code = *code << 6 | (text[i] & 0x3FU);
    }
    const bool surrogate = *code >= 0xD800 && *code <= 0xDFFF;
    return *code < least[length] || *code > 0x10FFFF || surrogate ? 0 : length;
}

static bool steers(uint32_t code) {
    const bool control = code < 0x20 || (code >= 0x7F && code < 0xA0);
    const bool layout = (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    return control || layout;
}

void host_printable(char *out, size_t size, const char *text) {
    size_t used = 0;
    while (*text) {
        uint32_t code = 0;
        const size_t length = decode_utf8((const uint8_t *)text, &code);
        const bool escape = length == 0 || steers(code);
        char escaped[sizeof "\\xNN"];
        (void)snprintf(escaped, sizeof escaped, "\\x%02x", (uint8_t)*text);
        const size_t needed = escape ? sizeof escaped - 1 : length;
        if (used + needed >= size) {
            break;
        }
        memcpy(out + used, escape ? escaped : text, needed);
        used += needed;
        text += escape ? 1 : length;
    }
    out[used] = '\0';
}

bool host_parse_number(const char *text, uint32_t max, uint32_t *value) {
    if (!isdigit((uint8_t)text[0])) {
        return false;
    }
    const bool hex = text[0] == '0' && tolower((uint8_t)text[1]) == 'x';
    char *end = NULL;
    errno = 0;
    const uint64_t number = strtoull(text, &end, hex ? 16 : 10);
    if (errno != 0 || *end != '\0' || number > max) {
        return false;
    }
    *value = (uint32_t)number;
    return true;
}

bool host_parse_flag(const char *flag, const char *text, uint32_t min, uint32_t max,
                     uint32_t *value, host_error *error) {
    return (host_parse_number(text, max, value) && *value >= min) ||
           host_fail(error, "%s needs a number from %u to %u, not '%s'.", flag, min, max, text);
}

/* Where the C library lacks the code page, the text is copied, and only ASCII counts as done. */
static bool convert(const char *to, const char *from, char *out, size_t size, const char *text) {
    char *in = NULL;
    memcpy(&in, &text, sizeof in); /* iconv does not write there, though its type allows it. */
    iconv_t converter = iconv_open(to, from);
    if ((intptr_t)converter == -1) {
        (void)snprintf(out, size, "%s", text);
        while (*in && (uint8_t)*in < 0x80) {
            in++;
        }
        return !*in;
    }
    size_t left = strlen(text);
    size_t room = size - 1;
    const bool done = iconv(converter, &in, &left, &out, &room) == 0 || errno == E2BIG;
    *out = '\0';
    iconv_close(converter);
    return done;
}

bool host_to_dos_text(char *out, size_t size, const char *text) {
    for (const char *at = text; *at; at++) {
        if (iscntrl((uint8_t)*at)) {
            return false;
        }
    }
    errno = 0;
    return convert("CP437", "UTF-8", out, size, text);
}

void host_from_dos_text(char *out, size_t size, const char *text) {
    char converted[HOST_ERROR_SIZE];
    (void)convert("UTF-8", "CP437", converted, sizeof converted, text);
    host_printable(out, size, converted);
}
