#include "input/picture/profile.h"

#include <lcms2.h>
#include <stdlib.h>
#include <string.h>

typedef uint8_t rgba[4];

/* IEC 61966-2-1 gives sRGB's chromaticities and the five numbers of its curve. */
static cmsHPROFILE build_profile(const picture_colour_space *space) {
    static const double srgb_xy[] = {0.3127, 0.3290, 0.64, 0.33, 0.30, 0.60, 0.15, 0.06};
    static const double srgb_curve[] = {2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045};
    const double *xy = space->chromaticities[1] != 0 ? space->chromaticities : srgb_xy;
    const cmsCIExyY white = {xy[0], xy[1], 1};
    const cmsCIExyYTRIPLE primaries = {{xy[2], xy[3], 1}, {xy[4], xy[5], 1}, {xy[6], xy[7], 1}};
    cmsToneCurve *curve = space->exponent != 0 ? cmsBuildGamma(NULL, space->exponent)
                                               : cmsBuildParametricToneCurve(NULL, 4, srgb_curve);
    if (!curve) {
        return NULL;
    }
    cmsHPROFILE profile =
        cmsCreateRGBProfile(&white, &primaries, (cmsToneCurve *const[]){curve, curve, curve});
    cmsFreeToneCurve(curve);
    return profile;
}

static size_t count_pixels(const picture_file *p) {
    return (size_t)p->width * p->rows;
}

static bool is_grey(const picture_file *p, const rgba *colours, size_t count) {
    bool grey = true;
    for (size_t i = 0; grey && i < count; i++) {
        grey = p->deep_colours ? p->deep_colours[i][0] == p->deep_colours[i][1] &&
                                     p->deep_colours[i][1] == p->deep_colours[i][2]
                               : colours[i][0] == colours[i][1] && colours[i][1] == colours[i][2];
    }
    return grey;
}

/* Little CMS's name for the layout of four values to a pixel, or 0 if the profile does not fit. */
static uint32_t layout_for(const picture_file *p, cmsHPROFILE profile, const rgba *colours,
                           size_t count) {
    const cmsColorSpaceSignature space = cmsGetColorSpace(profile);
    const uint32_t bytes = p->deep_colours ? 2 : 1;
    if (p->space.is_lab) {
        return TYPE_Lab_16 | EXTRA_SH(1);
    }
    if (p->has_inks) {
        return space == cmsSigCmykData ? TYPE_CMYK_8 : 0;
    }
    if (space == cmsSigGrayData && is_grey(p, colours, count)) {
        return COLORSPACE_SH(PT_GRAY) | CHANNELS_SH(1) | EXTRA_SH(3) | BYTES_SH(bytes);
    }
    return space != cmsSigRgbData ? 0 : p->deep_colours ? TYPE_RGBA_16 : TYPE_RGBA_8;
}

/* Many files carry one of sRGB's own profiles. Those must keep their exact values, which the
 * rounding of a transform would not do. */
static bool changes_nothing(cmsHTRANSFORM transform) {
    enum { STEPS = 6, SAMPLES = STEPS * STEPS * STEPS };
    static const uint8_t levels[STEPS] = {0, 12, 50, 120, 200, 255};
    for (size_t i = 0; i < SAMPLES; i++) {
        const rgba from = {levels[i % STEPS], levels[i / STEPS % STEPS], levels[i / STEPS / STEPS]};
        rgba to = {0};
        cmsDoTransform(transform, from, to, 1);
        for (size_t channel = 0; channel < 3; channel++) {
            /* Beside a bright channel, a tiny change of a primary moves a dark one by levels. */
            const bool sensitive = from[channel] < 50 && (from[0] != from[1] || from[1] != from[2]);
            if (abs(to[channel] - from[channel]) > (sensitive ? 4 : 1)) {
                return false;
            }
        }
    }
    return true;
}

static void transform_greys(cmsHTRANSFORM transform, rgba *colours, size_t count) {
    rgba greys[UINT8_MAX + 1] = {{0}};
    for (uint32_t level = 0; level <= UINT8_MAX; level++) {
        greys[level][0] = (uint8_t)level;
    }
    cmsDoTransform(transform, greys, greys, UINT8_MAX + 1);
    for (size_t i = 0; i < count; i++) {
        memcpy(colours[i], greys[colours[i][0]], 3);
    }
}

/* It leaves alpha alone. False if the file's colour space cannot be used. */
static bool transform_colours(const picture_file *p, rgba *colours, size_t count) {
    const picture_colour_space *space = &p->space;
    cmsHPROFILE from = space->is_lab ? cmsCreateLab4Profile(NULL)
                       : space->profile
                           ? cmsOpenProfileFromMem(space->profile, (uint32_t)space->profile_size)
                           : build_profile(space);
    cmsHPROFILE to = cmsCreate_sRGBProfile();
    const uint32_t layout = from && to ? layout_for(p, from, (const rgba *)colours, count) : 0;
    /* For the other layouts the library would interpolate a table, which is coarse in shadows. */
    const uint32_t flags = layout == TYPE_RGBA_8 || p->has_inks ? 0 : cmsFLAGS_NOOPTIMIZE;
    cmsHTRANSFORM transform =
        layout != 0 ? cmsCreateTransform(from, layout, to, TYPE_RGBA_8, INTENT_PERCEPTUAL, flags)
                    : NULL;
    cmsCloseProfile(from);
    cmsCloseProfile(to);
    if (!transform) {
        return false;
    }
    if (p->deep_colours) {
        cmsDoTransform(transform, p->deep_colours, colours, (uint32_t)count);
    } else if (T_COLORSPACE(layout) == PT_GRAY) {
        transform_greys(transform, colours, count);
    } else if (p->has_inks || !changes_nothing(transform)) {
        cmsDoTransform(transform, colours, colours, (uint32_t)count);
    }
    cmsDeleteTransform(transform);
    return true;
}

static bool transform_palette(const picture_file *p) {
    rgba entries[PICTURE_ENTRIES] = {{0}};
    for (size_t i = 0; i < PICTURE_ENTRIES; i++) {
        memcpy(entries[i], p->palette[i], 3);
    }
    const bool done = transform_colours(p, entries, PICTURE_ENTRIES);
    for (size_t i = 0; i < PICTURE_ENTRIES; i++) {
        memcpy(p->palette[i], entries[i], 3);
    }
    return done;
}

/* With no profile, each ink is taken to absorb exactly one primary, and black all three. */
static void mix_ideal_inks(const picture_file *p) {
    for (size_t i = 0; i < count_pixels(p); i++) {
        uint8_t *inks = p->colours[i];
        for (size_t channel = 0; channel < 3; channel++) {
            const uint32_t light = (inks[channel] ^ 0xFFU) * (inks[3] ^ 0xFFU);
            inks[channel] = picture_level(light, UINT8_MAX * UINT8_MAX);
        }
    }
}

/* The ICC's Lab is relative to the white of D50. This moves the file's Lab there from its own. */
static void adapt_lab(const picture_file *p) {
    const cmsCIExyY chromaticity = {p->space.chromaticities[0], p->space.chromaticities[1], 1};
    cmsCIEXYZ white;
    cmsxyY2XYZ(&white, &chromaticity);
    for (size_t i = 0; i < count_pixels(p); i++) {
        cmsCIELab lab;
        cmsCIEXYZ light;
        cmsCIEXYZ adapted;
        cmsLabEncoded2Float(&lab, p->deep_colours[i]);
        cmsLab2XYZ(&white, &light, &lab);
        if (cmsAdaptToIlluminant(&adapted, &white, cmsD50_XYZ(), &light)) {
            cmsXYZ2Lab(NULL, &lab, &adapted);
            cmsFloat2LabEncoded(p->deep_colours[i], &lab);
        }
    }
}

/* `unit` is 1 for values of eight bits, and 256 for those of sixteen. */
static uint32_t full_range_of(uint32_t value, uint32_t unit) {
    const uint32_t black = 16 * unit;
    const uint32_t span = 219 * unit;
    const uint32_t above = value < black ? 0 : value - black < span ? value - black : span;
    return (above * (256 * unit - 1) + span / 2) / span;
}

static void widen_range(const picture_file *p) {
    const size_t count = p->indices ? PICTURE_ENTRIES : count_pixels(p);
    for (size_t i = 0; i < 3 * count; i++) {
        if (p->deep_colours) {
            uint16_t *value = &p->deep_colours[i / 3][i % 3];
            *value = (uint16_t)full_range_of(*value, 256);
        } else {
            uint8_t *value = p->indices ? &p->palette[i / 3][i % 3] : &p->colours[i / 3][i % 3];
            *value = (uint8_t)full_range_of(*value, 1);
        }
    }
}

void profile_convert_to_srgb(picture_file *p) {
    if (p->space.is_lab && p->space.chromaticities[1] != 0) {
        adapt_lab(p);
    }
    if (p->space.narrow_range) {
        widen_range(p);
    }
    for (size_t i = 0; p->deep_colours && i < 4 * count_pixels(p); i++) {
        p->colours[i / 4][i % 4] = picture_level(p->deep_colours[i / 4][i % 4], UINT16_MAX);
    }
    const bool described = p->space.is_lab || p->space.profile || p->space.exponent != 0 ||
                           p->space.chromaticities[1] != 0;
    const bool converted =
        described &&
        (p->indices ? transform_palette(p) : transform_colours(p, p->colours, count_pixels(p)));
    if (described && !converted) {
        picture_warn(p, PROFILE_UNUSABLE);
    }
    if (p->has_inks && !converted) {
        mix_ideal_inks(p);
    }
    for (size_t i = 0; p->ink_alphas && i < count_pixels(p); i++) {
        p->colours[i][PICTURE_ALPHA] = p->ink_alphas[i];
    }
}
