/* Indexed pictures as an input. The readers of their formats are in picture/. */
#include "input/picture/formats.h"
#include "input/still.h"

static bool recognises(const input_file *file) {
    return picture_format_of(file->bytes, file->size) != NULL;
}

static bool refuse(const input *in, const picture_file *p, host_error *error) {
    return input_fail(in, error,
                      "this %s is cut short or damaged: %s. Get another copy, or save it again.",
                      in->info.format, p->fault);
}

static void on_warning(void *user, const char *message) {
    input_warn(user, "%s", message);
}

static bool open_picture(input *in, host_error *error) {
    const picture_format *format = picture_format_of(in->file.bytes, in->file.size);
    in->info.format = format->name;
    if (!input_file_read_all(&in->file, error)) {
        return false;
    }
    picture_file p = {
        .bytes = in->file.bytes, .size = in->file.size, .warn = on_warning, .user = in};
    if (!format->measure(&p)) {
        return refuse(in, &p, error);
    }
    if (p.not_indexed) {
        return input_fail(in, error,
                          "this %s is in %s. A DAC takes palette indices, and CEG op codes are "
                          "indices, so they were lost when it was saved. Use an indexed picture "
                          "or a capture.",
                          format->name, p.not_indexed);
    }
    still *s = still_create(in, p.width, p.rows, error);
    if (!s) {
        return false;
    }
    p.indices = s->words;
    p.palette = s->palette;
    return format->decode(&p) ? still_finish(in, error) : refuse(in, &p, error);
}

const input_reader picture_reader = {recognises, open_picture, still_play, still_close};
