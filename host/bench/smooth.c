/* The parts of scripts/measure-smooth.sh that need C.
 *
 *   bench-smooth bits SCENE OUT    writes the jagged picture as one plane of mode 12h
 *   bench-smooth judge SCENE PNG   prints a screenshot's error, and the share of changed pixels
 *   bench-smooth time SCENE        prints the milliseconds of CPU time for one frame
 *   bench-smooth squares           prints the error of turning squares, and how steady it is
 *
 * `time` also has two scenes in 256 colours: shaded and texture. */
#include "common/ceg_key.h"
#include "common/loader.h"
#include "input/picture_file.h"
#include "smooth/smoother.h"
#include "smooth/tests/scenes.h"
#include "smooth/tests/squares.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

static scene drawn;

static bool write_bits(const char *path, host_error *error) {
    static uint8_t bits[SCENE_PIXELS / 8];
    for (size_t i = 0; i < SCENE_PIXELS; i++) {
        bits[i / 8] |= (uint8_t)(drawn.pixels[i] & 0x80U >> i % 8);
    }
    FILE *file = fopen(path, "wb");
    const bool written = file && fwrite(bits, sizeof bits, 1, file) == 1;
    return (file && fclose(file) == 0 && written) || host_fail(error, "%s: cannot write.", path);
}

static bool judge(const char *path, host_error *error) {
    static uint32_t pixels[4 * SCENE_PIXELS];
    input_colours shot = {.path = path};
    if (!input_read_colours(&shot, error)) {
        return false;
    }
    const uint32_t scale = shot.width > SCENE_WIDTH ? 2 : 1;
    const bool fits = shot.width == scale * SCENE_WIDTH && shot.rows == scale * SCENE_ROWS;
    for (size_t i = 0; fits && i < (size_t)shot.width * shot.rows; i++) {
        pixels[i] = shot.pixels[i][1] * 0x010101U;
    }
    free(shot.pixels);
    if (fits) {
        printf("%.3f %.2f%%\n", scene_error(&drawn, pixels, scale),
               100 * scene_share_changed(&drawn, pixels, scale));
    }
    return fits || host_fail(error, "%s: it is neither 640 x 480 nor twice that.", path);
}

static host_plugin plugin;
static cegdac_instance *dac;
static smoother *filter;

static bool start_chip(host_error *error) {
    if (!host_plugin_load(&plugin, NULL, error)) {
        return false;
    }
    dac = plugin.api->create(&(cegdac_setup){.size = sizeof(cegdac_setup)}, NULL, 0);
    filter = smoother_create();
    return (dac && filter) || host_fail(error, "there is not enough memory.");
}

/* Like DOSBox, it sends only what has changed. */
static void load_palette(const smooth_picture *picture) {
    static smooth_picture loaded;
    if (picture->mode != loaded.mode) {
        plugin.api->reset(dac);
        host_send_key(plugin.api, dac, (uint8_t)picture->mode);
        loaded = (smooth_picture){0};
    }
    for (size_t entry = 0; entry < 256; entry++) {
        const uint8_t *levels = picture->palette + 3 * entry;
        if (memcmp(levels, loaded.palette + 3 * entry, 3) != 0) {
            host_set_entry(plugin.api, dac, (uint8_t)entry,
                           (uint32_t)(levels[0] << 16 | levels[1] << 8 | levels[2]));
        }
    }
    loaded = *picture;
}

/* All that DOSBox does for a frame that has changed: colours, steps, words and the chip. */
static void smooth_frame(const uint32_t *jagged, uint32_t width, uint32_t rows, uint32_t *pixels) {
    const uint32_t mode =
        smoother_read(filter, &(smooth_source){jagged, width, rows, 1, 1, 1}).mode;
    if (mode == 0) {
        return;
    }
    smooth_picture picture;
    smoother_encode(filter, mode, &picture);
    load_palette(&picture);
    cegdac_line line = {.size = sizeof line, .width = width};
    for (size_t y = 0; y < rows; y++) {
        line.words = picture.words + y * width;
        line.out = pixels + y * width;
        plugin.api->scanline(dac, &line);
    }
}

/* Twelve shaded squares on slanting gradients, or noise in 200 colours. False for another name. */
static bool draw_in_colour(const char *name) {
    static uint32_t tile[SQUARE_PIXELS];
    const bool shaded = strcmp(name, "shaded") == 0;
    square_draw(&(square){PAINT_SLANTING_SHADES, 100, 17}, tile);
    for (uint32_t i = 0, seed = 1; i < SCENE_PIXELS; i++) {
        seed = seed * 1664525 + 1013904223;
        drawn.pixels[i] = shaded
                              ? tile[i / SCENE_WIDTH % SQUARE_SIZE * SQUARE_SIZE + i % SQUARE_SIZE]
                              : 0x372040 + (seed >> 8) % 200 * 0x010100;
    }
    return shaded || strcmp(name, "texture") == 0;
}

/* The least of several rounds, as other work on the machine only ever adds time. */
static void measure_time(void) {
    enum { ROUNDS = 200, FRAMES = 2 };
    static uint32_t pixels[SCENE_PIXELS];
    clock_t least = 0;
    for (uint32_t round = 0; round < ROUNDS; round++) {
        const clock_t start = clock();
        for (uint32_t frame = 0; frame < FRAMES; frame++) {
            smooth_frame(drawn.pixels, SCENE_WIDTH, SCENE_ROWS, pixels);
        }
        const clock_t taken = clock() - start;
        least = round == 0 || taken < least ? taken : least;
    }
    printf("%.2f\n", 1000.0 * (double)least / CLOCKS_PER_SEC / FRAMES);
}

static void smooth_square(uint32_t *pixels) {
    smooth_frame(pixels, SQUARE_SIZE, SQUARE_SIZE, pixels);
}

static void measure_squares(void) {
    static const double sides[] = {100, 40, 16};
    printf("%-16s %24s %24s\n", "", "mean error", "worst change");
    printf("%-16s %8s%8s%8s %8s%8s%8s\n", "side", "100", "40", "16", "100", "40", "16");
    for (square_paint paint = 0; paint < PAINT_COUNT; paint++) {
        square_motion m[3];
        for (size_t i = 0; i < 3; i++) {
            m[i] = square_turn(&(square){paint, sides[i], 90}, smooth_square);
        }
        printf("%-16s %8.3f%8.3f%8.3f %8.3f%8.3f%8.3f\n", square_paint_names[paint],
               m[0].mean_error, m[1].mean_error, m[2].mean_error, m[0].worst_change,
               m[1].worst_change, m[2].worst_change);
    }
}

int main(int argc, char *argv[]) {
    const bool squares = argc == 2 && strcmp(argv[1], "squares") == 0;
    const bool timing = argc == 3 && strcmp(argv[1], "time") == 0;
    if (!squares && !((timing || argc == 4) && scene_draw(&drawn, argv[2])) &&
        !(timing && draw_in_colour(argv[2]))) {
        fputs("Usage: bench-smooth bits SCENE OUT | judge SCENE PNG | time SCENE | squares\n",
              stderr);
        return HOST_EXIT_USAGE;
    }
    host_error error;
    if (argc == 4 ? !(strcmp(argv[1], "bits") == 0 ? write_bits : judge)(argv[3], &error)
                  : !start_chip(&error)) {
        host_report("bench-smooth", "%s", error.message);
        return HOST_EXIT_FAILED;
    }
    if (squares || timing) {
        (squares ? measure_squares : measure_time)();
        smoother_destroy(filter);
        plugin.api->destroy(dac);
    }
    return HOST_EXIT_DONE;
}
