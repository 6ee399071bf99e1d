/* Text in the VGA's own font, to lay over the picture. */
#ifndef DOSBOX_WINDOW_PANEL_H
#define DOSBOX_WINDOW_PANEL_H

#include <cstdint>
#include <string>
#include <vector>

namespace window {

struct Ink {
    uint32_t text;
    uint32_t paper;
};

constexpr Ink INK_PLAIN = {0xD8DCE4, 0x181C28};
constexpr Ink INK_FAINT = {0x9098A8, 0x181C28};
constexpr Ink INK_HEADING = {0xFFD070, 0x181C28};
constexpr Ink INK_CHOSEN = {0xFFFFFF, 0x305090};

class Panel {
  public:
    static constexpr int32_t COLUMNS = 80;
    static constexpr int32_t ROWS = 30;
    static constexpr int32_t CELL_WIDTH = 8;
    static constexpr int32_t CELL_HEIGHT = 16;
    static constexpr int32_t WIDTH = COLUMNS * CELL_WIDTH;
    static constexpr int32_t HEIGHT = ROWS * CELL_HEIGHT;

    Panel();
    /* UTF-8, cut at the edge. */
    void write(int32_t column, int32_t row, const std::string &text, Ink ink);
    const uint32_t *pixels() const {
        return pixels_.data();
    }

  private:
    std::vector<uint32_t> pixels_;
};

} // namespace window

#endif
