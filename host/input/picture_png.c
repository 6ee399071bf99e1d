/* SDL2_image would turn a palette with transparency into true colour, so PNG goes to libpng. */
#include "input/picture.h"

#include <png.h>
#include <string.h>

typedef struct {
    const input *in;
    host_error *error;
    size_t at;
} source;

static void on_error(png_structp png, png_const_charp message) {
    const source *from = png_get_error_ptr(png);
    input_fail(from->in, from->error, "this PNG picture is cut short or damaged: %s.", message);
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, png_const_charp message) {
    (void)png;
    (void)message;
}

static void read_bytes(png_structp png, png_bytep to, size_t count) {
    source *from = png_get_io_ptr(png);
    if (count > from->in->file.size - from->at) {
        png_error(png, "it ends too soon");
    }
    memcpy(to, from->in->file.bytes + from->at, count);
    from->at += count;
}

static void read_palette(png_structp png, png_infop info, still *s) {
    png_colorp colours = NULL;
    int32_t count = 0;
    if (png_get_color_type(png, info) == PNG_COLOR_TYPE_PALETTE) {
        png_get_PLTE(png, info, &colours, &count);
        memcpy(s->palette, colours, (size_t)count * sizeof *colours);
        return;
    }
    /* Tools save a palette of greys in order as a grey picture. */
    const uint32_t white = (1U << png_get_bit_depth(png, info)) - 1;
    for (uint32_t entry = 0; entry <= white; entry++) {
        memset(s->palette[entry], (int32_t)(entry * UINT8_MAX / white), sizeof s->palette[entry]);
    }
}

static bool decode(png_structp png, png_infop info, still *s) {
    if (setjmp(png_jmpbuf(png))) {
        return false;
    }
    /* Text and profiles could unpack to any size, and are of no use here. */
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_read_info(png, info);
    if (png_get_image_width(png, info) != s->width || png_get_image_height(png, info) != s->rows ||
        png_get_channels(png, info) != 1 || png_get_bit_depth(png, info) > 8) {
        png_error(png, "its header is not at its start");
    }
    read_palette(png, info, s);
    png_set_packing(png);
    for (int32_t passes = png_set_interlace_handling(png); passes > 0; passes--) {
        for (size_t y = 0; y < s->rows; y++) {
            png_read_row(png, s->words + y * s->width, NULL);
        }
    }
    png_read_end(png, NULL);
    return true;
}

bool picture_decode_png(input *in, still *s, host_error *error) {
    source from = {.in = in, .error = error};
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &from, on_error, on_warning);
    png_infop info = png_create_info_struct(png);
    png_set_read_fn(png, &from, read_bytes);
    const bool decoded = info ? decode(png, info, s)
                              : input_fail(in, error, "there is not enough memory to read it.");
    png_destroy_read_struct(&png, &info, NULL);
    return decoded;
}
