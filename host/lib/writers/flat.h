/* Flattens a frame into one rectangle of words with one palette and one mode, and notes what is
 * lost by that. */
#ifndef HOST_EXPORT_FLAT_H
#define HOST_EXPORT_FLAT_H

#include "common/buffer.h"
#include "writers/job.h"

enum { FLAT_ENTRIES = 256 };

enum {
    LOST_PALETTE_WRITES = 1 << 0,
    LOST_MODE_CHANGES = 1 << 1,
    LOST_LOW_BITS = 1 << 2,
    LOST_LOADS = 1 << 3, /* only palette formats lose these */
    LOST_BLANKING = 1 << 4,
    LOST_LINE_SHAPES = 1 << 5,
    LOST_OTHER_PINS = 1 << 6,
    LOST_REGISTERS = 1 << 7,
    LOST_CLOCKS = 1 << 8,
    LOST_BORDER = 1 << 9
};

/* The mode, border and palette are those that the chip had when the frame's first line began. */
typedef struct {
    uint32_t width; /* of the first line; others are cut or padded */
    uint32_t rows;
    host_buffer words; /* with the mask applied */
    uint32_t mode;
    uint32_t clocks;
    uint32_t border;
    bool six_bits;
    uint8_t palette[FLAT_ENTRIES][3]; /* six-bit values are widened to eight */
    uint32_t lost;                    /* LOST_*: what these fields cannot hold */
    bool loads;                       /* the pixels change the palette */
} flat_frame;

/* Plays the job's first frame and flattens it. The caller frees `words`, even after a failure. */
bool flat_gather(const export_job *job, flat_frame *flat, host_error *error);
/* Gives one warning that names everything in `lost`. */
void flat_warn(const export_job *job, uint32_t lost);

#endif
