#include "dosbox/launcher/show.h"

#include "common/output.h"
#include "input/file.h"

#include <ctype.h>
#include <errno.h>
#include <string.h>

enum { DOS_STEM_LIMIT = 8, SHOW_CYCLES = 200000, NUMBER_LIMIT = 1000 };

bool show_begin(request *r, const folder_path *folder, const char *program, host_error *error) {
    r->plan.goal = CEGBOX_RUN_OURS;
    r->plan.must_succeed = true;
    r->cycles = r->cycles != 0 ? r->cycles : SHOW_CYCLES;
    (void)snprintf(r->plan.program, sizeof r->plan.program, "%s", program);
    memcpy(r->plan.drive, folder_file(folder, "pictures").text, sizeof r->plan.drive);
    return system_make_folder(r->plan.drive) ||
           host_fail(error, "%s: cannot write: %s.", r->plan.drive, strerror(errno));
}

static void make_stem(char stem[DOS_STEM_LIMIT + 1], const char *name, uint32_t number) {
    size_t used =
        number > 0 ? (size_t)snprintf(stem, DOS_STEM_LIMIT + 1, "%03u", number % NUMBER_LIMIT) : 0;
    for (; *name && *name != '.' && used < DOS_STEM_LIMIT; name++) {
        if (isalnum((uint8_t)*name)) {
            stem[used++] = (char)toupper((uint8_t)*name);
        }
    }
    stem[used] = '\0';
}

show_path show_path_for(const request *r, const char *from, uint32_t number,
                        const char *extension) {
    char stem[DOS_STEM_LIMIT + 1];
    make_stem(stem, system_base_name(from), number);
    if (!stem[0] || system_is_device_name(stem, strlen(stem))) {
        make_stem(stem, system_base_name(from), 1);
    }
    show_path path;
    (void)snprintf(path.text, sizeof path.text, "%s/%s.%.3s", r->plan.drive, stem, extension);
    return path;
}

bool show_copy(const char *from, const show_path *to, host_error *error) {
    input_file file = {0};
    host_output output;
    const bool opened =
        input_file_open(&file, from, error) && host_output_open(&output, to->text, error);
    for (size_t size = opened ? file.size : 0; size > 0;
         size = fread(file.bytes, 1, file.size, file.stream)) {
        fwrite(file.bytes, 1, size, output.file);
    }
    const bool read = opened && (!ferror(file.stream) ||
                                 host_fail(error, "%s: cannot read: %s.", from, strerror(errno)));
    input_file_close(&file);
    return opened && host_output_commit(&output, error) && read;
}

const char *show_unattended_switch(const request *r) {
    return r->plan.headless && r->plan.frames == 0 && r->presses.size == 0 ? " /T" : "";
}
