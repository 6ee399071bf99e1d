/* Checks the encoder's words against the plugin. The search has the mixing rules built into it, so
 * a correction to the core's rules must not go unnoticed. */
#ifndef HOST_ENCODER_VERIFY_H
#define HOST_ENCODER_VERIFY_H

#include "common/loader.h"
#include "common/picture.h"

typedef struct {
    uint32_t mode;
    const uint8_t *palette; /* 256 entries of red, green and blue */
    const uint8_t *words;
    const host_picture *predicted; /* what the encoder expects the chip to show, in XRGB8888 */
    bool interlaced_too; /* it must also be right if the even rows come before the odd ones */
} verify_job;

/* Decodes two frames, since palette loads could make the second differ from the first. Fails at the
 * first pixel that is not as predicted. */
bool verify_words(const host_plugin *plugin, const verify_job *job, host_error *error);

#endif
