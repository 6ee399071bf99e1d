/* How the plugin speaks: to the host's log, and to an observer. */
#ifndef CEGDAC_REPORT_H
#define CEGDAC_REPORT_H

#include <cegdac/plugin.h>

void report_log(const cegdac_instance *dac, uint32_t level, const char *message);

/* Passes on a set of the core's notices. */
void report_notices(cegdac_instance *dac, uint32_t notices);

const char *report_notice_text(uint32_t notice);

#endif
