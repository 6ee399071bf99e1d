#include "sheet.h"

#include "hpgl/plotter.h"

#include <cegdac/dos.h>
#include <cegdac/pc.h>
#include <string.h>

enum { KIB = 1024, SHAPES_BETWEEN_QUESTIONS = 128 };

/* A record in far memory is its kind << 16 | its count, and then that many points. The kind is an
 * hpgl_shape, or this. */
enum { STYLE = 0xFF };

typedef union {
    hpgl_style style;
    cegdraw_point points[(sizeof(hpgl_style) - 1) / sizeof(cegdraw_point) + 1];
} style_as_points;

static plotter the_plotter;
static sheet current;

static struct {
    int32_t handle;
    uint32_t size;
    uint32_t done;
    const char *failure;
} file;

/* Addresses in far memory. */
static struct {
    uint32_t start;
    uint32_t end; /* beyond the limit, if the page does not fit */
    uint32_t limit;
} kept;

/* The pass through the file that is under way. */
static struct {
    const hpgl_output *output;
    sheet_progress *go_on;
    bool stopped;
    hpgl_style style;
} pass;

const char *sheet_open(char *path) {
    file.handle = dos_file_open(path, DOS_READ);
    const char *cause = dos_file_error();
    const char *name = strrchr(path, '\\');
    if (file.handle == DOS_ERROR && !strchr(name ? name : path, '.')) {
        char *extension = path + strlen(path);
        memcpy(extension, ".PLT", sizeof ".PLT");
        file.handle = dos_file_open(path, DOS_READ);
        *extension = file.handle == DOS_ERROR ? '\0' : '.';
    }
    if (file.handle == DOS_ERROR) {
        return cause;
    }
    const int32_t size = dos_file_size(file.handle);
    file.size = (uint32_t)size;
    return size == DOS_ERROR ? dos_file_error() : size == 0 ? "it is empty" : NULL;
}

void sheet_take_memory(void) {
    for (uint32_t size = 640 * KIB; size > 0 && !kept.start; size -= 4 * KIB) {
        kept.start = pc_allocate(size);
        kept.limit = kept.start ? kept.start + size : 0;
    }
}

const char *sheet_failure(void) {
    return file.failure;
}

/* ---- From the file ---- */

static int32_t read_file(void *to, uint32_t size) {
    const int32_t count = dos_file_read(file.handle, to, size);
    if (count == DOS_ERROR) {
        file.failure = dos_file_error();
    }
    file.done += (uint32_t)greater(count, 0);
    return count;
}

static bool goes_on(void) {
    pass.stopped = pass.stopped || (pass.output && pass.style.page > current.page) ||
                   !pass.go_on(file.done / (file.size / 100 + 1));
    return !pass.stopped;
}

static void set_style_on_page(const hpgl_style *style) {
    pass.style = *style;
    if (style->page == current.page) {
        pass.output->set_style(style);
    }
}

static void draw_on_page(hpgl_shape shape, const cegdraw_point *points, uint32_t count) {
    if (pass.style.page == current.page) {
        pass.output->draw(shape, points, count);
    }
}

/* With an output, it stops after the page. */
static const hpgl_report *read_through(const hpgl_host *host, sheet_progress *go_on,
                                       const hpgl_output *to) {
    pass.output = to;
    pass.go_on = go_on;
    pass.stopped = false;
    pass.style.page = 0;
    file.done = 0;
    if (!dos_file_seek(file.handle, 0)) {
        file.failure = dos_file_error();
    }
    return hpgl_read(&the_plotter, host);
}

/* ---- Into far memory ---- */

typedef int32_t __seg_fs far_int;

/* The pointer lasts until the next call of anything else, which may change FS. */
static INNER_LOOP far_int *far_pointer(uint32_t address) {
    __asm__ volatile("movw %w0, %%fs" : : "r"(address / 16) : "memory");
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): it is an offset in another segment */
    return (far_int *)(address % 16);
}

static INNER_LOOP void keep(uint32_t shape, const cegdraw_point *points, uint32_t count) {
    const uint32_t at = kept.end;
    kept.end += sizeof(int32_t) + count * sizeof *points;
    if (kept.end > kept.limit) {
        kept.end = kept.limit + 1;
        return;
    }
    far_int *to = far_pointer(at);
    *to++ = (int32_t)(shape << 16 | count);
    for (; count > 0; count--, points++) {
        *to++ = points->x;
        *to++ = points->y;
    }
}

static void keep_style(const hpgl_style *style) {
    pass.style = *style;
    if (style->page == current.page) {
        const style_as_points copy = {*style};
        keep(STYLE, copy.points, sizeof copy.points / sizeof *copy.points);
    }
}

static INNER_LOOP void widen(hpgl_box *box, cegdraw_point point) {
    if (point.x < box->least.x || point.x > box->most.x || point.y < box->least.y ||
        point.y > box->most.y) {
        box->least = (cegdraw_point){lesser(box->least.x, point.x), lesser(box->least.y, point.y)};
        box->most = (cegdraw_point){greater(box->most.x, point.x), greater(box->most.y, point.y)};
    }
}

/* A fill ends at the window, and a wide pen reaches beyond its path. */
static NOT_INLINE void widen_by_area(hpgl_shape shape, cegdraw_point point) {
    const hpgl_box *window = &pass.style.window;
    const int32_t half_pen = shape == HPGL_STROKE ? pass.style.width / 2 : 0;
    point = (cegdraw_point){greater(window->least.x, lesser(point.x, window->most.x)),
                            greater(window->least.y, lesser(point.y, window->most.y))};
    widen(&current.ink, sum_of(point, (cegdraw_point){half_pen, half_pen}));
    widen(&current.ink, sum_of(point, (cegdraw_point){-half_pen, -half_pen}));
}

static FAST void keep_shape(hpgl_shape shape, const cegdraw_point *points, uint32_t count) {
    if (pass.style.page != current.page) {
        return;
    }
    keep(shape, points, count);
    for (; count > 0; count--, points++) {
        if (shape == HPGL_STROKE && pass.style.width == 0) {
            widen(&current.ink, *points);
        } else {
            widen_by_area(shape, *points);
        }
    }
}

const sheet *sheet_read(uint32_t page, sheet_progress *go_on) {
    static const hpgl_host keeper = {read_file, goes_on, {keep_style, keep_shape}};
    current.page = page;
    current.ink = (hpgl_box){{HPGL_FARTHEST, HPGL_FARTHEST}, {-HPGL_FARTHEST, -HPGL_FARTHEST}};
    kept.end = kept.start;
    current.report = *read_through(&keeper, go_on, NULL);
    return pass.stopped ? NULL : &current;
}

FAST void sheet_draw(const hpgl_output *to, sheet_progress *go_on) {
    static const hpgl_host drawer = {read_file, goes_on, {set_style_on_page, draw_on_page}};
    if (kept.end > kept.limit) {
        read_through(&drawer, go_on, to);
        return;
    }
    cegdraw_point *const points = the_plotter.polygon.points; /* which is idle meanwhile */
    for (uint32_t at = kept.start, shapes = 1; at < kept.end; shapes++) {
        const far_int *from = far_pointer(at);
        const uint32_t shape = (uint32_t)*from >> 16;
        const uint32_t count = (uint16_t)*from++;
        for (cegdraw_point *point = points; point < points + count; point++, from += 2) {
            *point = (cegdraw_point){from[0], from[1]};
        }
        at += sizeof *from + count * sizeof *points;
        if (shape != STYLE) {
            to->draw(shape, points, count);
        } else {
            to->set_style(memcpy(&pass.style, points, sizeof pass.style));
        }
        if (shapes % SHAPES_BETWEEN_QUESTIONS == 0 &&
            !go_on((at - kept.start) * 100 / (kept.end - kept.start))) {
            return;
        }
    }
}
