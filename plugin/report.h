/* How the plugin speaks: into a caller's buffer, to the host's log, and to an observer. */
#ifndef CEGDAC_REPORT_H
#define CEGDAC_REPORT_H

#include <cegdac/plugin.h>

/* Writes one line without control characters to `error`, which may be NULL. Returns `result`. */
__attribute__((format(printf, 4, 5))) cegdac_result
report_error(cegdac_result result, char *error, size_t error_size, const char *format, ...);

void report_log(const cegdac_instance *dac, uint32_t level, const char *message);

/* Passes on a set of the core's notices. */
void report_notices(cegdac_instance *dac, uint32_t notices);

const char *report_notice_text(uint32_t notice);

#endif
