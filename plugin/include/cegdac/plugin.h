/* The cegdac plugin interface: a RAM-DAC that an emulator loads at run time.
 * SPDX-License-Identifier: MIT
 *
 * This header stands alone, and compiles as C99 and as C++.
 *
 * Terms.    A "word" is the byte of one pixel as it reaches the chip, not 16 bits. An "entry" is
 *           an index into the palette. docs/reference/glossary.md has the other terms.
 * Growth.   Structs and tables only grow, at their end, and begin with their size. Zero a
 *           struct that you pass and set `size` to its sizeof; zero is every field's default.
 *           Test for a later member of a table with CEGDAC_HAS.
 * Threads.  Instances share nothing. Calls on one instance must not overlap, but may come
 *           from any thread. Calls that take no instance are safe at any time.
 * Time.     Calls on an instance arrive in the order of emulated time.
 * Lifetime. What you pass is borrowed for the call, unless its comment says otherwise. Tables
 *           and names that you get last until the library is unloaded.
 * Errors.   When a call that takes `error` fails, it writes a one-line message there, cut to
 *           `error_size`. `error` may be NULL. The plugin never prints and never exits.
 */
#ifndef CEGDAC_PLUGIN_H
#define CEGDAC_PLUGIN_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

enum {
    CEGDAC_API_VERSION = 1,
    CEGDAC_MAX_WIDTH = 8192, /* words in a scan line */
    CEGDAC_MAX_LINES = 8192, /* scan lines in a frame that is rendered whole or captured */
    CEGDAC_ERROR_SIZE = 512  /* enough for a message, unless it quotes a long path */
};

#define CEGDAC_HAS(type, pointer, member)                                                          \
    ((pointer)->size >= offsetof(type, member) + sizeof((pointer)->member))

typedef struct cegdac_instance cegdac_instance;

typedef int32_t cegdac_result;
enum {
    CEGDAC_OK = 0,
    CEGDAC_INVALID = 1,     /* an argument is missing, out of range or damaged; nothing changed */
    CEGDAC_UNSUPPORTED = 2, /* this chip, or this computer, cannot do that */
    CEGDAC_FAILED = 3       /* the system refused: memory, or a file */
};

/* ---- Creating a chip ---- */

enum { CEGDAC_LOG_INFO = 0, CEGDAC_LOG_WARNING = 1, CEGDAC_LOG_ERROR = 2 };

typedef struct cegdac_setup {
    uint32_t size;
    const char *chip;    /* NULL or "" for the default */
    const char *options; /* "key=value" pairs between spaces or commas; a later one wins */
    /* An optional callback, which the instance keeps until `destroy`. It runs inside a call on
     * the instance, and must not call the instance. Each kind of warning is logged only once. */
    void (*log)(void *user, uint32_t level, const char *message);
    void *user;
} cegdac_setup;

enum {
    CEGDAC_FEATURE_CEG = 1 << 0,     /* has CEG modes, even if its CEGDIS pin is high */
    CEGDAC_FEATURE_OVERLAY = 1 << 1, /* has OL0-3 inputs */
    CEGDAC_FEATURE_SELECT = 1 << 2,  /* has PS0-1 inputs */
    CEGDAC_FEATURE_VGA = 1 << 3,     /* is programmed like a VGA's DAC */
    CEGDAC_FEATURE_ANALOG = 1 << 4   /* the analog extension knows its currents */
};

typedef struct cegdac_info {
    uint32_t size;
    uint32_t features;    /* CEGDAC_FEATURE_* */
    uint32_t data_bits;   /* width of the data bus: 8 or 10 */
    uint32_t output_bits; /* bits a channel in the chip's converters: 8 or 10 */
    uint32_t port_count;
    const uint16_t *ports; /* the I/O ports that the chip claims */
    const char *chip;
    const char *options; /* every option's value, in a form that `create` accepts */
} cegdac_info;

/* ---- Pixels ---- */

enum {
    CEGDAC_XRGB8888 = 0,   /* 0x00RRGGBB, in the host's byte order */
    CEGDAC_XRGB2101010 = 1 /* red << 20 | green << 10 | blue */
};

enum {
    CEGDAC_LINE_ODD_PERIOD = 1 << 0, /* the line period is an odd number of dot clocks */
    CEGDAC_LINE_BLANKED = 1 << 1,    /* BLANK is asserted, as with the screen off: black */
    CEGDAC_LINE_SYNC = 1 << 2        /* SYNC is asserted; only ADV7151 test registers see it */
};

/* One physical scan line. A row that is scanned twice is two calls. */
typedef struct cegdac_line {
    uint32_t size;
    uint32_t width;         /* in words: 1 to CEGDAC_MAX_WIDTH */
    uint32_t clocks;        /* dot clocks that a word lasts: 1 or 2; 0 means 1 */
    uint32_t border;        /* the word that is shown before and after the line */
    uint32_t flags;         /* CEGDAC_LINE_* */
    uint32_t format;        /* of `out` */
    const uint8_t *words;   /* as they leave the attribute controller; NULL only if blanked */
    const uint8_t *overlay; /* OL0-3 for each word; NULL means 0. Ignored without the pins. */
    const uint8_t *select;  /* PS0-1 for each word; NULL means 0. Ignored without the pins. */
    uint32_t *out;          /* one pixel for each word, or NULL to advance the state only */
} cegdac_line;

enum {
    CEGDAC_PACKED8 = 0,    /* pixel x of a row is byte x of plane 0 */
    CEGDAC_UNCHAINED8 = 1, /* pixel x is byte x / 4 of plane x % 4 */
    CEGDAC_PLANAR4 = 2     /* bit p of pixel x is bit 7 - x % 8 of byte x / 8 of plane p */
};

/* A frame as it lies in video memory. Byte n of plane p is planes[p][n * plane_step], and n
 * wraps at plane_size, as a card's address counter does. */
typedef struct cegdac_frame {
    uint32_t size;
    uint32_t layout; /* CEGDAC_PACKED8, CEGDAC_UNCHAINED8 or CEGDAC_PLANAR4 */
    uint32_t width;  /* in pixels */
    uint32_t rows;   /* in memory; the output has rows * scans lines */
    uint32_t scans;  /* scan lines for each row: 2 for double scan; 0 means 1 */
    uint32_t clocks; /* this and the next three fields are as in cegdac_line */
    uint32_t border;
    uint32_t flags;
    uint32_t format;
    uint32_t plane_step; /* 4 where the planes are interleaved; 0 means 1 */
    uint32_t plane_size; /* bytes in each plane */
    uint32_t start;      /* the byte of each plane where the top row starts */
    uint32_t pitch;      /* bytes of each plane from row to row; 0 means no gap */
    uint32_t out_pitch;  /* pixels from line to line of `out`; 0 means `width` */
    const uint8_t *planes[4];
    const uint8_t *attributes; /* CEGDAC_PLANAR4: 16 words, one for each value; or NULL */
    uint32_t *out;             /* or NULL to advance the state only */
} cegdac_frame;

/* ---- The main table ---- */

typedef struct cegdac_api {
    uint32_t size;
    uint32_t version; /* the version that the host asked for */
    const char *name;
    const char *release; /* such as "0.1.0" */

    /* The chips that `create` accepts, counted from 0. It returns NULL after the last. */
    const char *(*chip_name)(uint32_t index);

    /* Returns a chip in its power-on state, or NULL on failure. */
    cegdac_instance *(*create)(const cegdac_setup *setup, char *error, size_t error_size);
    /* Also ends a capture. Accepts NULL. */
    void (*destroy)(cegdac_instance *dac);
    /* Has the effect of switching the power off and on. */
    void (*reset)(cegdac_instance *dac);
    /* The result stays valid and unchanged until `destroy`. */
    const cegdac_info *(*describe)(const cegdac_instance *dac);

    /* One bus cycle each: split a 16-bit OUT into two. A port that the chip does not claim
     * ignores writes and reads FFh. These calls, `scanline` and `retrace` never allocate. */
    void (*write)(cegdac_instance *dac, uint16_t port, uint16_t value);
    uint16_t (*read)(cegdac_instance *dac, uint16_t port);
    /* What `read` would give, without its side effects. */
    uint16_t (*peek)(const cegdac_instance *dac, uint16_t port);

    /* Call it for every line, in skipped frames too: pixels can change the palette. */
    cegdac_result (*scanline)(cegdac_instance *dac, const cegdac_line *line);
    /* Ends a frame. */
    void (*retrace)(cegdac_instance *dac);
    /* Makes all the `scanline` calls of one frame. Call `retrace` after it. */
    cegdac_result (*render_frame)(cegdac_instance *dac, const cegdac_frame *frame, char *error,
                                  size_t error_size);

    /* Returns the state's size, and writes it if `capacity` is enough. The bytes are portable,
     * and every later release loads them. */
    size_t (*save_state)(const cegdac_instance *dac, void *bytes, size_t capacity);
    /* Refuses damaged state, and state from another chip or other digital options. */
    cegdac_result (*load_state)(cegdac_instance *dac, const void *bytes, size_t size, char *error,
                                size_t error_size);

    /* Returns the table of an extension below, or NULL if the plugin lacks it. */
    const void *(*extension)(const char *name);
} cegdac_api;

/* The one exported symbol. Pass CEGDAC_API_VERSION; NULL means that the plugin is too old. */
#define CEGDAC_ENTRY_NAME "cegdac_plugin_entry"
typedef const cegdac_api *(*cegdac_entry_fn)(uint32_t version);
#ifndef CEGDAC_PLUGIN_EXPORT
#define CEGDAC_PLUGIN_EXPORT
#endif
CEGDAC_PLUGIN_EXPORT const cegdac_api *cegdac_plugin_entry(uint32_t version);

/* ---- Extension: pins that the board changes while the chip runs ---- */

#define CEGDAC_PINS "cegdac.pins/1"

/* 8/6, on the ADV478 and the ADV7148: high for eight bits a colour. VBE function 08h sets it. */
enum { CEGDAC_PIN_EIGHT_BITS = 0 };

/* A level is 0 or 1. A pin is low at power-on, and so after `reset`. Saved state and captures
 * carry it. Both calls give CEGDAC_UNSUPPORTED if the chip lacks the pin, and never allocate. */
typedef struct cegdac_pins_api {
    uint32_t size;
    /* Sets a pin, with effect from the next access or line. If an option straps the pin high, as
     * bits=8 does, this succeeds and changes nothing. */
    cegdac_result (*drive)(cegdac_instance *dac, uint32_t pin, uint32_t level);
    /* The level that the chip sees. */
    cegdac_result (*sense)(const cegdac_instance *dac, uint32_t pin, uint32_t *level);
} cegdac_pins_api;

/* ---- Extension: tell captures where the beam is ---- */

#define CEGDAC_TIMING "cegdac.timing/1"

enum { CEGDAC_MAX_TOTAL = 32767 /* dots in a line, and lines in a frame, with their blanking */ };

typedef struct cegdac_timing {
    uint32_t size;
    uint32_t dots;       /* dot clocks from one line to the next */
    uint32_t lines;      /* scan lines from one frame to the next */
    uint32_t millihertz; /* frames in a thousand seconds */
} cegdac_timing;

/* These calls change no pixel, and never allocate. A capture records times only if `frame` was
 * called before the capture started. */
typedef struct cegdac_timing_api {
    uint32_t size;
    /* Sets the timing of the current frame, and of later ones. */
    cegdac_result (*frame)(cegdac_instance *dac, const cegdac_timing *timing);
    /* Sets the beam's position for the port accesses that follow, up to the next `scanline` or
     * `retrace`. Line 0 is the first displayed line, and lines in the blanking before it are
     * negative. Dot 0 is the first displayed dot of a line. */
    cegdac_result (*beam)(cegdac_instance *dac, int32_t line, uint32_t dot);
} cegdac_timing_api;

/* ---- Extension: record a .cegcap file ---- */

#define CEGDAC_CAPTURE "cegdac.capture/1"

enum { CEGDAC_CAPTURE_OVERWRITE = 1 << 0 /* without it, an existing file is an error */ };

typedef struct cegdac_capture_setup {
    uint32_t size;
    uint32_t flags;   /* CEGDAC_CAPTURE_* */
    uint32_t frames;  /* stop after so many; 0 means never */
    const char *path; /* on Windows in UTF-8, or failing that in the host's code page */
} cegdac_capture_setup;

typedef struct cegdac_capture_api {
    uint32_t size;
    /* Only whole frames are recorded. If a frame already has lines, recording begins with the
     * next frame. `retrace` writes each frame. If that fails, the error is logged and the
     * capture ends; the frames before it stay readable. */
    cegdac_result (*start)(cegdac_instance *dac, const cegdac_capture_setup *setup, char *error,
                           size_t error_size);
    /* Drops the unfinished frame. CEGDAC_FAILED if the last capture ended in a failure. */
    cegdac_result (*stop)(cegdac_instance *dac);
    /* 1 while recording, else 0. */
    uint32_t (*active)(const cegdac_instance *dac);
    /* Frames in the current or the last capture. */
    uint32_t (*frames)(const cegdac_instance *dac);
} cegdac_capture_api;

/* ---- Extension: look inside, for debuggers and linters ---- */

#define CEGDAC_INSPECT "cegdac.inspect/1"

enum {
    CEGDAC_KIND_COLOUR = 0,
    CEGDAC_KIND_MIX = 1,
    CEGDAC_KIND_BASIC = 2, /* Basic-8: a colour and a mix in one word */
    CEGDAC_KIND_LOAD_OP = 3,
    CEGDAC_KIND_LOAD_RED = 4,
    CEGDAC_KIND_LOAD_GREEN = 5,
    CEGDAC_KIND_LOAD_BLUE = 6,
    CEGDAC_KIND_LOAD_ADDRESS = 7,
    CEGDAC_KIND_OVERLAY = 8,
    CEGDAC_KIND_DESELECTED = 9, /* PS0-1 choose another chip */
    CEGDAC_KIND_BLANK = 10
};

/* What the data sheets forbid, or what is likely a mistake. */
enum {
    CEGDAC_NOTICE_UNKNOWN_MODE = 1 << 0,      /* a key with a mode byte that is not in Table XV */
    CEGDAC_NOTICE_KEY_WRONG_PORT = 1 << 1,    /* a key through 3C8h, under key=strict */
    CEGDAC_NOTICE_KEY_BROKEN = 1 << 2,        /* a key that was interrupted after "CEG" */
    CEGDAC_NOTICE_MASK = 1 << 3,              /* an 8-bit CEG line under a mask other than FFh */
    CEGDAC_NOTICE_LOAD_AFTER_UNLIKE = 1 << 4, /* a palette load after one colour and one mix */
    CEGDAC_NOTICE_LOAD_OFF_LINE = 1 << 5,     /* a load that runs off an end of the line */
    CEGDAC_NOTICE_NOT_SET_UP = 1 << 6,        /* an ADV7151 line before the chip is set up */
    CEGDAC_NOTICE_NOT_NORMAL = 1 << 8,        /* an ADV7151 line with MR14:13 other than 01 */
    CEGDAC_NOTICE_COLOUR_MODE = 1 << 9,       /* an ADV7151 line with CR27:26 other than 00 */

    /* Pixels that a real card may show otherwise. Only CEGDAC_CHECK_SURE gives these. */
    CEGDAC_NOTICE_UNSURE_MODE = 1 << 10,   /* a line in a mode that has no sure rule */
    CEGDAC_NOTICE_UNSURE_RULE = 1 << 11,   /* a pixel whose rule is not sure */
    CEGDAC_NOTICE_UNSURE_BORDER = 1 << 12, /* a pixel that depends on what is outside the line */
    CEGDAC_NOTICE_UNSURE_LOAD = 1 << 13,   /* a load beside a mix, or of entry 223 */
    CEGDAC_NOTICE_UNSURE_ENTRY = 1 << 14,  /* a pixel with an entry that its own line loads */
    CEGDAC_NOTICE_UNSURE_CLOCK = 1 << 15   /* a replicated pair of two different words */
};

/* How well a rule is known: the grades of docs/reference/chip-behaviour.md, from the weakest. */
enum {
    CEGDAC_EVIDENCE_NONE = 0, /* the mode has no such rule */
    CEGDAC_EVIDENCE_ASSUMED = 1,
    CEGDAC_EVIDENCE_ONE_SOURCE = 2,
    CEGDAC_EVIDENCE_TWO_SOURCES = 3,
    CEGDAC_EVIDENCE_DATA_SHEET = 4,
    CEGDAC_EVIDENCE_SURE = CEGDAC_EVIDENCE_TWO_SOURCES /* a rule is "sure" from this grade up */
};

/* How one pixel came about. Colours are red, green and blue, of `output_bits` bits. */
typedef struct cegdac_pixel {
    uint32_t size;
    uint32_t x;
    uint32_t source;    /* the word that is shown: x, except under replication, where the
                         * line's width stands for the border */
    uint32_t notices;   /* CEGDAC_NOTICE_LOAD_*, on a load's first visible word */
    uint8_t word;       /* at `source`, after the mask */
    uint8_t kind;       /* CEGDAC_KIND_* */
    uint8_t rule;       /* 1-7 in the Advanced modes, else 0 */
    uint8_t mix;        /* B's share, in 31sts */
    uint16_t a[3];      /* the A register, as this pixel shows it; 0 outside CEG modes */
    uint16_t b[3];      /* the B register, in the same way */
    uint16_t linear[3]; /* before gamma */
    uint16_t code[3];   /* after gamma: what the converters get */
} cegdac_pixel;

/* Every callback is optional, and runs inside a call on the instance. It may use only the calls
 * that take a const instance. */
typedef struct cegdac_observer {
    uint32_t size;
    void *user;
    /* Called before each line is decoded, also within `render_frame`. Return 1 to trace the line
     * with `pixel`, which is slow. Without this callback, every line is traced. */
    uint32_t (*line)(void *user, const cegdac_line *line);
    /* Called for each word of a traced line, from left to right. */
    void (*pixel)(void *user, const cegdac_pixel *pixel);
    /* Called with one CEGDAC_NOTICE_*, after the access or line that caused it. Notices about
     * palette loads do not come here: they are in cegdac_pixel and cegdac_finding. */
    void (*notice)(void *user, uint32_t notice);
} cegdac_observer;

typedef struct cegdac_status {
    uint32_t size;
    uint32_t mode; /* of Table XV; 0 is compatibility mode */
    uint32_t mask; /* all eight bits, as written */
    uint32_t address;
    uint32_t colour_bits;     /* bits a channel that are displayed now: 6, 8 or 10 */
    uint32_t pipeline;        /* clocks from pixel to output; 0 if it is not known */
    uint32_t multiplex;       /* ADV7151: CLOCK / LOADOUT; 0 for the reserved setting. Else 1. */
    uint32_t prgckout;        /* ADV7151: CLOCK / PRGCKOUT. Else 0. */
    uint32_t blank_delay;     /* ADV7151: steps of extra delay on BLANK. Else 0. */
    uint32_t calibrated;      /* ADV7151: 1 once it has been reset and calibrated. Else 0. */
    uint16_t palette[256][3]; /* the RAM as stored, left-justified in `output_bits` bits */
    uint16_t overlays[16][3];
} cegdac_status;

/* Flags for `check_line`. */
enum {
    CEGDAC_CHECK_LOADS = 1 << 0, /* also list each palette load, at its last word */
    CEGDAC_CHECK_SURE = 1 << 1   /* also give the CEGDAC_NOTICE_UNSURE_* notices */
};

typedef struct cegdac_finding {
    uint32_t size;
    uint32_t x;
    uint32_t width;  /* in words; more than 1 where neighbours have the same UNSURE notice */
    uint32_t notice; /* one CEGDAC_NOTICE_*, or 0 for a load that is only listed */
    uint32_t rule;   /* of CEGDAC_NOTICE_UNSURE_RULE */
    uint32_t entry;  /* of a load, or of CEGDAC_NOTICE_UNSURE_ENTRY */
} cegdac_finding;

typedef struct cegdac_inspect_api {
    uint32_t size;
    /* Installs a copy of the observer, in place of any earlier one. NULL removes it. */
    cegdac_result (*observe)(cegdac_instance *dac, const cegdac_observer *observer);
    /* Fills as much as `status->size` has room for. */
    cegdac_result (*status)(const cegdac_instance *dac, cegdac_status *status);
    /* A short phrase for each value, or NULL if there is no such value. */
    const char *(*mode_text)(uint32_t mode);
    const char *(*kind_text)(uint32_t kind);
    const char *(*rule_text)(uint32_t rule);
    /* A sentence or two that explain a notice and give the remedy. */
    const char *(*notice_text)(uint32_t notice);

    /* An older plugin lacks the members from here on: test for them with CEGDAC_HAS. */

    /* The CEGDAC_EVIDENCE_* for a cegdac_pixel's `rule` in a mode. Outside the Advanced modes the
     * rule is 0, and the grade is that of the mode's one way to show a pixel. */
    uint32_t (*evidence)(uint32_t mode, uint32_t rule);
    /* Such as "[S] two sources", or NULL if there is no such grade. */
    const char *(*evidence_text)(uint32_t evidence);
    /* Calls `found` for each notice that the line's cegdac_pixels would have, and for what `flags`
     * adds. It is far faster than a trace, and does not change the chip, so an observer's `line`
     * may call it. The findings about loads come from left to right, and so does each other kind.
     */
    cegdac_result (*check_line)(const cegdac_instance *dac, const cegdac_line *line, uint32_t flags,
                                void (*found)(void *user, const cegdac_finding *finding),
                                void *user);
} cegdac_inspect_api;

/* ---- Extension: output currents ---- */

#define CEGDAC_ANALOG "cegdac.analog/1"

enum {
    CEGDAC_SIGNAL_BLANK = 1 << 0, /* asserted: the pin is low */
    CEGDAC_SIGNAL_SYNC = 1 << 1,  /* likewise */
    CEGDAC_SIGNAL_DESELECTED = 1 << 2
};

typedef struct cegdac_levels {
    uint32_t size;
    double milliamps[3]; /* red, green, blue */
    double ire[3];       /* blank is 0, and white 100 */
} cegdac_levels;

typedef struct cegdac_analog_api {
    uint32_t size;
    /* The currents for a cegdac_pixel's `code` under CEGDAC_SIGNAL_* flags, with the chip's
     * registers as they are now. CEGDAC_UNSUPPORTED without CEGDAC_FEATURE_ANALOG. */
    cegdac_result (*levels)(const cegdac_instance *dac, const uint16_t code[3], uint32_t signals,
                            cegdac_levels *levels);
} cegdac_analog_api;

/* ---- Extension: choose the decoder, for benchmarks and tests ---- */

#define CEGDAC_KERNELS "cegdac.kernels/1"

typedef struct cegdac_kernels_api {
    uint32_t size;
    /* The decoders that this CPU can run, counted from 0. It returns NULL after the last. All
     * give the same pixels. The first is "reference", and a new instance uses the last. */
    const char *(*name)(uint32_t index);
    cegdac_result (*use)(cegdac_instance *dac, const char *name);
} cegdac_kernels_api;

#ifdef __cplusplus
}
#endif

#endif
