/* HP-GL plots, as CEGPLOT reads them. */
#include "../../dos/plot/hpgl/plotter.h"
#include "fuzz.h"

#include <string.h>

/* A few bytes can ask for millions of dashes, so the reading is ended as a key would end it. */
enum { MOST_QUESTIONS = 12 };

static struct {
    const uint8_t *at;
    size_t left;
    uint32_t questions;
    bool has_style;
    hpgl_style style;
} now;

static int32_t read_bytes(void *to, uint32_t size) {
    const size_t count = size < now.left ? size : now.left;
    memcpy(to, now.at, count);
    now.at += count;
    now.left -= count;
    return (int32_t)count;
}

static bool go_on(void) {
    return ++now.questions < MOST_QUESTIONS;
}

static void set_style(const hpgl_style *style) {
    REQUIRE(style->page - now.style.page <= now.has_style);
    REQUIRE(style->colour <= 0xFFFFFF && style->width >= 0 && style->width <= HPGL_FARTHEST);
    now.style = *style;
    now.has_style = true;
}

static void draw(hpgl_shape shape, const cegdraw_point *points, uint32_t count) {
    const hpgl_box *window = &now.style.window;
    REQUIRE(now.has_style && count >= 1 && count <= HPGL_MOST_POINTS);
    for (const cegdraw_point *point = points; point < points + count; point++) {
        REQUIRE(magnitude(point->x) <= HPGL_FARTHEST && magnitude(point->y) <= HPGL_FARTHEST);
        REQUIRE(shape != HPGL_STROKE ||
                (point->x >= window->least.x && point->x <= window->most.x &&
                 point->y >= window->least.y && point->y <= window->most.y));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const hpgl_host host = {read_bytes, go_on, {set_style, draw}};
    static plotter p;
    memset(&now, 0, sizeof now);
    now.at = data;
    now.left = size;
    const hpgl_report *report = hpgl_read(&p, &host);
    REQUIRE(report->pages == now.style.page + now.has_style);
    REQUIRE(memchr(report->names[HPGL_UNKNOWN], '\0', sizeof report->names[0]));
    return 0;
}
