#include "plain.h"

#include "../../shapes/font.h"

#include <cegdac/dos.h>
#include <cegdac/pc.h>

#include <stdlib.h>

enum { WIDTH = 640, HEIGHT = 480, VIDEO_SEGMENT = 0xA000 };

static uint8_t row[WIDTH];
static uint32_t bank;

static void set_bank(uint32_t wanted) {
    bank = wanted;
    pc_interrupt(0x10, (pc_registers){.ax = 0x4F05, .dx = (uint16_t)wanted});
}

static inline void plot(int32_t x, int32_t y) {
    if ((uint32_t)x < WIDTH && (uint32_t)y < HEIGHT) {
        const uint32_t address = (uint32_t)(y * WIDTH + x);
        if (address >> 16 != bank) {
            set_bank(address >> 16);
        }
        __asm__ volatile("movw %1, %%gs; movb $1, %%gs:(%0)"
                         :
                         : "r"(address & 0xFFFF), "r"((uint16_t)VIDEO_SEGMENT));
    }
}

static void plain_line(cegdraw_point from, cegdraw_point to) {
    int32_t x = from.x >> 8;
    int32_t y = from.y >> 8;
    const int32_t dx = abs((to.x >> 8) - x);
    const int32_t dy = abs((to.y >> 8) - y);
    const int32_t step_x = to.x < from.x ? -1 : 1;
    const int32_t step_y = to.y < from.y ? -1 : 1;
    for (int32_t left = dx > dy ? dx : dy, error = dx - dy; left >= 0; left--) {
        plot(x, y);
        const int32_t twice = 2 * error;
        if (twice > -dy) {
            error -= dy;
            x += step_x;
        }
        if (twice < dx) {
            error += dx;
            y += step_y;
        }
    }
}

/* An eighth at a time, as eight points at once would change the bank for each. */
static void plain_circle(const shape *s) {
    for (int32_t eighth = 0; eighth < 8; eighth++) {
        int32_t y = s->radii.x >> 8;
        for (int32_t x = 0, error = 1 - y; x <= y; x++) {
            const int32_t across = eighth & 4 ? y : x;
            const int32_t down = eighth & 4 ? x : y;
            plot((s->points->x >> 8) + (eighth & 1 ? across : -across),
                 (s->points->y >> 8) + (eighth & 2 ? down : -down));
            error += error < 0 ? 2 * x + 3 : 2 * (x - y--) + 5;
        }
    }
}

static void plain_polygon(const shape *s) {
    int32_t top = HEIGHT;
    int32_t bottom = 0;
    for (uint32_t i = 0; i < s->count; i++) {
        top = s->points[i].y >> 8 < top ? s->points[i].y >> 8 : top;
        bottom = s->points[i].y >> 8 > bottom ? s->points[i].y >> 8 : bottom;
    }
    for (int32_t y = top < 0 ? 0 : top; y <= bottom && y < HEIGHT; y++) {
        int32_t crossings[SHAPE_POINTS];
        uint32_t count = 0;
        for (uint32_t i = 0, before = s->count - 1; i < s->count; before = i++) {
            const cegdraw_point a = {s->points[before].x >> 8, s->points[before].y >> 8};
            const cegdraw_point b = {s->points[i].x >> 8, s->points[i].y >> 8};
            if ((a.y <= y) != (b.y <= y)) {
                const int32_t x = a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y);
                uint32_t place = count++;
                for (; place > 0 && crossings[place - 1] > x; place--) {
                    crossings[place] = crossings[place - 1];
                }
                crossings[place] = x;
            }
        }
        for (uint32_t i = 0; i + 1 < count; i += 2) {
            dos_video_write(crossings[i], y, row, crossings[i + 1] - crossings[i]);
        }
    }
}

/* The same glyphs, one pixel wide, with a single line for each curve. */
static void plain_text(const shape *s) {
    const int32_t along = cegdraw_cos(s->angle, s->radii.x) / FONT_CAPITAL;
    const int32_t down = cegdraw_sin(s->angle, s->radii.x) / FONT_CAPITAL;
    int32_t left = 0;
    for (const char *at = s->text; *at; at++) {
        const uint8_t *glyph = cegdraw_glyph((uint8_t)*at);
        cegdraw_point from = {0, 0};
        for (int32_t i = GLYPH_POINTS; i < GLYPH_POINTS + glyph[GLYPH_BYTES]; i += 2) {
            const int32_t x = left + glyph[GLYPH_LEFT] + glyph[i] % FONT_X_LIMIT;
            const int32_t y = glyph[i + 1] % FONT_CONTROL + FONT_BOTTOM;
            const cegdraw_point to = {s->points->x + x * along + y * down,
                                      s->points->y + x * down - y * along};
            if (glyph[i] / FONT_X_LIMIT != FONT_MOVE) {
                plain_line(from, to);
            }
            from = glyph[i + 1] < FONT_CONTROL ? to : from;
        }
        left += glyph[GLYPH_ADVANCE];
    }
}

void draw_plain(const shape *shapes, uint32_t count) {
    for (int32_t y = 0; y < HEIGHT; y++) {
        dos_video_write(0, y, row, WIDTH);
    }
    bank = UINT32_MAX;
    for (const shape *s = shapes; s < shapes + count; s++) {
        if (s->kind == SHAPE_LINE) {
            plain_line(s->points[0], s->points[1]);
        } else if (s->kind == SHAPE_CIRCLE) {
            plain_circle(s);
        } else if (s->kind == SHAPE_TEXT) {
            plain_text(s);
        } else {
            plain_polygon(s);
        }
    }
}
