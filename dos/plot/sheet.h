/* One page of a plot file. Its shapes are kept in far memory if they fit there, and are otherwise
 * read again each time, so a file may have any size. */
#ifndef PLOT_SHEET_H
#define PLOT_SHEET_H

#include "hpgl/hpgl.h"

typedef struct {
    uint32_t page;
    hpgl_box ink;       /* the box around all that is on it */
    hpgl_report report; /* of the whole file */
} sheet;

/* Is asked every now and then, with how much of the work is done. False ends it. */
typedef bool sheet_progress(uint32_t percent);

/* Returns NULL, or the cause of the failure. Adds .PLT to a name that needs it. */
const char *sheet_open(char *path);
/* Takes what far memory there is. */
void sheet_take_memory(void);

/* Reads the whole file, for one of its pages. Returns NULL if it was told to stop. */
const sheet *sheet_read(uint32_t page, sheet_progress *go_on);
void sheet_draw(const hpgl_output *to, sheet_progress *go_on);
/* NULL, or why the file could not be read to its end. */
const char *sheet_failure(void);

#endif
