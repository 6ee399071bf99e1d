#include "attributes.h"

#include "hooks.h"
#include "write_errors.h"

#include "dos_folder/attributes.h"
#include "system/system.h"

#include "dos_inc.h"

#include "../src/dos/drives.h"

#include <algorithm>
#include <cstring>
#include <unistd.h>

namespace files {
namespace {

/* As the years of a std::tm. */
constexpr int32_t YEAR_1980 = 80;
constexpr int32_t YEAR_2107 = 207;

bool is_folder(const std::string &path) {
    return system_path_status(path.c_str()).kind == SYSTEM_FOLDER;
}

} // namespace

bool is_read_only(const std::string &path) {
    const bool read_only = (dos_folder_attributes(path.c_str(), false) & DOS_FOLDER_READ_ONLY) &&
                           system_name_is_taken(path.c_str());
    if (read_only) {
        warn_of(path, "DOS has it marked read-only, so the program may not change it. ATTRIB -R at "
                      "the DOS prompt takes the mark off.");
    }
    return read_only;
}

bool store_attributes(const std::string &path, uint8_t attributes) {
    const bool stored = dos_folder_set_attributes(path.c_str(), is_folder(path), attributes);
    if (!stored) {
        report_write_error(path);
    }
    return stored;
}

std::time_t host_date(uint16_t time, uint16_t date) {
    std::tm parts = {};
    parts.tm_year = YEAR_1980 + (date >> 9);
    parts.tm_mon = std::max(date >> 5 & 15, 1) - 1;
    parts.tm_mday = std::max(date & 31, 1);
    parts.tm_hour = time >> 11;
    parts.tm_min = time >> 5 & 63;
    parts.tm_sec = (time & 31) * 2;
    parts.tm_isdst = -1;
    return std::mktime(&parts);
}

} // namespace files

using namespace files;

std::tm *FILES_DosDate(const std::time_t *date) {
    const std::tm *parts = std::localtime(date);
    const bool early = !parts || parts->tm_year < YEAR_1980;
    const std::time_t nearest = early                        ? host_date(0, 0)
                                : parts->tm_year > YEAR_2107 ? host_date(0, 0xFF9F)
                                                             : *date;
    return std::localtime(&nearest);
}

uint8_t FILES_Attributes(const char *path) {
    const bool folder = is_folder(path);
    return dos_folder_attributes(path, folder) | (folder ? DOS_ATTR_DIRECTORY : 0);
}

bool FILES_SetAttributes(DOS_Drive *drive, const char *name, uint16_t attributes) {
    auto *local = dynamic_cast<localDrive *>(drive);
    char path[CROSS_LEN];
    const bool allowed = name[0] && !(attributes & (DOS_ATTR_DIRECTORY | DOS_ATTR_VOLUME));
    if (allowed && (!local || (local->GetSystemFilename(path, name) &&
                               store_attributes(path, static_cast<uint8_t>(attributes))))) {
        return true;
    }
    DOS_SetError(DOSERR_ACCESS_DENIED);
    return false;
}

bool FILES_PrepareToDelete(const char *path) {
    if (is_folder(path) || is_read_only(path)) {
        return false;
    }
    (void)dos_folder_forget_attributes(path);
    return true;
}

int32_t FILES_Rename(const char *from, const char *to) {
    const uint8_t attributes = FILES_Attributes(from);
    if (std::rename(from, to) != 0) {
        report_write_error(to);
        return -1;
    }
    (void)dos_folder_forget_attributes(from);
    (void)store_attributes(to, attributes);
    return 0;
}

int32_t FILES_RemoveFolder(const char *path) {
    size_t visible = 0;
    const auto count = [](void *user, const char *name) {
        *static_cast<size_t *>(user) += dos_folder_is_private(name) ? 0U : 1U;
    };
    if (!system_list_folder(path, count, &visible) || visible > 0) {
        return -1;
    }
    const auto remove = [](void *folder, const char *name) {
        (void)std::remove((*static_cast<std::string *>(folder) + "/" + name).c_str());
    };
    std::string folder = path;
    (void)system_list_folder(path, remove, &folder);
    if (rmdir(path) != 0) {
        return -1;
    }
    (void)dos_folder_forget_attributes(path);
    return 0;
}
