/* Video modes, written a row at a time. */
#ifndef VIDEO_H
#define VIDEO_H

#include "lib/dos.h"

/* Beside the BIOS's own numbers. */
enum { VIDEO_TEXT = 3, VIDEO_MODE_X = 0xFF, VIDEO_MAX_ROW = 2560, VIDEO_STATUS = 0x3DA };

typedef enum { LAYOUT_PACKED, LAYOUT_UNCHAINED, LAYOUT_PLANAR } video_layout;

typedef struct {
    uint16_t number;
    uint16_t width; /* in words; in bytes for a high-colour mode */
    uint16_t height;
    video_layout layout;
} video_mode;

/* NULL if no card has it. */
const video_mode *video_describe(uint32_t number);
/* NULL if this card lacks the mode. In a planar mode each pixel's value is its word. */
const video_mode *video_set(uint32_t number);
void video_set_text(void);
void video_set_border(uint8_t word);
void video_show(bool on);

/* In a planar mode `x` and `count` are multiples of 8, and in Mode X of 4. */
void video_write(uint32_t x, uint32_t y, const uint8_t *words, uint32_t count);

/* Returns as the next vertical retrace begins. */
void wait_for_retrace(void);

#endif
