#include "frame.h"

#include "error.h"
#include "video.h"

enum { PLANES = 4, MAX_PLANE_STEP = 4096 };

static uint32_t at_least_one(uint32_t value) {
    return value != 0 ? value : 1;
}

/* NULL if there is none. */
static const char *fault_in(const cegdac_frame *frame) {
    if (!frame || !CEGDAC_HAS(cegdac_frame, frame, out)) {
        return "it needs a cegdac_frame with its size set";
    }
    if (frame->layout > CEGDAC_PLANAR4 || frame->format > CEGDAC_XRGB2101010) {
        return "its layout or its format is unknown";
    }
    if (frame->width == 0 || frame->width > CEGDAC_MAX_WIDTH || frame->rows == 0 ||
        (uint64_t)frame->rows * at_least_one(frame->scans) > CEGDAC_MAX_LINES) {
        return "it must have from 1 to 8192 pixels a line, and from 1 to 8192 scan lines";
    }
    if (frame->clocks > 2 || frame->border > UINT8_MAX || frame->plane_step > MAX_PLANE_STEP) {
        return "its clocks, its border or its plane_step is out of range";
    }
    if (frame->out_pitch != 0 && frame->out_pitch < frame->width) {
        return "its out_pitch is less than its width";
    }
    for (uint32_t plane = 0; plane < (frame->layout == CEGDAC_PACKED8 ? 1 : PLANES); plane++) {
        if (!frame->planes[plane] || frame->plane_size == 0) {
            return "a plane is missing or empty";
        }
    }
    return NULL;
}

static uint8_t byte_at(const cegdac_frame *frame, uint32_t plane, uint64_t address) {
    const size_t wrapped = address < frame->plane_size ? address : address % frame->plane_size;
    return frame->planes[plane][wrapped * at_least_one(frame->plane_step)];
}

static uint8_t word_at(const cegdac_frame *frame, uint64_t row_start, uint32_t x) {
    if (frame->layout == CEGDAC_PACKED8) {
        return byte_at(frame, 0, row_start + x);
    }
    if (frame->layout == CEGDAC_UNCHAINED8) {
        return byte_at(frame, x % PLANES, row_start + x / PLANES);
    }
    uint32_t value = 0;
    for (uint32_t plane = 0; plane < PLANES; plane++) {
        value |= ((uint32_t)byte_at(frame, plane, row_start + x / 8) >> (7 - x % 8) & 1) << plane;
    }
    return frame->attributes ? frame->attributes[value] : (uint8_t)value;
}

cegdac_result frame_render(cegdac_instance *dac, const cegdac_frame *frame, char *error,
                           size_t error_size) {
    static const uint32_t pixels_a_byte[] = {
        [CEGDAC_PACKED8] = 1, [CEGDAC_UNCHAINED8] = PLANES, [CEGDAC_PLANAR4] = 8};
    const char *fault = dac ? fault_in(frame) : "there is no instance";
    if (fault) {
        return report_error(CEGDAC_INVALID, error, error_size, "cannot render the frame: %s.",
                            fault);
    }
    const uint32_t packing = pixels_a_byte[frame->layout];
    const uint64_t pitch = frame->pitch ? frame->pitch : (frame->width + packing - 1) / packing;
    const size_t out_pitch = frame->out_pitch ? frame->out_pitch : frame->width;
    const size_t scans = at_least_one(frame->scans);
    uint8_t words[CEGDAC_MAX_WIDTH];
    cegdac_line line = {
        .size = sizeof line,
        .width = frame->width,
        .clocks = frame->clocks,
        .border = frame->border,
        .flags = frame->flags,
        .format = frame->format,
        .words = words,
    };
    for (uint32_t row = 0; row < frame->rows; row++) {
        for (uint32_t x = 0; x < frame->width; x++) {
            words[x] = word_at(frame, frame->start + row * pitch, x);
        }
        for (size_t scan = 0; scan < scans; scan++) {
            line.out = frame->out ? frame->out + (row * scans + scan) * out_pitch : NULL;
            (void)video_scanline(dac, &line);
        }
    }
    return CEGDAC_OK;
}
