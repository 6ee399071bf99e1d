/* The pen and the view. */
#include "context.h"

#include "shapes/stroke.h"

void cegdraw_context_init(cegdraw *c) {
    c->width = CEGDRAW_ONE;
    c->colour = 0xFFFFFF;
    cegdraw_set_view(c, 0, 0, CEGDRAW_ONE, CEGDRAW_ONE, 0);
}

void cegdraw_clear(cegdraw *canvas, uint32_t background) {
    if (canvas) {
        canvas->clear(canvas, background);
    }
}

void cegdraw_set_colour(cegdraw *canvas, uint32_t colour) {
    if (canvas) {
        canvas->colour = colour;
        canvas->pen.shader = NULL;
    }
}

void cegdraw_set_width(cegdraw *canvas, int32_t width) {
    if (canvas) {
        canvas->width = greater(width, 0);
        canvas->pen.width = cegdraw_view_length(&canvas->view, canvas->width, MAX_STROKE_WIDTH);
    }
}

void cegdraw_set_round_ends(cegdraw *canvas, bool round) {
    if (canvas) {
        canvas->pen.round_ends = round;
    }
}

void cegdraw_set_align(cegdraw *canvas, cegdraw_align align) {
    if (canvas) {
        canvas->align = align == CEGDRAW_CENTRE || align == CEGDRAW_RIGHT ? align : CEGDRAW_LEFT;
    }
}

void cegdraw_set_view(cegdraw *canvas, int32_t x, int32_t y, int32_t scale_x, int32_t scale_y,
                      int32_t angle) {
    if (canvas) {
        canvas->view = (view){{x, y}, {scale_x, scale_y}, UNIT, 0};
        if (angle != 0) {
            canvas->view.cosine = cegdraw_cos(angle, UNIT);
            canvas->view.sine = cegdraw_sin(angle, UNIT);
        }
        cegdraw_set_width(canvas, canvas->width);
    }
}

int32_t cegdraw_view_length(const view *v, int32_t length, int32_t limit) {
    const uint32_t mean = gap_between(v->scale.x, 0) / 2 + gap_between(v->scale.y, 0) / 2;
    const uint32_t odd = (uint32_t)(v->scale.x & v->scale.y & 1);
    return cegdraw_scale(length, (int32_t)(mean + odd - (mean >> 31)), limit);
}

/* a * b + c * d, where b and d are fractions of UNIT. */
static NOT_INLINE int32_t weigh(int32_t a, int32_t b, int32_t c, int32_t d) {
    return cegdraw_saturate(((int64_t)a * b + (int64_t)c * d + UNIT / 2) >> UNIT_BITS, INT32_MAX);
}

cegdraw_point cegdraw_view_vector(const view *v, int32_t x, int32_t y, int32_t limit) {
    if (v->sine != 0 || v->cosine < 0) {
        const int32_t turned_x = weigh(x, v->cosine, y, -v->sine);
        y = weigh(x, v->sine, y, v->cosine);
        x = turned_x;
    }
    return (cegdraw_point){cegdraw_scale(x, v->scale.x, limit),
                           cegdraw_scale(y, v->scale.y, limit)};
}

void cegdraw_view_point(const view *v, cegdraw_point *point) {
    if (v->sine != 0 || v->cosine < 0 || v->scale.x != CEGDRAW_ONE || v->scale.y != CEGDRAW_ONE) {
        *point = cegdraw_view_vector(v, point->x, point->y, INT32_MAX);
    }
    point->x = cegdraw_sum(point->x, v->origin.x);
    point->y = cegdraw_sum(point->y, v->origin.y);
}
