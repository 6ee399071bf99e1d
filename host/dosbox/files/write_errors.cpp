#include "write_errors.h"

#include "hooks.h"

#include "dosbox/card/card.h"

#include <cerrno>
#include <cstring>
#include <set>

namespace files {
namespace {

constexpr size_t MOST_MESSAGES = 20;

uint64_t error_count;

/* cegbox gives DOSBox its drives under other names, which would tell the user nothing. */
std::string users_path(const std::string &path) {
    const std::string name = system_base_name(path.c_str());
    char folder[SYSTEM_PATH_SIZE];
    return system_real_path((path.substr(0, path.size() - name.size()) + ".").c_str(), folder)
               ? folder + (SYSTEM_SEPARATOR + name)
               : path;
}

void tell_once(uint32_t level, const std::string &path, const std::string &text) {
    static std::set<std::string> warnings;
    static std::set<std::string> errors;
    std::set<std::string> &told = level == CEGDAC_LOG_ERROR ? errors : warnings;
    if (told.size() < MOST_MESSAGES && told.insert(path + text).second) {
        card::tell(level, users_path(path) + ": " + text);
    }
}

} // namespace

void report_write_error(const std::string &path) {
    const int32_t cause = errno;
    const std::string text = std::string("cannot write: ") + std::strerror(cause) + ".";
    switch (cause) {
    case ENOENT: /* These are the program's own mistakes, as they would be on a real PC. */
    case ENOTDIR:
    case EISDIR:
    case EEXIST:
    case EINVAL:
        return;
    case EACCES:
    case EPERM:
    case EROFS:
    case EBADF:
        warn_of(path, text + " The program was denied access. To save, it needs a copy that may "
                             "be changed.");
        break;
    default:
        tell_once(CEGDAC_LOG_ERROR, path,
                  text + " The program was told that this failed. Make room, and save again.");
    }
    error_count++;
}

void warn_of(const std::string &path, const std::string &text) {
    tell_once(CEGDAC_LOG_WARNING, path, text);
}

} // namespace files

void FILES_ReportWriteError(const char *path) {
    files::report_write_error(path);
}

FILES_WriteWatch::FILES_WriteWatch() : before_(files::error_count) {
}

bool FILES_WriteWatch::failed() const {
    return files::error_count != before_;
}

uint8_t FILES_WriteSector(std::FILE *image, const char *path, const void *data, size_t size) {
    enum : uint8_t { DONE = 0x00, WRITE_PROTECTED = 0x03, CONTROLLER_FAILURE = 0x20 };
    if (std::fwrite(data, size, 1, image) == 1 && std::fflush(image) == 0) {
        return DONE;
    }
    const bool write_protected = errno == EBADF;
    files::report_write_error(path);
    return write_protected ? WRITE_PROTECTED : CONTROLLER_FAILURE;
}
