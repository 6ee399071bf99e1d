/* The screen that the program found: its mode, rows, text and cursor. */
#include "video.h"

#include <stddef.h>

enum { COLOUR_TEXT = 3, MONOCHROME_TEXT = 7, LAST_VGA_MODE = 0x13, FIRST_VESA_MODE = 0x100 };

/* In the BIOS's equipment list. A BIOS may refuse colour modes while it says monochrome. */
enum { ADAPTER_BITS = 0x30, COLOUR_ADAPTER = 0x20 };

/* Mode-set flags that would leave our modes with a grey palette, or with the last mode's. */
enum { SUM_TO_GREY = 0x02, KEEP_PALETTE = 0x08 };

/* In .data, which an overflowing stack reaches last. */
static struct {
    bool saved;
    uint16_t mode;
    uint8_t equipment;
    uint8_t mode_set_flags;
    uint8_t page;
    uint8_t last_row;
    uint8_t font_height;
    uint16_t cursor;
    uint16_t cursor_shape;
    uint32_t text_address;
    uint32_t text_size;
    uint32_t copy; /* of the text, in far memory; 0 if there is none */
} old __attribute__((section(".data")));

static void copy_text(uint32_t to, uint32_t from) {
    uint8_t part[160];
    for (uint32_t at = 0; at < old.text_size; at += sizeof part) {
        const uint32_t size = old.text_size - at < sizeof part ? old.text_size - at : sizeof part;
        pc_read(part, from + at, size);
        pc_write(to + at, part, size);
    }
}

static void save_text(void) {
    enum { GRAPHICS_MISCELLANEOUS = 6, IS_GRAPHICS = 1 };
    const bool monochrome = old.mode == MONOCHROME_TEXT;
    const bool text = monochrome || old.mode <= COLOUR_TEXT ||
                      (old.mode > LAST_VGA_MODE &&
                       !(get_register(VGA_GRAPHICS, GRAPHICS_MISCELLANEOUS) & IS_GRAPHICS));
    const pc_registers cursor = call_video(0x0300, (uint32_t)old.page << 8, 0, 0);
    old.cursor = cursor.dx;
    old.cursor_shape = cursor.cx;
    old.text_address = monochrome ? 0xB0000 : 0xB8000;
    old.text_size = text ? runtime_peek16(BIOS_COLUMNS) * (old.last_row + 1U) * 2 : 0;
    old.copy = pc_allocate(old.text_size);
    if (old.copy) {
        copy_text(old.copy, old.text_address + runtime_peek16(BIOS_PAGE_START));
    }
}

void runtime_save_screen(void) {
    if (old.saved) {
        return;
    }
    const pc_registers now = call_video(0x0F00, 0, 0, 0);
    old.mode = now.ax & 0x7F;
    old.page = (uint8_t)(now.bx >> 8);
    if (old.mode > LAST_VGA_MODE) {
        const pc_registers vesa = call_video(0x4F03, 0, 0, 0);
        const uint16_t number = vesa.bx & 0x1FF;
        old.mode = vesa.ax == VESA_DONE && number >= FIRST_VESA_MODE ? number : old.mode;
    }
    old.equipment = pc_peek(BIOS_EQUIPMENT);
    old.mode_set_flags = pc_peek(BIOS_MODE_SET_FLAGS);
    old.last_row = pc_peek(BIOS_LAST_ROW);
    old.font_height = pc_peek(BIOS_FONT_HEIGHT);
    save_text();
    old.saved = true;
    runtime_restore[RESTORE_SCREEN] = dos_video_restore;
    pc_poke(BIOS_EQUIPMENT, (old.equipment & (uint8_t)~ADAPTER_BITS) | COLOUR_ADAPTER);
    pc_poke(BIOS_MODE_SET_FLAGS, old.mode_set_flags & (uint8_t) ~(SUM_TO_GREY | KEEP_PALETTE));
}

static void restore_text(void) {
    enum { FONT_OF_14 = 0x1111, FONT_OF_8 = 0x1112, FONT_OF_16 = 0x1114 };
    /* A smaller font is what gives 28, 43 or 50 rows. */
    if (pc_peek(BIOS_LAST_ROW) != old.last_row) {
        const uint8_t height = old.font_height;
        call_video(height <= 8 ? FONT_OF_8 : height <= 14 ? FONT_OF_14 : FONT_OF_16, 0, 0, 0);
    }
    call_video(0x0500U | old.page, 0, 0, 0);
    call_video(0x0100, 0, old.cursor_shape, 0);
    if (old.copy && pc_peek(BIOS_LAST_ROW) == old.last_row) {
        copy_text(old.text_address + runtime_peek16(BIOS_PAGE_START), old.copy);
        call_video(0x0200, (uint32_t)old.page << 8, 0, old.cursor);
    }
    pc_free(old.copy);
}

void dos_video_restore(void) {
    /* The program may have sent the key itself. Then the mask's top bits read as a revision. */
    if (runtime_ceg_mode != 0 || (old.saved && pc_dac_in(PC_DAC_MASK) != 0xFF)) {
        dos_ceg_leave();
    }
    if (!old.saved) {
        return;
    }
    old.saved = false;
    runtime_video.mode = NULL;
    runtime_video.changes++;
    /* Mode 7 may be on a second card, and then it would leave our picture on the VGA. */
    if (old.mode == MONOCHROME_TEXT) {
        call_video(COLOUR_TEXT, 0, 0, 0);
    }
    pc_poke(BIOS_EQUIPMENT, old.equipment);
    pc_poke(BIOS_MODE_SET_FLAGS, old.mode_set_flags & (uint8_t)~KEEP_PALETTE);
    call_video(old.mode < FIRST_VESA_MODE ? old.mode : 0x4F02, old.mode, 0, 0);
    pc_poke(BIOS_MODE_SET_FLAGS, old.mode_set_flags);
    if (old.text_size > 0) {
        restore_text();
    }
}
