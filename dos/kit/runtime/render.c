/* Joins the drawing library to the screen. Rendering takes several frames, so its results wait out
 * of sight and are then shown at once. */
#include "video.h"

#include <cegdac/draw.h>
#include <string.h>

enum { ENTRIES = 256, CHUNK = DOS_WIDEST_ROW / 2, SMALLEST_QUEUE = 16384 };

/* In the queue, the words of a part of a row follow this. It is all on the screen. */
typedef struct {
    uint32_t x : 11;
    uint32_t count : 11;
    uint32_t y : 10;
} span;

static struct {
    int32_t x;
    int32_t y;
    /* The queue is in far memory. All three are 0 once there is no room in it. */
    uint32_t queue;
    uint32_t queue_end;
    uint32_t queue_limit;
    bool entry_waits[ENTRIES];
    uint8_t palette[ENTRIES][3];
    uint8_t buffer[CHUNK];
} hidden;

static void keep_entry(void *user, uint8_t entry, uint8_t red, uint8_t green, uint8_t blue) {
    (void)user;
    memcpy(hidden.palette[entry], (uint8_t[]){red, green, blue}, 3);
    hidden.entry_waits[entry] = true;
    if (!hidden.queue) {
        dos_set_entry(entry, red, green, blue);
    }
}

static void send_palette(void) {
    runtime_wait_for_retrace();
    for (uint32_t entry = 0; entry < ENTRIES; entry++) {
        if (hidden.entry_waits[entry]) {
            dos_set_palette(entry, 1, hidden.palette[entry]);
        }
    }
}

/* A whole row waits already split into planes, so that its copy can keep ahead of the beam. */
static inline bool waits_in_planes(int32_t count) {
    return runtime_video.plane_bytes > 0 && count == runtime_video.mode->width;
}

/* Returns the bytes that the words took in the queue. */
static uint32_t show_span(span s, uint32_t words) {
    const uint32_t row = s.y * runtime_video.pitch;
    if (runtime_video.plane_bytes == 0) {
        const uint32_t at = reach(row + s.x);
        if (at + s.count <= runtime_video.window_size) {
            copy_far(runtime_video.window_address + at, words, s.count);
            return s.count;
        }
    } else if (waits_in_planes((int32_t)s.count)) {
        pc_read(hidden.buffer, words, PLANES * runtime_video.plane_bytes);
        runtime_write_planes(row, hidden.buffer, runtime_video.plane_bytes);
        return PLANES * runtime_video.plane_bytes;
    }
    for (int32_t done = 0; done < s.count; done += CHUNK) {
        const int32_t count = s.count - done < CHUNK ? s.count - done : CHUNK;
        pc_read(hidden.buffer, words + (uint32_t)done, (uint32_t)count);
        dos_video_write((int32_t)s.x + done, (int32_t)s.y, hidden.buffer, count);
    }
    return s.count;
}

/* Shows all that waits, and gives up the queue. */
static void show_queue(void) {
    send_palette();
    for (uint32_t at = hidden.queue; at < hidden.queue_end;) {
        span s;
        __asm__ volatile("movw %w1, %%fs; movl %%fs:(%2), %0"
                         : "=r"(s)
                         : "r"(at / 16), "r"(at % 16));
        at += sizeof s + show_span(s, at + sizeof s);
    }
    pc_free(hidden.queue);
    hidden.queue = hidden.queue_end = hidden.queue_limit = 0;
}

static void keep_span(void *user, int32_t x, int32_t y, const uint8_t *words, int32_t count) {
    (void)user;
    x = (int32_t)((uint32_t)x + (uint32_t)hidden.x);
    y = (int32_t)((uint32_t)y + (uint32_t)hidden.y);
    const int32_t dropped = clip_row(&x, y, &count);
    if (dropped < 0) {
        return;
    }
    words += dropped;
    const uint32_t at = hidden.queue_end;
    if (at + sizeof(span) + (uint32_t)count > hidden.queue_limit) {
        if (hidden.queue) {
            show_queue();
        }
        dos_video_write(x, y, words, count);
        return;
    }
    const span s = {(uint32_t)x & 0x7FF, (uint32_t)count & 0x7FF, (uint32_t)y & 0x3FF};
    __asm__ volatile("movw %w1, %%fs; movl %0, %%fs:(%2)" : : "r"(s), "r"(at / 16), "r"(at % 16));
    uint32_t size = (uint32_t)count;
    if (waits_in_planes(count)) {
        runtime_split_planes(words, runtime_video.plane_bytes, hidden.buffer);
        words = hidden.buffer;
        size = PLANES * runtime_video.plane_bytes;
    }
    copy_far(at + sizeof s, data_segment() * 16U + pc_offset(words), size);
    hidden.queue_end = at + sizeof s + size;
}

bool dos_render(cegdraw *canvas, int32_t x, int32_t y) {
    const dos_video_mode *mode = runtime_video.mode;
    runtime_check_break();
    if (!mode) {
        return false;
    }
    hidden.x = x;
    hidden.y = y;
    memset(hidden.entry_waits, 0, sizeof hidden.entry_waits);
    /* A smaller queue than the screen still holds what a moving shape changes. */
    uint32_t size = ((uint32_t)mode->width + sizeof(span)) * (uint32_t)mode->height;
    while (!(hidden.queue = pc_allocate(size)) && size >= SMALLEST_QUEUE) {
        size /= 2;
    }
    hidden.queue_end = hidden.queue;
    hidden.queue_limit = hidden.queue ? hidden.queue + size : 0;
    const bool whole = cegdraw_render_spans(canvas, keep_entry, keep_span, NULL);
    show_queue();
    /* Where the beam overtakes the copy, half of a palette load can land in any entry. */
    if (cegdac_find_mode(runtime_ceg_mode)->loads) {
        send_palette();
    }
    return whole;
}
