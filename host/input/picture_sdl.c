/* GIF, PCX, BMP and LBM, through SDL2_image. It needs no display. */
#include "input/picture.h"

#include "core/bytes.h"

#include <SDL_image.h>
#include <string.h>

/* Its readers can run out of data and say nothing, so the reads are watched. */
typedef struct {
    SDL_RWops outer;
    SDL_RWops *memory;
    bool ran_out;
} watched_stream;

static Sint64 stream_size(SDL_RWops *stream) {
    return SDL_RWsize(((watched_stream *)stream)->memory);
}

static Sint64 stream_seek(SDL_RWops *stream, Sint64 offset, int whence) {
    return SDL_RWseek(((watched_stream *)stream)->memory, offset, whence);
}

static size_t stream_read(SDL_RWops *stream, void *to, size_t size, size_t count) {
    watched_stream *watched = (watched_stream *)stream;
    const size_t got = SDL_RWread(watched->memory, to, size, count);
    watched->ran_out |= got < count && size > 0;
    return got;
}

/* Says the same in a way that SDL2_image reads rightly. The header is known to be whole. */
static void mend_header(const char *type, uint8_t *bytes, size_t size, uint32_t width) {
    enum { PCX_BITS = 3, PCX_LEFT = 4, PCX_RIGHT = 8 };
    enum { BMP_INFO = 14, BMP_BITS = 28, BMP_COLOURS = 46, BMP_WINDOWS_INFO_SIZE = 40 };
    /* It takes the wrong bits from a plane's last byte, unless the row fills that. */
    if (strcmp(type, "PCX") == 0 && bytes[PCX_BITS] == 1) {
        put_le16(bytes + PCX_RIGHT, (uint16_t)(get_le16(bytes + PCX_LEFT) + ((width - 1) | 7)));
    }
    /* Without a count it reads 256 colours, whatever the depth. */
    if (strcmp(type, "BMP") == 0 && size >= BMP_INFO + BMP_WINDOWS_INFO_SIZE &&
        get_le32(bytes + BMP_INFO) >= BMP_WINDOWS_INFO_SIZE && get_le32(bytes + BMP_COLOURS) == 0) {
        put_le32(bytes + BMP_COLOURS, 1U << get_le16(bytes + BMP_BITS));
    }
}

static SDL_Surface *load(const char *type, SDL_RWops *stream) {
    if (strcmp(type, "GIF") == 0) {
        return IMG_LoadGIF_RW(stream);
    }
    if (strcmp(type, "PCX") == 0) {
        return IMG_LoadPCX_RW(stream);
    }
    return strcmp(type, "BMP") == 0 ? IMG_LoadBMP_RW(stream) : IMG_LoadLBM_RW(stream);
}

static bool copy_surface(const SDL_Surface *surface, still *s) {
    /* The rows of an LBM or a PCX can come padded. */
    const SDL_Palette *palette = surface->format->palette;
    if (!palette || surface->format->BitsPerPixel != 8 || (uint32_t)surface->w < s->width ||
        (uint32_t)surface->h != s->rows) {
        SDL_SetError("its pixels do not match its header");
        return false;
    }
    for (int32_t entry = 0; entry < palette->ncolors && entry < STILL_ENTRIES; entry++) {
        memcpy(s->palette[entry], &palette->colors[entry], sizeof s->palette[entry]);
    }
    for (size_t y = 0; y < s->rows; y++) {
        memcpy(s->words + y * s->width,
               (const uint8_t *)surface->pixels + y * (size_t)surface->pitch, s->width);
    }
    return true;
}

bool picture_decode_with_sdl(input *in, const char *type, still *s, host_error *error) {
    mend_header(type, in->file.bytes, in->file.size, s->width);
    watched_stream stream = {
        .outer = {.size = stream_size, .seek = stream_seek, .read = stream_read},
        .memory = SDL_RWFromConstMem(in->file.bytes, (int32_t)in->file.size),
    };
    if (!stream.memory) {
        return input_fail(in, error, "there is not enough memory to read it.");
    }
    SDL_ClearError();
    SDL_Surface *surface = load(type, &stream.outer);
    const bool decoded = surface && !stream.ran_out && copy_surface(surface, s);
    if (!decoded) {
        input_fail(in, error, "this %s is cut short or damaged: %s.", in->info.format,
                   stream.ran_out ? "it ends too soon" : SDL_GetError());
    }
    SDL_FreeSurface(surface);
    SDL_RWclose(stream.memory);
    return decoded;
}
