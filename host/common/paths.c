#include "common/paths.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A built command is in host/NAME/ of the build tree. */
#define BUILD_ROOT "../../"

static const struct {
    const char *what;
    const char *installed;
    const char *built;
} files[] = {
    [HOST_FILE_PLUGIN] = {"the plugin", HOST_BIN_TO_LIB "/cegdac-plugin.so",
                          BUILD_ROOT "plugin/cegdac-plugin.so"},
    [HOST_FILE_DOSBOX] = {"the patched DOSBox", HOST_BIN_TO_LIB "/cegdac-dosbox",
                          BUILD_ROOT "host/dosbox/cegdac-dosbox"},
    [HOST_FILE_DOS_PROGRAMS] = {"the DOS programs", HOST_BIN_TO_DATA "/dos",
                                BUILD_ROOT "dos"},
    [HOST_FILE_SAMPLE] = {"the sample capture", HOST_BIN_TO_DATA "/sample.cegcap",
                          BUILD_ROOT "testdata/sample.cegcap"},
};

static bool resolve(const char *folder, const char *relative, char path[PATH_MAX]) {
    char joined[2 * PATH_MAX];
    (void)snprintf(joined, sizeof joined, "%s/%s", folder, relative);
    return realpath(joined, path) != NULL;
}

bool host_find(host_file file, char path[PATH_MAX], host_error *error) {
    char folder[PATH_MAX];
    if (!realpath("/proc/self/exe", folder)) {
        return host_fail(error, "cannot find %s: /proc/self/exe: %s. Mount /proc.",
                         files[file].what, strerror(errno));
    }
    *strrchr(folder, '/') = '\0';
    const bool built = resolve(folder, BUILD_ROOT "meson-private", path);
    const char *relative = built ? files[file].built : files[file].installed;
    if (resolve(folder, relative, path)) {
        return true;
    }
    return host_fail(error, "cannot find %s: %s/%s: %s. Run '%s' again.", files[file].what, folder,
                     relative, strerror(errno), built ? "make" : "make install");
}
