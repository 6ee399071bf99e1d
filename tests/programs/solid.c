/* examples/draw/solid.c, with models whose outlines are known. */
#include "kit.h"

#include <math.h>

enum { CAPTION_TOP = 455 };

static const char *solid(const char *compiler) {
    return built_as("SOLID.EXE", "examples/draw/solid.c", compiler);
}

/* A ball of 6,400 triangles, as Blender writes one: six decimals, and faces of four corners. */
static void write_ball(void) {
    enum { AROUND = 80, RINGS = 40 };
    FILE *file = fopen(test_path("ball.obj"), "w");
    ck_assert_ptr_nonnull(file);
    for (int ring = 0; ring <= RINGS; ring++) {
        const double down = M_PI * ring / RINGS;
        for (int i = 0; i < AROUND; i++) {
            const double round = 2 * M_PI * i / AROUND;
            fprintf(file, "v %f %f %f\n", sin(down) * cos(round), cos(down),
                    sin(down) * sin(round));
        }
    }
    for (int at = 0; at < AROUND * RINGS; at++) {
        const int next = at - at % AROUND + (at + 1) % AROUND;
        fprintf(file, "f %d %d %d %d\n", at + 1, next + 1, next + AROUND + 1, at + AROUND + 1);
    }
    fclose(file);
}

/* The model's colours have much red, and the background has none. */
static double red_at(image screen, int x, int y) {
    return pow((*image_at(screen, x, y) >> 16) / 255.0, 2.3);
}

/* From 6 radii away, a ball that is scaled to 222 pixels looks 6 / sqrt(35) times as large. */
TEST(a_model_of_6400_triangles_is_whole_and_smooth_within_eight_seconds) {
    write_ball();
    const image screen = SCREENSHOT("--frames=560", solid("gcc"), "ball.obj");
    ck_assert_int_eq(screen.width, 640);
    const double radius = 222 * 6 / sqrt(35);
    int blended_rows = 0;
    for (int y = 0; y < CAPTION_TOP; y++) {
        for (int x = 0; x < screen.width; x++) {
            const double outside = hypot(x + 0.5 - 320, y + 0.5 - 230) - radius;
            const double red = red_at(screen, x, y);
            if ((outside > 1.5 && red > 0) || (outside < -1.5 && red < 0.04)) {
                ck_abort_msg("pixel %d,%d is %06x", x, y, *image_at(screen, x, y));
            }
        }
        int x = 0;
        while (x < 320 && red_at(screen, x, y) == 0) {
            x++;
        }
        blended_rows += red_at(screen, x, y) < 0.7 * red_at(screen, x + 1, y);
    }
    ck_assert_int_gt(blended_rows, 220);
    /* The lamp is above on the left. */
    ck_assert_double_gt(red_at(screen, 240, 120), 3 * red_at(screen, 400, 380));
}

#define CUBE_POINTS                                                                                \
    "v -1 -1 -1\nv 1 -1 -1\nv 1 1 -1\nv -1 1 -1\nv -1 -1 1\nv 1 -1 1\nv 1 1 1\nv -1 1 1\n"
#define CUBE CUBE_POINTS "f 1 4 3 2\nf 5 6 7 8\nf 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8\n"

static image shown(const char *program, const char *model, const char *press) {
    test_text_file("a.obj", model);
    return SCREENSHOT("--cycles=200000", "--frames=60", press, program, "a.obj");
}

TEST(a_cube_looks_the_same_however_it_was_saved_and_a_key_turns_it) {
    const char *program = solid("clang");
    const image cube = shown(program, CUBE, "--press=99:a");
    image_assert_equal(
        shown(program,
              "\xEF\xBB\xBF# Cube\r\nmtllib a.mtl\r\no Cube\r\nv -5e2 -500 -500\r\n"
              "v\t500,0 -500 -500\r\nv 500 500 -500 1.0\r\nv -500 500 -500\r\nv -500 -500 500\r\n"
              "v 500 -500 500\r\nv 500 500 500\r\nv -500 500 500\r\nvt 0 0\r\ns off\r\n"
              "f 1/1 4/1 3/1 2/1\r\nf -4 -3 -2 -1\r\nf 1 2 \\\r\n6 5\r\nf 2 3 7 6 # right\r\n"
              "f 3 4 8 7\r\nf 4 1 5 8",
              "--press=99:a"),
        cube);
    const image turned = shown(program, CUBE, "--press=25:Right");
    ck_assert(memcmp(turned.pixels, cube.pixels, sizeof(uint32_t) * 640 * CAPTION_TOP) != 0);
    /* That faces the viewer squarely, so its outline is the same on both sides. */
    for (int y = 0; y < CAPTION_TOP; y += 10) {
        int excess = 0;
        for (int x = 0; x < 320; x++) {
            excess += (red_at(turned, x, y) > 0.02) - (red_at(turned, 639 - x, y) > 0.02);
        }
        ck_assert_int_le(abs(excess), 2);
    }
}

TEST(a_bad_model_is_refused_with_its_line_and_the_cause) {
    static const char *const faults[][2] = {
        {CUBE_POINTS "f 1 2 9\n", "a.obj, line 9: a face has a point that is not defined."},
        {"v 1 2\n", "a.obj, line 1: a point needs three numbers."},
        {"solid cube\nfacet normal 0 0 1\n", "a.obj: it has no faces, or is not an OBJ file."},
    };
    const char *program = solid("gcc");
    for (size_t i = 0; i < COUNT(faults); i++) {
        test_text_file("a.obj", faults[i][0]);
        ASSERT_CONTAINS(HEADLESS(program, "a.obj")->out, faults[i][1]);
    }
    ASSERT_CONTAINS(HEADLESS(program, "b.obj")->out, "b.obj: there is no such file.");
}
