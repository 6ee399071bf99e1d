/* The dither of 'cegtool encode', judged in linear light. */
#include "edsun_oracle.h"
#include "scene.h"

#include <math.h>

static image encoded(image source, const char *option) {
    test_assert_ended(ENCODE("a.ceg", as_ppm(source), option), 0, "");
    return edsun_shown(test_path("a.ceg"), 0, 0, RIVAL_NONE);
}

static image flat(int width, int rows, uint32_t colour) {
    const image picture = image_new(width, rows);
    for (int i = 0; i < width * rows; i++) {
        picture.pixels[i] = colour;
    }
    return picture;
}

static int code_at(image picture, int x, int y, int channel) {
    return (int)(*image_at(picture, x, y) >> 8 * channel & 255);
}

static bool is_grey(uint32_t colour) {
    return colour == (colour & 255) * 0x010101;
}

/* IEC 61966-2-1. */
static double light_of(int code) {
    return code <= 10 ? code / 255.0 / 12.92 : pow((code / 255.0 + 0.055) / 1.055, 2.4);
}

static double code_of(double light) {
    return 255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * pow(light, 1 / 2.4) - 0.055);
}

enum { BLUR_REACH = 3 };

/* After a Gaussian blur of one pixel, in linear light. */
static double blurred_code(image picture, int x, int y, int channel) {
    double sum = 0;
    double weights = 0;
    for (int down = -BLUR_REACH; down <= BLUR_REACH; down++) {
        for (int across = -BLUR_REACH; across <= BLUR_REACH; across++) {
            const double weight = exp(-(across * across + down * down) / 2.0);
            sum += weight * light_of(code_at(picture, x + across, y + down, channel));
            weights += weight;
        }
    }
    return code_of(sum / weights);
}

/* The root mean square, in codes. */
static double blurred_error(image a, image b) {
    double sum = 0;
    int count = 0;
    for (int y = BLUR_REACH; y < a.height - BLUR_REACH; y++) {
        for (int i = 3 * BLUR_REACH; i < 3 * (a.width - BLUR_REACH); i++, count++) {
            sum += pow(blurred_code(a, i / 3, y, i % 3) - blurred_code(b, i / 3, y, i % 3), 2);
        }
    }
    return sqrt(sum / count);
}

/* The chip has 0, 23, 31, 37 and 42. */
static const int shades[] = {3, 10, 17, 27, 40};

TEST_EACH(a_shade_that_the_chip_lacks_keeps_its_light_and_has_even_grain, COUNT(shades)) {
    const image source = flat(64, 110, shades[_i] * 0x010101);
    const image picture = encoded(source, "--rules=all");
    double sum = 0;
    for (int i = 0; i < 64 * 110; i++) {
        ck_assert(is_grey(picture.pixels[i]));
        sum += light_of((int)(picture.pixels[i] & 255));
    }
    ck_assert_double_eq_tol(code_of(sum / (64 * 110)), shades[_i], 0.3);
    /* Rounding to a plain VGA's steps of four codes gives 4 / sqrt(12). */
    ck_assert_double_lt(blurred_error(picture, source), 4 / sqrt(12));
}

TEST(for_a_real_card_the_light_follows_the_data_sheets_exponent) {
    const image picture = encoded(flat(64, 64, 0x0A0A0A), "--rules=sure");
    double sum = 0;
    for (int i = 0; i < 64 * 64; i++) {
        sum += pow(picture.pixels[i] >> 8 & 255, 2.3);
    }
    ck_assert_double_eq_tol(pow(sum / (64 * 64), 1 / 2.3), 10, 0.3);
}

/* The patch is flat, or has more colours than the palette. */
TEST_EACH(a_grey_stays_grey_beside_a_coloured_patch, 2) {
    const image source = flat(96, 96, 0x0C0C0C);
    const image patch = _i ? scene(32, 32) : flat(32, 32, 0x0A0AC8);
    for (int y = 0; y < 32; y++) {
        memcpy(image_at(source, 20, 8 + y), image_at(patch, 0, y), 32 * sizeof(uint32_t));
    }
    const image picture = encoded(source, "--rules=all");
    for (int i = 0; i < 96 * 96; i++) {
        ck_assert_msg(!is_grey(source.pixels[i]) || is_grey(picture.pixels[i]), "%d, %d is %06X",
                      i % 96, i / 96, picture.pixels[i]);
    }
}

/* Channels that are dithered apart would give pixels of pure green and blue here. */
TEST(a_brown_shadow_has_no_speckles_of_other_hues) {
    const image picture = encoded(flat(64, 64, 0x100C08), "--rules=all");
    for (int i = 0; i < 64 * 64; i++) {
        const int x = i % 64;
        ck_assert_int_ge(code_at(picture, x, i / 64, 2), code_at(picture, x, i / 64, 1));
        ck_assert_int_ge(code_at(picture, x, i / 64, 1), code_at(picture, x, i / 64, 0));
    }
}

TEST(what_the_palette_lacks_is_diffused_too) {
    const image source = scene(96, 64);
    const double undithered = blurred_error(encoded(source, "--dither=none"), source);
    ck_assert_double_lt(blurred_error(encoded(source, "--dither=diffuse"), source),
                        undithered * 0.7);
}

/* The 64 colours of an EGA. The chip has 84 and 86, but not 85. */
TEST(pixel_art_keeps_its_flat_colours) {
    const image source = image_new(64, 16);
    for (int i = 0; i < 64 * 16; i++) {
        source.pixels[i] = 85 * ((i & 0x30) << 12 | (i & 0xC) << 6 | (i & 3));
    }
    const image picture = encoded(source, "--rules=all");
    for (int i = 0; i < 64 * 16 * 3; i++) {
        const int wanted = code_at(source, i / 3 % 64, i / 3 / 64, i % 3);
        ck_assert_int_eq(code_at(picture, i / 3 % 64, i / 3 / 64, i % 3),
                         wanted == 85 ? 84 : wanted);
    }
}
