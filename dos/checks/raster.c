/* RASTER: changes entry 0 on every scan line of mode 13h, until a key is pressed. Line n has the
 * red n % 64 and the blue n / 64. It runs on any VGA. */
#include "lib/ceg.h"
#include "lib/video.h"

enum { SCAN_LINES = 400, NOT_DISPLAYING = 1 };

uint8_t dos_main(const char *arguments) {
    (void)arguments;
    video_set(0x13);
    while (!dos_key()) {
        wait_for_retrace();
        __asm__ volatile("cli");
        for (uint32_t line = 0; line < SCAN_LINES; line++) {
            dac_set(0, (colour){line % 64, 0, (uint8_t)(line / 64)});
            while (in_byte(VIDEO_STATUS) & NOT_DISPLAYING) {
            }
            while (!(in_byte(VIDEO_STATUS) & NOT_DISPLAYING)) {
            }
        }
        __asm__ volatile("sti");
    }
    video_set_text();
    return 0;
}
