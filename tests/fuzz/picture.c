/* Picture files, from their first byte to colours, and to the chip's pixels. */
#include "fuzz.h"

#include "input/picture/flatten.h"
#include "input/picture/formats.h"

/* A larger one takes the same paths, and far more time. */
enum { MOST_PIXELS = 1 << 19, MOST_PLAYED = 1 << 12 };

static void on_warning(void *user, const char *message) {
    (void)user;
    fuzz_check_message(message);
}

/* Here each buffer stands alone and has its exact size, so that one byte too far is seen. */
static void decode(const picture_format *format, picture_file *p) {
    p->indices = calloc(p->width, p->rows);
    p->palette = calloc(PICTURE_ENTRIES, sizeof *p->palette);
    REQUIRE(p->indices && p->palette);
    if (!format->decode(p)) {
        fuzz_check_message(p->fault);
    }
    free(p->indices);
    free(p->palette);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const picture_format *format = picture_format_of(data, size);
    if (!format) {
        return 0;
    }
    picture_file p = {.bytes = data, .size = size, .warn = on_warning};
    const uint64_t pixels = format->measure(&p) ? (uint64_t)p.width * p.rows : 0;
    if (pixels > 0 && pixels <= MOST_PIXELS) {
        picture_file again = p;
        free(picture_flatten(format, &again, 0x123456));
        if (!p.not_indexed) {
            decode(format, &p);
        }
    }
    if (pixels <= MOST_PLAYED) {
        fuzz_input(data, size);
    }
    return 0;
}
