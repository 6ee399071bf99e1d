/* Gathers each frame's events in memory, and hands the frame to the file at its retrace. */
#include "capture.h"

#include "capture_file.h"
#include "error.h"
#include "instance.h"
#include "report.h"

#include <cegdac/bytes.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { COUNTED_HEADER_SIZE = 3, PATH_QUOTE_SIZE = 1024 };

struct recorder {
    capture_file file;
    bool waiting;    /* for the retrace that ends a frame begun before the capture */
    bool overflowed; /* the frame has more than the format allows */
    bool timed;      /* its version has room for times */
    bool beam_due;   /* the next access is the first at `beam` */
    uint16_t beam[2];
    uint32_t frame_limit;
    char path[PATH_QUOTE_SIZE];
};

static bool is_recording(const cegdac_instance *dac) {
    return dac->recorder && !dac->recorder->waiting;
}

/* NULL if the part is full. */
static uint8_t *reserve(recorder *r, capture_part part, size_t size) {
    capture_frame *frame = &r->file.current;
    if (size > capture_part_limit(part) - frame->sizes[part]) {
        r->overflowed = true;
        return NULL;
    }
    frame->sizes[part] += (uint32_t)size;
    return frame->parts[part] + frame->sizes[part] - size;
}

static void add_event(recorder *r, cegcap_event event, uint16_t first, uint16_t second) {
    uint8_t *at = reserve(r, CAPTURE_EVENTS, CEGCAP_EVENT_SIZE);
    if (at) {
        at[0] = (uint8_t)event;
        cegdac_put_le16(at + 1, first);
        cegdac_put_le16(at + 3, second);
    }
}

/* For a state or a note. Returns the place for its bytes, or NULL. */
static uint8_t *add_counted(recorder *r, cegcap_event event, size_t size) {
    uint8_t *at = reserve(r, CAPTURE_EVENTS, COUNTED_HEADER_SIZE + size);
    if (at) {
        at[0] = (uint8_t)event;
        cegdac_put_le16(at + 1, (uint16_t)size);
    }
    return at ? at + COUNTED_HEADER_SIZE : NULL;
}

void capture_state(cegdac_instance *dac) {
    if (is_recording(dac)) {
        const size_t size = cegdac_chip_save(&dac->chip, NULL, 0);
        uint8_t *at = add_counted(dac->recorder, CEGCAP_EVENT_STATE, size);
        (void)cegdac_chip_save(&dac->chip, at, at ? size : 0);
    }
}

void capture_timing(cegdac_instance *dac) {
    uint8_t *at = is_recording(dac) && dac->recorder->timed
                      ? add_counted(dac->recorder, CEGCAP_NOTE_TIMING, CEGCAP_TIMING_SIZE)
                      : NULL;
    if (at) {
        cegdac_put_le32(at, dac->timing.dots);
        cegdac_put_le32(at + 4, dac->timing.lines);
        cegdac_put_le32(at + 8, dac->timing.millihertz);
    }
}

void capture_beam(cegdac_instance *dac, int16_t line, uint16_t dot) {
    recorder *r = dac->recorder;
    if (r && r->timed) {
        r->beam[0] = (uint16_t)line;
        r->beam[1] = dot;
        r->beam_due = true;
    }
}

void capture_event(cegdac_instance *dac, cegcap_event event, uint16_t where, uint16_t value) {
    if (!is_recording(dac)) {
        return;
    }
    recorder *r = dac->recorder;
    if (r->beam_due) {
        add_event(r, CEGCAP_EVENT_BEAM, r->beam[0], r->beam[1]);
    }
    r->beam_due = false;
    add_event(r, event, where, value);
}

/* Returns `flag` if there are any. */
static uint32_t add_pixels(recorder *r, const uint8_t *pixels, uint32_t width, uint32_t flag) {
    uint8_t *at = pixels ? reserve(r, CAPTURE_PIXELS, width) : NULL;
    if (at) {
        memcpy(at, pixels, width);
    }
    return at ? flag : 0;
}

void capture_line(cegdac_instance *dac, const cegdac_chip_line *line) {
    if (!is_recording(dac)) {
        return;
    }
    recorder *r = dac->recorder;
    r->beam_due = false;
    uint32_t flags = (line->odd_period ? CEGCAP_LINE_ODD_PERIOD : 0U) |
                     (line->blanked ? CEGCAP_LINE_BLANKED : 0U) |
                     (line->sync ? CEGCAP_LINE_SYNC : 0U) |
                     (line->two_clocks ? CEGCAP_LINE_TWO_CLOCKS : 0U);
    flags |= add_pixels(r, line->words, line->width, CEGCAP_LINE_HAS_WORDS);
    flags |= add_pixels(r, line->overlay, line->width, CEGCAP_LINE_HAS_OVERLAY);
    flags |= add_pixels(r, line->select, line->width, CEGCAP_LINE_HAS_SELECT);
    add_event(r, CEGCAP_EVENT_LINE, (uint16_t)line->width, (uint16_t)(line->border | flags << 8));

    capture_frame *frame = &r->file.current;
    const uint32_t clocks = line->two_clocks ? 2 * line->width : line->width;
    frame->clocks = clocks > frame->clocks ? clocks : frame->clocks;
    r->overflowed |= ++frame->lines > CEGDAC_MAX_LINES;
}

static void begin_frame(cegdac_instance *dac) {
    capture_frame *frame = &dac->recorder->file.current;
    frame->sizes[CAPTURE_EVENTS] = frame->sizes[CAPTURE_PIXELS] = frame->lines = frame->clocks = 0;
    dac->recorder->waiting = false;
    dac->recorder->overflowed = false;
    dac->recorder->beam_due = false;
    capture_state(dac);
    capture_timing(dac);
}

/* `cause` is NULL when nothing went wrong. */
static void finish(cegdac_instance *dac, const char *cause) {
    recorder *r = dac->recorder;
    if (!capture_file_close(&r->file) && !cause) {
        cause = strerror(errno);
    }
    dac->recorder = NULL;
    dac->capture_failed = cause != NULL;
    if (cause) {
        char message[PATH_QUOTE_SIZE + CEGDAC_ERROR_SIZE];
        report_error(CEGDAC_FAILED, message, sizeof message,
                     "%s: the capture has stopped: %s. Its first %u frames are kept.", r->path,
                     cause, dac->captured_frames);
        report_log(dac, CEGDAC_LOG_ERROR, message);
    }
    free(r);
}

void capture_retrace(cegdac_instance *dac) {
    recorder *r = dac->recorder;
    if (!r) {
        return;
    }
    const capture_frame *frame = &r->file.current;
    if (r->waiting || frame->lines == 0) {
        /* A frame with no lines is not recorded. Its accesses stay for the next one, for the
         * linter's sake, until there are so many that the state must stand for them. */
        if (r->waiting || r->overflowed ||
            frame->sizes[CAPTURE_EVENTS] > CEGCAP_MAX_EVENT_BYTES / 2) {
            begin_frame(dac);
        }
    } else if (r->overflowed) {
        finish(dac, "a frame has more lines, pixels or port accesses than the format allows");
    } else if (!capture_file_append(&r->file, dac->captured_frames)) {
        finish(dac, strerror(errno));
    } else if (++dac->captured_frames == r->frame_limit) {
        finish(dac, NULL);
    } else {
        begin_frame(dac);
    }
}

/* The lowest that can hold whatever this chip may do, so that more readers open it. */
static uint16_t version_for(const cegdac_instance *dac) {
    const cegdac_chip_config *config = &dac->chip.config;
    if (dac->timing.size != 0) {
        return CEGCAP_VERSION_TIMES;
    }
    const bool has_pin = cegdac_model_traits(config->model) & CEGDAC_MODEL_PIN_BITS;
    return has_pin && !config->eight_bits ? CEGCAP_VERSION_PINS : CEGCAP_VERSION_FIRST;
}

static cegdac_result start(cegdac_instance *dac, const cegdac_capture_setup *setup, char *error,
                           size_t error_size) {
    if (!dac || !setup || !CEGDAC_HAS(cegdac_capture_setup, setup, path) || !setup->path) {
        return report_error(CEGDAC_INVALID, error, error_size,
                            "a capture needs a cegdac_capture_setup with its size and a path.");
    }
    if (dac->recorder) {
        return report_error(CEGDAC_INVALID, error, error_size,
                            "%s: this capture is still running. Stop it first.",
                            dac->recorder->path);
    }
    char description[CEGCAP_MAX_SETUP_TEXT];
    (void)snprintf(description, sizeof description, "%s %s", dac->info.chip, dac->options);
    recorder *r = calloc(1, sizeof *r);
    if (!r || !capture_file_open(&r->file, setup->path, setup->flags & CEGDAC_CAPTURE_OVERWRITE,
                                 version_for(dac), description)) {
        const char *cause = strerror(errno);
        free(r);
        return report_error(CEGDAC_FAILED, error, error_size,
                            "%s: cannot capture: %s. Choose another place.", setup->path, cause);
    }
    (void)snprintf(r->path, sizeof r->path, "%s", setup->path);
    r->frame_limit = setup->frames;
    r->timed = dac->timing.size != 0;
    r->waiting = true;
    dac->recorder = r;
    dac->captured_frames = 0;
    dac->capture_failed = false;
    if (!dac->mid_frame) {
        begin_frame(dac);
    }
    return CEGDAC_OK;
}

static cegdac_result stop(cegdac_instance *dac) {
    if (!dac) {
        return CEGDAC_INVALID;
    }
    if (dac->recorder) {
        finish(dac, NULL);
    }
    return dac->capture_failed ? CEGDAC_FAILED : CEGDAC_OK;
}

static uint32_t active(const cegdac_instance *dac) {
    return dac && dac->recorder;
}

static uint32_t frames(const cegdac_instance *dac) {
    return dac ? dac->captured_frames : 0;
}

const cegdac_capture_api capture_api = {
    .size = sizeof capture_api, .start = start, .stop = stop, .active = active, .frames = frames};
