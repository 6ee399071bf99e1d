#include "input/picture/png_chunks.h"

#include "common/picture.h"
#include "input/picture/exif.h"
#include "input/picture/profile.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum { FIRST_CHUNK = 8, AT_NAME = 4, AT_DATA = 8, FRAMING = 12 };
enum { FIXED_ONE = 100000, MOST_PROFILE_BYTES = 8 << 20 };

typedef struct {
    const uint8_t *data; /* NULL, with a size of 0, if the file has no such chunk */
    size_t size;
} chunk;

/* The first chunk of that name whose data begins with the `length` bytes at `start`. */
static chunk find_starting(const picture_file *p, const char *name, const char *start,
                           size_t length) {
    for (size_t at = FIRST_CHUNK; p->size - at >= FRAMING;) {
        const uint8_t *bytes = p->bytes + at;
        const uint32_t size = get_be32(bytes);
        if (size > p->size - at - FRAMING || memcmp(bytes + AT_NAME, "IEND", 4) == 0) {
            break;
        }
        if (memcmp(bytes + AT_NAME, name, 4) == 0 && size >= length &&
            memcmp(bytes + AT_DATA, start, length) == 0 &&
            crc32(0, bytes + AT_NAME, size + 4) == get_be32(bytes + AT_DATA + size)) {
            return (chunk){bytes + AT_DATA, size};
        }
        at += FRAMING + size;
    }
    return (chunk){0};
}

static chunk find(const picture_file *p, const char *name) {
    return find_starting(p, name, "", 0);
}

static uint32_t number_after(const char *text, const char *name, uint32_t most) {
    const char *at = strstr(text, name);
    const uint64_t number = at ? strtoull(at + strlen(name), NULL, 10) : 0;
    return number <= most ? (uint32_t)number : 0;
}

void png_chunks_read_layout(picture_file *p) {
    const chunk signal = find_starting(p, "tEXt", HOST_SIGNAL_KEY, sizeof HOST_SIGNAL_KEY);
    if (signal.data) {
        char text[80] = "";
        memcpy(text, signal.data, signal.size < sizeof text ? signal.size : sizeof text - 1);
        p->clocks = number_after(text + sizeof HOST_SIGNAL_KEY, "clocks=", 2);
        p->border = number_after(text + sizeof HOST_SIGNAL_KEY, "border=", UINT8_MAX);
    }
    const chunk exif = find(p, "eXIf");
    p->orientation = exif_orientation(exif.data, exif.size);
    const chunk density = find(p, "pHYs");
    if (density.size >= 8) {
        picture_set_pixel_shape(p, get_be32(density.data + 4), get_be32(density.data));
    }
}

/* The chunk has a name, a zero, a byte for the method of compression, and then a zlib stream. */
static void read_profile(picture_file *p, chunk profile) {
    const size_t start = strnlen((const char *)profile.data, profile.size) + 2;
    uint8_t *bytes = malloc(MOST_PROFILE_BYTES);
    uLongf size = MOST_PROFILE_BYTES;
    if (bytes && start < profile.size &&
        uncompress(bytes, &size, profile.data + start, (uLong)(profile.size - start)) == Z_OK) {
        picture_set_profile(p, bytes, size);
    } else {
        picture_warn(p, PROFILE_UNUSABLE);
    }
    free(bytes);
}

/* ---- cICP, which names a colour space by the numbers of ITU-T H.273 ---- */

enum { AT_PRIMARIES, AT_TRANSFER, AT_MATRIX, AT_FULL_RANGE, CODE_POINTS, UNSPECIFIED = 2 };

/* Table 2 of H.273. False for a number that is not known here. */
static bool use_primaries(picture_colour_space *space, uint8_t code) {
    enum { BT_709 = 1 }; /* the same as sRGB's */
    static const struct {
        uint8_t code;
        double chromaticities[8];
    } known[] = {
        {BT_709, {0}},
        {4, {0.310, 0.316, 0.67, 0.33, 0.21, 0.71, 0.14, 0.08}},          /* NTSC of 1953 */
        {5, {0.3127, 0.3290, 0.64, 0.33, 0.29, 0.60, 0.15, 0.06}},        /* PAL */
        {6, {0.3127, 0.3290, 0.630, 0.340, 0.310, 0.595, 0.155, 0.070}},  /* SMPTE 170M */
        {7, {0.3127, 0.3290, 0.630, 0.340, 0.310, 0.595, 0.155, 0.070}},  /* SMPTE 240M */
        {8, {0.310, 0.316, 0.681, 0.319, 0.243, 0.692, 0.145, 0.049}},    /* film */
        {9, {0.3127, 0.3290, 0.708, 0.292, 0.170, 0.797, 0.131, 0.046}},  /* BT.2020 */
        {11, {0.314, 0.351, 0.680, 0.320, 0.265, 0.690, 0.150, 0.060}},   /* DCI-P3 */
        {12, {0.3127, 0.3290, 0.680, 0.320, 0.265, 0.690, 0.150, 0.060}}, /* Display P3 */
        {22, {0.3127, 0.3290, 0.630, 0.340, 0.295, 0.605, 0.155, 0.077}}, /* EBU 3213 */
    };
    for (size_t i = 0; i < sizeof known / sizeof known[0]; i++) {
        if (known[i].code == code) {
            memcpy(space->chromaticities, known[i].chromaticities, sizeof space->chromaticities);
            return true;
        }
    }
    return false;
}

/* Table 3 of H.273. Numbers 1, 6, 14 and 15 are the curve of a video camera, whose pictures are
 * meant for the display of BT.1886, with its exponent of 2.4. */
static bool use_transfer(picture_colour_space *space, uint8_t code) {
    enum { SRGB_CURVE = 13 };
    static const double exponents[] = {
        [1] = 2.4, [4] = 2.2, [5] = 2.8, [6] = 2.4, [8] = 1, [14] = 2.4, [15] = 2.4};
    const bool known = code < sizeof exponents / sizeof exponents[0] &&
                       (exponents[code] != 0 || code == SRGB_CURVE);
    if (known) {
        space->exponent = exponents[code];
    }
    return known;
}

static void warn_of_transfer(const picture_file *p, uint8_t code) {
    enum { PQ = 16, HLG = 18 };
    if (code == PQ || code == HLG) {
        picture_warn(p,
                     "it is in HDR, which is not converted, so it looks pale. Export it in sRGB.");
    } else if (code != UNSPECIFIED) {
        picture_warn(p, "its cICP chunk names transfer function %u, which is ignored.", code);
    }
}

/* What the numbers leave open comes from the other chunks. Returns whether they say everything. */
static bool read_code_points(picture_file *p, const uint8_t *codes, bool has_profile) {
    p->space.narrow_range = codes[AT_FULL_RANGE] == 0;
    const bool has_primaries = use_primaries(&p->space, codes[AT_PRIMARIES]);
    const bool has_transfer = use_transfer(&p->space, codes[AT_TRANSFER]);
    if (!has_primaries && !has_profile && codes[AT_PRIMARIES] != UNSPECIFIED) {
        picture_warn(p, "its cICP chunk names primaries %u, which are ignored.",
                     codes[AT_PRIMARIES]);
    }
    if (!has_transfer && !has_profile) {
        warn_of_transfer(p, codes[AT_TRANSFER]);
    }
    if (codes[AT_MATRIX] != 0) {
        picture_warn(p, "its cICP chunk says that it is not in RGB, but it is read as RGB.");
    }
    return has_primaries && has_transfer;
}

/* ---- The colour space ---- */

static void read_gamma_and_primaries(picture_file *p) {
    const chunk gamma = find(p, "gAMA");
    const double exponent =
        gamma.size == 4 && get_be32(gamma.data) != 0 ? (double)FIXED_ONE / get_be32(gamma.data) : 0;
    /* A gamma of 1 / 2.2 is how writers say sRGB. */
    const bool is_srgb = exponent > 2.17 && exponent < 2.23;
    p->space.exponent = !is_srgb && exponent >= 0.1 && exponent <= 10 ? exponent : 0;
    const chunk primaries = find(p, "cHRM");
    for (size_t i = 0; primaries.size == 32 && i < 8; i++) {
        p->space.chromaticities[i] = (double)get_be32(primaries.data + 4 * i) / FIXED_ONE;
    }
}

/* By the PNG specification, cICP comes before iCCP, then sRGB, then gAMA and cHRM. */
void png_chunks_read_colour_space(picture_file *p) {
    const chunk codes = find(p, "cICP");
    const chunk profile = find(p, "iCCP");
    if (!profile.data && !find(p, "sRGB").data) {
        read_gamma_and_primaries(p);
    }
    const bool described =
        codes.size == CODE_POINTS && read_code_points(p, codes.data, profile.data != NULL);
    if (profile.data && !described) {
        read_profile(p, profile);
    }
}
