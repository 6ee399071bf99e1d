#include "steps/fit.h"

#include <stdbool.h>

/* How far apart the largest and the smallest distance from a step to the curve may be. Rounding to
 * whole pixels spreads them over nearly one pixel, and a long edge's fit adds a little. */
static float most_spread(int32_t count) {
    return count <= 6 ? 0.9F : 1.1F;
}

/* A line or a parabola. It puts step number `middle` + k at the position
 *
 *     mean + slope * k + bend * (k * k - mean_square)
 *
 * Those three terms are orthogonal, so each factor has a least-squares formula of its own. */
typedef struct {
    float middle;
    float mean_square;
    float mean;
    float slope;
    float bend;
} curve;

static curve fit_line(const int32_t *steps, int32_t count) {
    const float n = (float)count;
    int64_t sum = 0;
    int64_t moment = 0;
    for (int32_t i = 0; i < count; i++) {
        sum += steps[i];
        moment += (int64_t)(2 * i - count + 1) * steps[i];
    }
    const float mean_square = (n * n - 1) / 12;
    return (curve){(n - 1) / 2, mean_square, (float)sum / n, (float)moment / (2 * n * mean_square),
                   0};
}

static float position_on(const curve *c, int32_t i) {
    const float k = (float)i - c->middle;
    return c->mean + c->slope * k + c->bend * (k * k - c->mean_square);
}

static void add_bend(curve *c, const int32_t *steps, int32_t count) {
    float product = 0;
    float norm = 0;
    for (int32_t i = 0; i < count; i++) {
        const float k = (float)i - c->middle;
        const float term = k * k - c->mean_square;
        product += term * ((float)steps[i] - position_on(c, i));
        norm += term * term;
    }
    c->bend = product / norm;
}

/* Fills in `fitted`, and says whether rounding alone explains the difference. */
static bool try_curve(const curve *c, const int32_t *steps, int32_t count, float *fitted) {
    float least = 0;
    float most = 0;
    for (int32_t i = 0; i < count; i++) {
        float shift = position_on(c, i) - (float)steps[i];
        least = shift < least ? shift : least;
        most = shift > most ? shift : most;
        shift = shift < -0.5F ? -0.5F : shift;
        fitted[i] = (float)steps[i] + (shift > 0.5F ? 0.5F : shift);
    }
    return most - least <= most_spread(count);
}

/* Where to split an edge that no one curve explains: at the step that is farthest from the straight
 * line between its first and last, as a polygon's vertex is. The outer eighths are left out, which
 * bounds the depth of the recursion.
 *
 *     o---o---o---V       V  the vertex
 *       ` - .      \
 *             ` - . o
 *                   `o
 */
static int32_t find_vertex(const int32_t *steps, int32_t count) {
    const int64_t span = steps[count - 1] - steps[0];
    int32_t vertex = 1;
    int64_t farthest = -1;
    for (int32_t i = 1 + count / 8; i < count - 1 - count / 8; i++) {
        const int64_t offset = (int64_t)(steps[i] - steps[0]) * (count - 1) - span * i;
        if (offset * offset > farthest) {
            farthest = offset * offset;
            vertex = i;
        }
    }
    return vertex;
}

// NOLINTNEXTLINE(misc-no-recursion): each part has at most seven eighths of the steps
void fit_steps(const int32_t *steps, int32_t count, float *fitted) {
    curve c = fit_line(steps, count);
    if (try_curve(&c, steps, count, fitted) || count == 2) {
        return;
    }
    add_bend(&c, steps, count);
    if (try_curve(&c, steps, count, fitted)) {
        return;
    }
    const int32_t vertex = find_vertex(steps, count);
    fit_steps(steps, vertex + 1, fitted);
    const float from_before = fitted[vertex];
    fit_steps(steps + vertex, count - vertex, fitted + vertex);
    fitted[vertex] = (fitted[vertex] + from_before) / 2;
}
