/* CEGSHOW's command line: its switches, and the files that its wildcards stand for. */
#ifndef SHOW_NAMES_H
#define SHOW_NAMES_H

#include "lib/dos.h"

enum { MOST_NAMES = 1000, PATH_SIZE = 144 };

typedef struct {
    uint32_t count; /* of files */
    bool too_many;
    bool bad_switch;
    bool square;     /* /S */
    bool timed;      /* /T */
    bool replicated; /* /R */
} command_line;

/* A word that matches no file stays as it is, so that it can be reported. */
command_line names_read(const char *arguments);
void names_path(uint32_t index, char path[PATH_SIZE]);

#endif
