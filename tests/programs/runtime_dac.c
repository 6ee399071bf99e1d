/* The runtime's test for the chip, on plain DACs that DOSBox cannot imitate. */
#include "test.h"

#include <stdlib.h>

#undef COUNT
#include "dos/kit/runtime/video.h"

enum { READS_BACK = -1 };

typedef struct {
    bool separate;    /* it has one address for reading, and another for writing */
    bool steps_first; /* a shared address steps on as soon as it is set for reading */
    int stuck_mask;
} dac_kind;

static const dac_kind kinds[] = {
    {false, true, READS_BACK}, {false, false, READS_BACK}, {true, false, READS_BACK},
    {true, false, 0x00},       {false, true, 0x0F},        {true, false, 0xFF},
};

static dac_kind kind;
static uint8_t palette[256][3];
static uint8_t mask;
static uint8_t read_entry;
static uint8_t write_entry;
static uint8_t part;
static uint8_t triplet[3];
static bool interrupts = true;

void pc_dac_out(uint16_t port, uint8_t value) {
    ck_assert(!interrupts);
    if (port == PC_DAC_MASK) {
        mask = value;
    } else if (port == PC_DAC_DATA) {
        triplet[part++] = value & 63;
        if (part == 3) {
            memcpy(palette[write_entry++], triplet, 3);
            part = 0;
        }
    } else {
        part = 0;
        read_entry = port == PC_DAC_READ_ADDRESS || !kind.separate ? value : read_entry;
        if (port == PC_DAC_WRITE_ADDRESS || !kind.separate) {
            write_entry = value + (port == PC_DAC_READ_ADDRESS && kind.steps_first);
        }
    }
}

uint8_t pc_dac_in(uint16_t port) {
    if (port == PC_DAC_MASK) {
        return kind.stuck_mask == READS_BACK ? mask : kind.stuck_mask;
    }
    const uint8_t value = palette[read_entry][part];
    part = (part + 1) % 3;
    read_entry += part == 0;
    return value;
}

/* The accesses without a pause are never for the DAC. Every read turns the retrace on or off. */
uint8_t pc_in(uint16_t port) {
    static uint8_t status;
    ck_assert(port < PC_DAC_MASK || port > PC_DAC_DATA);
    return status ^= 0x08;
}

void pc_out(uint16_t port, uint8_t value) {
    ck_assert_msg(port < PC_DAC_MASK || port > PC_DAC_DATA, "%02X without a pause", value);
}

uint32_t pc_disable_interrupts(void) {
    const bool before = interrupts;
    interrupts = false;
    return before;
}

void pc_restore_interrupts(uint32_t flags) {
    interrupts = flags;
}

/* The rest of the runtime. The only call of the BIOS asks whether there is a VGA. */
void (*runtime_restore[RESTORE_COUNT])(void);

pc_registers runtime_call(uint8_t number, uint32_t ax, uint32_t bx, uint32_t cx, uint32_t dx) {
    ck_assert(number == 0x10 && ax == 0x1A00 && (bx | cx | dx) == 0);
    return (pc_registers){.ax = 0x1A};
}

void runtime_exit(int32_t status, const char *message) {
    ck_abort_msg("exit %d: %s", status, message);
    abort();
}

void runtime_check_break(void) {
}
void dos_video_restore(void) {
}

const dos_video_mode *dos_video_mode_at(uint32_t index) {
    (void)index;
    return NULL;
}

const dos_video_mode *dos_video_set(uint32_t number) {
    return dos_video_mode_at(number);
}

TEST_EACH(a_plain_dac_is_not_taken_for_the_chip_and_keeps_every_entry, COUNT(kinds)) {
    kind = kinds[_i];
    uint64_t seed = 24;
    for (size_t i = 0; i < sizeof palette; i++) {
        palette[i / 3][i % 3] = test_random(&seed) & 63;
    }
    uint8_t before[sizeof palette];
    memcpy(before, palette, sizeof before);
    const uint8_t old_mask = kind.stuck_mask == READS_BACK ? 0x3F : 0xFF;
    mask = old_mask;
    ck_assert(!dos_ceg_present());
    ck_assert_mem_eq(palette, before, sizeof before);
    ck_assert_int_eq(mask, old_mask);
    ck_assert(interrupts);
}

TEST(the_palette_is_written_with_interrupts_off_and_they_come_back) {
    kind = kinds[0];
    dos_set_palette(7, 2, "\1\2\3\4\5\6");
    dos_ceg_enter(CEGDAC_MODE_BASIC_8);
    dos_ceg_leave();
    ck_assert_mem_eq(&palette[7], "\1\2\3\4\5\6", 6);
    ck_assert(interrupts);
}
