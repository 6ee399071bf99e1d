/* An Edsun .CEG file, as docs/reference/formats.md describes it. */
#ifndef SHOW_CEG_FILE_H
#define SHOW_CEG_FILE_H

#include <cegdac/dos.h>

enum { ENTRIES = 256 };

typedef struct {
    int32_t file;
    int32_t width;
    int32_t rows;
    const cegdac_mode_info *mode; /* without replication; mode 0 if the data sheet lacks it */
    bool packed;                  /* two pixels in a byte */
    uint8_t palette[ENTRIES][3];

    /* What picture_survey finds out about its palette loads. */
    bool changed[ENTRIES]; /* a frame leaves another colour in that entry than it found */
    bool wrong_if_doubled; /* a row might look different when it is scanned a second time */
    bool wrong_interlaced; /* a pixel differs if the even rows are scanned apart from the odd */
} picture;

/* Those that return text return NULL if all is well, or else what is wrong with the file. */

/* If it succeeds, the caller closes p->file. */
const char *picture_open(picture *p, const char *path);
/* Reads the whole picture, which must be no wider than DOS_WIDEST_ROW. */
const char *picture_survey(picture *p);
/* Goes back to the top row. */
void picture_rewind(const picture *p);
const char *picture_read_row(const picture *p, uint8_t *words);

#endif
