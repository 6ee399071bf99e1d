#include "scenes.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { WHITE = 0xFFFFFF };

static uint32_t next_random(uint32_t *seed) {
    *seed = *seed * 1664525 + 1013904223;
    return *seed >> 8;
}

/* A line of that length from the centre of a pixel, or with no length, a circle around it. */
typedef struct {
    double x, y, cosine, sine, length, radius;
    bool filled;
} shape;

static double larger(double a, double b) {
    return a > b ? a : b;
}

/* A jagged line has one pixel in each column or row. So a true line with the same light is one
 * pixel wide only when it is level or upright, and 0.71 of a pixel at 45 degrees. */
static bool is_within(const shape *p, double x, double y, double margin) {
    x -= p->x;
    y -= p->y;
    if (p->length == 0) {
        const double radius = sqrt(x * x + y * y);
        return p->filled || radius == 0
                   ? p->filled && radius <= p->radius + margin
                   : fabs(radius - p->radius) <= larger(fabs(x), fabs(y)) / radius / 2 + margin;
    }
    return fabs(y * p->cosine - x * p->sine) <=
               larger(fabs(p->cosine), fabs(p->sine)) / 2 + margin &&
           fabs(x * p->cosine + y * p->sine - p->length / 2) <= p->length / 2 + 0.5 + margin;
}

static void add_samples(scene *s, shape p) {
    for (int i = 0; i < SCENE_PIXELS; i++) {
        const int x = i % SCENE_WIDTH;
        const int y = i / SCENE_WIDTH;
        for (int n = is_within(&p, x, y, 0.75) ? 0 : 256; n < 256; n++) {
            const int row = n / 16;
            const bool covered = is_within(&p, x + (n % 16 - 7.5) / 16, y + (row - 7.5) / 16, 0);
            s->samples[i][row] |= (uint16_t)(covered << n % 16);
        }
    }
}

static void plot(scene *s, long x, long y) {
    s->pixels[y * SCENE_WIDTH + x] = WHITE;
}

/* The pixels that Bresenham's algorithm chooses: the nearest in each column or row. */
static void draw_line(scene *s, int x, int y, int across, int down) {
    const int steps = abs(across) > abs(down) ? abs(across) : abs(down);
    for (int i = 0; i <= steps; i++) {
        plot(s, x + lround((double)across * i / steps), y + lround((double)down * i / steps));
    }
    const double length = hypot(across, down);
    add_samples(s, (shape){x, y, across / length, down / length, length, 0, false});
}

/* From 4 to 44 degrees off one axis, to both sides. They spread, and so do not cross. */
static void draw_fans(scene *s, bool steep) {
    for (int i = 0; i <= 20; i++) {
        const double angle = (4 + 2 * i) * M_PI / 180;
        const int along = (int)lround(225 * cos(angle));
        const int aside = (int)lround(225 * sin(angle));
        if (steep) {
            draw_line(s, 20 + 14 * i, 8, aside, along);
            draw_line(s, 620 - 14 * i, 245, -aside, along);
        } else {
            draw_line(s, 20, 10 + 14 * i, along, aside);
            draw_line(s, 330, 470 - 14 * i, along, -aside);
        }
    }
}

static void draw_crossing(scene *s) {
    uint32_t seed = 1990;
    for (int i = 0; i < 100; i++) {
        const int x = (int)(next_random(&seed) % SCENE_WIDTH);
        const int y = (int)(next_random(&seed) % SCENE_ROWS);
        const int across = (int)(next_random(&seed) % SCENE_WIDTH) - x;
        draw_line(s, x, y, across, (int)(next_random(&seed) % SCENE_ROWS) - y);
    }
}

static void draw_circles(scene *s) {
    for (int radius = 15; radius < 235; radius += 13) {
        for (int along = -radius * 707 / 1000 - 1; along <= radius * 707 / 1000 + 1; along++) {
            const long aside = lround(sqrt(radius * radius - along * along));
            for (long side = -aside; abs(along) <= aside && side <= aside; side += 2 * aside) {
                plot(s, 320 + along, 240 + side);
                plot(s, 320 + side, 240 + along);
            }
        }
        add_samples(s, (shape){320, 240, 0, 0, 0, radius, false});
    }
}

static void draw_discs(scene *s) {
    for (int i = 0; i < 12; i++) {
        const int row = i / 4;
        const shape disc = {80.3 + i % 4 * 160, 80 + row * 160, 0, 0, 0, 16.2 + 5.3 * i, true};
        for (int n = 0; n < SCENE_PIXELS; n++) {
            const int y = n / SCENE_WIDTH;
            s->pixels[n] |= is_within(&disc, n % SCENE_WIDTH, y, 0) ? WHITE : 0;
        }
        add_samples(s, disc);
    }
}

/* Boxes with each of the 64 levels of Bayer's matrix. */
static void draw_ordered(scene *s) {
    for (int i = 0; i < SCENE_PIXELS; i++) {
        const int x = i % SCENE_WIDTH;
        const int y = i / SCENE_WIDTH;
        int threshold = 0;
        for (int bit = 0; bit < 3; bit++) {
            threshold = threshold << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
        }
        s->pixels[i] = x % 80 < 70 && y % 60 < 50 && threshold <= y / 60 * 8 + x / 80 ? WHITE : 0;
    }
}

/* A ramp from black to white, by Floyd and Steinberg's error diffusion. */
static void draw_diffused(scene *s) {
    double errors[2][SCENE_WIDTH + 2] = {{0}};
    for (int y = 0; y < SCENE_ROWS; y++) {
        double *here = errors[y % 2] + 1;
        double *next = (double *)memset(errors[1 - y % 2], 0, sizeof errors[0]) + 1;
        for (int x = 0; x < SCENE_WIDTH; x++) {
            const double wanted = x / (SCENE_WIDTH - 1.0) + here[x];
            const double error = wanted - (wanted >= 0.5);
            s->pixels[y * SCENE_WIDTH + x] = wanted >= 0.5 ? WHITE : 0;
            here[x + 1] += error * 7 / 16;
            next[x - 1] += error * 3 / 16;
            next[x] += error * 5 / 16;
            next[x + 1] += error / 16;
        }
    }
}

static void draw_shallow(scene *s) {
    draw_fans(s, false);
}

static void draw_steep(scene *s) {
    draw_fans(s, true);
}

bool scene_draw(scene *s, const char *name) {
    static const struct {
        const char *name;
        void (*draw)(scene *s);
    } scenes[] = {{"shallow", draw_shallow},  {"steep", draw_steep}, {"crossing", draw_crossing},
                  {"circles", draw_circles},  {"discs", draw_discs}, {"ordered", draw_ordered},
                  {"diffused", draw_diffused}};
    for (size_t i = 0; i < sizeof scenes / sizeof scenes[0]; i++) {
        if (strcmp(name, scenes[i].name) == 0) {
            scenes[i].draw(s);
            return true;
        }
    }
    return false;
}

static double light_at(const uint32_t *picture, uint32_t scale, size_t i) {
    double sum = 0;
    for (size_t part = 0; part < (size_t)scale * scale; part++) {
        const size_t y = i / SCENE_WIDTH * scale + part / scale;
        const size_t x = i % SCENE_WIDTH * scale + part % scale;
        sum += pow((picture[y * SCENE_WIDTH * scale + x] >> 8 & 0xFF) / 255.0, 2.3);
    }
    return sum / (scale * scale);
}

double scene_error(const scene *s, const uint32_t *picture, uint32_t scale) {
    double sum = 0;
    uint32_t count = 0;
    for (size_t i = 0; i < SCENE_PIXELS; i++) {
        int covered = 0;
        for (size_t row = 0; row < 16; row++) {
            covered += __builtin_popcount(s->samples[i][row]);
        }
        if (covered > 0 && covered < 256) {
            sum += pow(light_at(picture, scale, i) - covered / 256.0, 2);
            count++;
        }
    }
    return count > 0 ? sqrt(sum / count) : 0;
}

double scene_share_changed(const scene *s, const uint32_t *picture, uint32_t scale) {
    uint32_t count = 0;
    for (size_t i = 0; i < SCENE_PIXELS; i++) {
        count += light_at(picture, scale, i) != (s->pixels[i] != 0);
    }
    return (double)count / SCENE_PIXELS;
}
