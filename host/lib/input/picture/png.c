/* PNG, through libpng. The size is read here, so that the library is never handed an absurd one. */
#include "input/picture/png_chunks.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    picture_file *p;
    bool started;
    bool ended;
    bool pixels_are_corrupt;
} reading;

static bool recognises(const uint8_t *bytes, size_t size) {
    return picture_has(bytes, size, 0, "\x89PNG");
}

static bool measure(picture_file *p) {
    enum { AT_WIDTH = 16, AT_HEIGHT = 20, AT_DEPTH = 24, AT_TYPE = 25 };
    if (p->size <= AT_TYPE) {
        return picture_fail_in_header(p);
    }
    const uint8_t type = p->bytes[AT_TYPE];
    const bool indexed =
        type == PNG_COLOR_TYPE_PALETTE || (type == PNG_COLOR_TYPE_GRAY && p->bytes[AT_DEPTH] <= 8);
    p->not_indexed = indexed ? NULL : PICTURE_TRUE_COLOUR;
    p->width = get_be32(p->bytes + AT_WIDTH);
    p->rows = get_be32(p->bytes + AT_HEIGHT);
    png_chunks_read_layout(p);
    return true;
}

static void on_error(png_structp png, png_const_charp message) {
    reading *r = png_get_error_ptr(png);
    r->pixels_are_corrupt = strncmp(message, "IDAT", 4) == 0;
    picture_fail(r->p, "%s", message);
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, png_const_charp message) {
    (void)png;
    (void)message;
}

static void read_palette(png_structp png, png_infop info, picture_file *p) {
    png_colorp colours = NULL;
    png_bytep alphas = NULL;
    png_color_16p transparent = NULL;
    int32_t count = 0;
    png_get_tRNS(png, info, &alphas, &count, &transparent);
    if (png_get_color_type(png, info) == PNG_COLOR_TYPE_PALETTE) {
        for (int32_t entry = 0; alphas && entry < count; entry++) {
            p->transparency[entry] = UINT8_MAX - alphas[entry];
        }
        png_get_PLTE(png, info, &colours, &count);
        picture_set_colours(p, (const uint8_t *)colours, (size_t)count);
        return;
    }
    /* Tools save a palette of greys in order as a grey picture. */
    picture_set_greys(p, png_get_bit_depth(png, info));
    if (count > 0 && transparent->gray < PICTURE_ENTRIES) {
        p->transparency[transparent->gray] = UINT8_MAX;
    }
}

static void ask_for_colours(png_structp png, png_infop info, picture_file *p) {
    /* Sixteen bits of linear light would lose their shadows in eight, so those are converted first.
     */
    if (png_get_bit_depth(png, info) == 16 &&
        (p->space.profile || p->space.exponent != 0 || p->space.narrow_range)) {
        p->deep_colours = calloc((size_t)p->width * p->rows, sizeof *p->deep_colours);
    }
    if (!p->deep_colours) {
        png_set_scale_16(png);
    } else if (*(const uint8_t *)&(const uint16_t){1}) {
        png_set_swap(png);
    }
    png_set_expand(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, UINT16_MAX, PNG_FILLER_AFTER);
    p->has_alpha = true;
}

static size_t row_size(const picture_file *p) {
    const size_t colour_size = p->deep_colours ? sizeof *p->deep_colours : sizeof *p->colours;
    return p->width * (p->not_indexed ? colour_size : 1);
}

static void on_header(png_structp png, png_infop info) {
    reading *r = png_get_progressive_ptr(png);
    picture_file *p = r->p;
    if (p->not_indexed) {
        ask_for_colours(png, info, p);
    } else {
        read_palette(png, info, p);
        png_set_packing(png);
    }
    png_set_interlace_handling(png);
    png_read_update_info(png, info);
    if (png_get_image_height(png, info) != p->rows || png_get_rowbytes(png, info) != row_size(p)) {
        png_error(png, "its header is not at its start");
    }
    r->started = true;
}

static void on_row(png_structp png, png_bytep row, png_uint_32 y, int pass) {
    (void)pass;
    const picture_file *p = ((reading *)png_get_progressive_ptr(png))->p;
    uint8_t *colours = p->deep_colours ? (uint8_t *)p->deep_colours : (uint8_t *)p->colours;
    if (row && y < p->rows) {
        png_progressive_combine_row(png, (p->not_indexed ? colours : p->indices) + y * row_size(p),
                                    row);
    }
}

static void on_end(png_structp png, png_infop info) {
    (void)info;
    ((reading *)png_get_progressive_ptr(png))->ended = true;
}

/* libpng's progressive reader gives every row that is there, wherever the file ends. */
static void read_picture(png_structp png, png_infop info, reading *r) {
    if (setjmp(png_jmpbuf(png))) {
        return;
    }
    /* Text could unpack to any size. png_chunks.c reads what is of use besides the pixels. */
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_set_progressive_read_fn(png, r, on_header, on_row, on_end);
    uint8_t piece[1 << 16]; /* the reader takes no const bytes */
    for (size_t at = 0; at < r->p->size && !r->ended; at += sizeof piece) {
        const size_t count = r->p->size - at < sizeof piece ? r->p->size - at : sizeof piece;
        png_process_data(png, info, memcpy(piece, r->p->bytes + at, count), count);
    }
    picture_fail_in_pixels(r->p); /* the cause, if rows turn out to be missing */
}

static bool has_every_row(png_structp png, png_infop info, const reading *r) {
    return r->started && (png_get_interlace_type(png, info) == PNG_INTERLACE_NONE
                              ? png_get_current_row_number(png) >= r->p->rows
                              : png_get_current_pass_number(png) >= PNG_INTERLACE_ADAM7_PASSES);
}

static bool decode(picture_file *p) {
    reading r = {.p = p};
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &r, on_error, on_warning);
    png_infop info = png_create_info_struct(png);
    if (p->colours) {
        png_chunks_read_colour_space(p);
    }
    if (info) {
        read_picture(png, info, &r);
    } else {
        picture_fail_for_memory(p);
    }
    const bool decoded = has_every_row(png, info, &r) && !r.pixels_are_corrupt;
    if (decoded && !r.ended) {
        picture_warn_of_damaged_end(p);
    }
    png_destroy_read_struct(&png, &info, NULL);
    return decoded;
}

const picture_format picture_png = {"PNG picture", recognises, measure, decode};
