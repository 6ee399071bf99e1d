/* The cegdac core: models of the CEG/DAC and its relatives, to link into an emulator.
 * SPDX-License-Identifier: MIT
 *
 * The pins of the ADV7148, and the way of a pixel through it. A slash marks a pin that is active
 * low. The calls below drive the two ports.
 *
 *             +---------------------------------------------------------------+
 * pixel port  |                           . . . in a CEG mode . . .           |
 *    P0-P7 -->| latch -> AND -> palette --:-> A, B -> mix -> gamma -:-> DACs -|--> IOR, IOG, IOB
 *    CLOCK -->|           ^      ^   ^    :    ^       ^            :    ^    |
 *   /BLANK -->|           |      |   |    :    |       |            :    +----|<-- V_REF, I_REF
 *    /SYNC -->|           |      |   +----:-- op codes: palette     :    +----|<-- SETUP
 *             |         pixel  holding    :   loads and mixes       :         |
 * MPU port    |         mask   register   . . . . . . . . . . . . . .         |
 *    D0-D7 <->|           ^      ^                     ^                      |
 *  RS0-RS1 -->|           |      |                     |                      |<-- 8/6
 * /RD, /WR -->|-----------+------+-- address -- key -- mode                   |<-- CEGDIS
 *             +---------------------------------------------------------------+
 *
 * After power-on the chip is a VGA's DAC: each word picks an entry of the palette, and the pixel
 * leaves three clocks later. The key, a sequence of port writes, selects a CEG mode. Then a word
 * may also be an op code, each pixel is a mix of the colour registers A and B, and it takes six
 * clocks. The other parts have fewer pins, or add overlays (OL0-OL3) or palette selects (PS0-PS1).
 *
 * Parts.    IBM's VGA DAC, and Analog Devices' ADV471, ADV476, ADV478, ADV7141, ADV7146, ADV7148
 *           and ADV7151.
 * Evidence. The data sheets, and second sources or assumptions for what those leave out.
 *           docs/reference/chip-behaviour.md grades every rule. Nothing is checked against a real
 *           chip.
 * Left out. Electrical timing, and the shift of the picture that a longer pipeline causes.
 * Terms.    A "word" is the byte of one pixel as it reaches the chip, not 16 bits. An "entry" is
 *           an index into the palette. docs/reference/glossary.md has the other terms.
 *
 * You own each cegdac_chip. It holds no pointers, so it can be copied. The core does no I/O,
 * allocates nothing and has no state of its own: calls on different chips may overlap.
 * Structs keep their size from release to release. Zero those that you pass before you fill
 * them, as zero is every field's default.
 */
#ifndef CEGDAC_CORE_H
#define CEGDAC_CORE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifndef CEGDAC_CORE_EXPORT
#define CEGDAC_CORE_EXPORT
#endif

#ifdef __cplusplus
extern "C" {
#endif

enum { CEGDAC_CHIP_ENTRIES = 256, CEGDAC_CHIP_OVERLAYS = 16, CEGDAC_CHIP_MAX_WIDTH = 8192 };

/* ---- Models ---- */

/* Saved states hold these numbers. */
typedef enum {
    CEGDAC_ADV7141 = 0,
    CEGDAC_ADV7146 = 1,
    CEGDAC_ADV7148 = 2,
    CEGDAC_IBM_VGA = 3,
    CEGDAC_ADV476 = 4,
    CEGDAC_ADV471 = 5,
    CEGDAC_ADV478 = 6,
    CEGDAC_ADV7151 = 7
} cegdac_model;

enum {
    CEGDAC_MODEL_CEG = 1 << 0,
    CEGDAC_MODEL_OVERLAYS = 1 << 1,
    CEGDAC_MODEL_TEN_BITS = 1 << 2, /* the ADV7151's registers, palette selects and converters */
    CEGDAC_MODEL_PIN_BITS = 1 << 3,
    CEGDAC_MODEL_PIN_CEGDIS = 1 << 4,
    CEGDAC_MODEL_PIN_SETUP = 1 << 5,
    CEGDAC_MODEL_PIN_VREF = 1 << 6, /* V_REF and R_SET */
    CEGDAC_MODEL_PIN_IREF = 1 << 7
};

/* A name such as "adv7141". Models are numbered from 0, and it returns NULL after the last. */
CEGDAC_CORE_EXPORT const char *cegdac_model_name(uint32_t model);
/* The CEGDAC_MODEL_* flags of a model. */
CEGDAC_CORE_EXPORT uint32_t cegdac_model_traits(uint32_t model);

/* ---- A chip ---- */

/* The part and how its board wires it. Leave the field 0 for a pin that the model lacks. */
typedef struct cegdac_chip_config {
    uint32_t model;      /* a cegdac_model */
    bool eight_bits;     /* the 8/6 pin is strapped high */
    bool cegdis;         /* the CEGDIS pin is high */
    bool lenient_key;    /* the key may also go through the write address */
    bool inverted_state; /* 3C7h reads 3 in read mode and 0 in write mode */
    bool setup_low;      /* the SETUP pin is low: no pedestal */
    /* The reference: V_REF with R_SET, or I_REF. 0 is the data sheet's test condition. */
    uint32_t vref_millivolts;
    uint32_t rset_milliohms;
    uint32_t iref_microamps;
    uint32_t reserved[8];
} cegdac_chip_config;

/* You may read these fields, but change them only through the calls below. */
typedef struct cegdac_chip_registers {
    uint16_t palette[CEGDAC_CHIP_ENTRIES][3]; /* left-justified in 8 bits; 10 on the ADV7151 */
    uint16_t overlays[CEGDAC_CHIP_OVERLAYS][3];
    uint16_t holding[3];
    uint16_t dac_test[3]; /* ADV7151 */
    uint8_t address;
    uint8_t phase; /* 0 red, 1 green, 2 blue */
    uint8_t read_mode;
    uint8_t mask;

    uint8_t mode;         /* of the CEG sheet's Table XV; 0 is compatibility mode */
    uint8_t key_progress; /* accesses of the key that have matched */
    uint8_t key_ports;    /* a bit for each of the last three address writes: 1 if through 3C8h */
    uint8_t a[3];
    uint8_t b[3];

    /* The fields of this group are the ADV7151's. */
    uint8_t mr1;
    uint8_t command[3]; /* CR1 to CR3 */
    uint8_t low_bits;   /* 1 when the second cycle of an 8+2 access is due */
    uint8_t pixel_test;
    uint8_t signal_test;
    uint8_t last_p2;
    uint8_t was_reset;
    uint8_t calibrated;

    uint8_t driven; /* a bit for each cegdac_chip_pin that the host drives high */
    uint8_t reserved[64];
} cegdac_chip_registers;

typedef struct cegdac_chip {
    cegdac_chip_config config;
    cegdac_chip_registers registers;
    /* Private: the decoders' tables. A saved state does not include them. */
    struct cegdac_chip_cache {
        uint32_t shown[CEGDAC_CHIP_ENTRIES];
        uint32_t deep[CEGDAC_CHIP_ENTRIES];
        uint32_t tokens[CEGDAC_CHIP_ENTRIES];
        uint8_t gamma[256];
        uint8_t gamma_steps[256];
        uint32_t kernel;
        uint8_t rules[2][260];
        uint32_t reserved[893];
    } cache;
} cegdac_chip;

/* Powers the chip on. False if there is no such model, or if it lacks a pin that is set. */
CEGDAC_CORE_EXPORT bool cegdac_chip_init(cegdac_chip *chip, const cegdac_chip_config *config);
/* Has the effect of switching the power off and on. */
CEGDAC_CORE_EXPORT void cegdac_chip_reset(cegdac_chip *chip);

/* Notices: what the data sheets forbid, or what is likely a mistake. Calls return a set of them. */
enum {
    CEGDAC_CHIP_UNKNOWN_MODE = 1 << 0,   /* a key with a mode that is not in Table XV */
    CEGDAC_CHIP_KEY_WRONG_PORT = 1 << 1, /* a key through 3C8h, without `lenient_key` */
    CEGDAC_CHIP_KEY_BROKEN = 1 << 2,     /* a key that was interrupted after "CEG" */
    CEGDAC_CHIP_MASKED = 1 << 3,         /* an 8-bit CEG line under a mask other than FFh */
    /* The two about palette loads are only in a cegdac_chip_pixel or a cegdac_chip_finding. */
    CEGDAC_CHIP_LOAD_AFTER_UNLIKE = 1 << 4, /* a load after one colour and one mix */
    CEGDAC_CHIP_LOAD_OFF_LINE = 1 << 5,     /* a load that runs off an end of the line */
    CEGDAC_CHIP_NOT_SET_UP = 1 << 6,        /* an ADV7151 line before the chip is set up */
    CEGDAC_CHIP_BAD_LINE = 1 << 7,    /* a line with a bad width or no words, which was ignored */
    CEGDAC_CHIP_NOT_NORMAL = 1 << 8,  /* an ADV7151 line with MR14:13 other than 01 */
    CEGDAC_CHIP_COLOUR_MODE = 1 << 9, /* an ADV7151 line with CR27:26 other than 00 */

    /* Pixels that a real card may show otherwise. Only CEGDAC_CHIP_CHECK_SURE gives these. */
    CEGDAC_CHIP_UNSURE_MODE = 1 << 10, /* the mode has no sure rule */
    CEGDAC_CHIP_UNSURE_RULE = 1 << 11,
    CEGDAC_CHIP_UNSURE_BORDER = 1 << 12, /* depends on what is outside the line */
    CEGDAC_CHIP_UNSURE_LOAD = 1 << 13,   /* a load beside a mix, or of entry 223 */
    CEGDAC_CHIP_UNSURE_ENTRY = 1 << 14,  /* uses an entry that its own line loads */
    CEGDAC_CHIP_UNSURE_CLOCK = 1 << 15   /* a replicated pair of two different words */
};

/* ---- The MPU port ---- */

/* The register select pins, RS2:RS0 or C1:C0. On a PC, the low two pins are the low two bits of
 * the port's number. */
enum {
    CEGDAC_RS_WRITE_ADDRESS = 0, /* 3C8h */
    CEGDAC_RS_DATA = 1,          /* 3C9h */
    CEGDAC_RS_MASK = 2,          /* 3C6h; the ADV7151's control registers */
    CEGDAC_RS_READ_ADDRESS = 3,  /* 3C7h; the ADV7151's mode register */
    CEGDAC_RS_OVERLAY = 4        /* added to the others; ignored without overlays */
};

CEGDAC_CORE_EXPORT uint32_t cegdac_chip_write(cegdac_chip *chip, uint32_t rs, uint16_t value);
/* `notices` may be NULL. A read of 3C7h gives the VGA controller's DAC state register. */
CEGDAC_CORE_EXPORT uint16_t cegdac_chip_read(cegdac_chip *chip, uint32_t rs, uint32_t *notices);
/* What a read would give, without its side effects. */
CEGDAC_CORE_EXPORT uint16_t cegdac_chip_peek(const cegdac_chip *chip, uint32_t rs);

/* ---- Pins that a board can change while the chip runs ---- */

typedef enum { CEGDAC_CHIP_PIN_EIGHT_BITS = 0 /* 8/6 */ } cegdac_chip_pin;

/* A pin is low at power-on. One that the configuration straps high stays high. Both calls return
 * false, and change nothing, if the model lacks the pin. */
CEGDAC_CORE_EXPORT bool cegdac_chip_drive(cegdac_chip *chip, uint32_t pin, bool high);
CEGDAC_CORE_EXPORT bool cegdac_chip_sense(const cegdac_chip *chip, uint32_t pin, bool *high);

/* ---- The pixel port ---- */

typedef enum {
    CEGDAC_WORD_COLOUR = 0,
    CEGDAC_WORD_MIX = 1,
    CEGDAC_WORD_BASIC = 2,
    CEGDAC_WORD_LOAD_OP = 3,
    CEGDAC_WORD_LOAD_RED = 4,
    CEGDAC_WORD_LOAD_GREEN = 5,
    CEGDAC_WORD_LOAD_BLUE = 6,
    CEGDAC_WORD_LOAD_ADDRESS = 7,
    CEGDAC_WORD_OVERLAY = 8,
    CEGDAC_WORD_DESELECTED = 9,
    CEGDAC_WORD_BLANK = 10
} cegdac_word_kind;

/* How one pixel came about. */
typedef struct cegdac_chip_pixel {
    uint32_t x;
    uint32_t source; /* the word that is shown: x, except under replication, where the line's
                      * width stands for the border */
    uint32_t notices;
    uint8_t word; /* after the mask */
    uint8_t kind; /* a cegdac_word_kind */
    uint8_t rule; /* 1-7 in the Advanced modes, else 0 */
    uint8_t mix;  /* B's share, in 31sts */
    uint16_t a[3];
    uint16_t b[3];
    uint16_t linear[3]; /* before gamma */
    uint16_t code[3];   /* what the converters get */
} cegdac_chip_pixel;

/* One physical scan line. */
typedef struct cegdac_chip_line {
    const uint8_t *words;   /* P0-P7; NULL only if blanked */
    const uint8_t *overlay; /* OL0-3 for each word; NULL means 0 */
    const uint8_t *select;  /* PS0-1 for each word; NULL means 0 */
    uint32_t *out;          /* 0x00RRGGBB for each word, or NULL to advance the state only */
    /* An optional callback for each word in turn. It makes decoding slow. */
    void (*trace)(void *user, const cegdac_chip_pixel *pixel);
    void *user;
    uint32_t width; /* 1 to CEGDAC_CHIP_MAX_WIDTH */
    uint8_t border;
    bool two_clocks; /* each word lasts two dot clocks */
    bool odd_period;
    bool blanked;
    bool sync;
    bool ten_bits; /* `out` takes red << 20 | green << 10 | blue */
    uint32_t reserved[5];
} cegdac_chip_line;

/* Decodes a line, and returns notices. It needs 48 KiB of stack. */
CEGDAC_CORE_EXPORT uint32_t cegdac_chip_scanline(cegdac_chip *chip, const cegdac_chip_line *line);
CEGDAC_CORE_EXPORT void cegdac_chip_retrace(cegdac_chip *chip);

/* The decoders that this CPU can run, counted from 0. It returns NULL after the last. All give the
 * same pixels. The first is the reference, and a new chip uses the last. */
CEGDAC_CORE_EXPORT const char *cegdac_kernel_name(uint32_t index);
CEGDAC_CORE_EXPORT bool cegdac_chip_use_kernel(cegdac_chip *chip, const char *name);

/* ---- How well the mixing rules are known ---- */

/* The grades of docs/reference/chip-behaviour.md, from the weakest. */
typedef enum {
    CEGDAC_CHIP_NO_SUCH_RULE = 0,
    CEGDAC_CHIP_ASSUMED = 1,                   /* [A] */
    CEGDAC_CHIP_ONE_SOURCE = 2,                /* [S] */
    CEGDAC_CHIP_TWO_SOURCES = 3,               /* [S] */
    CEGDAC_CHIP_DATA_SHEET = 4,                /* [D] */
    CEGDAC_CHIP_SURE = CEGDAC_CHIP_TWO_SOURCES /* a rule is "sure" from this grade up */
} cegdac_chip_evidence;

/* The evidence for a cegdac_chip_pixel's `rule` in a mode. Outside the Advanced modes the rule is
 * 0, and the grade is that of the mode's one way to show a pixel. */
CEGDAC_CORE_EXPORT cegdac_chip_evidence cegdac_rule_evidence(uint32_t mode, uint32_t rule);

/* ---- Checking a line, for linters ---- */

enum {
    CEGDAC_CHIP_CHECK_LOADS = 1 << 0, /* also list each palette load, at its last word */
    CEGDAC_CHIP_CHECK_SURE = 1 << 1   /* also give the CEGDAC_CHIP_UNSURE_* notices */
};

typedef struct cegdac_chip_finding {
    uint32_t x;
    uint32_t width;  /* in words; more than 1 where neighbours have the same UNSURE notice */
    uint32_t notice; /* one notice, or 0 for a load that is only listed */
    uint8_t rule;    /* of CEGDAC_CHIP_UNSURE_RULE */
    uint8_t entry;   /* of a load, or of CEGDAC_CHIP_UNSURE_ENTRY */
    uint8_t reserved[18];
} cegdac_chip_finding;

typedef void cegdac_chip_found(void *user, const cegdac_chip_finding *finding);

/* Calls `found` for each notice that a trace of the line would have, and for what `flags` adds. It
 * is far faster than a trace, and does not change the chip. The findings about loads come from left
 * to right, and so does each other kind. Returns false for an invalid line or a NULL `found`. */
CEGDAC_CORE_EXPORT bool cegdac_chip_check_line(const cegdac_chip *chip,
                                               const cegdac_chip_line *line, uint32_t flags,
                                               cegdac_chip_found *found, void *user);

/* ---- What the registers imply ---- */

typedef struct cegdac_chip_status {
    uint32_t colour_bits; /* bits a channel that are displayed now: 6, 8 or 10 */
    uint32_t pipeline;    /* clocks from pixel to output; 0 if it is not known */
    uint32_t multiplex;   /* ADV7151: CLOCK / LOADOUT; 0 for the reserved setting. Else 1. */
    uint32_t prgckout;    /* ADV7151: CLOCK / PRGCKOUT */
    uint32_t blank_delay; /* ADV7151: steps of extra delay on BLANK */
    uint32_t reserved[3];
} cegdac_chip_status;

CEGDAC_CORE_EXPORT cegdac_chip_status cegdac_chip_get_status(const cegdac_chip *chip);

enum { CEGDAC_CHIP_BLANK = 1 << 0, CEGDAC_CHIP_SYNC = 1 << 1, CEGDAC_CHIP_DESELECTED = 1 << 2 };

typedef struct cegdac_chip_levels {
    double milliamps[3];
    double ire[3]; /* blank is 0, and white 100 */
} cegdac_chip_levels;

/* The output currents for the converters' `code`, with `signals` asserted. False for a model
 * with no reference pin, whose currents are not modelled. */
CEGDAC_CORE_EXPORT bool cegdac_chip_get_levels(const cegdac_chip *chip, const uint16_t code[3],
                                               uint32_t signals, cegdac_chip_levels *levels);

/* ---- Saved state ---- */

typedef enum {
    CEGDAC_STATE_LOADED = 0,
    CEGDAC_STATE_UNKNOWN = 1, /* not a saved state at all */
    CEGDAC_STATE_TOO_NEW = 2,
    CEGDAC_STATE_DAMAGED = 3,
    CEGDAC_STATE_OTHER_MODEL = 4,
    CEGDAC_STATE_OTHER_OPTIONS = 5 /* analog options are not compared */
} cegdac_state_result;

/* Returns the state's size, and writes it if `capacity` is enough. The bytes are portable. */
CEGDAC_CORE_EXPORT size_t cegdac_chip_save(const cegdac_chip *chip, void *bytes, size_t capacity);
/* Changes the chip only on success. */
CEGDAC_CORE_EXPORT cegdac_state_result cegdac_chip_load(cegdac_chip *chip, const void *bytes,
                                                        size_t size);

#ifdef __cplusplus
}
#endif

#endif
