/* What cegbox has been asked to do. */
#ifndef CEGBOX_REQUEST_H
#define CEGBOX_REQUEST_H

#include "common/error.h"

#include <cegdac/plugin.h>
#include <limits.h>
#include <stdint.h>

enum {
    DOS_NAME_SIZE = sizeof "FILENAME.EXT",
    DOS_TAIL_LIMIT = 126 /* bytes in a command tail, its leading space included */
};

typedef struct {
    char path[PATH_MAX];  /* absolute; empty for a DOS prompt */
    char drive[PATH_MAX]; /* the folder that becomes C: */
    char name[DOS_NAME_SIZE];
    char tail[DOS_TAIL_LIMIT + 1];
} dos_program;

typedef struct {
    const char *chip;
    char options[CEGDAC_ERROR_SIZE];
    const char *machine;
    const char *conf;
    const char *capture;
    const char *screenshot;
    uint32_t frames;
    uint32_t capture_from;
    uint32_t cycles;
    bool headless;
    bool no_plugin;
    bool prompt;
    bool verbose;
    dos_program program;
} request;

extern const char cegbox_name[];

/* `argv` is the program and its arguments, or empty for a prompt. */
bool program_prepare(dos_program *program, char *const argv[], host_error *error);

/* Runs DOSBox to its end. It has reported every failure. */
host_exit run_dosbox(const request *r);

/* Whether DOSBox can read the user's configuration. */
bool conf_check(const char *path, host_error *error);

#endif
