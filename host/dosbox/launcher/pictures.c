#include "dosbox/launcher/pictures.h"

#include "common/output.h"
#include "dosbox/launcher/program.h"
#include "input/file.h"
#include "input/input.h"
#include "input/picture_file.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_PICTURES = 999, DOS_STEM_LIMIT = 8, SHOW_CYCLES = 200000 };

typedef struct {
    const char *machine;
    uint32_t width;
    uint32_t rows;
    double tallness;
} screen;

/* The largest 256-colour mode that DOSBox gives each card. The last entry is for all other cards.
 */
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

static bool copy(const char *from, const char *to, host_error *error) {
    input_file file = {0};
    host_output output;
    const bool opened = input_file_open(&file, from, error) && input_file_read_all(&file, error) &&
                        host_output_open(&output, to, error);
    if (opened) {
        fwrite(file.bytes, 1, file.size, output.file);
    }
    input_file_close(&file);
    return opened && host_output_commit(&output, error);
}

/* CEGSHOW shows this name on request. Several pictures are numbered, to keep their plan. */
static void name_for_dos(const picture_list *list, uint32_t index, char stem[DOS_STEM_LIMIT + 1]) {
    const char *name = system_base_name(list->paths[index]);
    const bool numbered = list->count > 1 || !isalnum((uint8_t)name[0]);
    size_t used =
        numbered ? (size_t)snprintf(stem, DOS_STEM_LIMIT + 1, "%03u", index % MOST_PICTURES + 1)
                 : 0;
    for (; *name && *name != '.' && used < DOS_STEM_LIMIT; name++) {
        if (isalnum((uint8_t)*name)) {
            stem[used++] = (char)toupper((uint8_t)*name);
        }
    }
    stem[used] = '\0';
}

bool pictures_place(const picture_list *list, request *r, const folder_path *folder,
                    host_error *error) {
    r->plan.goal = CEGBOX_RUN_OURS;
    r->plan.must_succeed = true;
    r->cycles = r->cycles != 0 ? r->cycles : SHOW_CYCLES;
    (void)snprintf(r->plan.program, sizeof r->plan.program, "CEGSHOW.COM");
    memcpy(r->plan.drive, folder_file(folder, "pictures").text, sizeof r->plan.drive);
    if (!system_make_folder(r->plan.drive)) {
        return host_fail(error, "%s: cannot write: %s.", r->plan.drive, strerror(errno));
    }
    bool encoded = false;
    for (uint32_t i = 0; i < list->count; i++) {
        char stem[DOS_STEM_LIMIT + 1];
        char path[sizeof r->plan.drive + sizeof "/FILENAME.CEG"];
        name_for_dos(list, i, stem);
        (void)snprintf(path, sizeof path, "%s/%s.CEG", r->plan.drive, stem);
        const convert_result *result = &list->results[i];
        encoded |= result->encoded.words != NULL;
        if (!(result->encoded.words ? convert_save(result, path, error)
                                    : copy(list->paths[i], path, error))) {
            return false;
        }
    }
    const bool unattended = r->plan.headless && r->plan.frames == 0 && r->presses.size == 0;
    (void)snprintf(r->plan.tail, sizeof r->plan.tail, " *.CEG%s%s", encoded ? " /S" : "",
                   unattended ? " /T" : "");
    return true;
}

void pictures_free(picture_list *list) {
    for (uint32_t i = 0; i < list->count; i++) {
        free(list->results[i].encoded.words);
    }
    free(list->results);
}
