#include "panel.h"

#include "common/text.h"

extern uint8_t int10_font_16[256 * 16];

namespace window {

Panel::Panel() : pixels_(size_t{WIDTH} * HEIGHT, INK_PLAIN.paper) {
}

void Panel::write(int32_t column, int32_t row, const std::string &text, Ink ink) {
    char dos_text[COLUMNS + 1];
    (void)host_to_dos_text(dos_text, sizeof dos_text, text.c_str());
    for (const char *at = dos_text; *at && column < COLUMNS && row < ROWS; at++, column++) {
        for (int32_t y = 0; y < CELL_HEIGHT; y++) {
            const uint8_t dots = int10_font_16[static_cast<uint8_t>(*at) * CELL_HEIGHT + y];
            const int32_t start = (row * CELL_HEIGHT + y) * WIDTH + column * CELL_WIDTH;
            uint32_t *pixel = &pixels_[static_cast<size_t>(start)];
            for (int32_t x = 0; x < CELL_WIDTH; x++) {
                pixel[x] = dots << x & 0x80 ? ink.text : ink.paper;
            }
        }
    }
}

} // namespace window
