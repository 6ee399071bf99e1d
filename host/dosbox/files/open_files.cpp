/* The host's files that DOS has open. Each write goes to the host at once, so the program learns of
 * a full disk from the write that meets it, and nothing waits in a buffer when DOSBox ends. */
#include "attributes.h"
#include "earlier_version.h"
#include "hooks.h"
#include "write_errors.h"

#include "dosbox/session/hooks.h"

#include "dos_folder/attributes.h"
#include "system/system.h"

#include "cross.h"
#include "dos_inc.h"

#include <algorithm>
#include <cerrno>
#include <list>
#include <unistd.h>
#include <utime.h>

namespace files {
namespace {

struct WatchedFile {
    std::FILE *stream;
    std::string path;
    const DOS_File *in_dos = nullptr;
    bool has_earlier_version = false;
    bool written = false;
    bool failed = false;
    bool has_own_date = false; /* the program has set `date`, which later writes do not change */
    std::time_t date = 0;
};

/* The file whose earlier version has just been put back. */
std::string restored;

void close_file(const WatchedFile &file) {
    const bool closed = std::fclose(file.stream) == 0;
    if (!closed) {
        report_write_error(file.path);
    }
    if (file.has_earlier_version && closed && !file.failed) {
        drop_earlier_version(file.path);
    } else if (file.has_earlier_version && restore_earlier_version(file.path)) {
        restored = file.path;
        warn_of(file.path, "the new version is not whole, so the earlier one has been put back.");
    }
}

std::list<WatchedFile> &open_files() {
    static std::list<WatchedFile> all;
    return all;
}

template <typename Test> WatchedFile *find_file(Test test) {
    const auto found = std::find_if(open_files().begin(), open_files().end(), test);
    return found == open_files().end() ? nullptr : &*found;
}

WatchedFile &file_of(const std::FILE *stream) {
    return *find_file([stream](const WatchedFile &file) { return file.stream == stream; });
}

/* Null for a device, or a file on a disk image. */
WatchedFile *file_of(const DOS_File *in_dos) {
    return find_file([in_dos](const WatchedFile &file) { return file.in_dos == in_dos; });
}

WatchedFile &add_file(std::FILE *stream, const char *path, bool for_writing) {
    if (for_writing) {
        (void)std::setvbuf(stream, nullptr, _IONBF, 0);
    }
    restored.clear();
    open_files().push_back({stream, path});
    return open_files().back();
}

void set_date(const WatchedFile &file) {
    if (!file.has_own_date) {
        SESSION_DateFile(file.stream);
    } else if (!system_set_modified(file.stream, file.date)) {
        /* Windows does not date a file through a handle that is only for reading. */
        utimbuf dates = {file.date, file.date};
        (void)utime(file.path.c_str(), &dates);
    }
}

bool note_failure(WatchedFile &file) {
    file.failed = true;
    report_write_error(file.path);
    DOS_SetError(DOSERR_ACCESS_DENIED);
    return false;
}

} // namespace
} // namespace files

using namespace files;

std::FILE *FILES_Create(const char *path, uint16_t attributes) {
    if (is_read_only(path)) {
        return nullptr;
    }
    const bool in_use = find_file([path](const WatchedFile &file) { return file.path == path; });
    const bool set_aside = !in_use && set_earlier_version_aside(path);
    std::FILE *stream = fopen_wrap(path, "wb+");
    if (!stream) {
        report_write_error(path);
        (void)(set_aside && restore_earlier_version(path));
        return nullptr;
    }
    WatchedFile &file = add_file(stream, path, true);
    file.has_earlier_version = set_aside;
    file.written = true;
    if (set_aside) {
        inherit_permissions(path);
    }
    set_date(file);
    (void)store_attributes(path, static_cast<uint8_t>(attributes | DOS_FOLDER_ARCHIVE));
    return stream;
}

std::FILE *FILES_Open(const char *path, const char *mode) {
    const bool for_writing = std::string(mode) != "rb";
    if (for_writing && is_read_only(path)) {
        return nullptr;
    }
    std::FILE *stream = fopen_wrap(path, mode);
    if (stream) {
        add_file(stream, path, for_writing);
    } else if (for_writing) {
        report_write_error(path);
    }
    return stream;
}

void FILES_Identify(std::FILE *stream, const DOS_File *in_dos) {
    file_of(stream).in_dos = in_dos;
}

/* DOS's answer for a full disk is a short count, with no error. */
bool FILES_Write(std::FILE *stream, const uint8_t *data, uint16_t *size) {
    WatchedFile &file = file_of(stream);
    bool done = true;
    if (*size == 0) {
        done = ftruncate(fileno(stream), std::ftell(stream)) == 0 || note_failure(file);
    } else {
        const uint16_t wanted = *size;
        *size = static_cast<uint16_t>(std::fwrite(data, 1, wanted, stream));
        (void)(*size == wanted || note_failure(file));
    }
    if (!file.written) {
        file.written = true;
        (void)store_attributes(file.path, FILES_Attributes(file.path.c_str()) | DOS_FOLDER_ARCHIVE);
    }
    set_date(file);
    return done;
}

bool FILES_Commit(const DOS_File *in_dos) {
    WatchedFile *file = file_of(in_dos);
    return !file || !file->written || system_flush_to_disk(file->stream) || note_failure(*file);
}

bool FILES_SetDate(uint16_t handle, uint16_t time, uint16_t date) {
    uint16_t ignored = 0;
    if (!DOS_GetFileDate(handle, &ignored, &ignored)) {
        return false;
    }
    if (WatchedFile *file = file_of(Files[RealHandle(handle)])) {
        file->has_own_date = true;
        file->date = host_date(time, date);
        set_date(*file);
    }
    return true;
}

void FILES_Close(std::FILE *stream) {
    close_file(file_of(stream));
    open_files().remove_if([stream](const WatchedFile &file) { return file.stream == stream; });
}

void FILES_CloseAll() {
    std::for_each(open_files().begin(), open_files().end(), close_file);
    open_files().clear();
}

bool FILES_WasJustRestored(const char *path) {
    return restored == path;
}
