/* Every layout of a TIFF gives the pixels of the same picture as a PNG. The samples are computed
 * here by TIFF 6.0, and libtiff only stores them. */
#include "commands.h"

#include "input/picture_file.h"

#include <math.h>
#include <png.h>
#include <tiffio.h>

/* The last tiles and the last strip are only partly filled, and no row ends with a whole byte. */
enum { WIDTH = 21, ROWS = 19, TILE = 16, STRIP_ROWS = 8, MOST_SAMPLES = 6, BEHIND = 0x2040C0 };

static const uint16_t models[] = {
    PHOTOMETRIC_MINISBLACK, PHOTOMETRIC_MINISWHITE, PHOTOMETRIC_PALETTE, PHOTOMETRIC_RGB,
    PHOTOMETRIC_SEPARATED,  PHOTOMETRIC_YCBCR,      PHOTOMETRIC_CIELAB,  PHOTOMETRIC_ICCLAB};

typedef struct {
    uint16_t bits;
    uint16_t format;
} depth;

enum { UINT = SAMPLEFORMAT_UINT, REAL = SAMPLEFORMAT_IEEEFP };
static const depth depths[] = {{1, UINT},  {2, UINT},  {4, UINT},  {6, UINT},  {8, UINT},
                               {12, UINT}, {16, UINT}, {24, UINT}, {32, UINT}, {10, UINT},
                               {16, REAL}, {24, REAL}, {32, REAL}, {64, REAL}};

typedef struct {
    uint16_t count;
    uint16_t meanings[2];
} extra_samples;

static const extra_samples extras[] = {{0, {0}},
                                       {1, {EXTRASAMPLE_UNASSALPHA}},
                                       {1, {EXTRASAMPLE_ASSOCALPHA}},
                                       {1, {EXTRASAMPLE_UNSPECIFIED}},
                                       {2, {EXTRASAMPLE_UNSPECIFIED, EXTRASAMPLE_UNASSALPHA}}};

typedef struct {
    uint16_t model;
    depth depth;
    extra_samples extra;
    bool in_planes;
    bool tiled;
    bool compressed; /* and big-endian */
} layout;

static double samples[ROWS][WIDTH][MOST_SAMPLES]; /* from 0 to 1 */
static uint8_t expected[ROWS][WIDTH][4];
static uint16_t map[3][1 << 16];
static char warning[512];

/* ---- The picture ---- */

static bool is_lab(const layout *l) {
    return l->model == PHOTOMETRIC_CIELAB || l->model == PHOTOMETRIC_ICCLAB;
}

static int colours_of(const layout *l) {
    return l->model == PHOTOMETRIC_SEPARATED                                           ? 4
           : l->model == PHOTOMETRIC_RGB || l->model == PHOTOMETRIC_YCBCR || is_lab(l) ? 3
                                                                                       : 1;
}

static uint16_t last_extra(const layout *l) {
    return l->extra.count == 0 ? EXTRASAMPLE_UNSPECIFIED : l->extra.meanings[l->extra.count - 1];
}

static double most_of(const layout *l) {
    return l->depth.format == REAL ? 1024 : ldexp(1, l->depth.bits) - 1;
}

/* A level from 0 to `top` that the depth holds exactly. */
static double random_level(const layout *l, uint64_t *seed, double top) {
    return round(test_random(seed) % 1001 / 1000.0 * top * most_of(l)) / most_of(l);
}

/* Through XYZ under D50, by the matrix of the ICC's sRGB profile. */
static void set_lab(const layout *l, const double *rgb, double *to) {
    static const double matrix[3][3] = {
        {0.4361, 0.3851, 0.1431}, {0.2225, 0.7169, 0.0606}, {0.0139, 0.0971, 0.7141}};
    double f[3];
    for (int i = 0; i < 3; i++) {
        double sum = 0;
        for (int c = 0; c < 3; c++) {
            sum += matrix[i][c] * pow((rgb[c] + 0.055) / 1.055, 2.4);
        }
        f[i] = cbrt(sum / (matrix[i][0] + matrix[i][1] + matrix[i][2]));
    }
    const double codes = most_of(l) + 1;
    const double ab[] = {500 * (f[0] - f[1]), 200 * (f[1] - f[2])};
    to[0] = 1.16 * f[1] - 0.16;
    for (int i = 0; i < 2; i++) {
        const double zero = l->model == PHOTOMETRIC_ICCLAB ? codes / 2 : codes;
        to[1 + i] = fmod(round(ab[i] / 256 * codes) + zero, codes) / most_of(l);
    }
}

static void set_ycbcr(const layout *l, const double *rgb, double *to) {
    const double middle = (most_of(l) + 1) / 2 / most_of(l);
    to[0] = 0.299 * rgb[0] + 0.587 * rgb[1] + 0.114 * rgb[2];
    to[1] = middle + (rgb[2] - to[0]) / 1.772;
    to[2] = middle + (rgb[0] - to[0]) / 1.402;
}

static void choose_pixel(const layout *l, uint64_t *seed, double *to, uint8_t *rgba) {
    const int colours = colours_of(l);
    for (int i = 0; i < l->extra.count; i++) {
        to[colours + i] = random_level(l, seed, 1);
    }
    const bool has_alpha = last_extra(l) != EXTRASAMPLE_UNSPECIFIED;
    const double alpha = has_alpha ? to[colours + l->extra.count - 1] : 1;
    const double factor = last_extra(l) == EXTRASAMPLE_ASSOCALPHA ? alpha : 1;
    double pure[4] = {0};
    for (int c = 0; c < colours; c++) {
        to[c] = random_level(l, seed, factor);
        pure[c] = factor > 0 ? to[c] / factor : 0;
    }
    double rgb[3];
    for (int c = 0; c < 3; c++) {
        rgb[c] = l->model == PHOTOMETRIC_MINISBLACK   ? pure[0]
                 : l->model == PHOTOMETRIC_MINISWHITE ? 1 - pure[0]
                 : l->model == PHOTOMETRIC_PALETTE    ? map[c][lround(to[0] * most_of(l))] / 65535.0
                 : l->model == PHOTOMETRIC_SEPARATED  ? (1 - pure[c]) * (1 - pure[3])
                 : is_lab(l) ? 0.4 + 0.4 * pure[c] /* where a step of a or b is small */
                             : pure[c];
        rgba[c] = (uint8_t)lround(255 * rgb[c]);
    }
    rgba[3] = (uint8_t)lround(255 * alpha);
    if (is_lab(l)) {
        set_lab(l, rgb, to);
    } else if (l->model == PHOTOMETRIC_YCBCR) {
        set_ycbcr(l, (double[]){to[0], to[1], to[2]}, to);
    }
}

/* ---- Its files ---- */

static uint64_t code_of(const layout *l, double level) {
    const int bits = l->depth.bits;
    if (l->depth.format != REAL) {
        return (uint64_t)llround(fmin(fmax(level, 0), 1) * most_of(l));
    }
    uint64_t wide = 0;
    memcpy(&wide, &level, sizeof wide);
    if (bits == 64 || level == 0) {
        return wide;
    }
    const int fraction_bits = bits == 16 ? 10 : bits == 24 ? 16 : 23;
    const uint64_t bias = bits == 16 ? 15 : bits == 24 ? 63 : 127;
    return (wide - ((1023 - bias) << 52)) >> (52 - fraction_bits);
}

/* libtiff takes whole bytes in this machine's order, and other depths with the high bit first. */
static void store(uint8_t *row, size_t index, size_t bits, uint64_t code) {
    const bool low_first = bits % 8 == 0 && *(const uint8_t *)&(const uint16_t){1};
    for (size_t bit = 0; bit < bits; bit++) {
        const size_t at = index * bits + (low_first ? bit ^ 7 : bits - 1 - bit);
        row[at / 8] |= (uint8_t)((code >> bit & 1) << (7 - at % 8));
    }
}

static void write_piece(TIFF *tiff, const layout *l, int left, int top, int plane) {
    const int count = l->in_planes ? 1 : colours_of(l) + l->extra.count;
    const int width = l->tiled ? TILE : WIDTH;
    const int rows = l->tiled ? TILE : ROWS - top < STRIP_ROWS ? ROWS - top : STRIP_ROWS;
    const size_t row_size = ((size_t)width * count * l->depth.bits + 7) / 8;
    uint8_t piece[TILE * WIDTH * MOST_SAMPLES * 8] = {0};
    for (int y = 0; y < rows && top + y < ROWS; y++) {
        for (int i = 0; i < width * count && left + i / count < WIDTH; i++) {
            store(piece + y * row_size, i, l->depth.bits,
                  code_of(l, samples[top + y][left + i / count][plane + i % count]));
        }
    }
    const tmsize_t size = (tmsize_t)(rows * row_size);
    ck_assert(
        size ==
        (l->tiled
             ? TIFFWriteEncodedTile(tiff, TIFFComputeTile(tiff, left, top, 0, plane), piece, size)
             : TIFFWriteEncodedStrip(tiff, TIFFComputeStrip(tiff, top, plane), piece, size)));
}

static TIFF *start_tiff(const char *path, const layout *l) {
    TIFFSetErrorHandlerExt(NULL); /* the reader's, which knows only its own files */
    TIFF *tiff = TIFFOpen(path, l->compressed ? "wb" : "wl");
    TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, WIDTH);
    TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, ROWS);
    TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, l->depth.bits);
    TIFFSetField(tiff, TIFFTAG_SAMPLEFORMAT, l->depth.format);
    TIFFSetField(tiff, TIFFTAG_SAMPLESPERPIXEL, colours_of(l) + l->extra.count);
    TIFFSetField(tiff, TIFFTAG_EXTRASAMPLES, l->extra.count, l->extra.meanings);
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, l->model);
    TIFFSetField(tiff, TIFFTAG_PLANARCONFIG,
                 l->in_planes ? PLANARCONFIG_SEPARATE : PLANARCONFIG_CONTIG);
    TIFFSetField(tiff, TIFFTAG_COMPRESSION,
                 l->compressed ? COMPRESSION_PACKBITS : COMPRESSION_NONE);
    if (l->model == PHOTOMETRIC_PALETTE) {
        TIFFSetField(tiff, TIFFTAG_COLORMAP, map[0], map[1], map[2]);
    } else if (l->model == PHOTOMETRIC_YCBCR) {
        TIFFSetField(tiff, TIFFTAG_YCBCRSUBSAMPLING, 1, 1);
    }
    if (l->tiled) {
        TIFFSetField(tiff, TIFFTAG_TILEWIDTH, TILE);
        TIFFSetField(tiff, TIFFTAG_TILELENGTH, TILE);
    } else {
        TIFFSetField(tiff, TIFFTAG_ROWSPERSTRIP, STRIP_ROWS);
    }
    return tiff;
}

static void write_tiff(const char *path, const layout *l) {
    TIFF *tiff = start_tiff(path, l);
    for (int plane = 0; plane < (l->in_planes ? colours_of(l) + l->extra.count : 1); plane++) {
        for (int top = 0; top < ROWS; top += l->tiled ? TILE : STRIP_ROWS) {
            for (int left = 0; left < WIDTH; left += l->tiled ? TILE : WIDTH) {
                write_piece(tiff, l, left, top, plane);
            }
        }
    }
    TIFFClose(tiff);
}

static void keep_warning(void *user, const char *message) {
    (void)user;
    snprintf(warning, sizeof warning, "%s", message);
}

static uint8_t *read_pixels(const char *path, const char *name) {
    host_error error;
    input_colours got = {.path = path, .background = BEHIND, .warn = keep_warning};
    ck_assert_msg(input_read_colours(&got, &error), "%s: %s", name, error.message);
    ck_assert(got.width == WIDTH && got.rows == ROWS);
    return (uint8_t *)got.pixels;
}

static uint8_t *pixels_as_png(const char *path) {
    png_image png = {
        .version = PNG_IMAGE_VERSION, .width = WIDTH, .height = ROWS, .format = PNG_FORMAT_RGBA};
    ck_assert(png_image_write_to_file(&png, path, false, expected, 0, NULL));
    return read_pixels(path, "the PNG");
}

static void assert_alike(const char *path, const layout *l, const uint8_t *wanted, int tolerance) {
    char name[160];
    snprintf(name, sizeof name, "model %u, %u bits of format %u, %u extras ending in %u%s%s%s",
             l->model, l->depth.bits, l->depth.format, l->extra.count, last_extra(l),
             l->in_planes ? ", planes" : "", l->tiled ? ", tiles" : "",
             l->compressed ? ", compressed" : "");
    uint8_t *got = read_pixels(path, name);
    for (int i = 0; i < 3 * WIDTH * ROWS; i++) {
        if (abs(got[i] - wanted[i]) > tolerance) {
            ck_abort_msg("%s: pixel %d has %d, and not %d", name, i / 3, got[i], wanted[i]);
        }
    }
    ck_assert_str_eq(warning, "");
    free(got);
}

static void choose_picture(const layout *l) {
    uint64_t seed = 1992;
    for (size_t i = 0; l->model == PHOTOMETRIC_PALETTE && i < (size_t)3 << l->depth.bits; i++) {
        map[i % 3][i / 3] = (uint16_t)(257 * (uint8_t)test_random(&seed));
    }
    for (int i = 0; i < WIDTH * ROWS; i++) {
        choose_pixel(l, &seed, samples[i / WIDTH][i % WIDTH], expected[i / WIDTH][i % WIDTH]);
    }
}

/* ---- Tests ---- */

/* TIFF defines the other combinations badly or not at all. */
static bool makes_sense(const layout *l) {
    const bool multiplied = last_extra(l) == EXTRASAMPLE_ASSOCALPHA;
    const bool is_unsigned = l->depth.format == UINT;
    if (l->model == PHOTOMETRIC_PALETTE) {
        return is_unsigned && l->depth.bits <= 16 && !multiplied;
    }
    if (is_lab(l) || l->model == PHOTOMETRIC_YCBCR) {
        return is_unsigned && (l->depth.bits == 8 || l->depth.bits == 16) &&
               !(multiplied && is_lab(l));
    }
    return true;
}

TEST_EACH(each_model_depth_alpha_and_arrangement_is_like_the_png, COUNT(models)) {
    const char *tiff = test_path("a.tif");
    const char *png = test_path("a.png");
    for (size_t i = 0; i < COUNT(depths) * COUNT(extras); i++) {
        layout l = {.model = models[_i],
                    .depth = depths[i / COUNT(extras)],
                    .extra = extras[i % COUNT(extras)]};
        if (!makes_sense(&l)) {
            continue;
        }
        choose_picture(&l);
        uint8_t *wanted = pixels_as_png(png);
        /* These models round once more on their way to RGB. */
        const int tolerance = is_lab(&l)                                            ? 3
                              : colours_of(&l) == 4 || l.model == PHOTOMETRIC_YCBCR ? 2
                                                                                    : 1;
        for (int arrangement = 0; arrangement < 8; arrangement++) {
            l.in_planes = arrangement & 1;
            l.tiled = arrangement & 2;
            l.compressed = arrangement & 4;
            /* libtiff has no YCbCr with extra samples, unless they are in planes. */
            if (l.model != PHOTOMETRIC_YCBCR || l.extra.count == 0 || l.in_planes) {
                write_tiff(tiff, &l);
                assert_alike(tiff, &l, wanted, tolerance);
            }
        }
        free(wanted);
    }
}

static const uint16_t subsamplings[][2] = {{2, 1}, {2, 2}, {4, 1}, {4, 2}, {4, 4}};

/* Each pixel has a Y of its own. Cb and Cr change every four pixels, so no block straddles. */
static uint8_t ycbcr_at(int x, int y, int channel) {
    return (uint8_t)(channel == 0   ? 70 + 3 * x + 2 * y
                     : channel == 1 ? 100 + x / 4 * 9
                                    : 150 - y / 4 * 11);
}

static void write_subsampled(TIFF *tiff, bool tiled, int left, int top, const uint16_t *block) {
    uint8_t piece[4 * TILE * TILE];
    uint8_t *to = piece;
    for (int y = top; y < top + (tiled ? TILE : STRIP_ROWS) && (tiled || y < ROWS); y += block[1]) {
        for (int x = left; x < left + (tiled ? TILE : WIDTH); x += block[0]) {
            for (int i = 0; i < block[0] * block[1]; i++) {
                *to++ = ycbcr_at(x + i % block[0], y + i / block[0], 0);
            }
            *to++ = ycbcr_at(x, y, 1);
            *to++ = ycbcr_at(x, y, 2);
        }
    }
    if (tiled) {
        TIFFWriteRawTile(tiff, TIFFComputeTile(tiff, left, top, 0, 0), piece, to - piece);
    } else {
        TIFFWriteRawStrip(tiff, TIFFComputeStrip(tiff, top, 0), piece, to - piece);
    }
}

TEST_EACH(subsampled_pixels_share_their_chroma, 2 * COUNT(subsamplings)) {
    const layout l = {.model = PHOTOMETRIC_YCBCR, .depth = {8, UINT}, .tiled = _i % 2};
    const uint16_t *block = subsamplings[_i / 2];
    TIFF *tiff = start_tiff(test_path("a.tif"), &l);
    TIFFSetField(tiff, TIFFTAG_YCBCRSUBSAMPLING, block[0], block[1]);
    for (int top = 0; top < ROWS; top += l.tiled ? TILE : STRIP_ROWS) {
        for (int left = 0; left < WIDTH; left += l.tiled ? TILE : WIDTH) {
            write_subsampled(tiff, l.tiled, left, top, block);
        }
    }
    TIFFClose(tiff);
    uint8_t wanted[WIDTH * ROWS][3];
    for (int i = 0; i < WIDTH * ROWS; i++) {
        const double y = ycbcr_at(i % WIDTH, i / WIDTH, 0);
        const double cb = ycbcr_at(i % WIDTH, i / WIDTH, 1) - 128;
        const double cr = ycbcr_at(i % WIDTH, i / WIDTH, 2) - 128;
        wanted[i][0] = (uint8_t)lround(y + 1.402 * cr);
        wanted[i][1] = (uint8_t)lround(y - 0.344136 * cb - 0.714136 * cr);
        wanted[i][2] = (uint8_t)lround(y + 1.772 * cb);
    }
    assert_alike(test_path("a.tif"), &l, (const uint8_t *)wanted, 1);
}

TEST(indices_in_tiles_reach_the_chip) {
    const layout l = {
        .model = PHOTOMETRIC_PALETTE, .depth = {4, UINT}, .extra = extras[1], .tiled = true};
    choose_picture(&l);
    write_tiff(test_path("a.tif"), &l);
    const image shown = RENDER(test_path("a.tif"));
    for (int i = 0; i < WIDTH * ROWS; i++) {
        const uint8_t *colour = expected[i / WIDTH][i % WIDTH];
        ck_assert_uint_eq(shown.pixels[i], colour[0] << 16 | colour[1] << 8 | colour[2]);
    }
}

TEST(light_beyond_white_is_clipped_with_a_warning) {
    const layout l = {.model = PHOTOMETRIC_MINISBLACK, .depth = {32, REAL}};
    samples[0][0][0] = 4;
    write_tiff(test_path("a.tif"), &l);
    ck_assert_uint_eq(*(uint8_t *)test_keep(read_pixels(test_path("a.tif"), "HDR")), 255);
    ASSERT_CONTAINS(warning, "clipped");
}

/* sRGB's blue is L = 32.3, a = 79.2 and b = -107.9 under D65. */
TEST(lab_is_relative_to_the_white_that_the_file_names) {
    const layout l = {.model = PHOTOMETRIC_ICCLAB, .depth = {16, UINT}};
    memcpy(samples, (double[]){0.323, (128 + 79.2) / 256, (128 - 107.9) / 256}, 3 * sizeof(double));
    TIFF *tiff = start_tiff(test_path("a.tif"), &l);
    TIFFSetField(tiff, TIFFTAG_WHITEPOINT, (float[]){0.3127F, 0.3290F});
    for (int top = 0; top < ROWS; top += STRIP_ROWS) {
        write_piece(tiff, &l, 0, top, 0);
    }
    TIFFClose(tiff);
    const uint8_t *blue = test_keep(read_pixels(test_path("a.tif"), "D65"));
    ck_assert_msg(blue[0] <= 3 && blue[1] <= 3 && blue[2] >= 253, "%d %d %d", blue[0], blue[1],
                  blue[2]);
}

TEST(negative_integers_get_a_warning) {
    const layout l = {.model = PHOTOMETRIC_MINISBLACK, .depth = {8, SAMPLEFORMAT_INT}};
    samples[0][0][0] = 1;
    write_tiff(test_path("a.tif"), &l);
    free(read_pixels(test_path("a.tif"), "signed"));
    ASSERT_CONTAINS(warning, "negative values");
}

TEST(a_tile_that_was_never_written_is_refused) {
    const layout l = {.model = PHOTOMETRIC_RGB, .depth = {8, UINT}, .tiled = true};
    TIFF *tiff = start_tiff(test_path("a.tif"), &l);
    write_piece(tiff, &l, 0, 0, 0);
    TIFFClose(tiff);
    test_assert_ended(TEST_RUN(CEGTOOL, "encode", test_path("a.tif"), "-o", test_path("a.ceg")), 1,
                      "cut short or damaged");
}

TEST(a_guess_at_the_colour_model_gets_a_warning) {
    const layout l = {.model = PHOTOMETRIC_SEPARATED, .depth = {8, UINT}};
    TIFF *tiff = start_tiff(test_path("a.tif"), &l);
    TIFFUnsetField(tiff, TIFFTAG_PHOTOMETRIC);
    for (int top = 0; top < ROWS; top += STRIP_ROWS) {
        write_piece(tiff, &l, 0, top, 0);
    }
    TIFFClose(tiff);
    free(read_pixels(test_path("a.tif"), "no model"));
    ASSERT_CONTAINS(warning, "does not name its colour model");
}

/* Each strip has only the start of a JPEG, up to a frame's header of the lossless kind. */
TEST(lossless_jpeg_is_not_called_damaged) {
    static char strip[] = "\xFF\xD8\xFF\xC3\0\x0B\x08\0\x08\0\x15\1\1\x11";
    const layout l = {.model = PHOTOMETRIC_MINISBLACK, .depth = {8, UINT}};
    TIFF *tiff = start_tiff(test_path("a.tif"), &l);
    TIFFSetField(tiff, TIFFTAG_COMPRESSION, COMPRESSION_JPEG);
    for (uint32_t i = 0; i * STRIP_ROWS < ROWS; i++) {
        TIFFWriteRawStrip(tiff, i, strip, sizeof strip);
    }
    TIFFClose(tiff);
    test_assert_ended(TEST_RUN(CEGTOOL, "encode", test_path("a.tif"), "-o", test_path("a.ceg")), 1,
                      "cannot be read: Unsupported JPEG");
}
