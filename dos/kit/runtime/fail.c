/* Ending with a message that is formatted. */
#include "runtime.h"

#include <stdio.h>

void dos_fail(const char *format, ...) {
    if (runtime_restore[RESTORE_SCREEN]) {
        runtime_restore[RESTORE_SCREEN]();
    }
    va_list arguments;
    va_start(arguments, format);
    vprintf(format, arguments);
    va_end(arguments);
    runtime_exit(DOS_EXIT_FAILED, "");
}
