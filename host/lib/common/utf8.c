#include "common/utf8.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

size_t host_decode_utf8(const char *text, uint32_t *code) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const uint8_t *bytes = (const uint8_t *)text;
    if (bytes[0] < 0x80) {
        *code = bytes[0];
        return 1;
    }
    if (bytes[0] < 0xC0 || bytes[0] >= 0xF8) {
        return 0;
    }
    const size_t length = 2U + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    *code = bytes[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80) {
            return 0;
        }
        *code = *code << 6 | (bytes[i] & 0x3FU);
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
        const size_t length = host_decode_utf8(text, &code);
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

/* The two bytes of the letter that `text` begins with in two parts, or NULL. */
static const char *composed_letter(const char *text) {
    static const struct {
        const char *accent;
        const char *plain;
        const char *composed;
    } accents[] = {{"\u0300", "AEIOUaeiou", "ÀÈÌÒÙàèìòù"},
                   {"\u0301", "AEIOUYaeiouy", "ÁÉÍÓÚÝáéíóúý"},
                   {"\u0302", "AEIOUaeiou", "ÂÊÎÔÛâêîôû"},
                   {"\u0303", "ANOano", "ÃÑÕãñõ"},
                   {"\u0308", "AEIOUaeiouy", "ÄËÏÖÜäëïöüÿ"},
                   {"\u030A", "Aa", "Åå"},
                   {"\u0327", "Cc", "Çç"}};
    for (size_t i = 0; i < sizeof accents / sizeof accents[0]; i++) {
        const char *plain = strchr(accents[i].plain, text[0]);
        if (plain && strncmp(text + 1, accents[i].accent, 2) == 0) {
            return accents[i].composed + 2 * (plain - accents[i].plain);
        }
    }
    return NULL;
}

void host_compose_accents(char *text) {
    char *out = text;
    while (*text) {
        const char *letter = composed_letter(text);
        const size_t size = letter ? 2 : 1;
        memmove(out, letter ? letter : text, size);
        out += size;
        text += letter ? 3 : 1;
    }
    *out = '\0';
}
