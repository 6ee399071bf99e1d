#include "squares.h"

#include <math.h>
#include <stdbool.h>

enum { WHITE = 0xFFFFFF, SAMPLES = 8 /* each way in a pixel */ };

const char *const square_paint_names[PAINT_COUNT] = {
    "flat",          "graded-sky",  "shaded-face",   "shaded-on-sky", "slanting-shades",
    "faint-texture", "broad-bands", "equally-bright"};

static uint32_t rgb(int red, int green, int blue) {
    return (uint32_t)(red << 16 | green << 8 | blue);
}

static uint32_t face_at(square_paint paint, int x, int y) {
    switch (paint) {
    case PAINT_SHADED_FACE:
    case PAINT_SHADED_ON_SKY:
        return rgb(255, 70 + y, 80);
    case PAINT_SLANTING_SHADES:
        return rgb(255, 70 + (x + y) / 2, 80);
    case PAINT_EQUALLY_BRIGHT:
        return rgb(160 + x / 2, 50, 50);
    default:
        return WHITE;
    }
}

static uint32_t ground_at(square_paint paint, int x, int y) {
    const uint32_t noise = ((uint32_t)(x * x * 31 + y * 977 + x * y) * 0x9E3779B1U) >> 20;
    switch (paint) {
    case PAINT_GRADED_SKY:
    case PAINT_SHADED_ON_SKY:
        return rgb(0, 64, 60 + y);
    case PAINT_SLANTING_SHADES:
        return rgb(0, 64, 60 + (x - y + SQUARE_SIZE) / 2);
    case PAINT_FAINT_TEXTURE:
        return rgb(84, 110, 84) + (noise & 3) * 0x040000 + (noise >> 2 & 3) * 0x000400 +
               (noise >> 4 & 3) * 4;
    case PAINT_BROAD_BANDS:
        return rgb(0, 64, 60 + y / 16 * 16);
    case PAINT_EQUALLY_BRIGHT:
        return rgb(60, 100, 100 + y / 2);
    default:
        return 0;
    }
}

typedef struct {
    double cosine, sine, half_side;
} outline;

static outline outline_of(const square *s) {
    return (outline){cos(s->degrees * M_PI / 180), sin(s->degrees * M_PI / 180), s->side / 2};
}

/* Less than 0 inside. The square's centre is neither on a pixel's centre nor on its corner. */
static double distance_outside(const outline *o, double x, double y) {
    x -= SQUARE_SIZE / 2.0 + 0.2;
    y -= SQUARE_SIZE / 2.0 + 0.2;
    const double along = fabs(x * o->cosine + y * o->sine);
    const double across = fabs(y * o->cosine - x * o->sine);
    return (along > across ? along : across) - o->half_side;
}

void square_draw(const square *s, uint32_t *pixels) {
    const outline o = outline_of(s);
    for (int y = 0; y < SQUARE_SIZE; y++) {
        for (int x = 0; x < SQUARE_SIZE; x++) {
            const bool inside = distance_outside(&o, x + 0.5, y + 0.5) < 0;
            *pixels++ = (inside ? face_at : ground_at)(s->paint, x, y);
        }
    }
}

static double coverage_at(const outline *o, int x, int y) {
    const double distance = distance_outside(o, x + 0.5, y + 0.5);
    if (fabs(distance) > 0.75) {
        return distance < 0;
    }
    int inside = 0;
    for (int row = 0; row < SAMPLES; row++) {
        for (int column = 0; column < SAMPLES; column++) {
            inside +=
                distance_outside(o, x + (column + 0.5) / SAMPLES, y + (row + 0.5) / SAMPLES) < 0;
        }
    }
    return (double)inside / (SAMPLES * SAMPLES);
}

static double light_of(uint32_t colour, int shift) {
    return pow((colour >> shift & 0xFF) / 255.0, 2.3);
}

double square_error(const square *s, const uint32_t *pixels) {
    const outline o = outline_of(s);
    double sum = 0;
    int count = 0;
    for (int i = 0; i < SQUARE_PIXELS; i++) {
        const int x = i % SQUARE_SIZE;
        const int y = i / SQUARE_SIZE;
        const double coverage = coverage_at(&o, x, y);
        if (coverage > 0 && coverage < 1) {
            double error = 0;
            double contrast = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                const double ground = light_of(ground_at(s->paint, x, y), shift);
                const double rise = light_of(face_at(s->paint, x, y), shift) - ground;
                error += pow(light_of(pixels[i], shift) - ground - rise * coverage, 2);
                contrast += rise * rise;
            }
            sum += error / contrast;
            count++;
        }
    }
    return sqrt(sum / count);
}

square_motion square_turn(const square *s, void (*show)(uint32_t *pixels)) {
    static uint32_t pixels[SQUARE_PIXELS];
    const double degrees_a_frame = 0.1 / (s->side / sqrt(2)) * 180 / M_PI;
    const int frames = 1 + (int)(s->degrees / degrees_a_frame);
    square_motion motion = {0, 0};
    double before = 0;
    for (int frame = 0; frame < frames; frame++) {
        const square turned = {s->paint, s->side, frame * degrees_a_frame};
        square_draw(&turned, pixels);
        show(pixels);
        const double error = square_error(&turned, pixels);
        motion.mean_error += error / frames;
        motion.worst_change = frame == 0 ? 0 : fmax(motion.worst_change, fabs(error - before));
        before = error;
    }
    return motion;
}
