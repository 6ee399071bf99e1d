/* GIF, PCX, BMP and LBM, through SDL2_image. It needs no display. A damaged file can crash it, so
 * it runs in a process of its own. */
#include "input/picture.h"

#include "core/bytes.h"

#include <SDL_image.h>
#include <errno.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CAUSE_SIZE = 256 };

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

/* Sends why it failed, or zeros; and then the palette and the words. Its memory goes with it. */
_Noreturn static void decode_and_send(input *in, const char *type, still *s, FILE *to) {
    (void)setrlimit(RLIMIT_CORE, &(struct rlimit){0});
    mend_header(type, in->file.bytes, in->file.size, s->width);
    watched_stream stream = {
        .outer = {.size = stream_size, .seek = stream_seek, .read = stream_read},
        .memory = SDL_RWFromConstMem(in->file.bytes, (int32_t)in->file.size),
    };
    SDL_SetError("it cannot be decoded");
    const SDL_Surface *surface = stream.memory ? load(type, &stream.outer) : NULL;
    char cause[CAUSE_SIZE] = "";
    if (!surface || stream.ran_out || !copy_surface(surface, s)) {
        (void)snprintf(cause, sizeof cause, "%s.",
                       stream.ran_out ? "it ends too soon" : SDL_GetError());
    }
    _exit(!to || fwrite(cause, sizeof cause, 1, to) != 1 ||
          fwrite(s->palette, sizeof s->palette, 1, to) != 1 ||
          fwrite(s->words, s->word_count, 1, to) != 1 || fclose(to) != 0);
}

static bool receive(int32_t descriptor, char cause[CAUSE_SIZE], still *s) {
    FILE *from = fdopen(descriptor, "rb");
    const bool whole = from && fread(cause, CAUSE_SIZE, 1, from) == 1 &&
                       fread(s->palette, sizeof s->palette, 1, from) == 1 &&
                       fread(s->words, s->word_count, 1, from) == 1;
    (void)(from ? fclose(from) : close(descriptor));
    return whole;
}

bool picture_decode_with_sdl(input *in, const char *type, still *s, host_error *error) {
    int32_t ends[2];
    if (pipe(ends) != 0) {
        return input_fail(in, error, "cannot start its decoder: %s.", strerror(errno));
    }
    const pid_t child = fork();
    const int32_t failure = errno;
    if (child == 0) {
        close(ends[0]);
        decode_and_send(in, type, s, fdopen(ends[1], "wb"));
    }
    close(ends[1]);
    char cause[CAUSE_SIZE] = "";
    const bool whole = receive(ends[0], cause, s);
    if (child < 0) {
        return input_fail(in, error, "cannot start its decoder: %s.", strerror(failure));
    }
    (void)waitpid(child, NULL, 0);
    return (whole && !cause[0]) ||
           input_fail(in, error, "this %s is cut short or damaged: %s", in->info.format,
                      whole ? cause : "its decoder broke down on it.");
}
