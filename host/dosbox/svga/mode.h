/* An extended mode of a video BIOS, and the values of the VGA's registers that make it. */
#ifndef DOSBOX_SVGA_MODE_H
#define DOSBOX_SVGA_MODE_H

#include <cstdint>

namespace super_vga {

enum class Kind {
    text,      /* in colour, at B800h */
    mono_text, /* at B000h, with the CRT controller at 3B4h */
    one_plane, /* 2 colours */
    planar,    /* 16 colours in four planes */
    nibbles,   /* 16 colours, with two pixels in a byte */
    packed     /* 256 colours */
};

struct Mode {
    uint8_t number;
    Kind kind;
    uint16_t width; /* in characters for text, and else in pixels */
    uint16_t height;
    uint8_t cell_height = 16; /* of a character, in scan lines */
    uint8_t cell_width = 8;
};

/* Of AL, for function 00h. Its high bit keeps the picture. */
constexpr uint32_t MODE_NUMBER_BITS = 0x7F;

bool is_text(const Mode &mode);

/* A mode's scan: what is displayed, and the whole with the blanking. */
struct Raster {
    uint32_t columns; /* in character cells */
    uint32_t total_columns;
    uint32_t lines;
    uint32_t total_lines;
    uint32_t dot_clock; /* in Hz, for 70 frames a second up to 400 lines, and else for 60 */
};

Raster raster_of(const Mode &mode);

/* One entry of the video parameter table that every VGA BIOS has. */
struct Parameters {
    uint8_t columns;
    uint8_t last_row;
    uint8_t cell_height;
    uint8_t page_size[2]; /* in bytes, low byte first */
    uint8_t sequencer[4]; /* registers 1 to 4 */
    uint8_t miscellaneous;
    uint8_t crtc[25];
    uint8_t attributes[20];
    uint8_t graphics[9];
};
static_assert(sizeof(Parameters) == 64, "programs read it from the ROM");

/* The indexes of the registers that chips differ in. */
enum { CRTC_OFFSET = 0x13, CRTC_UNDERLINE = 0x14, CRTC_MODE = 0x17 };
enum { ATTRIBUTE_MODE = 0x10, GRAPHICS_MODE = 5 };
enum : uint8_t {
    TWO_CLOCKS_A_PIXEL = 0x40, /* in ATTRIBUTE_MODE */
    SHIFT_256 = 0x40           /* in GRAPHICS_MODE */
};

/* The mode as a plain VGA would have it, with the first dot clock. A character clock of the CRT
 * controller covers `cells_per_clock` character cells: 1, or 2 on some chips. */
Parameters parameters_of(const Mode &mode, uint32_t cells_per_clock = 1);

/* Sets bits 2 and 3 of Miscellaneous Output to the low bits of a dot clock's index. */
void select_clock(Parameters &parameters, uint32_t index);

/* Writes the registers. The attribute palette and the border are left alone if the program has
 * asked the BIOS not to load palettes. */
void load(const Parameters &parameters);
bool bios_loads_palettes();

} // namespace super_vga

#endif
