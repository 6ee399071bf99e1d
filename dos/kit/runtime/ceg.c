/* The CEG/DAC, programmed as Appendix A of its data sheet does. */
#include "video.h"

#include <stddef.h>

enum { ADV7151_ID_REGISTER = 3, ADV7151_ID = 0x8F };

/* In a CEG mode a mask of FFh reads back with the chip's revision in these bits, and never 7. */
enum { REVISION_BITS = 0x70, KEPT_BITS = 0x0F };

/* The key's nine bytes go to these entries of a plain DAC. Which ones depends on whether a read
 * address steps on at once, and on whether the DAC has a separate write address. */
enum { FIRST_TOUCHED = CEGDAC_KEY_ADDRESS, TOUCHED = 4 };

static void send_key(uint8_t ceg_mode) {
    const uint32_t flags = pc_disable_interrupts();
    for (uint32_t i = 0; i < CEGDAC_KEY_DATA_BYTES; i++) {
        if (i % CEGDAC_KEY_GROUP_BYTES == 0) {
            pc_dac_out(PC_DAC_READ_ADDRESS, CEGDAC_KEY_ADDRESS);
        }
        pc_dac_out(PC_DAC_DATA, cegdac_key_byte(i, ceg_mode));
    }
    pc_restore_interrupts(flags);
}

void dos_ceg_enter(uint32_t ceg_mode) {
    runtime_restore[RESTORE_SCREEN] = dos_video_restore;
    runtime_wait_for_retrace();
    send_key((uint8_t)ceg_mode);
    runtime_ceg_mode = cegdac_find_mode(ceg_mode)->number;
}

/* Sets the mask to FFh and reads it back. An ADV7151 gives its ID instead. */
static uint8_t try_mask(void) {
    pc_dac_out(PC_DAC_WRITE_ADDRESS, ADV7151_ID_REGISTER);
    pc_dac_out(PC_DAC_MASK, 0xFF);
    return pc_dac_in(PC_DAC_MASK);
}

static bool shows_a_revision(uint8_t mask) {
    return (mask & KEPT_BITS) == KEPT_BITS && (mask & REVISION_BITS) != REVISION_BITS;
}

/* Red is in the low byte. */
static uint32_t read_entry(uint32_t entry) {
    uint32_t colour = 0;
    pc_dac_out(PC_DAC_READ_ADDRESS, (uint8_t)entry);
    for (uint32_t shift = 0; shift < 24; shift += 8) {
        colour |= (uint32_t)pc_dac_in(PC_DAC_DATA) << shift;
    }
    return colour;
}

/* Call it in a retrace, with interrupts off. */
static bool answers_the_key(void) {
    uint32_t kept[TOUCHED];
    for (uint32_t i = 0; i < TOUCHED; i++) {
        kept[i] = read_entry(FIRST_TOUCHED + i);
    }
    pc_dac_out(PC_DAC_WRITE_ADDRESS, FIRST_TOUCHED + 1);
    /* This mode has no loads, so whatever is on the screen cannot change the palette. */
    send_key(CEGDAC_MODE_ADVANCED_8);
    const bool answers = shows_a_revision(pc_dac_in(PC_DAC_MASK));
    dos_set_entry(CEGDAC_EXIT_ENTRY, 0, 0, 0);
    for (uint32_t i = 0; i < TOUCHED; i++) {
        if (read_entry(FIRST_TOUCHED + i) != kept[i]) {
            dos_set_palette(FIRST_TOUCHED + i, 1, &kept[i]);
        }
    }
    return answers;
}

bool dos_ceg_present(void) {
    if (!runtime_has_vga()) {
        return false;
    }
    runtime_ceg_mode = 0;
    runtime_wait_for_retrace();
    const uint32_t flags = pc_disable_interrupts();
    pc_dac_out(PC_DAC_WRITE_ADDRESS, ADV7151_ID_REGISTER);
    const uint8_t old_mask = pc_dac_in(PC_DAC_MASK);
    uint8_t mask = try_mask();
    if (mask != ADV7151_ID && shows_a_revision(mask)) {
        /* Either it is in a CEG mode, which this ends, or its mask cannot be read. */
        pc_dac_out(PC_DAC_WRITE_ADDRESS, CEGDAC_EXIT_ENTRY);
        pc_dac_out(PC_DAC_DATA, 0);
        mask = try_mask();
    }
    /* An ADV7151 gets no key, which it would take for its mode register. */
    const bool present = mask == 0xFF && answers_the_key();
    if (!present && mask == 0xFF) {
        pc_dac_out(PC_DAC_MASK, old_mask);
    }
    pc_restore_interrupts(flags);
    return present;
}

void dos_ceg_require(void) {
    if (!dos_ceg_present()) {
        runtime_exit(DOS_EXIT_FAILED,
                     "Sorry: this program needs a VGA card with an Edsun CEG/DAC (ADV7141,\n"
                     "ADV7146 or ADV7148), and this card has another DAC. Nothing was changed.");
    }
}

static bool suits(const dos_video_mode *mode, const cegdac_mode_info *ceg, uint32_t flags) {
    return 3 * mode->width == 4 * mode->height &&
           (mode->bits == 8 || (mode->bits == 4 && ceg->method == CEGDAC_METHOD_ADVANCED_4)) &&
           !(mode->doubled && flags & DOS_REPLICATE && ceg->loads);
}

/* Goes up through the modes that are large enough, and then down through the others. */
static const dos_video_mode *set_nearest(int32_t width, int32_t height, const cegdac_mode_info *ceg,
                                         uint32_t flags) {
    const dos_video_mode *mode = NULL;
    uint32_t index = 0;
    for (int32_t step = 1; step >= -1; step -= 2, index--) {
        for (; (mode = dos_video_mode_at(index)) != NULL; index += (uint32_t)step) {
            const bool holds = mode->width >= width && mode->height >= height;
            if (holds == (step > 0) && suits(mode, ceg, flags) && dos_video_set(mode->number)) {
                return mode;
            }
        }
    }
    return NULL;
}

const dos_video_mode *dos_ceg_open(int32_t width, int32_t height, uint32_t ceg_mode,
                                   uint32_t flags) {
    const cegdac_mode_info *ceg = cegdac_find_mode(ceg_mode);
    if (ceg->number == 0) {
        runtime_exit(DOS_EXIT_FAILED,
                     "dos_ceg_open: the CEG modes are 5, 6, 9 to 11 and 13 to 15.");
    }
    static bool found;
    if (!found) {
        dos_ceg_require();
        found = true;
    }
    const dos_video_mode *mode = set_nearest(width, height, ceg, flags);
    if (!mode) {
        runtime_exit(DOS_EXIT_FAILED, "Sorry: this card has no video mode for that CEG mode.");
    }
    /* In Table XV each replicating form follows its plain one. */
    dos_ceg_enter(ceg_mode + (mode->doubled && flags & DOS_REPLICATE && !ceg->replication));
    return mode;
}
