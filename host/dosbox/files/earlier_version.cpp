#include "earlier_version.h"

#include "dos_folder/attributes.h"
#include "system/system.h"

#include <sys/stat.h>

namespace files {
namespace {

std::string hidden_name(const std::string &path) {
    const std::string name = system_base_name(path.c_str());
    return path.substr(0, path.size() - name.size()) + DOS_FOLDER_PRIVATE "earlier-" + name;
}

} // namespace

bool set_earlier_version_aside(const std::string &path) {
    struct stat status = {};
    char target[SYSTEM_PATH_SIZE];
    return stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode) && status.st_size > 0 &&
           status.st_nlink == 1 && system_follow_links(path.c_str(), target) && path == target &&
           system_is_writable(path.c_str()) &&
           system_replace(path.c_str(), hidden_name(path).c_str());
}

void inherit_permissions(const std::string &path) {
    struct stat status = {};
    if (stat(hidden_name(path).c_str(), &status) == 0) {
        (void)chmod(path.c_str(), status.st_mode);
    }
}

bool restore_earlier_version(const std::string &path) {
    return system_replace(hidden_name(path).c_str(), path.c_str());
}

void drop_earlier_version(const std::string &path) {
    (void)std::remove(hidden_name(path).c_str());
}

} // namespace files
