/* Emulated cycles repeat exactly, so this holds the canvas to its speed. */
#include "commands.h"

enum { CYCLES_A_MILLISECOND = 4000, DEFAULT_CYCLES_A_SECOND = 20000000 };

/* Multiples of the plain routines' cycles. */
static const struct {
    const char *scene;
    double basic;
    double advanced;
} limits[] = {
    {"100 crossing lines, white", 6, 6},
    {"100 crossing lines in 15 colours", 10.5, 13.5},
    {"30 circles, white", 7, 7},
    {"12 lines of text, white", 10.5, 9},
    {"30 filled polygons in 15 colours", 3.5, 3.5},
    {"6 shaded triangles, against flat ones", 20, 10},
};

TEST(the_canvas_takes_a_small_multiple_of_the_plain_routines_cycles) {
    const char *report = HEADLESS("--date=1990-01-01", TEXT("--cycles=%d", CYCLES_A_MILLISECOND),
                                  (BUILD_ROOT "/draw/tests/dos/CYCLES.COM"))
                             ->out;
    for (size_t i = 0; i < COUNT(limits); i++) {
        char *at = test_after(report, limits[i].scene);
        const double plain = strtod(at + 1, &at);
        const double basic = strtod(at + 1, &at) / plain;
        const double advanced = strtod(at + 1, &at) / plain;
        ck_assert_msg(basic <= limits[i].basic && advanced <= limits[i].advanced,
                      "%s: %.2f and %.2f times", limits[i].scene, basic, advanced);
    }
    const double change = strtod(test_after(report, "A change: "), NULL) * CYCLES_A_MILLISECOND;
    ck_assert_double_ge(DEFAULT_CYCLES_A_SECOND / change, 30);
}
