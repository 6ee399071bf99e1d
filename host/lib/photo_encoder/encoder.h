/* Turns a picture into the words and the palette of a CEG picture. */
#ifndef HOST_ENCODER_H
#define HOST_ENCODER_H

#include "common/loader.h"
#include "photo_encoder/rgb.h"

typedef struct {
    uint32_t mode; /* 5, 9, 11, 13 or 15; 0 for the best */
    bool dither;
    /* For a real card, in mode 13 or 15: only rules with a data sheet or two sources, dither for a
     * CRT, and palette loads that are right on an interlaced screen too. */
    bool sure;
    /* Optional. It is called on the caller's thread, and last with 100, even after a failure. If it
     * returns false, the encoding stops and fails. */
    bool (*progress)(void *user, uint32_t percent);
    void *user;
} encoder_options;

typedef struct {
    uint32_t mode;
    uint8_t palette[256 * 3];
    uint8_t *words;   /* one for each pixel; the caller frees them */
    uint32_t colours; /* different ones that the chip shows */
    double psnr;      /* in dB; infinite if there is no error */
} encoder_result;

/* The picture is no larger than CEGDAC_MAX_WIDTH x CEGDAC_MAX_LINES, and HOST_MAX_PIXELS. The same
 * input gives the same result, on any number of cores. It is an error if the plugin does not show
 * the words exactly as the encoder predicted. */
bool encoder_run(const host_plugin *plugin, const encoder_picture *picture,
                 const encoder_options *options, encoder_result *result, host_error *error);

#endif
