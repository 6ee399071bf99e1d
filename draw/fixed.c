#include "fixed.h"

NOT_INLINE int32_t cegdraw_saturate(int64_t value, int32_t limit) {
    const int32_t low = (int32_t)value;
    return low == value ? clamp(low, -limit, limit) : value < 0 ? -limit : limit;
}

int32_t cegdraw_sum(int32_t a, int32_t b) {
    return b < 0 ? greater(a, -INT32_MAX - b) + b
                 : greater(lesser(a, INT32_MAX - b) + b, -INT32_MAX);
}

int32_t cegdraw_scale(int32_t length, int32_t factor, int32_t limit) {
    return cegdraw_saturate(((int64_t)length * factor + HALF_PIXEL) >> PIXEL_BITS, limit);
}

/* The sine of an angle within a turn of 0, as a fraction of UNIT. */
static int32_t sine(int32_t angle) {
    /* Taylor's series for sin(t * pi / 2), from t^13 down to t. */
    static const int32_t terms[] = {61, -3864, 172272, -5026995, 85569306, -693598668, 1686629713};
    const uint32_t positive = (uint32_t)(angle + FULL_TURN);
    const uint32_t quarter = positive / QUARTER_TURN;
    const uint32_t rest = positive % QUARTER_TURN;
    const int32_t t = between(0, UNIT, quarter % 2 ? QUARTER_TURN - rest : rest, QUARTER_TURN);
    const int32_t square = (int32_t)times_fraction(t, t);
    int32_t sum = 0;
    for (size_t i = 0; i < sizeof terms / sizeof *terms; i++) {
        sum = (int32_t)times_fraction(sum, square) + terms[i];
    }
    sum = lesser((int32_t)times_fraction(sum, t), UNIT);
    return quarter & 2 ? -sum : sum;
}

int32_t cegdraw_sin(int32_t angle, int32_t length) {
    return cegdraw_saturate(times_fraction(length, sine(angle % FULL_TURN)), INT32_MAX);
}

int32_t cegdraw_cos(int32_t angle, int32_t length) {
    return cegdraw_sin(angle % FULL_TURN + QUARTER_TURN, length);
}

/* Newton's method, from a first guess that is too high. */
uint32_t cegdraw_sqrt(uint32_t value) {
    if (value == 0) {
        return 0;
    }
    uint32_t root = 4;
    for (uint32_t rest = value >> 4; rest != 0; rest >>= 4) {
        root *= 4;
    }
    for (;;) {
        const uint32_t next = (root + value / root) / 2;
        if (next >= root) {
            return root;
        }
        root = next;
    }
}

/* The first guess, most + 7/16 least^2 / most, is within 1%. One step of Newton's method follows.
 */
uint32_t cegdraw_length(uint32_t x, uint32_t y) {
    const uint32_t most = x > y ? x : y;
    const uint32_t least = x > y ? y : x;
    if (least == 0) {
        return most;
    }
    const uint64_t square = (uint64_t)least * least;
    const uint32_t guess = most + divide(square, most) / 16 * 7;
    return guess / 2 + divide((uint64_t)most * most + square, guess) / 2;
}
