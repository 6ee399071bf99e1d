#include "image.h"

#include "test.h"

#include <png.h>
#include <stdlib.h>

image image_new(int width, int height) {
    const image picture = {width, height, 8,
                           test_keep(calloc((size_t)width * height + 1, sizeof(uint32_t)))};
    return picture;
}

image image_read(const char *path) {
    FILE *file = fopen(path, "rb");
    ck_assert_msg(file != NULL, "there is no %s", path);
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_init_io(png, file);
    png_read_png(png, info, PNG_TRANSFORM_IDENTITY, NULL);
    ck_assert_int_eq(png_get_color_type(png, info), PNG_COLOR_TYPE_RGB);
    image picture =
        image_new((int)png_get_image_width(png, info), (int)png_get_image_height(png, info));
    picture.depth = png_get_bit_depth(png, info);
    for (int y = 0; y < picture.height; y++) {
        const uint8_t *from = png_get_rows(png, info)[y];
        for (int i = 0; i < 3 * picture.width; i++, from += picture.depth / 8) {
            uint32_t *pixel = image_at(picture, i / 3, y);
            *pixel = picture.depth == 8 ? *pixel << 8 | from[0]
                                        : *pixel << 10 | from[0] << 2 | from[1] >> 6;
        }
    }
    png_destroy_read_struct(&png, &info, NULL);
    fclose(file);
    return picture;
}

static void write_difference(image actual, image expected, const char *path) {
    const image sheet = image_new(3 * actual.width, actual.height);
    for (int y = 0; y < actual.height; y++) {
        for (int x = 0; x < actual.width; x++) {
            const uint32_t wanted = *image_at(expected, x, y);
            const uint32_t got = *image_at(actual, x, y);
            *image_at(sheet, x, y) = 0xFF000000 | wanted;
            *image_at(sheet, actual.width + x, y) = 0xFF000000 | got;
            *image_at(sheet, 2 * actual.width + x, y) = wanted == got ? 0xFF000000 : 0xFFFFFFFF;
        }
    }
    png_image file = {.version = PNG_IMAGE_VERSION,
                      .width = sheet.width,
                      .height = sheet.height,
                      .format = PNG_FORMAT_BGRA};
    png_image_write_to_file(&file, path, 0, sheet.pixels, 0, NULL);
}

void image_assert_equal(image actual, image expected) {
    ck_assert_msg(actual.width == expected.width && actual.height == expected.height,
                  "the picture is %d x %d, not %d x %d", actual.width, actual.height,
                  expected.width, expected.height);
    for (int i = 0; i < actual.width * actual.height; i++) {
        if (actual.pixels[i] != expected.pixels[i]) {
            write_difference(actual, expected, test_path("difference.png"));
            ck_abort_msg("pixel %d, %d is %06x, not %06x: see %s", i % actual.width,
                         i / actual.width, actual.pixels[i], expected.pixels[i],
                         test_path("difference.png"));
        }
    }
}

int image_count(image picture, int x, int y, int width, int height, uint32_t colour) {
    int count = 0;
    for (int i = 0; i < width * height; i++) {
        count += *image_at(picture, x + i % width, y + i / width) == colour;
    }
    return count;
}
