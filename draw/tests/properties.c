/* What holds for every scene, tried on seeded random ones through the plugin. Each frame is also
 * checked as `cegtool lint` checks it, and in Advanced-8 by the sure rules. */
#include "exact.h"
#include "screen.h"

#include <math.h>

enum { WIDTH = 157, HEIGHT = 60, SHAPES = 10 };

static const uint32_t modes[] = {5, 6, 9, 10, 11, 13, 14, 15};
static const shape_area area = {WIDTH, HEIGHT, 20};

typedef struct {
    uint32_t background;
    shape shapes[SHAPES];
} scene;

/* Advanced-4 gets only as many colours as it has entries. */
static scene make_scene(uint32_t *seed, uint32_t mode, uint32_t kinds) {
    static const uint32_t backgrounds[] = {0, 0x203040, 0x404040, 0x600000};
    scene made = {.background = backgrounds[shape_random(seed, 4)]};
    for (int i = 0; i < SHAPES; i++) {
        made.shapes[i] = shape_make_any(shape_random(seed, kinds), area, seed);
        if (mode >= 9 && mode <= 11) {
            made.shapes[i].colours[0] =
                shape_colour(shape_random(seed, kinds == SHAPE_KINDS ? 2 : 6));
        }
    }
    return made;
}

static void draw(const screen *s, scene *drawn, int first, int end) {
    if (first == 0) {
        cegdraw_clear(s->canvas, drawn->background);
    }
    for (int i = first; i < end; i++) {
        shape_draw(s->canvas, &drawn->shapes[i]);
    }
}

static screen shown(scene *drawn, int count, uint32_t mode, size_t room) {
    screen s = screen_open(WIDTH, HEIGHT, mode, room);
    draw(&s, drawn, 0, count);
    ck_assert(screen_show(&s));
    return s;
}

static double miss_of(uint32_t pixel, const exact_pixel *exact) {
    double most = 0;
    for (int c = 0; c < 3; c++) {
        most = fmax(most, fabs(exact_light(pixel, c) - exact->light[c]));
    }
    return most;
}

/* Half of a pixel may be lost where a stroke doubles back on itself. The chip has no room to blend
 * at the left edge. */
TEST_EACH(each_kind_of_shape_alone_has_its_true_coverage, SHAPE_TRIANGLE) {
    uint32_t seed = _i;
    for (int round = 0; round < 40; round++) {
        scene one = {0, {shape_make_any(_i, area, &seed)}};
        exact_pixel *exact = exact_picture(one.shapes, 1, 0, WIDTH, HEIGHT, EXACT_COARSE);
        const screen s = shown(&one, 1, 13, SCREEN_ROOM);
        exact_error error = {0, 30};
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            if (i % WIDTH >= 4) {
                exact_add_error(&error, &exact[i], &s.pixels[i], 1);
                if (miss_of(s.pixels[i], &exact[i]) > 0.55) {
                    ck_abort_msg("round %d: pixel %d,%d is off by %f", round, i % WIDTH, i / WIDTH,
                                 miss_of(s.pixels[i], &exact[i]));
                }
            }
        }
        ck_assert_msg(exact_rms(error) < 0.06, "round %d: %f", round, exact_rms(error));
        screen_close(&s);
        free(exact);
    }
}

/* A streak would be a wrong pixel that no edge crosses. */
TEST(random_scenes_have_no_streaks_and_a_small_error_in_every_mode) {
    uint32_t seed = 100;
    for (int round = 0; round < 40; round++) {
        scene random = make_scene(&seed, round % 2 ? 9 : 13, SHAPE_TRIANGLE);
        exact_pixel *exact =
            exact_picture(random.shapes, SHAPES, random.background, WIDTH, HEIGHT, EXACT_COARSE);
        for (const uint32_t *mode = modes; mode < modes + COUNT(modes); mode++) {
            if (round % 2 == 0 && *mode >= 9 && *mode <= 11) {
                continue;
            }
            const screen s = shown(&random, SHAPES, *mode, SCREEN_ROOM);
            for (int i = 0; i < WIDTH * HEIGHT; i++) {
                if (exact[i].plain && miss_of(s.pixels[i], &exact[i]) > 0.04) {
                    ck_abort_msg("round %d, mode %u: pixel %d,%d is %06x", round, *mode, i % WIDTH,
                                 i / WIDTH, s.pixels[i]);
                }
            }
            exact_error error = {0};
            exact_add_error(&error, exact, s.pixels, WIDTH * HEIGHT);
            ck_assert_msg(exact_rms(error) < (*mode < 9 ? 0.08 : 0.13), "round %d, mode %u: %f",
                          round, *mode, exact_rms(error));
            screen_close(&s);
        }
        free(exact);
    }
}

/* These rows are so short that some lack the room for their loads.
 * The second frame has the palette that the first one's loads left. */
TEST(random_shaded_scenes_are_right_in_every_frame) {
    uint32_t seed = 200;
    for (int round = 0; round < 40; round++) {
        scene random = make_scene(&seed, 15, SHAPE_KINDS);
        random.shapes[round % 4] = shape_make_any(SHAPE_TRIANGLE + round % 2, area, &seed);
        exact_pixel *exact =
            exact_picture(random.shapes, SHAPES, random.background, WIDTH, HEIGHT, EXACT_COARSE);
        const screen first = shown(&random, SHAPES, 15, SCREEN_ROOM);
        screen second = shown(&random, SHAPES, 15, SCREEN_ROOM);
        screen_scan(&second);
        screen_assert_same(&first, &second);
        exact_error error = {0};
        exact_error plain_error = {0, 30};
        exact_add_error(&error, exact, first.pixels, WIDTH * HEIGHT);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            exact_add_error(&plain_error, &exact[i], &first.pixels[i], exact[i].plain);
        }
        ck_assert_msg(exact_rms(error) < 0.13 && exact_rms(plain_error) < 0.06, "round %d: %f, %f",
                      round, exact_rms(error), exact_rms(plain_error));
        screen_close(&first);
        screen_close(&second);
        free(exact);
    }
}

TEST_EACH(the_words_do_not_depend_on_the_spare_memory, COUNT(modes)) {
    uint32_t seed = 300;
    for (int round = 0; round < 20; round++) {
        scene random = make_scene(&seed, modes[_i], SHAPE_KINDS);
        const screen ample = shown(&random, SHAPES, modes[_i], SCREEN_ROOM);
        const screen tight = shown(&random, SHAPES, modes[_i], 600 + 100 * round);
        ck_assert(memcmp(ample.words, tight.words, (size_t)WIDTH * HEIGHT) == 0);
        screen_close(&ample);
        screen_close(&tight);
    }
}

static uint8_t store[20000];

static void read_store(void *to, uint32_t address, uint32_t size) {
    memcpy(to, store + address - 1, size);
}

static void write_store(uint32_t address, const void *from, uint32_t size) {
    memcpy(store + address - 1, from, size);
}

TEST_EACH(a_scene_that_overflows_into_a_store_has_the_same_words, COUNT(modes)) {
    uint32_t seed = 350;
    screen ample = screen_open(WIDTH, HEIGHT, modes[_i], SCREEN_ROOM);
    screen tight = screen_open(WIDTH, HEIGHT, modes[_i], 700);
    ck_assert(cegdraw_set_store(tight.canvas, 1, sizeof store, read_store, write_store));
    static scene parts[12];
    for (int frame = 0; frame < 3; frame++) {
        for (size_t i = frame ? COUNT(parts) / 2 : 0; i < COUNT(parts); i++) {
            parts[i] = make_scene(&seed, modes[_i], SHAPE_KINDS);
            for (int which = 0; which < 2; which++) {
                const screen *s = which ? &tight : &ample;
                if (i == COUNT(parts) / 2) {
                    (frame ? cegdraw_rewind : cegdraw_keep)(s->canvas);
                }
                draw(s, &parts[i], i > 0, SHAPES);
            }
        }
        ck_assert(screen_show(&ample) && screen_show(&tight));
        ck_assert(memcmp(ample.words, tight.words, (size_t)WIDTH * HEIGHT) == 0);
    }
    screen_close(&ample);
    screen_close(&tight);
}

/* Without loads, shading takes the entries that are free, so its picture depends on the past. */
TEST_EACH(drawing_only_what_changed_gives_the_whole_picture, COUNT(modes)) {
    enum { WIDE = 3 * WIDTH }; /* with room for every load */
    uint32_t seed = 400;
    const uint32_t kinds = modes[_i] == 15 ? SHAPE_KINDS : SHAPE_TRIANGLE;
    for (int round = 0; round < 12; round++) {
        scene random = make_scene(&seed, modes[_i], kinds);
        screen moving = screen_open(WIDE, HEIGHT, modes[_i], SCREEN_ROOM);
        /* From its first shading on, a canvas has no tints. */
        cegdraw_set_shader(kinds == SHAPE_KINDS ? moving.canvas : NULL, NULL, NULL);
        draw(&moving, &random, 0, SHAPES - 1);
        cegdraw_keep(moving.canvas);
        for (int frame = 0; frame < 8; frame++) {
            random.shapes[SHAPES - 1] = make_scene(&seed, modes[_i], kinds).shapes[0];
            cegdraw_rewind(moving.canvas);
            draw(&moving, &random, SHAPES - 1, SHAPES);
            ck_assert(round % 2 ? screen_show(&moving) : screen_show_spans(&moving));
            screen whole = screen_open(WIDE, HEIGHT, modes[_i], SCREEN_ROOM);
            cegdraw_set_shader(kinds == SHAPE_KINDS ? whole.canvas : NULL, NULL, NULL);
            draw(&whole, &random, 0, SHAPES);
            screen_show(&whole);
            if (kinds == SHAPE_KINDS) {
                /* Its top row has fixed entries, and so depends on the past as well. */
                memcpy(moving.pixels, whole.pixels, WIDE * sizeof *whole.pixels);
            }
            screen_assert_same(&moving, &whole);
            screen_close(&whole);
        }
        screen_close(&moving);
    }
}

TEST_EACH(doubled_words_show_each_pixel_twice, 3) {
    const uint32_t mode = 6 + 4 * _i;
    uint32_t seed = 500;
    for (int round = 0; round < 10; round++) {
        scene random = make_scene(&seed, mode, SHAPE_KINDS);
        const screen plain = shown(&random, SHAPES, mode - 1, SCREEN_ROOM);
        const screen doubled = shown(&random, SHAPES, mode | CEGDRAW_DOUBLE_WORDS, SCREEN_ROOM);
        int wrong = 0;
        for (int i = 0; i < 2 * WIDTH * HEIGHT; i++) {
            wrong += doubled.pixels[i] != plain.pixels[i / 2];
        }
        ck_assert_int_eq(wrong, 0);
        screen_close(&plain);
        screen_close(&doubled);
    }
}

/* A run of mixes that began off the screen needs its first columns to begin again. */
TEST_EACH(the_zoom_enlarges_the_very_pixels, COUNT(modes)) {
    uint32_t seed = 600;
    for (int factor = 2; factor <= 16; factor++) {
        scene random = make_scene(&seed, modes[_i], SHAPE_TRIANGLE);
        const screen plain = shown(&random, SHAPES, modes[_i], SCREEN_ROOM);
        screen zoomed = shown(&random, SHAPES, modes[_i], SCREEN_ROOM);
        const int left = (int)shape_random(&seed, WIDTH / 2);
        const int top = (int)shape_random(&seed, HEIGHT / 2);
        cegdraw_set_zoom(zoomed.canvas, factor, left, top);
        screen_show(&zoomed);
        int wrong = 0;
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 3; x < WIDTH - 1; x++) {
                wrong += screen_pixel(&zoomed, x, y) !=
                         screen_pixel(&plain, left + x / factor, top + y / factor);
            }
        }
        ck_assert_msg(wrong == 0, "factor %d: %d pixels", factor, wrong);
        screen_close(&plain);
        screen_close(&zoomed);
    }
}

TEST(a_jagged_picture_has_only_the_shapes_own_colours) {
    uint32_t seed = 700;
    for (int round = 0; round < 20; round++) {
        scene random = make_scene(&seed, 13, SHAPE_TRIANGLE);
        screen s = shown(&random, SHAPES, 13, SCREEN_ROOM);
        cegdraw_set_jagged(s.canvas, true);
        screen_show(&s);
        int mixes = 0;
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            mixes += s.words[i] > SHAPES;
        }
        ck_assert_int_eq(mixes, 0);
        screen_close(&s);
    }
}
