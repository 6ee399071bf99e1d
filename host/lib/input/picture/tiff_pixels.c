#include "input/picture/tiff_pixels.h"

#include "input/picture/tiff_samples.h"

#include <stdlib.h>

enum { MOST_COLOURS = 4, MOST_CHANNELS = MOST_COLOURS + 1 };
/* A whole tile is decompressed at once, whatever the size of the picture. */
enum { MOST_BYTES_A_PIXEL = 16, MOST_SPARE_BYTES = 64 << 20 };

/* A piece is a strip or a tile. Its rows hold blocks of samples. A block is one pixel, except in
 * subsampled YCbCr, where several pixels share their Cb and Cr:
 *
 *     pixels  0 1  4 5        samples  Y0 Y1 Y2 Y3 Cb Cr   Y4 Y5 Y6 Y7 Cb Cr
 *             2 3  6 7
 *
 * With separate planes, each of a pixel's samples is in a piece of its own. */
typedef struct {
    TIFF *tiff;
    picture_file *p;
    uint16_t model; /* PHOTOMETRIC_* */
    tiff_sample_type type;
    /* The channels are the colours, and then alpha if there is one. Other samples are skipped. */
    uint32_t colours;
    uint32_t channels;
    uint16_t sample_of[MOST_CHANNELS];
    bool premultiplied;
    const uint16_t *map[3]; /* the palette's red, green and blue */
    uint32_t map_most;
    const float *luma;      /* YCbCr: the shares of red, green and blue in Y */
    const float *reference; /* YCbCr: the codes of zero and of full scale, for each channel */

    bool in_planes;
    uint32_t piece_width;
    uint32_t piece_rows;
    uint16_t block_width;
    uint16_t block_rows;
    uint32_t block_samples;
    uint64_t row_bytes;
    uint64_t piece_bytes;
    uint8_t *pieces; /* one, or one for each channel */
    float lowest;    /* of the levels so far */
    float highest;
} page;

bool tiff_is_indexed(TIFF *tiff) {
    return tiff_short(tiff, TIFFTAG_PHOTOMETRIC) == PHOTOMETRIC_PALETTE &&
           tiff_short(tiff, TIFFTAG_BITSPERSAMPLE) <= 8;
}

/* ---- What the samples mean ---- */

/* The model of the decompressed samples. Two of libtiff's codecs can convert to RGB themselves. */
static uint16_t choose_model(const page *g) {
    TIFF *tiff = g->tiff;
    const uint16_t compression = tiff_short(tiff, TIFFTAG_COMPRESSION);
    uint16_t model = 0;
    if (!TIFFGetField(tiff, TIFFTAG_PHOTOMETRIC, &model)) {
        const bool is_fax =
            compression >= COMPRESSION_CCITTRLE && compression <= COMPRESSION_CCITTFAX4;
        const bool is_rgb = tiff_short(tiff, TIFFTAG_SAMPLESPERPIXEL) >= 3;
        picture_warn(g->p, "it does not name its colour model, so it is read as %s.",
                     is_rgb ? "RGB" : "greys");
        return is_rgb ? PHOTOMETRIC_RGB : is_fax ? PHOTOMETRIC_MINISWHITE : PHOTOMETRIC_MINISBLACK;
    }
    if (model == PHOTOMETRIC_YCBCR && compression == COMPRESSION_JPEG && !g->in_planes) {
        TIFFSetField(tiff, TIFFTAG_JPEGCOLORMODE, JPEGCOLORMODE_RGB);
        return PHOTOMETRIC_RGB;
    }
    if (compression == COMPRESSION_SGILOG || compression == COMPRESSION_SGILOG24) {
        TIFFSetField(tiff, TIFFTAG_SGILOGDATAFMT, SGILOGDATAFMT_8BIT);
        return model == PHOTOMETRIC_LOGL ? PHOTOMETRIC_MINISBLACK : PHOTOMETRIC_RGB;
    }
    return model;
}

/* 0 for a model that is not read. */
static uint32_t count_colours(const page *g, uint32_t colour_samples) {
    switch (g->model) {
    case PHOTOMETRIC_MINISWHITE:
    case PHOTOMETRIC_MINISBLACK:
    case PHOTOMETRIC_PALETTE:
        return 1;
    case PHOTOMETRIC_RGB:
        return 3;
    case PHOTOMETRIC_YCBCR:
    case PHOTOMETRIC_CIELAB:
    case PHOTOMETRIC_ICCLAB:
        return colour_samples < 3 ? 1 : 3; /* The lightness may come alone. */
    case PHOTOMETRIC_SEPARATED:
        return tiff_short(g->tiff, TIFFTAG_INKSET) == INKSET_CMYK ? 4 : 0;
    default:
        return 0;
    }
}

static bool find_channels(page *g) {
    const uint16_t samples = tiff_short(g->tiff, TIFFTAG_SAMPLESPERPIXEL);
    uint16_t extras = 0;
    const uint16_t *meanings = NULL;
    TIFFGetFieldDefaulted(g->tiff, TIFFTAG_EXTRASAMPLES, &extras, &meanings);
    g->channels = g->colours = count_colours(g, (uint32_t)samples - extras);
    if (g->colours == 0 || g->colours > samples) {
        return picture_lack_support(g->p,
                                    "colours other than greys, a palette, RGB, CMYK, YCbCr or Lab");
    }
    for (uint32_t i = 0; i < g->colours; i++) {
        g->sample_of[i] = (uint16_t)i;
    }
    for (uint32_t i = 0; i < extras && g->channels == g->colours; i++) {
        if (meanings[i] == EXTRASAMPLE_ASSOCALPHA || meanings[i] == EXTRASAMPLE_UNASSALPHA) {
            g->sample_of[g->channels++] = (uint16_t)(samples - extras + i);
            g->premultiplied = meanings[i] == EXTRASAMPLE_ASSOCALPHA;
        }
    }
    return true;
}

/* The palette has 16 bits a channel, but some writers fill only the low eight. */
static bool read_palette(page *g) {
    if (g->type.bits > 16 ||
        !TIFFGetField(g->tiff, TIFFTAG_COLORMAP, &g->map[0], &g->map[1], &g->map[2])) {
        return picture_fail(g->p, "it has no palette");
    }
    const size_t values = (size_t)3 << g->type.bits;
    uint32_t all = 0;
    for (size_t i = 0; i < values; i++) {
        all |= g->map[i % 3][i / 3];
    }
    g->map_most = all > UINT8_MAX ? UINT16_MAX : UINT8_MAX;
    for (size_t i = 0; !g->p->not_indexed && i < values; i++) {
        g->p->palette[i / 3][i % 3] = (uint8_t)(g->map[i % 3][i / 3] >> (all > UINT8_MAX ? 8 : 0));
    }
    return true;
}

static bool read_ycbcr_fields(page *g) {
    TIFFGetFieldDefaulted(g->tiff, TIFFTAG_YCBCRCOEFFICIENTS, &g->luma);
    TIFFGetFieldDefaulted(g->tiff, TIFFTAG_REFERENCEBLACKWHITE, &g->reference);
    TIFFGetFieldDefaulted(g->tiff, TIFFTAG_YCBCRSUBSAMPLING, &g->block_width, &g->block_rows);
    const bool subsampled = g->block_width != 1 || g->block_rows != 1;
    if (subsampled && (g->in_planes || tiff_short(g->tiff, TIFFTAG_SAMPLESPERPIXEL) != 3)) {
        return picture_lack_support(g->p, "subsampled YCbCr in planes or with alpha");
    }
    if (!g->luma || !g->reference || g->block_width == 0 || g->block_rows == 0 ||
        !(g->luma[1] > 0) || g->reference[0] == g->reference[1] ||
        g->reference[2] == g->reference[3] || g->reference[4] == g->reference[5]) {
        return picture_fail(g->p, "its description of YCbCr makes no sense");
    }
    return true;
}

static bool is_lab(const page *g) {
    return g->model == PHOTOMETRIC_CIELAB || g->model == PHOTOMETRIC_ICCLAB;
}

static bool describe_samples(page *g) {
    g->in_planes = tiff_short(g->tiff, TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE;
    g->model = choose_model(g);
    g->type = (tiff_sample_type){tiff_short(g->tiff, TIFFTAG_BITSPERSAMPLE),
                                 tiff_short(g->tiff, TIFFTAG_SAMPLEFORMAT)};
    const bool needs_integers = is_lab(g) || g->model == PHOTOMETRIC_PALETTE;
    if (!tiff_can_read_samples(g->type) ||
        (needs_integers && g->type.format == SAMPLEFORMAT_IEEEFP)) {
        return picture_lack_support(g->p, "samples of a rare kind of number");
    }
    return find_channels(g) && (g->model != PHOTOMETRIC_PALETTE || read_palette(g)) &&
           (g->model != PHOTOMETRIC_YCBCR || g->colours == 1 || read_ycbcr_fields(g));
}

/* ---- One pixel ---- */

static float clamped(float level) {
    return level > 1 ? 1 : level > 0 ? level : 0;
}

/* TIFF 6.0, sections 20 and 21. */
static void convert_ycbcr(const page *g, float *level) {
    const float most = (float)(UINT64_MAX >> (64 - g->type.bits));
    /* Writers of deeper samples often give the reference in the codes of eight bits. */
    const float top = g->type.bits > 8 && g->reference[1] <= UINT8_MAX ? UINT8_MAX : most;
    float signal[3];
    for (size_t i = 0; i < 3; i++) {
        const float zero = g->reference[2 * i];
        const float range = i == 0 ? 1 : (top - 1) / 2 / top;
        signal[i] = (level[i] * top - zero) / (g->reference[2 * i + 1] - zero) * range;
    }
    level[0] = signal[0] + signal[2] * (2 - 2 * g->luma[0]);
    level[2] = signal[0] + signal[1] * (2 - 2 * g->luma[2]);
    level[1] = (signal[0] - g->luma[0] * level[0] - g->luma[2] * level[2]) / g->luma[1];
}

/* Gives a and b the ICC's encoding, in which the levels 0 to 1 are -128 to 127. */
static void convert_lab(const page *g, float *level) {
    const float codes = 2 * (float)(UINT64_C(1) << (g->type.bits - 1));
    for (size_t i = 1; i < 3; i++) {
        const float value = level[i] * (codes - 1) / codes * 256;
        const float offset = g->model == PHOTOMETRIC_ICCLAB ? 0 : value < 128 ? 128.0F : -128.0F;
        level[i] = (g->colours == 1 ? 128 : value + offset) / UINT8_MAX;
    }
}

/* Turns the levels of the colour samples into red, green and blue, or inks, or Lab. */
static void convert(const page *g, float *level, float alpha) {
    if (is_lab(g)) {
        convert_lab(g, level);
    } else if (g->luma) {
        convert_ycbcr(g, level);
    }
    for (size_t i = 0; g->premultiplied && alpha > 0 && i < g->colours; i++) {
        const float zero = is_lab(g) && i > 0 ? 128.0F / UINT8_MAX : 0;
        level[i] = zero + (level[i] - zero) / alpha;
    }
    if (g->colours == 1 && !is_lab(g)) {
        level[0] = level[1] = level[2] =
            g->model == PHOTOMETRIC_MINISWHITE ? 1 - level[0] : level[0];
    }
}

static uint32_t scaled(float level, uint32_t most) {
    return (uint32_t)(int32_t)(clamped(level) * (float)most + 0.5F);
}

/* Sets pixel number `at`. Channel c is sample number `index[c]` of `rows[c]`. */
static void put_pixel(page *g, size_t at, const uint8_t *const *rows, const size_t *index) {
    const picture_file *p = g->p;
    float level[MOST_CHANNELS] = {0};
    for (size_t c = 0; c < g->channels; c++) {
        level[c] = tiff_sample_level(rows[c], index[c], g->type);
        g->lowest = level[c] < g->lowest ? level[c] : g->lowest;
        g->highest = level[c] > g->highest ? level[c] : g->highest;
    }
    const float alpha = g->channels > g->colours ? clamped(level[g->colours]) : 1;
    if (g->model == PHOTOMETRIC_PALETTE) {
        const uint64_t entry = tiff_sample_bits(rows[0], index[0], g->type.bits);
        if (p->indices) {
            p->indices[at] = (uint8_t)entry;
        }
        for (size_t c = 0; c < 3; c++) {
            level[c] = (float)g->map[c][entry] / (float)g->map_most;
        }
    } else {
        convert(g, level, alpha);
    }
    if (!p->has_inks) {
        level[PICTURE_ALPHA] = alpha;
    } else if (p->ink_alphas) {
        p->ink_alphas[at] = (uint8_t)scaled(alpha, UINT8_MAX);
    }
    for (size_t c = 0; p->colours && c < 4; c++) {
        if (p->deep_colours) {
            p->deep_colours[at][c] = (uint16_t)scaled(level[c], UINT16_MAX);
        } else {
            p->colours[at][c] = (uint8_t)scaled(level[c], UINT8_MAX);
        }
    }
}

/* ---- Strips and tiles ---- */

static uint32_t lesser(uint32_t a, uint32_t b) {
    return a < b ? a : b;
}

static uint64_t divide_up(uint64_t a, uint64_t b) {
    return (a + b - 1) / b;
}

static uint32_t count_planes(const page *g) {
    return g->in_planes ? g->channels : 1;
}

static bool measure_pieces(page *g) {
    const picture_file *p = g->p;
    const bool tiled = TIFFIsTiled(g->tiff);
    g->piece_width = tiled ? tiff_long(g->tiff, TIFFTAG_TILEWIDTH) : p->width;
    g->piece_rows = tiled ? tiff_long(g->tiff, TIFFTAG_TILELENGTH)
                          : lesser(tiff_long(g->tiff, TIFFTAG_ROWSPERSTRIP), p->rows);
    g->block_samples = g->in_planes ? 1
                                    : (uint32_t)g->block_width * g->block_rows - 1 +
                                          tiff_short(g->tiff, TIFFTAG_SAMPLESPERPIXEL);
    g->piece_bytes = tiled ? TIFFTileSize64(g->tiff) : TIFFStripSize64(g->tiff);
    if (g->piece_width == 0 || g->piece_rows == 0 || g->piece_bytes == 0) {
        return picture_fail(g->p, "its tiles or strips have no size");
    }
    const uint64_t room = MOST_BYTES_A_PIXEL * (uint64_t)p->width * p->rows + MOST_SPARE_BYTES;
    if (g->piece_bytes > room / count_planes(g)) {
        return picture_fail(g->p, "its tiles or strips are far larger than its picture");
    }
    g->row_bytes =
        divide_up(divide_up(g->piece_width, g->block_width) * g->block_samples * g->type.bits, 8);
    return g->row_bytes <= g->piece_bytes / divide_up(g->piece_rows, g->block_rows) ||
           picture_fail(g->p, "its tiles or strips are too small for their pixels");
}

static bool allocate(page *g) {
    picture_file *p = g->p;
    const size_t count = (size_t)p->width * p->rows;
    p->has_alpha = g->channels > g->colours;
    p->has_inks = g->model == PHOTOMETRIC_SEPARATED;
    p->space.is_lab = is_lab(g);
    const float *white = NULL;
    if (is_lab(g) && TIFFGetField(g->tiff, TIFFTAG_WHITEPOINT, &white) && white[0] > 0.2F &&
        white[1] > 0.2F && white[0] + white[1] < 0.9F) {
        p->space.chromaticities[0] = white[0];
        p->space.chromaticities[1] = white[1];
    }
    /* A conversion of colours needs more than eight bits to keep the shadows. */
    const bool deep = is_lab(g) || (p->space.profile && g->type.bits > 8 && !p->has_inks);
    p->deep_colours = deep ? calloc(count, sizeof *p->deep_colours) : NULL;
    p->ink_alphas = p->has_inks && p->has_alpha ? calloc(count, 1) : NULL;
    g->pieces = calloc(count_planes(g), (size_t)g->piece_bytes);
    return (g->pieces && (p->deep_colours || !deep) &&
            (p->ink_alphas || !p->has_inks || !p->has_alpha)) ||
           picture_fail_for_memory(p);
}

static bool decompress_piece(const page *g, uint32_t left, uint32_t top) {
    const bool tiled = TIFFIsTiled(g->tiff);
    for (uint32_t plane = 0; plane < count_planes(g); plane++) {
        const uint16_t sample = g->sample_of[plane];
        const uint32_t piece = tiled ? TIFFComputeTile(g->tiff, left, top, 0, sample)
                                     : TIFFComputeStrip(g->tiff, top, sample);
        if (TIFFGetStrileByteCount(g->tiff, piece) == 0 ||
            (tiled ? TIFFReadEncodedTile : TIFFReadEncodedStrip)(
                g->tiff, piece, g->pieces + plane * g->piece_bytes, (tmsize_t)g->piece_bytes) < 0) {
            return false;
        }
    }
    return true;
}

/* Sets `count` pixels from number `at` on, from row `y` of the piece. */
static void put_row(page *g, uint32_t y, size_t at, uint32_t count) {
    const uint8_t *rows[MOST_CHANNELS] = {NULL};
    size_t index[MOST_CHANNELS] = {0};
    for (size_t c = 0; c < g->channels; c++) {
        rows[c] =
            g->pieces + (g->in_planes ? c * g->piece_bytes : 0) + y / g->block_rows * g->row_bytes;
        index[c] = g->in_planes ? 0
                   : c == 0     ? (size_t)(y % g->block_rows) * g->block_width
                                : (size_t)g->block_width * g->block_rows - 1 + g->sample_of[c];
    }
    for (uint32_t x = 0, in_block = 0; x < count; x++) {
        put_pixel(g, at + x, rows, index);
        index[0]++;
        if (++in_block == g->block_width) {
            in_block = 0;
            index[0] -= g->block_width;
            for (size_t c = 0; c < g->channels; c++) {
                index[c] += g->block_samples;
            }
        }
    }
}

static bool read_pieces(page *g) {
    const picture_file *p = g->p;
    for (uint32_t top = 0, rows = 0; top < p->rows; top += rows) {
        rows = lesser(g->piece_rows, p->rows - top);
        for (uint32_t left = 0, width = 0; left < p->width; left += width) {
            width = lesser(g->piece_width, p->width - left);
            if (!decompress_piece(g, left, top)) {
                return false;
            }
            for (uint32_t y = 0; y < rows; y++) {
                put_row(g, y, (size_t)(top + y) * p->width + left, width);
            }
        }
    }
    return true;
}

bool tiff_read_pixels(TIFF *tiff, picture_file *p) {
    page g = {.tiff = tiff, .p = p, .block_width = 1, .block_rows = 1};
    picture_fail_in_pixels(p); /* the cause, unless another is named */
    const bool done = describe_samples(&g) && measure_pieces(&g) && allocate(&g) && read_pieces(&g);
    free(g.pieces);
    if (done && (g.lowest < -0.01F || g.highest > 1.01F)) {
        picture_warn(p, "it has floating-point values outside 0 to 1, which are clipped.");
    }
    if (done && g.type.format == SAMPLEFORMAT_INT && g.highest > 0.5F && !is_lab(&g)) {
        picture_warn(p, "it has negative values, which are shown as the brighter half.");
    }
    return done;
}
