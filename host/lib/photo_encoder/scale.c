/* Scales with a three-lobed Lanczos filter, in linear light. */
#include "photo_encoder/scale.h"

#include "photo_encoder/srgb.h"

#include <math.h>
#include <stdlib.h>

enum { LOBES = 3 };

#define PI 3.14159265358979323846

/* For each place of the result, the weights of `span` places of the source. */
typedef struct {
    uint32_t span;
    uint32_t *first;
    float *weights;
} filter;

encoder_picture encoder_fit(const encoder_picture *picture, uint32_t width, uint32_t rows,
                            double tallness) {
    const double scale = fmin((double)width / picture->width, rows * tallness / picture->rows);
    return (encoder_picture){(uint32_t)fmax(1, round(picture->width * scale)),
                             (uint32_t)fmax(1, round(picture->rows * scale / tallness)), NULL};
}

static double lanczos(double x) {
    return fabs(x) < 1e-9     ? 1
           : fabs(x) >= LOBES ? 0
                              : LOBES * sin(PI * x) * sin(PI * x / LOBES) / (PI * PI * x * x);
}

static bool make_filter(filter *f, uint32_t from, uint32_t to) {
    const double step = (double)from / to;
    const double stretch = fmax(step, 1);
    f->span = (uint32_t)fmin(from, ceil(2 * LOBES * stretch) + 1);
    f->first = calloc(to, sizeof *f->first);
    f->weights = calloc((size_t)to * f->span, sizeof *f->weights);
    for (size_t i = 0; f->first && f->weights && i < to; i++) {
        const double centre = ((double)i + 0.5) * step - 0.5;
        f->first[i] = (uint32_t)fmin(fmax(ceil(centre - LOBES * stretch), 0), from - f->span);
        double sum = 0;
        for (uint32_t k = 0; k < f->span; k++) {
            sum += lanczos((f->first[i] + k - centre) / stretch);
        }
        for (uint32_t k = 0; k < f->span; k++) {
            f->weights[i * f->span + k] =
                (float)(lanczos((f->first[i] + k - centre) / stretch) / sum);
        }
    }
    return f->first && f->weights;
}

/* In linear light a bright edge rings far into the dark beside it. So the result stays within the
 * range of the source under the filter's main lobe. */
static void filter_one(const filter *f, size_t place, const float *source, size_t stride,
                       float to[CHANNELS]) {
    const float *weights = f->weights + place * f->span;
    size_t peak = 0;
    for (size_t k = 0; k < f->span; k++) {
        peak = weights[k] > weights[peak] ? k : peak;
    }
    for (size_t channel = 0; channel < CHANNELS; channel++) {
        float sum = 0;
        float low = 1;
        float high = 0;
        for (size_t k = 0; k < f->span; k++) {
            const float value = source[(f->first[place] + k) * stride + channel];
            sum += weights[k] * value;
            if (weights[k] > weights[peak] / 8 || k == peak) {
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
        }
        to[channel] = sum < low ? low : sum > high ? high : sum;
    }
}

static void scale_with(const filter *across, const filter *down, const encoder_picture *from,
                       const encoder_picture *to, float *row, float *narrowed) {
    float light[256];
    for (uint32_t value = 0; value < 256; value++) {
        light[value] = srgb_light(value);
    }
    const size_t pitch = (size_t)to->width * CHANNELS;
    for (size_t y = 0; y < from->rows; y++) {
        for (size_t i = 0; i < (size_t)from->width * CHANNELS; i++) {
            row[i] = light[picture_row_at(from, y)[i / CHANNELS].of[i % CHANNELS]];
        }
        for (size_t x = 0; x < to->width; x++) {
            filter_one(across, x, row, CHANNELS, narrowed + y * pitch + x * CHANNELS);
        }
    }
    for (size_t y = 0; y < to->rows; y++) {
        for (size_t x = 0; x < to->width; x++) {
            float pixel[CHANNELS];
            filter_one(down, y, narrowed + x * CHANNELS, pitch, pixel);
            picture_row_at(to, y)[x] =
                (rgb){{srgb_code(pixel[0]), srgb_code(pixel[1]), srgb_code(pixel[2])}};
        }
    }
}

bool encoder_scale(const encoder_picture *from, encoder_picture *to) {
    filter across = {0};
    filter down = {0};
    float *row = calloc(from->width, CHANNELS * sizeof *row);
    float *narrowed = calloc((size_t)to->width * from->rows, CHANNELS * sizeof *narrowed);
    to->pixels = calloc((size_t)to->width * to->rows, sizeof *to->pixels);
    const bool has_room = row && narrowed && to->pixels &&
                          make_filter(&across, from->width, to->width) &&
                          make_filter(&down, from->rows, to->rows);
    if (has_room) {
        scale_with(&across, &down, from, to, row, narrowed);
    }
    free(across.first);
    free(across.weights);
    free(down.first);
    free(down.weights);
    free(row);
    free(narrowed);
    return has_room;
}
