/* CEGPLOT in DOSBox. dos/plot/hpgl/tests has the tests of what each instruction draws. */
#include "kit.h"

#include <math.h>

enum { MARGIN = 6 };

/* A frame of 2000 x 1000, a line from corner to corner in pen 2, and a box at the middle. */
#define DRAWING "IN;SP1;PU0,0;EA2000,1000;PU900,450;RA950,550;SP2;PU0,0;PD2000,1000;PU;"

static const char *showing(const char *plot, const char *switches) {
    test_text_file("A.PLT", plot);
    return test_text_file("GO.BAT", TEXT("@CEGPLOT %s A\r\n", switches));
}

#define SHOWN(...) SCREENSHOT("--cycles=100000", "--frames=30", __VA_ARGS__)

typedef struct {
    int left;
    int top;
    int right;
    int bottom;
} box;

/* Around the pixels that differ from the top left one. */
static box ink_of(image screen) {
    box ink = {screen.width, screen.height, 0, 0};
    for (int at = 0; at < screen.width * screen.height; at++) {
        const int x = at % screen.width;
        const int y = at / screen.width;
        if (screen.pixels[at] != screen.pixels[0]) {
            ink = (box){x < ink.left ? x : ink.left, y < ink.top ? y : ink.top,
                        x >= ink.right ? x + 1 : ink.right, y + 1};
        }
    }
    return ink;
}

/* The ink is in the middle of the screen, with that size and the pen's width. */
static void assert_centred(image screen, int width, int height) {
    const box ink = ink_of(screen);
    const int slack = screen.width / 200;
    ck_assert_msg(abs(ink.right - ink.left - width) <= slack + 1 &&
                      abs(ink.bottom - ink.top - height) <= slack + 1 &&
                      abs(ink.left + ink.right - screen.width) <= slack &&
                      abs(ink.top + ink.bottom - screen.height) <= slack,
                  "the ink is from (%d, %d) to (%d, %d)", ink.left, ink.top, ink.right, ink.bottom);
}

/* The card, the switches, the screen's width, and how wide the drawing is on it. */
static const struct {
    const char *machine;
    const char *switches;
    int width;
    int drawing;
} cards[] = {
    {"svga_s3", "", 640, 640 - 2 * MARGIN},
    {"svga_et4000", "/H /W", 1024, 1024 - 2 * MARGIN},
    {"svga_ati", "/h", 800, 800 - 2 * MARGIN},
    {"vgaonly", "", 640, 2 * (320 - 2 * MARGIN)},
};

TEST_EACH(it_fits_the_drawing_to_the_screen_and_shows_nothing_else, COUNT(cards)) {
    const image screen =
        SHOWN("--machine", cards[_i].machine, showing(DRAWING, cards[_i].switches));
    ck_assert_int_eq(screen.width, cards[_i].width);
    ck_assert_uint_eq(screen.pixels[0], strstr(cards[_i].switches, "/W") ? 0xFFFFFF : 0);
    assert_centred(screen, cards[_i].drawing, cards[_i].drawing / 2);
}

/* In each column, the middle of the red line's light is on the true line, within a pixel. */
TEST(lines_are_smooth_and_in_their_pens_colours) {
    const image screen = SHOWN(showing(DRAWING, ""));
    for (int x = 20; x < 270; x++) {
        double light = 0;
        double moment = 0;
        for (int y = 200; y < 394; y++) {
            const uint32_t pixel = *image_at(screen, x, y);
            ck_assert_uint_ge(pixel >> 16, 2UL * (pixel & 255));
            light += pow((pixel >> 16) / 255.0, 2.2);
            moment += pow((pixel >> 16) / 255.0, 2.2) * (y + 0.5);
        }
        ck_assert_double_eq_tol(moment / light, 240 + (320 - (x + 0.5)) / 2, 0.15);
    }
}

/* A unit is 0.314 pixels, so at a zoom of 4 the box is 63 x 126, and begins 126 left of the middle.
 * An arrow moves it by a quarter of the screen. */
TEST(it_zooms_pans_and_turns) {
    const char *go = showing(DRAWING, "");
    const image moved =
        SHOWN("--press=10:=", "--press=13:=", "--press=16:Left", "--press=19:Up", go);
    const int left = 320 - 126 + 160;
    const int top = 240 - 63 + 120;
    ck_assert_int_gt(image_count(moved, left + 1, top + 1, 61, 124, 0xFFFFFF), 61 * 124 * 97 / 100);
    ck_assert_int_eq(image_count(moved, 0, 0, 640, top - 1, 0xFFFFFF), 0);
    ck_assert_int_eq(image_count(moved, 0, 0, left - 1, 450, 0xFFFFFF), 0);

    /* The caption is left out. */
    image turned = SHOWN("--press=10:=", "--press=13:Home", "--press=16:r", go);
    turned.height = 450;
    const box ink = ink_of(turned);
    ck_assert_int_le(abs(ink.right - ink.left - (480 - 2 * MARGIN) / 2), 3);
}

TEST(a_key_or_a_switch_gives_the_next_page) {
    const char *plot = DRAWING "PG;PU0,0;EA100,400;PG";
    const image second = SHOWN(showing(plot, "/2"));
    assert_centred(second, (480 - 2 * MARGIN) / 4, 480 - 2 * MARGIN);
    const image turned = SHOWN("--press=10:PageDown", showing(plot, ""));
    image_assert_equal((image){640, 450, 8, turned.pixels}, (image){640, 450, 8, second.pixels});
}

/* Drawing a line again changes no pixel. Each time it takes 20 bytes of far memory. */
TEST(a_file_that_is_too_large_for_memory_looks_the_same) {
    static const char line[] = "PU5,5;PD9,9;";
    enum { TIMES = 40000 };
    char *plot = test_keep(calloc(TIMES + 20, sizeof line));
    char *end = plot;
    for (int i = 0; i < TIMES; i++) {
        end = stpcpy(end, line);
    }
    memcpy(end, DRAWING, sizeof DRAWING);
    const image small = SHOWN(showing(end - strlen(line), ""));
    image_assert_equal(SCREENSHOT("--cycles=200000", "--frames=70", showing(plot, "")), small);
}

/* As AutoCAD writes them, in chains of four, and 1.5% of the sheet's width long. */
TEST(twenty_thousand_strokes_take_at_most_three_seconds) {
    char *plot = test_keep(calloc(20000, 32));
    char *end = plot;
    uint64_t seed = 25;
    for (int chain = 0; chain < 5000; chain++) {
        double x = test_random(&seed) % 9000 + 600;
        double y = test_random(&seed) % 6000 + 600;
        end += sprintf(end, "PU;PA%.0f,%.0f;PD;", x, y);
        for (int i = 0; i < 4; i++) {
            const double angle = test_random(&seed) % 6283 / 1000.0;
            end += sprintf(end, "PA%.0f,%.0f;", x += 150 * cos(angle), y += 150 * sin(angle));
        }
    }
    memcpy(end, "PU0,0;SP3;RA300,300", sizeof "PU0,0;SP3;RA300,300");
    const image screen = SCREENSHOT("--frames=180", showing(plot, ""));
    const box ink = ink_of(screen);
    const uint32_t last = *image_at(screen, ink.left + 4, ink.bottom - 4);
    ck_assert_msg((last >> 8 & 255) > (last >> 16) + 64, "the last shape is not there: %06X", last);
}

/* The file, the switches, the errorlevel, and what it says. */
static const struct {
    const char *plot;
    const char *switches;
    int level;
    const char *message;
} endings[] = {
    {DRAWING "ZZ;AC1,1;ZZ;PG;CI5", "", 0,
     "A.PLT has 2 pages.\nSkipped instructions that it does not know (3): ZZ, AC."},
    {"Dear Paul, the plot is on its way.", "", 2, "A.PLT: it is not an HP-GL plot."},
    {"IN;SP1;PU5,5;", "", 2, "A.PLT: it is HP-GL, but it draws nothing."},
    {"", "", 2, "A.PLT: it is empty."},
    {DRAWING, "/2", 2, "A.PLT: it has only 1 page."},
    {DRAWING, "/X", 3, "Usage: CEGPLOT"},
};

TEST_EACH(it_names_what_it_skipped_or_the_fault_and_restores_the_pc, COUNT(endings)) {
    const int level = endings[_i].level;
    test_text_file("A.PLT", endings[_i].plot);
    const char *command =
        TEXT("CEGPLOT /T A.PLT%s\r\nif errorlevel %d if not errorlevel %d echo right level",
             endings[_i].switches, level, level + 1);
    const test_result *run = HEADLESS("--cycles=3000", watched_batch("echo earlier", command));
    ASSERT_CONTAINS(run->out, TEXT("earlier\n%s", endings[_i].message));
    ASSERT_CONTAINS(run->out, "right level");
    assert_state_is_kept();
}
