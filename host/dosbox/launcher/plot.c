#include "dosbox/launcher/plot.h"

#include "dosbox/launcher/program.h"
#include "dosbox/launcher/show.h"
#include "input/file.h"

#include <string.h>
#include <strings.h>

static bool has_plot_extension(const char *name) {
    static const char *const extensions[] = {".plt", ".hpgl", ".hpg", ".hgl",
                                             ".hp",  ".hp2",  ".plo", ".gl2"};
    const char *dot = strrchr(name, '.');
    for (size_t i = 0; dot && i < sizeof extensions / sizeof extensions[0]; i++) {
        if (strcasecmp(dot, extensions[i]) == 0) {
            return true;
        }
    }
    return false;
}

/* With an escape sequence for the plotter's port or for a printer, or by resetting the plotter. */
static bool begins_as_a_plot(const char *text) {
    static const char *const starts[] = {"\x1B.", "\x1B%", "\033E\x1B", "IN;", "DF;", "BP;"};
    text += strspn(text, "\xEF\xBB\xBF; \t\r\n"); /* also a byte-order mark */
    for (size_t i = 0; i < sizeof starts / sizeof starts[0]; i++) {
        if (strncasecmp(text, starts[i], strlen(starts[i])) == 0) {
            return true;
        }
    }
    return false;
}

bool plot_is_meant(const char *word) {
    if (program_is_named(word) || system_path_status(word).kind != SYSTEM_FILE) {
        return false;
    }
    input_file file = {0};
    host_error ignored;
    const bool meant = has_plot_extension(word) || (input_file_open(&file, word, &ignored) &&
                                                    begins_as_a_plot((const char *)file.bytes));
    input_file_close(&file);
    return meant;
}

bool plot_place(request *r, const folder_path *folder, host_error *error) {
    if (r->words[1] && plot_is_meant(r->words[1])) {
        return host_fail(error, "%s: CEGPLOT shows one plot at a time.", r->words[1]);
    }
    if (!show_begin(r, folder, "CEGPLOT.COM", error)) {
        return false;
    }
    const show_path path = show_path_for(r, r->words[0], 0, "PLT");
    (void)snprintf(r->plan.tail, sizeof r->plan.tail, " %.12s%s", system_base_name(path.text),
                   show_unattended_switch(r));
    return program_add_arguments(&r->plan, r->words + 1, error) &&
           show_copy(r->words[0], &path, error);
}
