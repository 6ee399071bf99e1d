/* Palettes as text, mostly with one colour to a line: GIMP's, JASC's, Paint.NET's, Fractint's, and
 * bare lists of decimal or hexadecimal colours. A line that is not understood is an error, because
 * skipping it would move every later colour to the wrong entry. */
#include "common/utf8.h"
#include "input/palette/formats.h"
#include "input/typed_text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define BLANKS " \"'"
#define SEPARATORS BLANKS ",;"
#define DIGITS "0123456789"
#define HEX_DIGITS DIGITS "abcdefABCDEF"

typedef enum { BARE_LIST, GIMP, JASC } text_format;

typedef struct {
    text_format format;
    palette_list *list;
    uint32_t jasc_lines; /* seen of the two after its signature: the version and the count */
    uint32_t jasc_count;
    bool has_comment; /* as Paint.NET's files begin */
    bool has_hex;
    bool is_fractint;
    const char *doubtful; /* the first comment or name that could be meant as a colour */
} parser;

static bool begins(const char *line, const char *start) {
    return strncasecmp(line, start, strlen(start)) == 0;
}

static bool ends_field(char character) {
    return character == '\0' || strchr(SEPARATORS, character);
}

/* Passes blanks with at most one comma or semicolon, so that an empty field is noticed. */
static const char *next_field(const char *at) {
    at += strspn(at, BLANKS);
    at += *at == ',' || *at == ';';
    return at + strspn(at, BLANKS);
}

static const char *next_word(const char *at) {
    at += strcspn(at, SEPARATORS);
    return at + strspn(at, SEPARATORS);
}

/* Whether the text is the end of a spreadsheet's row of numbers. */
static bool ends_row(const char *at) {
    return at[strspn(at, DIGITS SEPARATORS)] == '\0' && strpbrk(at, ",;");
}

static bool take_number(const char **at, uint32_t most, uint32_t *value) {
    const size_t length = strspn(*at, DIGITS);
    if (length == 0 || length > 9 || !(ends_field((*at)[length]) || (*at)[length] == '#')) {
        return false;
    }
    *value = (uint32_t)strtoul(*at, NULL, 10);
    *at = next_field(*at + length);
    return *value <= most;
}

/* RRGGBB after an optional # or 0x, or #RGB, or #RRGGBBAA, or Paint.NET's AARRGGBB. */
static bool take_hex(parser *p, const char **at) {
    const bool hash = **at == '#';
    const char *digits = *at + (hash ? 1 : begins(*at, "0x") ? 2 : 0);
    const size_t length = strspn(digits, HEX_DIGITS);
    const bool alpha_first = !hash && (p->has_comment || begins(digits, "ff"));
    if (!ends_field(digits[length]) ||
        !(length == 6 || (length == 3 && hash) || (length == 8 && (hash || alpha_first)))) {
        return false;
    }
    uint32_t value = (uint32_t)strtoul(digits, NULL, 16);
    if (length == 3) {
        value = ((value & 0xF00) << 8 | (value & 0xF0) << 4 | (value & 0xF)) * 0x11;
    } else if (length == 8 && hash) {
        value >>= 8;
    }
    palette_add(p->list, value >> 16, value >> 8, value);
    p->has_hex = true;
    *at = next_field(digits + length);
    return true;
}

static bool begins_character(char byte) {
    return ((uint8_t)byte & 0xC0) != 0x80; /* in UTF-8 */
}

static size_t count_characters(const char *word) {
    size_t count = 0;
    for (; !ends_field(*word); word++) {
        count += begins_character(*word);
    }
    return count;
}

/* Whether the word is a hexadecimal colour, or one with a slip in it: letters that look like
 * digits, a digit too few or too many, or one wrong character. */
static bool resembles_hex(const char *word) {
    const bool marked = *word == '#' || begins(word, "0x");
    size_t length = 0;
    size_t digits = 0;
    size_t alike = 0;
    size_t wrong = 0;
    for (word += *word == '#' ? 1 : marked ? 2 : 0; !ends_field(*word); word++) {
        if (begins_character(*word)) {
            length++;
            digits += isdigit((uint8_t)*word) != 0;
            alike += strchr("OoIl", *word) != NULL;
            wrong += strchr(HEX_DIGITS "OoIl", *word) == NULL;
        }
    }
    if (marked) {
        return length >= 3 && wrong <= (digits > 0 && length >= 6 ? 2U : 1U);
    }
    return length >= 5 && (wrong == 0 || (wrong == 1 && alike == 0 && digits > 0));
}

/* The English words that are also hexadecimal colours, and the near ones that name colours. */
static bool is_english(const char *word) {
    static const char *const words[] = {"accede", "beaded", "bedded", "decade", "deface", "efface",
                                        "facade", "faded",  "coffee", "cocoa",  "blood"};
    bool found = false;
    for (size_t i = 0; i < sizeof words / sizeof words[0]; i++) {
        found |= begins(word, words[i]) && ends_field(word[strlen(words[i])]);
    }
    return found;
}

static void doubt(parser *p, const char *text) {
    p->doubtful = p->doubtful ? p->doubtful : text;
}

/* In a bare list, # begins both colours and comments. */
static bool is_hash_comment(parser *p, const char *line) {
    const bool is_error_cell = line[1] != ' ' && ends_row(next_word(line)); /* such as #N/A */
    if (resembles_hex(line) || isdigit((uint8_t)line[1]) || is_error_cell) {
        return false;
    }
    const char *word = line + strspn(line, "# ");
    if (count_characters(word) == 6 && (word == line + 1 || resembles_hex(word)) &&
        (*next_word(word) == '\0' || strcspn(word, DIGITS) < strcspn(word, SEPARATORS))) {
        doubt(p, line);
    }
    return true;
}

static bool is_comment(parser *p, const char *line) {
    if (line[strspn(line, SEPARATORS)] == '\0') {
        return true;
    }
    /* A spreadsheet's row begins with a semicolon if its first field is empty. */
    if ((line[0] == ';' && !ends_row(line + 1)) || begins(line, "//")) {
        p->has_comment = true;
        return true;
    }
    if (p->format == GIMP) {
        return line[0] == '#' || begins(line, "Name:") || begins(line, "Columns:") ||
               begins(line, "Channels:");
    }
    return line[0] == '#' && is_hash_comment(p, line);
}

/* A spreadsheet's first row, such as "R,G,B" or "red;green;blue". */
static bool is_heading(const char *line) {
    for (const char *initial = "rgb"; *initial; initial++) {
        if (tolower((uint8_t)*line) != *initial) {
            return false;
        }
        line = next_field(line + strcspn(line, SEPARATORS));
    }
    return true;
}

/* Whether the text after a line's colours is only a name or a comment, and hides no more colours.
 * After a decimal colour, a hexadecimal one is the same colour again. */
static bool is_name(const char *at, bool after_hex) {
    for (uint32_t numbers = 0; *at && !begins(at, "//") && !begins(at, "# "); at = next_word(at)) {
        const char *number = at + strspn(at, "([{");
        const size_t digits = strspn(number, DIGITS);
        numbers = digits > 0 && digits <= 3 ? numbers + 1 : 0;
        if (after_hex ? resembles_hex(at) && !is_english(at) : numbers == 3) {
            return false;
        }
    }
    return true;
}

/* `at` is past the line's first colour. */
static bool read_more_hex(parser *p, const char *at) {
    while (!is_english(at) && take_hex(p, &at)) {
    }
    if (is_english(at) && strspn(at, HEX_DIGITS) == 6) {
        doubt(p, at);
    }
    const bool has_number = isdigit((uint8_t)*at) && ends_field(at[strspn(at, HEX_DIGITS)]);
    return !has_number && is_name(at, true);
}

static bool read_colour(parser *p, const char *at) {
    if (p->format == BARE_LIST && take_hex(p, &at)) {
        return read_more_hex(p, at);
    }
    uint32_t rgb[3];
    for (size_t c = 0; c < 3; c++) {
        if (!take_number(&at, UINT8_MAX, &rgb[c])) {
            return false;
        }
    }
    palette_add(p->list, rgb[0], rgb[1], rgb[2]);
    /* The rest is a name or an alpha. In a bare list, four numbers could begin with an index. */
    return p->format != BARE_LIST ||
           (!take_number(&at, UINT32_MAX, &rgb[0]) && (p->is_fractint || is_name(at, false)));
}

static bool read_line(parser *p, const char *line) {
    line += strspn(line, BLANKS);
    if (p->format == BARE_LIST && p->list->count == 0) {
        p->format = begins(line, "GIMP Palette") ? GIMP
                    : begins(line, "JASC-PAL")   ? JASC
                                                 : BARE_LIST;
        if (p->format != BARE_LIST || is_heading(line) || begins(line, "sep=")) {
            return true;
        }
    }
    if (is_comment(p, line)) {
        return true;
    }
    if (p->format == JASC && p->jasc_lines < 2) {
        p->jasc_lines++;
        return take_number(&line, UINT32_MAX, &p->jasc_count) && is_comment(p, line);
    }
    return read_colour(p, line);
}

/* Raw bytes rarely pass this: they have control characters, bytes that are not UTF-8, or many
 * unusual signs. (The normaliser turns zeros into question marks.) */
static bool looks_like_text(const char *text) {
    const bool has_lines = strchr(text, '\n') != strrchr(text, '\n');
    size_t digits = 0;
    size_t strange = 0;
    size_t count = 0;
    for (const char *at = text; *at; count++) {
        uint32_t code = 0;
        const size_t length = host_decode_utf8(at, &code);
        if (length > 0 && code < ' ' && code != '\n') {
            return false;
        }
        strange += length == 0 || strchr(has_lines ? "?" : "?!$%&*+<>@^`|~", *at) != NULL;
        digits += isxdigit((uint8_t)*at) != 0;
        at += length > 0 ? length : 1;
    }
    const bool only_numbers =
        strpbrk(text, " ,") && text[strspn(text, HEX_DIGITS "OoIlx#.[](){}" SEPARATORS)] == '\0';
    return digits >= 3 && strange * 10 < count && (strchr(text, '\n') || only_numbers);
}

static palette_result read_lines(const input_file *file, char *text, palette_list *list,
                                 host_error *error) {
    const bool is_text = looks_like_text(text) || is_heading(text) ||
                         input_file_is_named(file, ".gpl") || input_file_is_named(file, ".hex");
    parser p = {.list = list, .is_fractint = input_file_is_named(file, ".map")};
    uint32_t number = 1;
    for (char *line = text; line; number++) {
        char *end = strchr(line, '\n');
        if (end) {
            *end = '\0';
        }
        if (!read_line(&p, line)) {
            host_fail(error,
                      "%s:%u: '%.40s' is not a colour. Give red, green and blue from 0 to 255%s.",
                      file->path, number, line,
                      p.format == BARE_LIST ? ", or RRGGBB. Begin a comment with //" : "");
            return is_text || p.format != BARE_LIST || list->count > 0 ? PALETTE_REFUSED
                                                                       : PALETTE_OTHER_FORMAT;
        }
        line = end ? end + 1 : NULL;
    }
    if (p.format == JASC && list->count != p.jasc_count) {
        host_fail(error, "%s: it has %u colours, but its header says %u. Correct one of the two.",
                  file->path, list->count, p.jasc_count);
        return PALETTE_REFUSED;
    }
    if (p.doubtful && p.has_hex) {
        host_fail(&list->warning,
                  "%s: '%.40s' is taken for a comment or a name, and not for a colour.", file->path,
                  p.doubtful);
    }
    /* A bare list of decimal numbers may be a VGA's six-bit values. Fractint's never is. */
    list->bits = p.format == BARE_LIST && !p.has_hex && !p.is_fractint ? 0 : 8;
    return is_text || p.format != BARE_LIST || list->count > 0 ? PALETTE_READ
                                                               : PALETTE_OTHER_FORMAT;
}

palette_result palette_read_text(const input_file *file, palette_list *list, host_error *error) {
    size_t size = file->size;
    uint8_t *text = malloc(size + 1);
    if (!text) {
        host_fail(error, "%s: there is not enough memory to read it.", file->path);
        return PALETTE_REFUSED;
    }
    memcpy(text, file->bytes, size);
    typed_text_normalise(text, &size);
    const palette_result result = read_lines(file, (char *)text, list, error);
    free(text);
    return result;
}
