/* A canvas as a .CEG file, which our other programs must read as the picture that the chip shows.
 */
#include "../screen.h"
#include "../shapes.h"
#include "commands.h"

enum { WIDTH = 640, HEIGHT = 480, HEADER = 1000, SIZE = HEADER + WIDTH * HEIGHT };

static const uint32_t modes[] = {5, 9, 11, 13, 14, 15};

TEST_EACH(cegtool_and_cegshow_show_the_file_as_the_chip_shows_the_canvas, COUNT(modes)) {
    screen s = screen_open(WIDTH, HEIGHT, modes[_i], SCREEN_ROOM);
    static shape shapes[SHAPE_KINDS];
    uint32_t seed = 25;
    for (uint32_t kind = 0; kind < SHAPE_KINDS; kind++) {
        shapes[kind] = shape_make_any(kind, (shape_area){WIDTH, HEIGHT, 0}, &seed);
        shape_draw(s.canvas, &shapes[kind]);
    }
    static uint8_t bytes[SIZE];
    memset(bytes, 0x55, SIZE);
    ck_assert_uint_eq(cegdraw_render_file(s.canvas, bytes, SIZE - 1), SIZE);
    ck_assert_uint_eq(bytes[0], 0x55);
    ck_assert_uint_eq(cegdraw_render_file(s.canvas, bytes, SIZE), SIZE);
    const char *file = test_path("A.CEG");
    test_write_file(file, bytes, SIZE);

    ck_assert(screen_show(&s));
    const image shown = {WIDTH, HEIGHT, 8, s.pixels};
    test_assert_ended(TEST_RUN(CEGTOOL, "render", file, "-o", test_path("a.png")), 0, "");
    image_assert_equal(image_read(test_path("a.png")), shown);
    if (modes[_i] == CEGDAC_MODE_ADVANCED_8_LOADS) {
        image_assert_equal(SCREENSHOT("--frames=90", file), shown);
    }
    screen_close(&s);
}

TEST(a_canvas_that_left_out_a_shape_gives_no_file) {
    screen s = screen_open(WIDTH, HEIGHT, 13, 0);
    while (cegdraw_line(s.canvas, 0, 0, 1000, 1000)) {
    }
    ck_assert_uint_eq(cegdraw_render_file(s.canvas, NULL, 0), 0);
    screen_close(&s);
}
