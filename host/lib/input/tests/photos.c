/* Colour spaces, orientations, pixel shapes and damaged ends. The libraries write the files, and
 * the expected colours come from the standards' own formulas. */
#include "writing.h"

#include "input/picture_file.h"

#include <lcms2.h>
#include <math.h>
#include <png.h>
#include <stdio.h>
#include <tiffio.h>
#include <webp/encode.h>
#include <zlib.h>

#include <jpeglib.h>

static char warning[512];
static host_error error;
static input_colours got;

static void keep_warning(void *user, const char *message) {
    (void)user;
    snprintf(warning, sizeof warning, "%s", message);
}

static bool try_to_read(const char *path) {
    warning[0] = '\0';
    got = (input_colours){.path = path, .background = 0x0000FF, .warn = keep_warning};
    const bool done = input_read_colours(&got, &error);
    test_keep(done ? got.pixels : malloc(1));
    return done;
}

static void read_photo(const char *path) {
    ck_assert_msg(try_to_read(path), "%s", error.message);
}

static void assert_pixel(size_t index, uint32_t colour, int tolerance) {
    for (int channel = 0; channel < 3; channel++) {
        const int level = (int)(colour >> (16 - 8 * channel) & 255);
        ck_assert_msg(abs(got.pixels[index][channel] - level) <= tolerance,
                      "pixel %zu has %d in channel %d, and should be %06x", index,
                      got.pixels[index][channel], channel, colour);
    }
}

#define PHOTO(name) (SOURCE_ROOT "/testdata/photos/" name)

static const char *const photos[] = {
    PHOTO("adobe-rgb.jpg"), PHOTO("linear.png"), PHOTO("turned.png"), PHOTO("lossless.webp"),
    PHOTO("lzw.tif"),       PHOTO("no-end.jpg"), PHOTO("no-end.png")};

TEST_EACH(each_sample_has_the_answer_s_patches, COUNT(photos)) {
    const image answer = image_read(PHOTO("answer.png"));
    read_photo(photos[_i]);
    ck_assert_int_eq(got.width, answer.width);
    ck_assert_int_eq(got.rows, answer.height);
    for (int y = 8; y < answer.height; y += 16) {
        for (int x = 8; x < answer.width; x += 16) {
            assert_pixel((size_t)y * got.width + x, *image_at(answer, x, y), 3);
        }
    }
    ck_assert_int_eq(strstr(warning, "its end is missing") != NULL,
                     strstr(photos[_i], "no-end") != NULL);
}

/* ---- Writers. Each writes `subject` with `extras` into `file`. ---- */

enum { WIDTH = 16, ROWS = 8 };

static uint8_t subject[ROWS][WIDTH][4];
static struct {
    uint8_t profile[4096];
    uint32_t profile_size;
    uint8_t orientation;
    uint16_t across; /* pixels in a unit of length */
    uint16_t down;
    bool in_passes; /* interlaced, progressive or tiled */
    bool inks;
} extras;

/* The left half in one colour, and the right half in another. Both are 0xRRGGBBAA. */
static void paint(uint32_t left, uint32_t right) {
    for (int i = 0; i < WIDTH * ROWS; i++) {
        const uint32_t colour = i % WIDTH < WIDTH / 2 ? left : right;
        memcpy(subject[i / WIDTH][i % WIDTH], (uint8_t[]){BE32(colour)}, 4);
    }
    size = 0;
}

#define EXIF                                                                                       \
    'M', 'M', BE16(42), BE32(8), BE16(1), BE16(0x112), BE16(3), BE32(1), BE16(extras.orientation), \
        0, 0, BE32(0)

static void load(const char *path) {
    size_t length = 0;
    const void *bytes = test_read_file(path, &length);
    size = 0;
    put(bytes, length);
}

static void put_chunk(const char *name, const void *data, size_t length) {
    BYTES(BE32(length));
    put(name, 4);
    put(data, length);
    const uint32_t sum = crc32(0, file + size - length - 4, length + 4);
    BYTES(BE32(sum));
}

#define CHUNK(name, ...) put_chunk(name, (uint8_t[]){__VA_ARGS__}, sizeof((uint8_t[]){__VA_ARGS__}))

static void start_png(uint32_t width, uint32_t rows, uint8_t depth, uint8_t type) {
    put("\x89PNG\r\n\x1A\n", 8);
    CHUNK("IHDR", BE32(width), BE32(rows), depth, type, 0, 0, 0);
}

/* The data begins with `prefix` zeros. */
static void put_compressed(const char *name, size_t prefix, const void *data, size_t length) {
    uint8_t packed[8192] = {'p'};
    uLongf packed_size = sizeof packed - prefix;
    ck_assert_int_eq(compress(packed + prefix, &packed_size, data, length), Z_OK);
    put_chunk(name, packed, prefix + packed_size);
}

static void finish_png(const void *rows, size_t length) {
    put_compressed("IDAT", 0, rows, length);
    put_chunk("IEND", "", 0);
}

static void add_png_bytes(png_structp png, png_bytep bytes, size_t count) {
    (void)png;
    put(bytes, count);
}

static void write_png(void) {
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_set_write_fn(png, NULL, add_png_bytes, NULL);
    png_set_IHDR(png, info, WIDTH, ROWS, 8, PNG_COLOR_TYPE_RGBA, extras.in_passes, 0, 0);
    png_set_pHYs(png, info, extras.across, extras.down, PNG_RESOLUTION_UNKNOWN);
    png_write_info(png, info);
    if (extras.profile_size != 0) {
        put_compressed("iCCP", 3, extras.profile, extras.profile_size);
    }
    for (int row = png_set_interlace_handling(png) * ROWS, y = 0; y < row; y++) {
        png_write_row(png, subject[y % ROWS][0]);
    }
    if (extras.orientation != 0) {
        CHUNK("eXIf", EXIF);
    }
    png_write_end(png, NULL);
    png_destroy_write_struct(&png, &info);
}

static void write_jpeg(void) {
    struct jpeg_error_mgr errors;
    struct jpeg_compress_struct jpeg = {.err = jpeg_std_error(&errors)};
    jpeg_create_compress(&jpeg);
    unsigned char *to = file;
    unsigned long length = sizeof file;
    jpeg_mem_dest(&jpeg, &to, &length);
    jpeg.image_width = WIDTH;
    jpeg.image_height = ROWS;
    jpeg.input_components = 4;
    jpeg.in_color_space = extras.inks ? JCS_CMYK : JCS_EXT_RGBX;
    jpeg_set_defaults(&jpeg);
    jpeg_set_quality(&jpeg, 100, TRUE);
    jpeg.comp_info[0].h_samp_factor = jpeg.comp_info[0].v_samp_factor = 1;
    jpeg.write_Adobe_marker = FALSE;
    jpeg.X_density = extras.across;
    jpeg.Y_density = extras.down;
    if (extras.in_passes) {
        jpeg_simple_progression(&jpeg);
    }
    jpeg_start_compress(&jpeg, TRUE);
    const uint8_t exif[] = {'E', 'x', 'i', 'f', 0, 0, EXIF};
    jpeg_write_marker(&jpeg, JPEG_APP0 + 1, exif, sizeof exif);
    if (extras.profile_size != 0) {
        jpeg_write_icc_profile(&jpeg, extras.profile, extras.profile_size);
    }
    for (int y = 0; y < ROWS; y++) {
        jpeg_write_scanlines(&jpeg, (JSAMPROW[]){subject[y][0]}, 1);
    }
    jpeg_finish_compress(&jpeg);
    jpeg_destroy_compress(&jpeg);
    size = length;
}

static void write_tiff(void) {
    TIFF *tiff = TIFFOpen(test_path("a.tif"), "wb");
    TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, WIDTH);
    TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, ROWS);
    TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, 8);
    TIFFSetField(tiff, TIFFTAG_SAMPLESPERPIXEL, 4);
    TIFFSetField(tiff, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, extras.inks ? PHOTOMETRIC_SEPARATED : PHOTOMETRIC_RGB);
    TIFFSetField(tiff, TIFFTAG_EXTRASAMPLES, !extras.inks, (uint16_t[]){EXTRASAMPLE_UNASSALPHA});
    TIFFSetField(tiff, TIFFTAG_ORIENTATION, extras.orientation != 0 ? extras.orientation : 1);
    TIFFSetField(tiff, TIFFTAG_XRESOLUTION, (double)extras.across);
    TIFFSetField(tiff, TIFFTAG_YRESOLUTION, (double)extras.down);
    if (extras.profile_size != 0) {
        TIFFSetField(tiff, TIFFTAG_ICCPROFILE, extras.profile_size, extras.profile);
    }
    if (extras.in_passes) {
        uint8_t tile[32][32][4] = {{{0}}};
        for (int y = 0; y < ROWS; y++) {
            memcpy(tile[y], subject[y], sizeof subject[y]);
        }
        TIFFSetField(tiff, TIFFTAG_TILEWIDTH, 32);
        TIFFSetField(tiff, TIFFTAG_TILELENGTH, 32);
        TIFFWriteEncodedTile(tiff, 0, tile, sizeof tile);
    } else {
        TIFFWriteEncodedStrip(tiff, 0, subject, sizeof subject);
    }
    TIFFClose(tiff);
    load(test_path("a.tif"));
}

static void write_bmp(void) {
    enum { AT_PIXELS = 14 + 124 };
    memset(file, 0, sizeof file);
    BYTES('B', 'M', LE32(0), LE32(0), LE32(AT_PIXELS), LE32(124), LE32(WIDTH), LE32(0U - ROWS),
          LE16(1), LE16(32), LE32(3), LE32(0), LE32(extras.across), LE32(extras.down), LE32(0),
          LE32(0), LE32(0xFF), LE32(0xFF00), LE32(0xFF0000), LE32(0xFF000000), 'D', 'E', 'B', 'M');
    PATCH(14 + 112, LE32(124 + sizeof subject), LE32(extras.profile_size));
    size = AT_PIXELS;
    put(subject, sizeof subject);
    put(extras.profile, extras.profile_size);
}

static void write_webp(void) {
    enum { HAS_PROFILE = 0x20, HAS_ALPHA = 0x10, HAS_EXIF = 8, RIFF_HEADER = 12 };
    uint8_t *plain = NULL;
    const size_t length = WebPEncodeLosslessRGBA(subject[0][0], WIDTH, ROWS, 4 * WIDTH, &plain);
    put("RIFF....WEBPVP8X", 16);
    BYTES(LE32(10), LE32(HAS_EXIF | HAS_ALPHA | (extras.profile_size != 0 ? HAS_PROFILE : 0)),
          WIDTH - 1, 0, 0, ROWS - 1, 0, 0);
    if (extras.profile_size != 0) {
        BYTES('I', 'C', 'C', 'P', LE32(extras.profile_size));
        put(extras.profile, (extras.profile_size + 1) & ~1U);
    }
    put(plain + RIFF_HEADER, length - RIFF_HEADER);
    BYTES('E', 'X', 'I', 'F', LE32(26), EXIF);
    PATCH(4, LE32(size - 8));
    WebPFree(plain);
}

/* WebP cannot say a pixel's shape, and BMP has no Exif. */
static void (*const writers[])(void) = {write_webp, write_png, write_jpeg, write_tiff, write_bmp};

/* ---- Colour spaces ---- */

static double srgb_to_light(double value) {
    return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

static uint32_t srgb_of_light(double light) {
    return (uint32_t)lround(
        255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * pow(light, 1 / 2.4) - 0.055));
}

/* The matrix follows from the two sets of primaries. */
static uint32_t srgb_of_display_p3(int red, int green, int blue) {
    const double r = srgb_to_light(red / 255.0);
    const double g = srgb_to_light(green / 255.0);
    const double b = srgb_to_light(blue / 255.0);
    return srgb_of_light(1.2249 * r - 0.2249 * g) << 16 |
           srgb_of_light(-0.0421 * r + 1.0421 * g) << 8 |
           srgb_of_light(-0.0196 * r - 0.0786 * g + 1.0983 * b);
}

static void embed(cmsHPROFILE profile) {
    extras.profile_size = sizeof extras.profile;
    ck_assert(cmsSaveProfileToMem(profile, extras.profile, &extras.profile_size));
    cmsCloseProfile(profile);
}

static void embed_display_p3(void) {
    cmsToneCurve *curve = cmsBuildParametricToneCurve(
        NULL, 4, (double[]){2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045});
    embed(
        cmsCreateRGBProfile(&(cmsCIExyY){0.3127, 0.329, 1},
                            &(cmsCIExyYTRIPLE){{0.68, 0.32, 1}, {0.265, 0.69, 1}, {0.15, 0.06, 1}},
                            (cmsToneCurve *[]){curve, curve, curve}));
    cmsFreeToneCurve(curve);
}

TEST_EACH(display_p3_becomes_srgb_in_every_format, COUNT(writers)) {
    embed_display_p3();
    paint(0xC85040FF, 0x60A070FF);
    writers[_i]();
    read_photo(saved(size));
    assert_pixel(0, srgb_of_display_p3(0xC8, 0x50, 0x40), 2);
    assert_pixel(WIDTH - 1, srgb_of_display_p3(0x60, 0xA0, 0x70), 2);
    ck_assert_str_eq(warning, "");
}

TEST(a_palette_is_converted_too_and_code_points_come_before_gamma) {
    start_png(1, 1, 8, PNG_COLOR_TYPE_PALETTE);
    CHUNK("gAMA", BE32(100000));
    CHUNK("cICP", 12, 13, 0, 1);
    CHUNK("PLTE", 0xC8, 0x50, 0x40);
    finish_png("\0", 2);
    read_photo(saved(size));
    assert_pixel(0, srgb_of_display_p3(0xC8, 0x50, 0x40), 1);
}

/* Video's black is 16 and its white 235, or 256 times that. */
TEST_EACH(a_narrow_range_is_widened, 4) {
    static const uint8_t types[] = {PNG_COLOR_TYPE_RGB, PNG_COLOR_TYPE_RGB, PNG_COLOR_TYPE_PALETTE,
                                    PNG_COLOR_TYPE_GRAY};
    static const char rows[][8] = {"\0\x10\x59\xEB", "\0\x08\0\x59\0\xEB", "\0", "\0\x59"};
    start_png(1, 1, _i == 1 ? 16 : 8, types[_i]);
    CHUNK("cICP", 1, 13, 0, 0);
    if (types[_i] == PNG_COLOR_TYPE_PALETTE) {
        CHUNK("PLTE", 16, 0x59, 250);
    }
    finish_png(rows[_i], _i == 0 ? 4 : _i == 1 ? 7 : 2);
    read_photo(saved(size));
    assert_pixel(0, _i == 3 ? 0x555555 : 0x0055FF, 0);
    ck_assert_str_eq(warning, "");
}

/* The first row of the matrix from each set of primaries to BT.709's, as BT.2407 and the
 * chromaticities give it, and the exponent of each transfer function. */
TEST_EACH(the_primaries_count_whatever_the_transfer_function, 3) {
    static const struct {
        uint8_t primaries, transfer;
        double red, green, blue, exponent;
    } cases[] = {{9, 14, 1.6605, -0.5876, -0.0728, 2.4},
                 {5, 5, 1.0440, -0.0440, 0, 2.8},
                 {6, 4, 0.9395, 0.0502, 0.0103, 2.2}};
    start_png(1, 1, 8, PNG_COLOR_TYPE_RGB);
    CHUNK("cICP", cases[_i].primaries, cases[_i].transfer, 0, 1);
    finish_png("\0\xCC\x66\x99", 4);
    read_photo(saved(size));
    const double e = cases[_i].exponent;
    const double red =
        cases[_i].red * pow(0.8, e) + cases[_i].green * pow(0.4, e) + cases[_i].blue * pow(0.6, e);
    ck_assert_int_le(abs(got.pixels[0][0] - (int)srgb_of_light(red)), 1);
    ck_assert_str_eq(warning, "");
}

TEST_EACH(code_points_that_are_not_obeyed_get_a_warning, 4) {
    static const uint8_t codes[][4] = {{9, 16, 0, 1}, {10, 13, 0, 1}, {1, 9, 0, 1}, {1, 13, 1, 1}};
    static const char *const causes[] = {"HDR", "primaries 10", "transfer function 9",
                                         "not in RGB"};
    start_png(1, 1, 8, PNG_COLOR_TYPE_RGB);
    put_chunk("cICP", codes[_i], 4);
    finish_png("\0\x80\x80\x80", 4);
    read_photo(saved(size));
    ASSERT_CONTAINS(warning, causes[_i]);
}

TEST_EACH(each_way_to_say_srgb_changes_no_value, 3) {
    uint8_t row[1 + 3 * 256] = {0};
    for (size_t i = 1; i < sizeof row; i++) {
        row[i] = (uint8_t)(i * 7);
    }
    start_png(256, 1, 8, PNG_COLOR_TYPE_RGB);
    CHUNK("gAMA", BE32(_i == 0 ? 45455 : 100000));
    CHUNK("cHRM", BE32(31270), BE32(32900), BE32(64000), BE32(33000), BE32(30000), BE32(60000),
          BE32(15000), BE32(6000));
    if (_i == 1) {
        CHUNK("sRGB", 0);
    } else if (_i == 2) {
        embed(cmsCreate_sRGBProfile());
        put_compressed("iCCP", 3, extras.profile, extras.profile_size);
    }
    finish_png(row, sizeof row);
    read_photo(saved(size));
    ck_assert_mem_eq(got.pixels, row + 1, sizeof row - 1);
}

/* In eight bits the first would be black. */
TEST_EACH(linear_greys_keep_their_shadows, 4) {
    const bool deep = _i % 2;
    start_png(2, 1, deep ? 16 : 8, PNG_COLOR_TYPE_GRAY);
    if (_i < 2) {
        CHUNK("gAMA", BE32(100000));
    } else {
        cmsToneCurve *curve = cmsBuildGamma(NULL, 1);
        embed(cmsCreateGrayProfile(cmsD50_xyY(), curve));
        cmsFreeToneCurve(curve);
        put_compressed("iCCP", 3, extras.profile, extras.profile_size);
    }
    finish_png(deep ? "\0\0\x64\x80\x80" : "\0\1\x80", deep ? 5 : 3);
    read_photo(saved(size));
    assert_pixel(0, 0x010101 * srgb_of_light(deep ? 100 / 65535.0 : 1 / 255.0), 1);
    assert_pixel(1, 0x010101 * srgb_of_light(128 / 255.0), 1);
}

TEST_EACH(a_damaged_profile_is_ignored_with_a_warning, COUNT(writers)) {
    extras.profile_size = 200;
    paint(0xC85040FF, 0);
    writers[_i]();
    read_photo(saved(size));
    assert_pixel(0, 0xC85040, 1);
    ASSERT_CONTAINS(warning, "its colour profile is damaged");
}

TEST_EACH(inks_without_a_profile_each_take_one_primary, 3) {
    extras.inks = true;
    extras.in_passes = _i == 2;
    paint(0xFF000000, 0x00FF0080);
    (_i == 0 ? write_jpeg : write_tiff)();
    read_photo(saved(size));
    assert_pixel(0, 0x00FFFF, 1);
    assert_pixel(WIDTH * ROWS - 1, 0x7F007F, 1);
}

TEST_EACH(alpha_shows_the_background, 2) {
    paint(0xFF000080, 0x12345600);
    (_i == 0 ? write_webp : write_tiff)();
    read_photo(saved(size));
    assert_pixel(0, 0x80007F, 1);
    assert_pixel(WIDTH - 1, 0x0000FF, 0);
}

/* ---- Orientation and shape ---- */

/* By Exif's table, the stored left half ends up at the left, right, right, left, top, top, bottom
 * and bottom. The stored top row ends up at the top, top, bottom, bottom, left, right, right, left.
 */
TEST_EACH(every_format_is_turned_upright, 8 * (COUNT(writers) - 1)) {
    extras.orientation = 1 + _i % 8;
    extras.in_passes = _i % 3 == 0;
    paint(0x000000FF, 0x808080FF);
    memset(subject[0], 0xFF, sizeof subject[0] / 2);
    writers[_i / 8]();
    read_photo(saved(size));
    const uint32_t width = extras.orientation <= 4 ? WIDTH : ROWS;
    ck_assert_uint_eq(got.width, width);
    const size_t corners[] = {0, width - 1, WIDTH * ROWS - 1, WIDTH * ROWS - width};
    assert_pixel(corners[_i % 4], 0xFFFFFF, 2);
}

TEST_EACH(a_pixel_s_shape_comes_from_the_resolutions, COUNT(writers) - 1) {
    const struct {
        uint16_t across, down;
        uint8_t orientation;
        double tallness;
    } cases[] = {{240, 100, 1, 2.4}, {2835, 2834, 1, 1}, {300, 1, 1, 1}, {200, 100, 6, 0.5}};
    for (size_t i = 0; i < COUNT(cases) - (writers[_i + 1] == write_bmp); i++) {
        extras.across = cases[i].across;
        extras.down = cases[i].down;
        extras.orientation = cases[i].orientation;
        paint(0, 0);
        writers[_i + 1]();
        read_photo(saved(size));
        ck_assert_double_eq_tol(got.pixel_tallness, cases[i].tallness, 1e-6);
    }
}

TEST(an_ilbm_says_its_pixels_shape_itself) {
    put("FORM\0\0\0\x2AILBMBMHD", 16);
    BYTES(BE32(20), BE16(16), BE16(1), BE32(0), 1, 0, 0, 0, BE16(0), 5, 12, BE16(640), BE16(200));
    BYTES('B', 'O', 'D', 'Y', BE32(2), 0, 0);
    read_photo(saved(size));
    ck_assert_double_eq_tol(got.pixel_tallness, 2.4, 1e-6);
}

/* ---- Files that are refused, or nearly ---- */

TEST_EACH(a_file_cut_anywhere_has_all_its_pixels_and_a_warning_or_is_refused, 2 * 3) {
    uint64_t seed = 1990;
    for (size_t i = 0; i < sizeof subject; i++) {
        ((uint8_t *)subject)[i] = (uint8_t)test_random(&seed);
    }
    extras.in_passes = _i % 2;
    writers[_i / 2]();
    read_photo(saved(size));
    const void *whole = got.pixels;
    const size_t end = writers[_i / 2] == write_jpeg ? 2 : 16; /* bytes that hold no pixel */
    for (size_t length = 1; length < size; length++) {
        if (try_to_read(saved(length))) {
            ck_assert_mem_eq(got.pixels, whole, sizeof *got.pixels * WIDTH * ROWS);
            ASSERT_CONTAINS(warning, "its end is missing");
        } else {
            ck_assert_msg(length < size - end, "%zu of %zu: %s", length, size, error.message);
        }
    }
}

static const char *const refusals[][3] = {
    {"\0\0\0\x18"
     "ftypheic\0\0\0\0mif1heic",
     "HEIC", "heif-convert"},
    {"\0\0\0\x18"
     "ftypmif1\0\0\0\0mif1avif",
     "AVIF", "avifdec"},
    {"\0\0\0\x0CJXL \r\n\x87\n\0\0\0\x14"
     "ftypjxl ",
     "JPEG XL", "djxl"},
    {"\xEF\xBB\xBF<?xml ?>\n<svg width=", "SVG", "rsvg-convert"},
    {"<svg xmlns='http://www.w3", "SVG", "rsvg-convert"},
    {"%PDF-1.7\n1 0 obj\n<< /Type", "PDF", "pdftoppm"},
    {"%!PS-Adobe-3.0 EPSF-3.0\n", "PostScript", "gs "},
};

TEST_EACH(a_format_with_no_decoder_is_named_with_a_way_to_convert_it, COUNT(refusals)) {
    put(refusals[_i][0], 24);
    ck_assert(!try_to_read(saved(size)));
    ASSERT_CONTAINS(error.message, refusals[_i][1]);
    ASSERT_CONTAINS(error.message, refusals[_i][2]);
}

static bool refuse_size(const input_colours *colours, host_error *refusal) {
    return host_fail(refusal, "%u x %u", colours->width, colours->rows);
}

TEST(the_caller_can_refuse_a_size_before_any_pixel_is_decoded) {
    extras.orientation = 6;
    write_jpeg();
    input_colours colours = {.path = saved(size - 4), .check_size = refuse_size};
    ck_assert(!input_read_colours(&colours, &error));
    ck_assert_str_eq(error.message, "8 x 16");
}
