#include "common/error.h"

#include "common/text.h"

#include <stdarg.h>
#include <stdio.h>

__attribute__((format(printf, 2, 0))) static void set_message(host_error *error, const char *format,
                                                              va_list arguments) {
    char raw[HOST_ERROR_SIZE];
    (void)vsnprintf(raw, sizeof raw, format, arguments);
    host_printable(error->message, sizeof error->message, raw);
}

bool host_fail(host_error *error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    set_message(error, format, arguments);
    va_end(arguments);
    return false;
}

void host_report(const char *program, const char *format, ...) {
    host_error error;
    va_list arguments;
    va_start(arguments, format);
    set_message(&error, format, arguments);
    va_end(arguments);
    (void)fprintf(stderr, "%s: %s\n", program, error.message);
}

host_exit host_usage(const char *program, const char *format, ...) {
    host_error error;
    va_list arguments;
    va_start(arguments, format);
    set_message(&error, format, arguments);
    va_end(arguments);
    (void)fprintf(stderr, "%s: %s\nTry '%s --help'.\n", program, error.message, program);
    return HOST_EXIT_USAGE;
}
