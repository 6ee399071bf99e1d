/* Any argument is safe. `make sanitize` runs this under ASan and UBSan. */
#include "screen.h"
#include "shapes.h"

static const uint32_t modes[] = {5, 6 | CEGDRAW_DOUBLE_WORDS, 9, 10, 11, 13, 14, 15};

/* Numbers on the canvas, at the limits, and of every size between. */
static int32_t any(uint32_t *seed) {
    static const int32_t limits[] = {0, 1, -1, INT32_MAX, INT32_MIN, 1 << 29, -(1 << 30), 256, 128};
    const uint32_t kind = shape_random(seed, 4);
    if (kind == 0) {
        return limits[shape_random(seed, COUNT(limits))];
    }
    const int32_t bits = (int32_t)shape_random(seed, UINT32_MAX);
    return kind == 1 ? bits >> shape_random(seed, 32) : (bits & 0x3FFF) - 0x800;
}

static uint32_t noise(void *user, int32_t x, int32_t y) {
    (void)user;
    uint32_t seed = x * 4099 + y;
    return shape_random(&seed, UINT32_MAX);
}

static void any_path(cegdraw *c, const cegdraw_point p[4], uint32_t *seed) {
    cegdraw_path_point points[24];
    cegdraw_path path;
    cegdraw_path_init(&path, points, COUNT(points));
    for (uint32_t steps = shape_random(seed, 8); steps > 0; steps--) {
        const uint32_t bits = shape_random(seed, UINT32_MAX);
        const uint32_t kind = shape_random(seed, 6);
        if (kind < 2) {
            (kind ? cegdraw_line_to : cegdraw_move_to)(&path, any(seed), p[0].y);
        } else if (kind == 2) {
            cegdraw_quad_to(&path, p[1].x, p[1].y, p[2].x, any(seed));
        } else if (kind == 3) {
            cegdraw_cubic_to(&path, p[3].x, p[3].y, p[2].x, p[2].y, any(seed), p[1].y);
        } else if (kind == 4) {
            cegdraw_truetype_contour(&path, p, (const uint8_t *)&bits, steps % 5);
        } else {
            cegdraw_close_path(&path);
        }
    }
    const uint32_t use = shape_random(seed, 6);
    (void)(use < 3 ? cegdraw_fill_path(c, &path, (cegdraw_fill_rule)use)
                   : cegdraw_stroke_path(c, &path));
}

static void any_call(cegdraw *c, uint32_t *seed) {
    static const char *const texts[] = {"", "\n\n", "@&Wg", "a\nb\xFF\x01\x7F", NULL};
    int32_t n[8];
    for (size_t i = 0; i < COUNT(n); i++) {
        n[i] = any(seed);
    }
    const cegdraw_point p[] = {{n[0], n[1]}, {n[2], n[3]}, {n[4], n[5]}, {n[6], n[7]}};
    const uint32_t colours[] = {n[5], n[6], n[7]};
    const size_t count = shape_random(seed, 5);
    const bool yes = shape_random(seed, 2);
    switch (shape_random(seed, 22)) {
    case 0:
        cegdraw_line(c, n[0], n[1], n[2], n[3]);
        break;
    case 1:
        (yes ? cegdraw_polyline : cegdraw_polygon)(c, p, count);
        break;
    case 2:
        cegdraw_fill_polygon(c, p, count);
        break;
    case 3:
        (yes ? cegdraw_circle : cegdraw_fill_circle)(c, n[0], n[1], n[2]);
        break;
    case 4:
        (yes ? cegdraw_ellipse : cegdraw_fill_ellipse)(c, n[0], n[1], n[2], n[3]);
        break;
    case 5:
        cegdraw_arc(c, n[0], n[1], n[2], n[3], n[4], n[5]);
        break;
    case 6:
        cegdraw_fill_rect(c, n[0], n[1], n[2], n[3]);
        break;
    case 7:
    case 8:
        cegdraw_shade_triangle(c, p, colours);
        break;
    case 9:
    case 10:
        cegdraw_set_align(c, (cegdraw_align)shape_random(seed, 4));
        cegdraw_text(c, n[0], n[1], n[2], n[3], texts[count]);
        ck_assert_int_ge(cegdraw_text_width(n[4], texts[count]), 0);
        break;
    case 11:
        cegdraw_set_width(c, n[0]);
        cegdraw_set_round_ends(c, yes);
        break;
    case 12:
        (yes ? cegdraw_set_shader : cegdraw_set_row_shader)(c, count ? noise : NULL, NULL);
        break;
    case 13:
        cegdraw_set_view(c, n[0], n[1], yes ? n[2] : 256, yes ? n[3] : 256, n[4]);
        break;
    case 14:
        cegdraw_set_view(c, 0, 0, CEGDRAW_ONE, CEGDRAW_ONE, 0);
        cegdraw_set_jagged(c, count == 0);
        break;
    case 15:
        cegdraw_set_zoom(c, yes ? n[0] : (int32_t)count, n[1], n[2]);
        break;
    case 16:
        (yes ? cegdraw_keep : count ? cegdraw_rewind : cegdraw_invalidate)(c);
        break;
    case 17:
        any_path(c, p, seed);
        break;
    case 18:
        cegdraw_set_dashes(c, yes ? n : NULL, 3 * count, n[7]);
        break;
    default:
        cegdraw_set_colour(c, cegdraw_mix(n[0], n[1], cegdraw_sin(n[2], cegdraw_cos(n[3], n[4]))));
    }
}

TEST_EACH(any_calls_give_words_that_pass_lint, COUNT(modes)) {
    uint32_t seed = 1000 * _i;
    for (int round = 0; round < 150; round++) {
        const int width = 1 + (int)shape_random(&seed, round % 4 ? 70 : 6);
        const int height = 1 + (int)shape_random(&seed, 24);
        screen s = screen_open(width, height, modes[_i], shape_random(&seed, 2) ? 3000 : 0);
        for (int frame = 0; frame < 5; frame++) {
            if (shape_random(&seed, 4) == 0) {
                cegdraw_clear(s.canvas, any(&seed));
            }
            for (int call = 0; call < 12; call++) {
                any_call(s.canvas, &seed);
            }
            screen_show(&s);
        }
        screen_close(&s);
    }
}

TEST(the_largest_canvas_takes_any_calls) {
    uint32_t seed = 1;
    for (int round = 0; round < 16; round++) {
        screen s = screen_open(round % 2 ? CEGDRAW_MAX_SIZE : 3, round % 2 ? 3 : CEGDRAW_MAX_SIZE,
                               round % 4 < 2 ? 15 : 5, SCREEN_ROOM);
        for (int call = 0; call < 30; call++) {
            any_call(s.canvas, &seed);
        }
        ck_assert(screen_show(&s));
        screen_close(&s);
    }
}

TEST(a_null_canvas_does_nothing) {
    uint32_t seed = 1;
    for (int call = 0; call < 500; call++) {
        any_call(NULL, &seed);
    }
    cegdraw_clear(NULL, 0);
    ck_assert(!cegdraw_line(NULL, 0, 0, 9, 9));
    ck_assert(!cegdraw_render(NULL, screen_set_entry, screen_put_row, NULL));
    ck_assert_uint_eq(cegdraw_room(NULL), 0);
}

TEST(a_bad_size_or_mode_is_refused) {
    static uint8_t memory[CEGDRAW_MEMORY(CEGDRAW_MAX_SIZE + 1, CEGDRAW_MAX_SIZE + 1)];
    static const int32_t bad[][3] = {
        {0, 8, 5}, {8, 0, 5}, {-1, 8, 5}, {CEGDRAW_MAX_SIZE + 1, 8, 5},    {8, INT32_MAX, 5},
        {8, 8, 0}, {8, 8, 7}, {8, 8, -1}, {8, 8, 5 | CEGDRAW_DOUBLE_WORDS}};
    for (size_t i = 0; i < COUNT(bad); i++) {
        ck_assert_ptr_null(cegdraw_init(memory, sizeof memory, bad[i][0], bad[i][1], bad[i][2]));
    }
    ck_assert_ptr_null(cegdraw_init(NULL, sizeof memory, 8, 8, 5));
    ck_assert_ptr_null(cegdraw_init(memory, CEGDRAW_MEMORY(8, 8) - 1, 8, 8, 5));
    for (int offset = 0; offset < 8; offset++) {
        cegdraw *canvas = cegdraw_init(memory + offset, CEGDRAW_MEMORY(17, 8), 17, 8, 5);
        ck_assert(cegdraw_circle(canvas, 0, 0, 999));
        ck_assert(!cegdraw_render(canvas, NULL, NULL, NULL));
    }
}
