/* How cegbox talks to the session, which is our code inside DOSBox. The protocol is private, as the
 * two are built together.
 *
 * The plan is a struct that says what to run. cegbox writes it to a temporary folder, so that no
 * program's name and no argument goes through DOSBox's command line, configuration or shell. The
 * session answers with reports, which are lines of text in a pipe.
 */
#ifndef CEGBOX_PROTOCOL_H
#define CEGBOX_PROTOCOL_H

#include "system/system.h"

#include <stdio.h>

/* The environment variable that names the folder. */
#define CEGBOX_FOLDER "CEGBOX_FOLDER"

/* The files in the folder. */
#define CEGBOX_PLAN "plan"   /* a cegbox_plan, each cegbox_disk, and each cegbox_press by frame */
#define CEGBOX_FRAME "frame" /* the screenshot: uint32_t width, height, and then its pixels */

enum {
    CEGBOX_TAIL_LIMIT = 126, /* bytes in a command tail, its leading space included */
    CEGBOX_LABEL_LIMIT = 11,
    CEGBOX_NAME_SIZE = 256,
    CEGBOX_HARD_DISK_LIMIT = 2,
    CEGBOX_CHORD_LIMIT = 4,              /* keys in one press */
    CEGBOX_FIXED_CYCLES_FOR_MAX = 200000 /* stands in for cycles=max in a run that has to repeat */
};

typedef enum {
    CEGBOX_RUN_FILE,     /* run `program`, which is in the folder `start` of `drive` */
    CEGBOX_RUN_OURS,     /* run `program`, which is in `ours` */
    CEGBOX_RUN_AUTOEXEC, /* run only what the user's configuration starts */
    CEGBOX_RUN_PROMPT,
    CEGBOX_BOOT /* start from a disk image, in place of DOSBox's own DOS */
} cegbox_goal;

/* Paths and names are the host's, and not those that DOS sees. */
typedef struct {
    cegbox_goal goal;
    /* The folder of the drive that the run starts on. Unless that is a floppy, it gets the first
     * free letter from C:. */
    char drive[SYSTEM_PATH_SIZE];
    char start[SYSTEM_PATH_SIZE]; /* the folder in it to begin in, as "/A/B"; empty for its root */
    char hard_disk[SYSTEM_PATH_SIZE]; /* the folder of C:, if the run starts on another drive */
    bool starts_on_floppy;
    bool starts_on_hard_disk; /* `drive` is what `hard_disk` would otherwise be */
    uint32_t disk_count;
    uint32_t first_floppy; /* the one that is in the drive at the start */
    /* Programs to list above the prompt, each as "/A/B.EXE\n": those of `drive` and `hard_disk`. */
    char listed[2][SYSTEM_PATH_SIZE];
    char ours[SYSTEM_PATH_SIZE];      /* the folder of our DOS programs */
    char program[SYSTEM_PATH_SIZE];   /* without its folder */
    char tail[CEGBOX_TAIL_LIMIT + 1]; /* the program's arguments, in code page 437 */
    char capture[SYSTEM_PATH_SIZE];   /* empty for none */
    uint32_t capture_from;
    uint32_t frames; /* 0 for no limit */
    int64_t date;    /* seconds since 1970, with no time zone; 0 for the host's clock */
    bool screenshot;
    bool headless;
    bool must_succeed; /* an errorlevel other than 0 is an error */
} cegbox_plan;

/* A floppy's folder or, for CEGBOX_BOOT, the image of a floppy or of a hard disk. */
typedef struct {
    char path[SYSTEM_PATH_SIZE];
    char name[CEGBOX_NAME_SIZE];        /* the user's name for it */
    char label[CEGBOX_LABEL_LIMIT + 1]; /* a folder's, in code page 437 */
    bool is_hard_disk;
    uint32_t cylinders; /* an image's */
    uint32_t heads;
    uint32_t sectors;
} cegbox_disk;

/* Most of a plan or a disk is the unused ends of its paths. In the file, each zero is followed by
 * the number of zeros after it, so that a run can start on a disk that is nearly full. */
static inline void cegbox_write(const void *record, size_t size, FILE *file) {
    const uint8_t *bytes = (const uint8_t *)record;
    for (size_t at = 0; at < size;) {
        (void)fputc(bytes[at], file);
        if (bytes[at++] == 0) {
            uint8_t zeros = 0;
            for (; at < size && bytes[at] == 0 && zeros < UINT8_MAX; at++) {
                zeros++;
            }
            (void)fputc(zeros, file);
        }
    }
}

/* `record` must be all zeros. Returns false if the file ends early. */
static inline bool cegbox_read(void *record, size_t size, FILE *file) {
    uint8_t *bytes = (uint8_t *)record;
    for (size_t at = 0; at < size;) {
        const int32_t byte = fgetc(file);
        const int32_t zeros = byte == 0 ? fgetc(file) : 0;
        if (byte == EOF || zeros == EOF) {
            return false;
        }
        bytes[at] = (uint8_t)byte;
        at += 1 + (size_t)zeros;
    }
    return true;
}

typedef struct {
    uint32_t frame;
    uint8_t keys[CEGBOX_CHORD_LIMIT]; /* SDL scancodes, to go down in this order; 0 for none */
    bool next_disk;                   /* in place of keys */
} cegbox_press;

/* Each report is a line that begins with one of these. */
enum {
    CEGBOX_STARTED = 'S',    /* frame 0 begins */
    CEGBOX_CAPTURED = 'C',   /* the capture has its first frame */
    CEGBOX_COMPLETE = 'D',   /* the program has ended, or the last frame has been drawn */
    CEGBOX_TERMINATED = 'K', /* DOSBox has had a SIGTERM */
    CEGBOX_FRAMES = 'F',     /* the number of frames since the start, as DOSBox ends */
    CEGBOX_NOTE = 'N',
    CEGBOX_ERROR = 'E',
    CEGBOX_TEXT = 'T' /* a row of the text screen that the program left, in code page 437 */
};

#endif
