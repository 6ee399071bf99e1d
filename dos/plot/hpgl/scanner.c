#include "scanner.h"

#include <string.h>

enum { ESCAPE = 27, DELETE = 127 };

static INNER_LOOP bool is_digit(uint32_t byte) {
    return byte - '0' < 10;
}

static INNER_LOOP bool is_letter(uint32_t byte) {
    return (byte | 0x20) - 'a' < 26;
}

/* ---- The buffer ---- */

static uint8_t *drop_zeros(uint8_t *from, const uint8_t *end) {
    uint8_t *to = from;
    for (; from < end; from++) {
        *to = *from;
        to += *from != 0;
    }
    return to;
}

static void mark_end(scanner *s) {
    memset(s->end, 0, sizeof s->bytes - SCANNER_BYTES);
    s->low = s->ended ? s->end + 1 : s->end - LOOK_AHEAD;
}

static NOT_INLINE void refill(scanner *s) {
    const size_t kept = (size_t)(s->end - s->at);
    s->at = memmove(s->bytes, s->at, kept);
    s->end = s->bytes + kept;
    while (!s->ended && s->end < s->bytes + SCANNER_BYTES / 2) {
        const int32_t size = s->host->read(s->end, (uint32_t)(s->bytes + SCANNER_BYTES - s->end));
        s->ended = size <= 0;
        if (!s->ended) {
            s->end = s->wide ? drop_zeros(s->end, s->end + size) : s->end + size;
        }
    }
    /* A large file of another kind is not read to its end. */
    const bool hopeless = s->report->skipped[HPGL_STRAY] > 16 * SCANNER_BYTES;
    if ((hopeless && !hpgl_is_a_plot(s->report)) || !s->host->go_on()) {
        s->end = s->bytes;
        s->ended = true;
    }
    mark_end(s);
}

static int32_t peek(scanner *s) {
    if (s->at >= s->low) {
        refill(s);
    }
    return s->at < s->end ? *s->at : END_OF_FILE;
}

static int32_t take(scanner *s) {
    const int32_t byte = peek(s);
    s->at += byte != END_OF_FILE;
    return byte;
}

static bool take_text(scanner *s, const char *text) {
    const bool found = peek(s) != END_OF_FILE && memcmp(s->at, text, strlen(text)) == 0;
    s->at += found ? strlen(text) : 0;
    return found;
}

void scanner_start(scanner *s, const hpgl_host *host, hpgl_report *report) {
    s->host = host;
    s->report = report;
    s->at = s->end = s->bytes;
    refill(s);
    s->wide = s->end - s->at >= 4 && memchr(s->at, 0, 4);
    if (s->wide) {
        s->end = drop_zeros(s->bytes, s->end);
        mark_end(s);
    }
    /* A byte order mark. */
    (void)(take_text(s, "\xEF\xBB\xBF") || take_text(s, "\xFF\xFE") || take_text(s, "\xFE\xFF"));
}

/* ---- Escape sequences ---- */

/* After ESC and a full stop comes a character, and for some of them numbers up to a colon. */
static void skip_device_control(scanner *s) {
    const int32_t kind = take(s);
    if (kind > 0 && strchr("@HIMNPQST", kind)) {
        while (is_digit((uint32_t)peek(s)) || peek(s) == ';' || peek(s) == ' ') {
            take(s);
        }
        take_text(s, ":");
    }
}

/* A sequence of PCL is ESC and one character; or else ESC, a sign, and values with a letter after
 * each, of which the last is a capital. Returns that capital if the sign is %, or else 0. */
static int32_t skip_pcl_sequence(scanner *s) {
    const int32_t sign = take(s);
    int32_t byte = 0;
    while (sign >= '!' && sign <= '/' && (byte < '@' || byte > '^')) {
        int32_t value = 0;
        while ((byte = take(s)) >= '+' && byte <= '9') {
            value = is_digit((uint32_t)byte) && value < 1 << 24 ? value * 10 + byte - '0' : value;
        }
        if (byte < '@') {
            break;
        }
        /* That many bytes of a picture or a font follow. */
        if ((byte | 0x20) == 'w' || (sign == '*' && (byte | 0x20) == 'v' && value > 0)) {
            for (; value > 0 && take(s) != END_OF_FILE; value--) {
                s->report->skipped[HPGL_PCL]++;
            }
        }
    }
    return sign == '%' ? byte : 0;
}

/* ESC % A leaves HP-GL/2 for PCL, and ESC % B comes back. ESC % X ends the job. */
static void skip_escape(scanner *s) {
    if (take_text(s, ".")) {
        skip_device_control(s);
        return;
    }
    int32_t language = skip_pcl_sequence(s);
    for (int32_t byte = 0; language == 'A' && (byte = take(s)) != END_OF_FILE;) {
        const int32_t next = byte == ESCAPE ? skip_pcl_sequence(s) : 0;
        language = next == 'B' || next == 'X' ? next : language;
        s->report->skipped[HPGL_PCL] += byte > ' ';
    }
    s->level_2 |= language == 'B';
}

/* ---- Names, text and numbers ---- */

int32_t scan_peek(scanner *s) {
    while (peek(s) == ESCAPE && take_text(s, "\33.")) {
        skip_device_control(s);
    }
    return peek(s);
}

int32_t scan_byte(scanner *s) {
    scan_peek(s);
    return take(s);
}

static NOT_INLINE void skip_between_instructions(scanner *s) {
    if (take_text(s, "@PJL")) {
        while (peek(s) != '\n' && take(s) != END_OF_FILE) {
        }
        return;
    }
    const int32_t byte = take(s);
    if (byte == ESCAPE) {
        skip_escape(s);
    } else if (byte > ' ' && byte != ';' && byte != ',' && byte != DELETE) {
        s->report->skipped[HPGL_STRAY]++;
    }
}

FAST uint32_t scan_name(scanner *s) {
    for (const uint8_t *at = s->at;; at = s->at) {
        while (*at == ';' || *at == '\n' || *at == '\r') {
            at++;
        }
        if (at < s->low && is_letter(at[0]) && is_letter(at[1])) {
            s->at = at + 2;
            return NAME(at[0], at[1]) & ~NAME(0x20, 0x20);
        }
        s->at = at;
        if (at >= s->low) {
            refill(s);
        } else if (at == s->end) {
            return 0;
        } else {
            skip_between_instructions(s);
        }
    }
}

/* HP-GL has no exponents, but programs that print with %g write them. No name is E and a digit. */
static NOT_INLINE number with_exponent(scanner *s, number n) {
    const uint8_t *at = s->at + 1;
    const bool negative = *at == '-';
    at += negative || *at == '+';
    uint32_t exponent = 0;
    for (; is_digit(*at); s->at = ++at) {
        exponent = exponent < 100 ? exponent * 10 + *at - '0' : exponent;
    }
    for (; exponent > 0 && n != 0; exponent--) {
        n = negative ? n / 10 : n > NUMBER(LARGEST_WHOLE / 10) ? NUMBER(LARGEST_WHOLE) : n * 10;
    }
    return n;
}

/* From the decimal point on. */
static NOT_INLINE uint32_t read_fraction(scanner *s) {
    uint32_t digits = 0;
    uint32_t ten_to_the = 1;
    const uint8_t *at = s->at + 1;
    for (; is_digit(*at); at++) {
        if (ten_to_the <= LARGEST_WHOLE) {
            digits = digits * 10 + *at - '0';
            ten_to_the *= 10;
        }
    }
    s->at = at;
    return digits == 0 ? 0 : (uint32_t)(((uint64_t)digits << 32) / ten_to_the);
}

/* Moves to the first character of the instruction's next number. False if there is none. */
static NOT_INLINE bool find_number(scanner *s) {
    for (;; s->at++) {
        const int32_t byte = scan_peek(s);
        const bool sign = byte == '-' || byte == '+';
        if (is_digit(s->at[sign + (s->at[sign] == '.')])) {
            return true;
        }
        if (byte == END_OF_FILE || byte == ESCAPE || (byte > ' ' && byte != ',' && !sign)) {
            return false;
        }
    }
}

FAST bool scan_number(scanner *s, number *n) {
    const uint8_t *at = s->at + (*s->at == ',' || *s->at == ' ');
    if (at >= s->low || !is_digit(at[*at == '-'])) {
        if (scan_is_at_end(s) || !find_number(s)) {
            return false;
        }
        at = s->at + (*s->at == '+');
    }
    const bool negative = *at == '-';
    uint32_t whole = 0;
    for (at += negative; is_digit(*at); at++) {
        whole = whole <= LARGEST_WHOLE / 10 ? whole * 10 + *at - '0' : LARGEST_WHOLE;
    }
    s->at = at;
    number size = NUMBER(whole);
    if (*at == '.') {
        size += read_fraction(s);
    }
    if ((*s->at | 0x20) == 'e') {
        size = with_exponent(s, size);
    }
    *n = negative ? -size : size;
    return true;
}
