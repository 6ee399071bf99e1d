#include "numbers.h"

int32_t to_fixed(number n, uint32_t bits) {
    return held(((n >> (31 - bits)) + 1) >> 1);
}

int32_t scaled(int32_t value, int32_t times, int32_t over) {
    return over == 0 ? 0 : held((int64_t)value * times / over);
}

int32_t percent_of(int32_t value, number percent) {
    return scaled(value, to_fixed(percent, 16), 100 << 16);
}

/* To one part in 16,000, and exact along an axis. */
int32_t length_of(cegdraw_point vector) {
    uint32_t x = (uint32_t)magnitude(vector.x);
    uint32_t y = (uint32_t)magnitude(vector.y);
    if (x == 0 || y == 0) {
        return held(x | y);
    }
    uint32_t shift = 0;
    for (; (x | y) >> 15 != 0; shift++) {
        x >>= 1;
        y >>= 1;
    }
    return held((int64_t)cegdraw_sqrt(x * x + y * y) << shift);
}

cegdraw_point sum_of(cegdraw_point a, cegdraw_point b) {
    return (cegdraw_point){held((int64_t)a.x + b.x), held((int64_t)a.y + b.y)};
}

cegdraw_point moved(cegdraw_point from, cegdraw_point step, int32_t times, int32_t over) {
    if (over == 0 || times == 0) {
        return from;
    }
    return (cegdraw_point){held(from.x + (int64_t)step.x * times / over),
                           held(from.y + (int64_t)step.y * times / over)};
}

static INNER_LOOP int32_t weighed(int32_t origin, int32_t a, int32_t b, cegdraw_point parts) {
    const int64_t sum = (int64_t)a * parts.x + (int64_t)b * parts.y + SINE_ONE / 2;
    return held(origin + (sum >> SINE_BITS));
}

cegdraw_point combined(cegdraw_point origin, cegdraw_point a, cegdraw_point b,
                       cegdraw_point parts) {
    return (cegdraw_point){weighed(origin.x, a.x, b.x, parts), weighed(origin.y, a.y, b.y, parts)};
}

hpgl_box box_between(cegdraw_point a, cegdraw_point b) {
    return (hpgl_box){{lesser(a.x, b.x), lesser(a.y, b.y)}, {greater(a.x, b.x), greater(a.y, b.y)}};
}

cegdraw_point heading_at(int32_t angle) {
    return (cegdraw_point){cegdraw_cos(angle, SINE_ONE), cegdraw_sin(angle, SINE_ONE)};
}

/* How far a value must be shifted right, or left if negative, to have `bits` bits. It is not 0. */
static int32_t excess_bits(int64_t value, int32_t bits) {
    int32_t excess = -bits;
    for (uint64_t rest = (uint64_t)(value < 0 ? -value : value); rest != 0; rest >>= 1) {
        excess++;
    }
    return excess;
}

static int32_t shifted(int64_t value, int32_t right) {
    return (int32_t)(right < 0 ? value * (1 << -right) : value >> right);
}

cegdraw_point heading_of(int64_t x, int64_t y) {
    if (x == 0 && y == 0) {
        return (cegdraw_point){SINE_ONE, 0};
    }
    const int32_t excess = greater(excess_bits(x, SINE_BITS), excess_bits(y, SINE_BITS));
    const cegdraw_point vector = {shifted(x, excess), shifted(y, excess)};
    return moved((cegdraw_point){0, 0}, vector, SINE_ONE, length_of(vector));
}

bool set_factor(factor *f, int64_t a, int64_t b) {
    enum { BITS = 30 };
    if (a == 0 || b == 0) {
        return false;
    }
    const int32_t excess_a = excess_bits(a, BITS);
    const int32_t excess_b = excess_bits(b, BITS);
    const int32_t shift = BITS - 1 + excess_b - excess_a;
    if (shift < 0 || shift > 62) {
        return false;
    }
    const int64_t dividend = (int64_t)shifted(a, excess_a) * (1 << (BITS - 1));
    *f = (factor){(int32_t)(dividend / shifted(b, excess_b)), shift};
    return true;
}
