/* --date. */
#ifndef CEGBOX_DATE_H
#define CEGBOX_DATE_H

#include "common/error.h"

/* A day that DOS can hold, and perhaps a time, as seconds since 1970 by a clock with no zone. */
bool date_parse(const char *text, int64_t *seconds, host_error *error);

#endif
