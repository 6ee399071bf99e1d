/* The size at which a picture is encoded, and how it is scaled. */
#include "edsun_oracle.h"
#include "picture_import/convert.h"
#include "scene.h"

/* Half the light is 188 in sRGB, where half the level would be 128. */
TEST(it_scales_in_linear_light_and_keeps_the_shape) {
    const image source = image_new(160, 80);
    for (int i = 0; i < 160 * 80; i++) {
        source.pixels[i] = i % 2 ? 0xFFFFFF : 0;
    }
    test_assert_ended(ENCODE("a.ceg", as_ppm(source), "--size", "40x40", "--dither", "none"), 0,
                      "");
    const image picture = edsun_shown(test_path("a.ceg"), 0, 0, RIVAL_NONE);
    ck_assert_int_eq(picture.width, 40);
    ck_assert_int_eq(picture.height, 20);
    ck_assert_int_le(abs((int)(*image_at(picture, 20, 10) & 255) - 188), 1);
}

static void put_32(uint8_t *at, int value) {
    for (int i = 0; i < 4; i++) {
        at[i] = (uint8_t)(value >> 8 * i);
    }
}

/* A checkerboard of black and white, as a BMP of one bit whose pixels are that tall. */
static const char *checkerboard(int width, int rows, double tallness) {
    enum { HEADER = 62 };
    const size_t pitch = (size_t)(width + 31) / 32 * 4;
    uint8_t *file = calloc(1, HEADER + pitch * rows);
    const int fields[][2] = {{0, 'M' << 8 | 'B'},
                             {10, HEADER},
                             {14, 40},
                             {18, width},
                             {22, -rows},
                             {26, 1 << 16 | 1},
                             {38, (int)(1000 * tallness)},
                             {42, 1000},
                             {58, 0xFFFFFF}};
    for (size_t i = 0; i < COUNT(fields); i++) {
        put_32(file + fields[i][0], fields[i][1]);
    }
    for (int y = 0; y < rows; y++) {
        memset(file + HEADER + y * pitch, y % 2 ? 0xAA : 0x55, pitch);
    }
    test_write_file(test_path("in.bmp"), file, HEADER + pitch * rows);
    free(file);
    return test_path("in.bmp");
}

/* Each result has the shape on the screen that its source says: width / (rows * tallness). */
static const struct {
    int width, rows;
    double tallness;
    convert_job box;
    int result_width, result_rows;
} shapes[] = {
    {64, 20, 2.4, {.width = 32, .rows = 24, .tallness = 1, .enlarges = true}, 32, 24},
    {64, 20, 2.4, {.width = 80, .rows = 80, .tallness = 1, .enlarges = true}, 80, 60},
    {32, 48, 0.5, {.width = 16, .rows = 16, .tallness = 1, .enlarges = true}, 16, 12},
    /* On a screen with the tall pixels of mode 13h. */
    {64, 20, 2.4, {.width = 32, .rows = 20, .tallness = 1.2}, 32, 20},
    {64, 48, 1, {.width = 32, .rows = 20, .tallness = 1.2}, 32, 20},
    /* These fit, or have no box. */
    {32, 20, 1, {.width = 32, .rows = 20, .tallness = 1.2}, 32, 20},
    {17, 9, 1, {.width = 32, .rows = 20, .tallness = 1.2}, 17, 9},
    {64, 20, 2.4, {.width = 102, .rows = 76, .tallness = 1}, 64, 20},
    {64, 20, 2.4, {.tallness = 1}, 64, 20},
};

TEST_EACH(a_picture_keeps_its_pixels_if_it_fits_and_else_its_true_shape, COUNT(shapes)) {
    convert_job job = shapes[_i].box;
    job.source = checkerboard(shapes[_i].width, shapes[_i].rows, shapes[_i].tallness);
    job.options.dither = true;
    host_plugin plugin;
    convert_result result;
    host_error error;
    ck_assert_msg(host_plugin_load(&plugin, PLUGIN_PATH, &error) &&
                      convert_picture(&plugin, &job, &result, &error) &&
                      convert_save(&result, test_path("a.ceg"), &error),
                  "%s", error.message);
    free(result.encoded.words);
    host_plugin_unload(&plugin);
    const image picture = edsun_shown(test_path("a.ceg"), 0, 0, RIVAL_NONE);
    ck_assert_int_eq(picture.width, shapes[_i].result_width);
    ck_assert_int_eq(picture.height, shapes[_i].result_rows);
    const bool kept = picture.width == shapes[_i].width && picture.height == shapes[_i].rows;
    for (int i = 0; kept && i < picture.width * picture.height; i++) {
        ck_assert_uint_eq(picture.pixels[i],
                          (i % picture.width + i / picture.width) % 2 ? 0xFFFFFF : 0);
    }
}

/* Its colours would take 137 MiB. */
TEST(a_picture_past_the_limit_is_refused_before_it_is_decoded) {
    const char *source = checkerboard(8000, 6000, 1);
    test_cap_memory(100);
    test_assert_ended(ENCODE("a.ceg", source), 1, "Give a smaller --size");
}

static bool stop_at_once(void *calls, uint32_t percent) {
    *(int *)calls += percent < 100;
    return false;
}

TEST(a_caller_can_stop_the_conversion) {
    int calls = 0;
    const convert_job job = {.source = as_ppm(scene(40, 40)),
                             .options = {.progress = stop_at_once, .user = &calls}};
    convert_result result;
    host_error error;
    ck_assert(!convert_picture(NULL, &job, &result, &error));
    ASSERT_CONTAINS(error.message, "stopped");
    ck_assert_int_eq(calls, 1);
}
