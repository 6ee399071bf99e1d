/* Stands between cegbox and the encoder. It keeps a picture small enough for a browser's single
 * thread, and gives the page the progress and the result. */
#include "picture_import/convert.h"
#include "system/web/page.h"

#define RESULT "/tmp/encoded.ceg"

enum { WIDTH = 640, ROWS = 480 };

static bool tell_progress(void *user, uint32_t percent) {
    char text[sizeof "4294967295"];
    (void)user;
    (void)snprintf(text, sizeof text, "%u", percent);
    page_tell("progress", text);
    return true;
}

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names */
__typeof__(convert_picture) __real_convert_picture, __wrap_convert_picture;

bool __wrap_convert_picture(const host_plugin *plugin, const convert_job *job,
                            convert_result *result, host_error *error) {
    convert_job smaller = *job;
    if (job->width > WIDTH) {
        smaller.width = WIDTH;
        smaller.rows = ROWS;
    }
    smaller.options.progress = tell_progress;
    page_tell("encoding", job->source);
    if (!__real_convert_picture(plugin, &smaller, result, error) ||
        !convert_save(result, RESULT, error)) {
        return false;
    }
    page_tell("encoded", RESULT);
    return true;
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
