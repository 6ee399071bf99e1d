/* Joins a surface of the drawing library to the screen. Its pixels are those of video memory, where
 * the card lets them be. Or else they are a copy in far memory, which dos_surface_show sends. */
#include "video.h"

#include <cegdac/draw_surface.h>

enum { SEGMENT_SIZE = 0x10000 };

static struct {
    uint32_t copy; /* its address, or 0 if there is none */
    uint32_t size;
    uint32_t video_changes; /* when it was opened */
    bool hidden;
} opened;

static void map_screen(void *user, uint32_t pixel, cegdraw_window *window) {
    (void)user;
    const dos_window bank = dos_video_map(pixel);
    *window = (cegdraw_window){bank.first, bank.size, NULL, bank.segment};
}

/* Shapes are drawn downwards, so most of the window lies after the pixel. */
static void map_copy(void *user, uint32_t pixel, cegdraw_window *window) {
    (void)user;
    const uint32_t first = pixel < SEGMENT_SIZE / 4 ? 0 : (pixel - SEGMENT_SIZE / 4) / 16 * 16;
    const uint32_t size = opened.size - first < SEGMENT_SIZE ? opened.size - first : SEGMENT_SIZE;
    *window = (cegdraw_window){first, size, NULL, (uint16_t)((opened.copy + first) / 16)};
}

static void set_entry(void *user, uint8_t entry, uint8_t red, uint8_t green, uint8_t blue) {
    (void)user;
    dos_set_entry(entry, red, green, blue);
}

/* A surface reads its pixels through the segment that it writes them through. */
static bool can_draw_on_screen(void) {
    if (dos_video_pitch() == 0) {
        return false;
    }
    const dos_window bank = dos_video_map(0);
    return bank.read_segment == bank.segment;
}

void dos_surface_close(void) {
    pc_free(opened.copy);
    opened.copy = 0;
    opened.hidden = false;
}

cegdraw *dos_surface_open(void *memory, uint32_t size, bool hidden) {
    const dos_video_mode *mode = runtime_video.mode;
    if (!mode || mode->bits != 8 || !memory || size < CEGDRAW_SURFACE_MEMORY(mode->width)) {
        return NULL;
    }
    const bool direct = can_draw_on_screen();
    dos_surface_close();
    opened.size = (uint32_t)(mode->width * mode->height);
    opened.video_changes = runtime_video.changes;
    opened.hidden = hidden;
    if (hidden && dos_video_pages() > 1) {
        dos_video_show_page(0);
        dos_video_draw_page(1);
    }
    if (!direct || (hidden && dos_video_pages() == 1)) {
        opened.copy = pc_allocate(opened.size);
    }
    cegdraw_pixels where = {mode->width, mode->height, mode->width, NULL,
                            map_copy,    set_entry,    NULL};
    if (opened.copy) {
        pc_fill(opened.copy, 0, opened.size);
    } else if (direct) {
        where.pitch = (int32_t)dos_video_pitch();
        where.map = map_screen;
    } else {
        return NULL;
    }
    return cegdraw_surface_init(memory, size, &where);
}

/* Where rows lie as they do in the copy, it goes to the screen in a few large parts. */
static void send_packed_copy(void) {
    for (uint32_t sent = 0; sent < opened.size;) {
        const uint32_t at = reach(sent);
        uint32_t part = part_in_window(at, opened.size - sent);
        part = part < SEGMENT_SIZE / 2 ? part : SEGMENT_SIZE / 2;
        copy_far(runtime_video.window_address + at, opened.copy + sent, part);
        sent += part;
    }
}

static void send_copy(const dos_video_mode *mode) {
    if (dos_video_pitch() == (uint32_t)mode->width) {
        send_packed_copy();
        return;
    }
    uint8_t words[DOS_WIDEST_ROW];
    for (int32_t y = 0; y < mode->height; y++) {
        pc_read(words, opened.copy + (uint32_t)(y * mode->width), (uint32_t)mode->width);
        dos_video_write(0, y, words, mode->width);
    }
}

void dos_surface_show(void) {
    if (!runtime_video.mode || opened.video_changes != runtime_video.changes) {
        return;
    }
    const bool flips = opened.hidden && dos_video_pages() > 1;
    if (opened.hidden && !flips) {
        dos_wait_for_retrace(); /* so that the copy starts ahead of the beam */
    }
    if (opened.copy) {
        send_copy(runtime_video.mode);
    }
    if (flips) {
        dos_video_flip();
    }
}
