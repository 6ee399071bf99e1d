#include "dosbox/launcher/pictures.h"

#include "common/output.h"
#include "convert/convert.h"
#include "dosbox/launcher/program.h"
#include "input/file.h"
#include "input/input.h"
#include "input/picture.h"

#include <errno.h>
#include <string.h>

enum { MOST_PICTURES = 999, SHOW_CYCLES = 200000 };

typedef struct {
    const char *machine;
    uint32_t width;
    uint32_t rows;
    double tallness;
} screen;

/* The largest with 256 colours that DOSBox gives each card. The last is for all others. */
static const screen screens[] = {
    {"vgaonly", 320, 200, 1.2},
    {"svga_paradise", 640, 480, 1},
    {"svga_et3000", 800, 600, 1},
    {NULL, 1024, 768, 1},
};

bool pictures_are_meant(const char *word) {
    return !program_is_named(word) && system_path_status(word).kind == SYSTEM_FILE &&
           input_picture_kind_of(word) != INPUT_NO_PICTURE;
}

static bool encode(const host_plugin *plugin, const request *r, const char *from, const char *to,
                   host_error *error) {
    const screen *s = screens;
    while (s->machine && !(r->machine && strcmp(s->machine, r->machine) == 0)) {
        s++;
    }
    const convert_job job = {.program = CEGBOX_NAME,
                             .source = from,
                             .path = to,
                             .width = s->width,
                             .rows = s->rows,
                             .tallness = s->tallness,
                             .options.dither = true};
    host_error summary;
    const bool encoded = convert_picture(plugin, &job, &summary, error);
    if (encoded) {
        host_report(CEGBOX_NAME, "%s: %s", from, summary.message);
    }
    return encoded;
}

static void warn(void *user, const char *message) {
    (void)user;
    host_report(CEGBOX_NAME, "warning: %s", message);
}

/* Opening it here gives errors that name the real file. */
static bool copy(const host_plugin *plugin, const char *from, const char *to, host_error *error) {
    input *in = input_open(plugin, from, &(input_options){.warn = warn}, error);
    input_close(in);
    input_file file = {0};
    host_output output;
    const bool opened = in && input_file_open(&file, from, error) &&
                        input_file_read_all(&file, error) && host_output_open(&output, to, error);
    if (opened) {
        fwrite(file.bytes, 1, file.size, output.file);
    }
    input_file_close(&file);
    return opened && host_output_commit(&output, error);
}

static bool add_pictures(const host_plugin *plugin, request *r, char *const paths[],
                         host_error *error) {
    bool encoded = false;
    for (uint32_t i = 0; paths[i]; i++) {
        char path[sizeof r->order.drive + sizeof "/4294967295.CEG"];
        (void)snprintf(path, sizeof path, "%s/%03u.CEG", r->order.drive, i + 1);
        const bool ready = input_picture_kind_of(paths[i]) == INPUT_EDSUN_PICTURE;
        if (i == MOST_PICTURES) {
            return host_fail(error, "there are more pictures than the limit of %d.", MOST_PICTURES);
        }
        if (!host_output_spares(r->screenshot, paths[i], error) ||
            !host_output_spares(r->order.capture, paths[i], error) ||
            !(ready ? copy(plugin, paths[i], path, error)
                    : encode(plugin, r, paths[i], path, error))) {
            return false;
        }
        encoded |= !ready;
    }
    const bool unattended = r->order.headless && r->order.frames == 0 && r->presses.size == 0;
    (void)snprintf(r->order.tail, sizeof r->order.tail, " *.CEG%s%s", encoded ? " /S" : "",
                   unattended ? " /T" : "");
    return true;
}

bool pictures_prepare(request *r, const folder_path *folder, char *const paths[],
                      host_error *error) {
    r->order.goal = CEGBOX_RUN_OURS;
    r->order.must_succeed = true;
    r->cycles = r->cycles != 0 ? r->cycles : SHOW_CYCLES;
    (void)snprintf(r->order.program, sizeof r->order.program, "CEGSHOW.COM");
    memcpy(r->order.drive, folder_file(folder, "pictures").text, sizeof r->order.drive);
    if (!system_make_folder(r->order.drive)) {
        return host_fail(error, "%s: cannot write: %s.", r->order.drive, strerror(errno));
    }
    host_plugin plugin;
    const bool added =
        host_plugin_load(&plugin, NULL, error) && add_pictures(&plugin, r, paths, error);
    host_plugin_unload(&plugin);
    return added;
}
