/* Paths and dashes, against shapes whose coverage follows from a formula. */
#include "exact.h"
#include "screen.h"

#include <math.h>

#define PX CEGDRAW_PX

enum { SIDE = 96, SAMPLES = 12, ROOM = 40 };

typedef bool (*inside_fn)(double x, double y);

static cegdraw_path_point points[ROOM];
static cegdraw_path path;

static screen open_with_path(void) {
    cegdraw_path_init(&path, points, ROOM);
    return screen_open(SIDE, SIDE, 13, SCREEN_ROOM);
}

/* Renders the screen and closes it. No pixel may be further than `limit` from its true coverage. */
static void assert_covers(screen *s, inside_fn inside, double limit) {
    ck_assert(screen_show(s));
    for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
            double exact = 0;
            for (int i = 0; i < SAMPLES * SAMPLES; i++) {
                const int row = i / SAMPLES;
                exact += inside(x + (i % SAMPLES + 0.5) / SAMPLES, y + (row + 0.5) / SAMPLES);
            }
            exact /= SAMPLES * SAMPLES;
            const double shown = exact_light(screen_pixel(s, x, y), 1);
            if (fabs(shown - exact) > limit) {
                ck_abort_msg("pixel %d,%d has %.2f, not %.2f", x, y, shown, exact);
            }
        }
    }
    screen_close(s);
}

/* ---- Curves ---- */

/* Control points that are evenly spaced in x give the graph of a polynomial. */
static bool within_parabola(double x, double y) {
    const double t = (x - 8) / 80;
    return y >= 10 && y <= 10 + 2 * 140 * t * (1 - t);
}

static double cubic_at(double x) {
    const double t = (x - 6) / 84;
    return 48 - 3 * 90 * t * (1 - t) * (1 - t) + 3 * 90 * t * t * (1 - t);
}

static bool below_cubic(double x, double y) {
    return x >= 6 && x <= 90 && y >= cubic_at(x) && y <= 90;
}

static bool near_cubic(double x, double y) {
    for (int step = -40; step <= 40; step++) {
        const double along = fmin(fmax(x + step / 20.0, 6), 90);
        if (hypot(along - x, cubic_at(along) - y) <= 2) {
            return true;
        }
    }
    return false;
}

static void add_cubic(void) {
    cegdraw_move_to(&path, PX(6), PX(48));
    cegdraw_cubic_to(&path, PX(34), PX(-42), PX(62), PX(138), PX(90), PX(48));
}

TEST(a_quadratic_curve_is_a_parabola_and_a_fill_closes_it) {
    screen s = open_with_path();
    cegdraw_move_to(&path, PX(8), PX(10));
    cegdraw_quad_to(&path, PX(48), PX(150), PX(88), PX(10));
    ck_assert(cegdraw_fill_path(s.canvas, &path, CEGDRAW_NON_ZERO));
    assert_covers(&s, within_parabola, 0.12);
}

TEST(a_cubic_curve_lies_on_its_polynomial) {
    screen s = open_with_path();
    add_cubic();
    cegdraw_line_to(&path, PX(90), PX(90));
    cegdraw_line_to(&path, PX(6), PX(90));
    ck_assert(cegdraw_fill_path(s.canvas, &path, CEGDRAW_EVEN_ODD));
    assert_covers(&s, below_cubic, 0.12);
}

TEST(a_stroked_curve_has_the_pens_width_all_along) {
    screen s = open_with_path();
    add_cubic();
    cegdraw_set_width(s.canvas, PX(4));
    cegdraw_set_round_ends(s.canvas, true);
    ck_assert(cegdraw_stroke_path(s.canvas, &path));
    assert_covers(&s, near_cubic, 0.2);
}

/* Four control points at the corners of a square give four parabolas, which meet at the middles of
 * its sides. In each quarter, with u and v measured from the corner, sqrt(u) + sqrt(v) = 1. */
static bool within_four_parabolas(double x, double y) {
    const double u = 1 - fabs(x - 48) / 40;
    const double v = 1 - fabs(y - 48) / 40;
    return u >= 0 && v >= 0 && sqrt(u) + sqrt(v) >= 1;
}

/* The same outline with no point on the curve, and with one that comes first, between, or last. */
TEST_EACH(a_truetype_contour_implies_the_points_between_its_controls, 4) {
    static const cegdraw_point ring[] = {
        {PX(48), PX(8)}, {PX(88), PX(8)}, {PX(88), PX(88)}, {PX(8), PX(88)}, {PX(8), PX(8)}};
    static const int firsts[] = {1, 0, 3, 1};
    const size_t count = _i == 0 ? 4 : 5;
    cegdraw_point contour[5];
    uint8_t flags[5];
    for (size_t i = 0; i < count; i++) {
        contour[i] = ring[(firsts[_i] + i) % 5];
        flags[i] = (firsts[_i] + i) % 5 == 0 ? 0x37 : 0x36;
    }
    screen s = open_with_path();
    cegdraw_truetype_contour(&path, contour, flags, count);
    ck_assert_uint_le(path.count, 2 * count + 2);
    ck_assert(cegdraw_fill_path(s.canvas, &path, CEGDRAW_NON_ZERO));
    assert_covers(&s, within_four_parabolas, 0.12);
}

/* ---- Contours ---- */

static double diamond_radius(double x, double y) {
    return fabs(x - 48.25) + fabs(y - 47.5);
}

static bool within_diamond(double x, double y) {
    return diamond_radius(x, y) <= 40;
}

static bool within_frame(double x, double y) {
    return within_diamond(x, y) && diamond_radius(x, y) >= 17;
}

static void add_diamond(int radius, int direction) {
    cegdraw_move_to(&path, PX(48.25 + radius), PX(47.5));
    cegdraw_line_to(&path, PX(48.25), PX(47.5 + radius * direction));
    cegdraw_line_to(&path, PX(48.25 - radius), PX(47.5));
    cegdraw_line_to(&path, PX(48.25), PX(47.5 - radius * direction));
    cegdraw_close_path(&path);
}

TEST_EACH(an_inner_contour_is_a_hole_unless_it_winds_alike_under_the_non_zero_rule, 4) {
    const cegdraw_fill_rule rule = _i / 2 ? CEGDRAW_EVEN_ODD : CEGDRAW_NON_ZERO;
    screen s = open_with_path();
    add_diamond(40, 1);
    add_diamond(17, _i % 2 ? -1 : 1);
    ck_assert(cegdraw_fill_path(s.canvas, &path, rule));
    assert_covers(&s, _i == 0 ? within_diamond : within_frame, 0.1);
}

TEST(two_halves_of_opposite_windings_leave_no_crack) {
    screen s = open_with_path();
    for (int side = -1; side <= 1; side += 2) {
        cegdraw_move_to(&path, PX(8.25), PX(47.5));
        cegdraw_line_to(&path, PX(68.25), PX(27.5));
        cegdraw_line_to(&path, PX(side < 0 ? 48.25 : 88.25), PX(side < 0 ? 7.5 : 47.5));
        if (side > 0) {
            cegdraw_line_to(&path, PX(48.25), PX(87.5));
        }
    }
    ck_assert(cegdraw_fill_path(s.canvas, &path, CEGDRAW_NON_ZERO));
    assert_covers(&s, within_diamond, 0.15);
}

static bool nowhere(double x, double y) {
    return x + y < 0;
}

TEST(a_path_that_outgrew_its_array_is_refused) {
    screen s = open_with_path();
    for (int i = 0; i <= ROOM / 5; i++) {
        add_diamond(40, 1);
    }
    ck_assert(path.full && path.count == ROOM);
    ck_assert(!cegdraw_fill_path(s.canvas, &path, CEGDRAW_NON_ZERO));
    ck_assert(!cegdraw_stroke_path(s.canvas, &path));
    assert_covers(&s, nowhere, 0);
}

/* ---- Dashes ---- */

/* A line along (4, 3) from far outside, 4 wide. Its dashes are 9 on, 5 off, from 3 into that. */
static bool on_dashed_line(double x, double y) {
    const double along = ((x + 4000) * 4 + (y + 2990) * 3) / 5;
    const double across = ((y + 2990) * 4 - (x + 4000) * 3) / 5;
    return fabs(across) <= 2 && along <= 5100 && along >= 0 && fmod(along + 3, 14) < 9;
}

TEST(dashes_are_measured_from_the_start_even_if_that_is_not_seen) {
    screen s = open_with_path();
    cegdraw_set_width(s.canvas, PX(4));
    cegdraw_set_dashes(s.canvas, (const int32_t[]){PX(9), PX(5)}, 2, PX(3));
    ck_assert(cegdraw_line(s.canvas, PX(-4000), PX(-2990), PX(80), PX(70)));
    ck_assert(screen_show(&s));
    for (int along = 5010; along < 5100; along++) {
        const double x = (along + 0.5) * 0.8 - 4000;
        const double y = (along + 0.5) * 0.6 - 2990;
        const int phase = (along + 3) % 14;
        if (phase != 0 && phase != 8 && phase != 9 && phase != 13) {
            ck_assert_double_eq_tol(exact_light(screen_pixel(&s, (int)x, (int)y), 1),
                                    on_dashed_line(x, y), 0.2);
        }
    }
    screen_close(&s);
}

/* One length is both dash and gap. Twelve of each go round, and the view doubles them. */
static bool on_dashed_circle(double x, double y) {
    const double turns = atan2(y - 48, x - 48) / (2 * M_PI) + 1;
    return fabs(hypot(x - 48, y - 48) - 36) <= 3 && fmod(turns * 12, 1) < 0.5;
}

TEST(dashes_follow_a_circle_and_scale_with_the_view) {
    screen s = open_with_path();
    cegdraw_set_view(s.canvas, PX(48), PX(48), 2 * CEGDRAW_ONE, 2 * CEGDRAW_ONE, 0);
    cegdraw_set_width(s.canvas, PX(3));
    cegdraw_set_dashes(s.canvas, (const int32_t[]){PX(2 * M_PI * 18 / 24)}, 1, 0);
    ck_assert(cegdraw_circle(s.canvas, 0, 0, PX(18)));
    assert_covers(&s, on_dashed_circle, 0.3);
}

static bool on_dots(double x, double y) {
    return x < 80 && hypot(fmod(x + 6, 12) - 6, y - 40.3) <= 3 && x > 6;
}

TEST(a_dash_of_no_length_with_round_ends_is_a_dot) {
    screen s = open_with_path();
    cegdraw_set_width(s.canvas, PX(6));
    cegdraw_set_round_ends(s.canvas, true);
    cegdraw_set_dashes(s.canvas, (const int32_t[]){0, PX(12)}, 2, 0);
    ck_assert(cegdraw_line(s.canvas, PX(12), PX(40.3), PX(78), PX(40.3)));
    assert_covers(&s, on_dots, 0.15);
}
