#include "video.h"

#include "capture.h"
#include "instance.h"
#include "report.h"

#include <string.h>

_Static_assert((uint32_t)CEGDAC_MAX_WIDTH == CEGDAC_CHIP_MAX_WIDTH, "one limit");
_Static_assert((uint32_t)CEGDAC_KIND_BLANK == CEGDAC_WORD_BLANK, "kinds are passed on as they are");

static void pass_pixel(void *user, const cegdac_chip_pixel *traced) {
    const cegdac_observer *observer = user;
    cegdac_pixel pixel = {
        .size = sizeof pixel,
        .x = traced->x,
        .source = traced->source,
        .notices = traced->notices,
        .word = traced->word,
        .kind = traced->kind,
        .rule = traced->rule,
        .mix = traced->mix,
    };
    memcpy(pixel.a, traced->a, sizeof pixel.a);
    memcpy(pixel.b, traced->b, sizeof pixel.b);
    memcpy(pixel.linear, traced->linear, sizeof pixel.linear);
    memcpy(pixel.code, traced->code, sizeof pixel.code);
    observer->pixel(observer->user, &pixel);
}

static bool is_valid(const cegdac_line *line) {
    return line && CEGDAC_HAS(cegdac_line, line, out) && line->width >= 1 &&
           line->width <= CEGDAC_MAX_WIDTH && line->clocks <= 2 && line->border <= UINT8_MAX &&
           line->format <= CEGDAC_XRGB2101010 && (line->words || line->flags & CEGDAC_LINE_BLANKED);
}

cegdac_result video_scanline(cegdac_instance *dac, const cegdac_line *line) {
    if (!dac || !is_valid(line)) {
        return CEGDAC_INVALID;
    }
    const cegdac_observer *observer = &dac->observer;
    const bool traced = !observer->line || observer->line(observer->user, line);
    const cegdac_chip_line pins = {
        .words = line->words,
        .overlay = dac->info.features & CEGDAC_FEATURE_OVERLAY ? line->overlay : NULL,
        .select = dac->info.features & CEGDAC_FEATURE_SELECT ? line->select : NULL,
        .out = line->out,
        .trace = traced && observer->pixel ? pass_pixel : NULL,
        .user = &dac->observer,
        .width = line->width,
        .border = (uint8_t)line->border,
        .two_clocks = line->clocks == 2,
        .odd_period = line->flags & CEGDAC_LINE_ODD_PERIOD,
        .blanked = line->flags & CEGDAC_LINE_BLANKED,
        .sync = line->flags & CEGDAC_LINE_SYNC,
        .ten_bits = line->format == CEGDAC_XRGB2101010,
    };
    dac->mid_frame = true;
    capture_line(dac, &pins);
    report_notices(dac, cegdac_chip_scanline(&dac->chip, &pins));
    return CEGDAC_OK;
}

void video_retrace(cegdac_instance *dac) {
    if (dac) {
        cegdac_chip_retrace(&dac->chip);
        dac->mid_frame = false;
        capture_retrace(dac);
    }
}
