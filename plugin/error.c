#include "error.h"

#include <stdarg.h>
#include <stdio.h>

cegdac_result report_error(cegdac_result result, char *error, size_t error_size, const char *format,
                           ...) {
    if (!error || error_size == 0) {
        return result;
    }
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(error, error_size, format, arguments);
    va_end(arguments);
    for (char *at = error; *at; at++) {
        if ((uint8_t)*at < ' ' || *at == '\x7F') {
            *at = '?';
        }
    }
    return result;
}
