/* Turns a finished picture in few colours into the words and the palette of a CEG picture whose
 * stair steps are smoothed. `cegbox --smooth` and `cegtool encode --smooth` both use it.
 *
 *   smoother_read     colours.c    lists the picture's colours
 *                     shade.c      finds what the chip can show for each
 *                     palette.c    gives those their entries
 *                     loss.c       says how much worse they look
 *                     ../steps/    finds the stair steps, and how much there is to gain
 *   in between        choice.c     weighs the two, for a moving picture
 *   smoother_encode   basic.c, advanced.c   write the words
 */
#ifndef HOST_SMOOTHER_H
#define HOST_SMOOTHER_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The most colours that Basic-8 can smooth. Two that the chip would show alike count as one. */
enum { SMOOTH_BASIC_COLOURS = 16 };

typedef struct {
    const uint32_t *pixels; /* 0x00RRGGBB, top line first */
    uint32_t width;         /* in the program's pixels */
    uint32_t lines;
    uint32_t stride; /* how many of `pixels` each of the program's takes in a line: usually 1 */
    uint32_t clocks; /* how many words it gets in the result: 1 to 4 */
    uint32_t scans;  /* how many lines each of the program's rows has: 1 to 4 */
} smooth_source;

/* For a screenshot, which may repeat each of the program's pixels across or down. It finds out how
 * often. The result will have the screenshot's size. */
smooth_source smooth_source_of_screenshot(const uint32_t *pixels, uint32_t width, uint32_t lines);

typedef struct {
    uint32_t mode;
    uint32_t width; /* in words */
    uint32_t lines;
    const uint8_t *words; /* top line first; they last until the smoother's next call */
    uint8_t palette[256 * 3];
} smooth_picture;

/* It keeps its memory from one picture to the next. */
typedef struct smoother smoother;

/* NULL for want of memory. */
smoother *smoother_create(void);
/* Accepts NULL. */
void smoother_destroy(smoother *s);

typedef struct {
    /* The mode with the fewest colours that has enough: Basic-8 (5) or Advanced-8 (13). It is 0 if
     * neither has, if the picture is empty or has more than 8192 words or lines, or for want of
     * memory. */
    uint32_t mode;
    /* Two sums of squared errors, which can be compared. `gain` is that of the stair steps, which
     * smoothing takes away. `loss` is what it adds, as the chip has few dark shades. */
    uint64_t gain;
    uint64_t loss;
} smooth_findings;

/* The first half of the work: it chooses the palette and finds the steps. */
smooth_findings smoother_read(smoother *s, const smooth_source *source);

/* The second half, after a read that found a mode. `mode` is that one, or Advanced-8. */
void smoother_encode(smoother *s, uint32_t mode, smooth_picture *picture);

#ifdef __cplusplus
}
#endif

#endif
