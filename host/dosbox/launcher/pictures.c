#include "dosbox/launcher/pictures.h"

#include "dosbox/launcher/program.h"
#include "dosbox/launcher/show.h"
#include "input/input.h"
#include "input/picture_file.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_PICTURES = 999 };

typedef struct {
    const char *machine;
    uint32_t width;
    uint32_t rows;
    double tallness;
} screen;

/* The largest 256-colour mode that DOSBox gives each card. The last entry is for all other cards.
 */
static const screen screens[] = {
    {"vgaonly", 320, 200, 1.2}, {"svga_paradise", 640, 480, 1}, {"svga_et3000", 800, 600, 1},
    {"svga_ati", 800, 600, 1},  {NULL, 1024, 768, 1},
};

bool pictures_are_meant(const char *word) {
    return !program_is_named(word) && system_path_status(word).kind == SYSTEM_FILE &&
           input_picture_kind_of(word) != INPUT_NO_PICTURE;
}

static bool encode(const host_plugin *plugin, const request *r, const char *from,
                   convert_result *result, host_error *error) {
    const screen *s = screens;
    while (s->machine && !(r->machine && strcmp(s->machine, r->machine) == 0)) {
        s++;
    }
    const convert_job job = {.program = CEGBOX_NAME,
                             .source = from,
                             .width = s->width,
                             .rows = s->rows,
                             .tallness = s->tallness,
                             .options.dither = true};
    const bool encoded = convert_picture(plugin, &job, result, error);
    if (encoded) {
        host_report(CEGBOX_NAME, "%s: %s", from, result->summary.message);
    }
    return encoded;
}

static void warn(void *user, const char *message) {
    (void)user;
    host_report(CEGBOX_NAME, "warning: %s", message);
}

static bool read_one(const host_plugin *plugin, const request *r, const char *path,
                     convert_result *result, host_error *error) {
    if (input_picture_kind_of(path) != INPUT_EDSUN_PICTURE) {
        return encode(plugin, r, path, result, error);
    }
    /* It is opened here first, so that an error names the user's file and not the copy. */
    input *in = input_open(plugin, path, &(input_options){.warn = warn}, error);
    const bool opened = in != NULL;
    input_close(in);
    return opened;
}

bool pictures_read(picture_list *list, const request *r, char *const paths[], host_error *error) {
    uint32_t count = 0;
    while (paths[count]) {
        count++;
    }
    if (count > MOST_PICTURES) {
        return host_fail(error, "there are more pictures than the limit of %d.", MOST_PICTURES);
    }
    *list = (picture_list){paths, 0, calloc(MOST_PICTURES, sizeof *list->results)};
    if (!list->results) {
        return host_fail(error, "there is not enough memory for the pictures.");
    }
    host_plugin plugin;
    bool going = host_plugin_load(&plugin, NULL, error);
    for (; going && list->count < count; list->count++) {
        going = read_one(&plugin, r, paths[list->count], &list->results[list->count], error);
    }
    host_plugin_unload(&plugin);
    return going;
}

bool pictures_place(const picture_list *list, request *r, const folder_path *folder,
                    host_error *error) {
    if (!show_begin(r, folder, "CEGSHOW.COM", error)) {
        return false;
    }
    bool encoded = false;
    for (uint32_t i = 0; i < list->count; i++) {
        const show_path path = show_path_for(r, list->paths[i], list->count > 1 ? i + 1 : 0, "CEG");
        const convert_result *result = &list->results[i];
        encoded |= result->encoded.words != NULL;
        if (!(result->encoded.words ? convert_save(result, path.text, error)
                                    : show_copy(list->paths[i], &path, error))) {
            return false;
        }
    }
    (void)snprintf(r->plan.tail, sizeof r->plan.tail, " *.CEG%s%s", encoded ? " /S" : "",
                   show_unattended_switch(r));
    return true;
}

void pictures_free(picture_list *list) {
    for (uint32_t i = 0; i < list->count; i++) {
        free(list->results[i].encoded.words);
    }
    free(list->results);
}
