/* Formatted text, to the console or to memory. */
#include "runtime.h"

#include <stdio.h>
#include <string.h>

/* Where text goes: into `to`, which has `size` bytes, or else to DOS's standard output. */
typedef struct {
    bool console;
    char *to;
    size_t size;
    size_t length; /* of all that was put, even if it did not fit */
} sink;

/* What stands between a percent sign and its letter. */
typedef struct {
    bool left;
    bool zeros;
    char plus; /* '+', ' ' or nothing, before a number that is not negative */
    int width;
    int precision; /* negative if there is none */
    int longs;     /* each l counts 1, and each h -1 */
} layout;

REPLACEABLE int putchar(int character) {
    enum { STANDARD_OUTPUT = 1 };
    const bool line_end = character == '\n';
    const char bytes[] = {'\r', (char)character};
    call_dos(0x4000, STANDARD_OUTPUT, 1U + line_end, pc_offset(bytes + !line_end));
    return (uint8_t)character;
}

REPLACEABLE int puts(const char *text) {
    for (; *text; text++) {
        putchar(*text);
    }
    return putchar('\n');
}

static void put(sink *out, char character, int times) {
    for (; times > 0; times--, out->length++) {
        if (out->console) {
            putchar(character);
        } else if (out->length + 1 < out->size) {
            out->to[out->length] = character;
        }
    }
}

/* A sign unless it is 0, then `zeros` zeros, then the text, all padded to the width. */
static void put_field(sink *out, const layout *how, char sign, int zeros, const char *text,
                      int length) {
    const int padding = how->width - (sign != 0) - zeros - length;
    const bool pad_with_zeros = how->zeros && !how->left && how->precision < 0;
    put(out, ' ', how->left || pad_with_zeros ? 0 : padding);
    put(out, sign, sign != 0);
    put(out, '0', zeros + (pad_with_zeros && padding > 0 ? padding : 0));
    for (int i = 0; i < length; i++) {
        put(out, text[i], 1);
    }
    put(out, ' ', how->left ? padding : 0);
}

static void put_integer(sink *out, const layout *how, char letter, va_list *arguments) {
    const bool is_signed = letter == 'd' || letter == 'i';
    const uint32_t base = is_signed || letter == 'u' ? 10 : letter == 'o' ? 8 : 16;
    const uint32_t unused_bits = how->longs >= 2   ? 0
                                 : how->longs >= 0 ? 32
                                                   : 40U - 8U * (uint32_t)how->longs;
    uint64_t value = how->longs >= 2 ? va_arg(*arguments, uint64_t) : va_arg(*arguments, uint32_t);
    value <<= unused_bits;
    const bool negative = is_signed && value >> 63;
    value = (negative ? 0 - value : value) >> unused_bits;

    char digits[22];
    char *first = digits + sizeof digits;
    for (; value != 0; value /= base) {
        *--first = (char)("0123456789ABCDEF"[value % base] | (letter == 'X' ? 0 : 0x20));
    }
    const int length = (int)(digits + sizeof digits - first);
    const int least = how->precision < 0 ? 1 : how->precision;
    put_field(out, how,
              (char)(negative    ? '-'
                     : is_signed ? how->plus
                                 : 0),
              least > length ? least - length : 0, first, length);
}

static int read_number(const char **format, va_list *arguments) {
    int value = 0;
    if (**format == '*') {
        ++*format;
        return va_arg(*arguments, int);
    }
    for (; **format >= '0' && **format <= '9'; ++*format) {
        value = value * 10 + **format - '0';
    }
    return value;
}

static layout read_layout(const char **format, va_list *arguments) {
    layout how = {.precision = -1};
    for (; **format && strchr("-+ 0#", **format); ++*format) {
        how.left |= **format == '-';
        how.zeros |= **format == '0';
        how.plus = (char)(**format == '+' || (**format == ' ' && !how.plus) ? **format : how.plus);
    }
    how.width = read_number(format, arguments);
    how.left |= how.width < 0;
    how.width = how.width < 0 ? -how.width : how.width;
    if (**format == '.') {
        ++*format;
        how.precision = read_number(format, arguments);
    }
    for (; **format && strchr("hlzt", **format); ++*format) {
        how.longs += (**format == 'l') - (**format == 'h' && how.longs > -2);
    }
    return how;
}

static int put_formatted(sink *out, const char *format, va_list given) {
    va_list arguments;
    va_copy(arguments, given);
    for (; *format; format++) {
        if (*format != '%') {
            put(out, *format, 1);
            continue;
        }
        format++;
        const layout how = read_layout(&format, &arguments);
        if (*format == '\0') {
            break;
        }
        if (strchr("diuoxXp", *format)) {
            put_integer(out, &how, *format, &arguments);
        } else if (*format == 'c') {
            put_field(out, &how, 0, 0, &(char){(char)va_arg(arguments, int)}, 1);
        } else if (*format == 's') {
            const char *text = va_arg(arguments, const char *);
            const char *end = memchr(text, '\0', (size_t)how.precision);
            put_field(out, &how, 0, 0, text, end ? (int)(end - text) : how.precision);
        } else if (*format == '%') {
            put(out, '%', 1);
        } else {
            (void)va_arg(arguments, double);
            put(out, '?', 1);
        }
    }
    va_end(arguments);
    return (int)out->length;
}

REPLACEABLE int vprintf(const char *format, va_list arguments) {
    return put_formatted(&(sink){.console = true}, format, arguments);
}

REPLACEABLE int vsnprintf(char *to, size_t size, const char *format, va_list arguments) {
    const int length = put_formatted(&(sink){.to = to, .size = size}, format, arguments);
    if (size > 0) {
        to[(size_t)length < size ? (size_t)length : size - 1] = '\0';
    }
    return length;
}

REPLACEABLE int printf(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int length = vprintf(format, arguments);
    va_end(arguments);
    return length;
}

REPLACEABLE int snprintf(char *to, size_t size, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(to, size, format, arguments);
    va_end(arguments);
    return length;
}

REPLACEABLE int sprintf(char *to, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(to, SIZE_MAX, format, arguments);
    va_end(arguments);
    return length;
}
