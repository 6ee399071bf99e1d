/* What differs between Super VGA chips: how each is recognised, how its window into video memory is
 * moved, and where it keeps the high bits of the picture's start. The facts are VGADOC's. */
#include "video.h"

#include <string.h>

enum { VIDEO_BIOS = 0xC0000, CRTC_START_HIGH = 0x0C, CRTC_START_LOW = 0x0D, CRTC_OFFSET = 0x13 };
enum { TSENG_BANKS = 0x3CD, ET3000_START = 0x23, ET4000_START = 0x33 };
enum { PARADISE_BANK = 0x09, PARADISE_START = 0x0D, PARADISE_LOCK = 0x0F, PARADISE_UNLOCKED = 5 };
enum { ATI_START = 0xB0, ATI_BANKS = 0xB2, ATI_CONTROL = 0xBE, ATI_TWO_BANKS = 0x08 };

static bool bios_has(uint32_t offset, const char *signature) {
    char found[16];
    pc_read(found, VIDEO_BIOS + offset, sizeof found);
    return memcmp(found, signature, strlen(signature)) == 0;
}

static void change_bits(uint16_t port, uint8_t index, uint8_t bits, uint32_t value) {
    set_register(port, index, (uint8_t)((get_register(port, index) & ~bits) | (value & bits)));
}

/* Where ATI's own registers are. */
static uint16_t ati_port(void) {
    return runtime_peek16(VIDEO_BIOS + 0x10);
}

bool runtime_card_is(video_card card) {
    if (card == CARD_TSENG) {
        const uint8_t before = pc_in(TSENG_BANKS);
        pc_out(TSENG_BANKS, 0x41);
        const bool kept = pc_in(TSENG_BANKS) == 0x41;
        pc_out(TSENG_BANKS, before);
        return kept;
    }
    return card == CARD_PARADISE ? bios_has(0x7D, "VGA=")
                                 : bios_has(0x31, "761295520") && bios_has(0x40, "31");
}

void runtime_prepare_card(video_state *video) {
    if (video->card == CARD_TSENG) {
        /* The ET3000 lacks this register. The bits are those of the cursor's address. */
        set_register(VGA_CRTC, ET4000_START, 0x0C);
        video->et4000 = get_register(VGA_CRTC, ET4000_START) == 0x0C;
        set_register(VGA_CRTC, ET4000_START, 0);
    } else if (video->card == CARD_ATI && !bios_has(0x43, "1")) {
        /* One bank is to serve reads and writes, as it always does on the first 18800. */
        change_bits(ati_port(), ATI_CONTROL, ATI_TWO_BANKS, 0);
    }
}

void runtime_move_window(video_state *video, uint32_t address) {
    /* It moves by whole windows, which every BIOS gets right. */
    /* NOLINTNEXTLINE(clang-analyzer-core.DivideZero): dos_video_set never leaves a size of 0 */
    const uint32_t bank = (address - address % video->window_size) / video->granularity;
    video->window_start = bank * video->granularity;
    if (video->card == CARD_VESA) {
        call_video(0x4F05, video->write_window, 0, bank);
        if (video->read_window != video->write_window) {
            call_video(0x4F05, video->read_window, 0, bank);
        }
    } else if (video->card == CARD_TSENG) {
        /* Both chips take the bank to write from the low bits. The ET4000 has the bank to read in
         * bits 7 to 4. The ET3000 has it in bits 5 to 3, and needs bit 6 for banks of 64 KiB. */
        pc_out(TSENG_BANKS, (uint8_t)(video->et4000 ? bank % 16 * 0x11 : 0x40 | bank % 8 * 0x09));
    } else if (video->card == CARD_PARADISE) {
        set_register(VGA_GRAPHICS, PARADISE_LOCK, PARADISE_UNLOCKED);
        set_register(VGA_GRAPHICS, PARADISE_BANK, (uint8_t)(bank << 4));
    } else if (video->card == CARD_ATI) {
        change_bits(ati_port(), ATI_BANKS, 0x1E, bank << 1);
    }
}

bool runtime_set_first_row(const video_state *video, uint32_t row) {
    if (video->card == CARD_VESA) {
        return call_video(0x4F07, 0, 0, row).ax == VESA_DONE;
    }
    /* The start's unit differs between chips, but a row is always twice the offset register. */
    const uint32_t start = row * 2 * get_register(VGA_CRTC, CRTC_OFFSET);
    const uint32_t high = start >> 16;
    const uint32_t high_bits = video->card == CARD_VGA                         ? 0
                               : video->et4000 || video->card == CARD_PARADISE ? 2
                                                                               : 1;
    if (high >> high_bits != 0) {
        return false;
    }
    /* The card takes the start as a retrace begins, and must not get half of it. */
    runtime_wait_for_display();
    const uint32_t flags = pc_disable_interrupts();
    set_register(VGA_CRTC, CRTC_START_HIGH, (uint8_t)(start >> 8));
    set_register(VGA_CRTC, CRTC_START_LOW, (uint8_t)start);
    if (video->et4000) {
        change_bits(VGA_CRTC, ET4000_START, 0x03, high);
    } else if (video->card == CARD_TSENG) {
        change_bits(VGA_CRTC, ET3000_START, 0x02, high << 1);
    } else if (video->card == CARD_PARADISE) {
        set_register(VGA_GRAPHICS, PARADISE_LOCK, PARADISE_UNLOCKED);
        change_bits(VGA_GRAPHICS, PARADISE_START, 0x18, high << 3);
    } else if (video->card == CARD_ATI) {
        change_bits(ati_port(), ATI_START, 0x40, high << 6);
    }
    pc_restore_interrupts(flags);
    return true;
}
