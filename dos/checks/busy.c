/* BUSY [VIDEO]: computes and draws without a pause, until a key is pressed, to measure an emulator
 * by. It runs on any VGA. */
#include "lib/video.h"

uint8_t dos_main(const char *arguments) {
    static uint8_t words[VIDEO_MAX_ROW];
    const video_mode *mode = video_set(*arguments ? dos_parse_hex(arguments) : 0x13);
    if (!mode) {
        dos_print("Sorry: this card does not have that video mode.\n");
        return 1;
    }
    for (uint32_t pass = 0; !dos_key(); pass++) {
        for (uint32_t y = 0; y < mode->height; y++) {
            for (uint32_t x = 0; x < mode->width; x++) {
                words[x] = (uint8_t)((x ^ y) + pass);
            }
            video_write(0, y, words, mode->width);
        }
    }
    video_set_text();
    return 0;
}
