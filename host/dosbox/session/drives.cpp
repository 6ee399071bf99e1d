#include "drives.h"

#include "hooks.h"
#include "parent.h"

#include "dosbox/card/card.h"

#include "cross.h"
#include "dos_inc.h"
#include "support.h"

#include "../src/dos/drives.h"

#include <algorithm>
#include <cstring>
#include <fstream>
#include <iterator>
#include <map>

namespace session {
namespace {

constexpr uint8_t HARD_DISK = 0xF8;
constexpr uint8_t DRIVE_C = 2;
constexpr size_t STEM_LIMIT = 8;
constexpr size_t EXTENSION_LENGTH = 4; /* a program's, with its dot */
/* DOSBox adds the names within the folder to it, and does not look whether they fit. */
constexpr size_t LONGEST_FOLDER = CROSS_LEN / 2;

/* A name of our choice for the program, where DOSBox's own would not do. */
struct {
    const DOS_Drive_Cache *cache;
    char name[DOS_NAMELENGTH_ASCII];
} renamed;

std::string folder() {
    std::string path = order().drive;
    if (path.back() != '/' && path.back() != CROSS_FILESPLIT) {
        path += '/';
    }
    std::replace(path.begin(), path.end(), '/', CROSS_FILESPLIT);
    return path;
}

bool suits_a_stem(char c) {
    return (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || std::strchr("$#@()!{}`~_-&'^", c);
}

std::string stem_of(const std::string &name) {
    return name.substr(0, name.size() - std::min(name.size(), EXTENSION_LENGTH));
}

bool is_usable(const std::string &name) {
    const std::string stem = stem_of(name);
    return !stem.empty() && std::all_of(stem.begin(), stem.end(), suits_a_stem) &&
           DOS_FindDevice(name.c_str()) == DOS_DEVICES;
}

/* Empty if it has none. */
std::string dosbox_name(DOS_Drive_Cache &cache) {
    const std::string base = folder();
    Bit16u search = 0;
    std::string found;
    if (cache.OpenDir(base.c_str(), search)) {
        for (char *name = nullptr; cache.ReadDir(search, name);) {
            if (cache.GetExpandName((base + name).c_str()) == base + order().program) {
                found = name;
            }
        }
    }
    return found;
}

/* DOSBox numbers its own short names from ~1, so ~0 is nearly always free. */
std::string new_name(DOS_Drive &drive) {
    std::string name = order().program;
    upcase(name);
    std::string stem = stem_of(name);
    const std::string extension = name.substr(stem.size());
    stem.erase(std::remove_if(stem.begin(), stem.end(), [](char c) { return !suits_a_stem(c); }),
               stem.end());
    for (uint32_t number = 0; number == 0 || drive.FileExists(name.c_str()); number++) {
        const std::string suffix = "~" + std::to_string(number);
        name = stem.substr(0, STEM_LIMIT - suffix.size()).append(suffix).append(extension);
    }
    return name;
}

} // namespace

void add_our_programs() {
    using Programs = std::map<std::string, std::vector<Bit8u>>;
    static Programs programs; /* DOSBox keeps pointers into it. */
    const auto read = [](void *user, const char *name) {
        const std::string file = name;
        if (file.size() <= DOS_NAMELENGTH && file == stem_of(file) + ".COM") {
            std::ifstream in(order().ours + ("/" + file), std::ios::binary);
            (*static_cast<Programs *>(user))[file].assign(std::istreambuf_iterator<char>(in), {});
        }
    };
    (void)system_list_folder(order().ours, read, &programs);
    for (auto &program : programs) {
        VFILE_Register(program.first.c_str(), program.second.data(),
                       static_cast<Bit32u>(program.second.size()));
    }
}

uint8_t mount_folder() {
    if (folder().size() > LONGEST_FOLDER) {
        card::fail(folder() + ": the path is too long for DOSBox. Move the folder up.");
    }
    uint8_t drive = DRIVE_C;
    while (Drives[drive]) {
        if (++drive == DOS_DRIVES) {
            card::fail("every drive letter is taken. Mount fewer in [autoexec].");
        }
    }
    /* With the size that DOSBox's MOUNT gives a folder. */
    Drives[drive] = new localDrive(folder().c_str(), 512, 127, 16383, 4031, HARD_DISK);
    mem_writeb(Real2Phys(dos.tables.mediaid) + drive * 2U, HARD_DISK);
    const std::string label = std::string(1, static_cast<char>('A' + drive)) + "_DRIVE";
    Drives[drive]->dirCache.SetLabel(label.c_str(), false, true);
    return drive;
}

std::string name_program(uint8_t drive) {
    if (order().goal == CEGBOX_RUN_OURS) {
        return std::string("Z:\\") + order().program;
    }
    DOS_Drive_Cache &cache = Drives[drive]->dirCache;
    std::string name = dosbox_name(cache);
    if (!is_usable(name)) {
        name = new_name(*Drives[drive]);
        renamed.cache = &cache;
        name.copy(renamed.name, DOS_NAMELENGTH);
        cache.EmptyCache();
    }
    return name;
}

} // namespace session

bool SESSION_NameFile(const DOS_Drive_Cache &cache, const char *name, char *dos_name) {
    using session::renamed;
    if (&cache != renamed.cache || std::strcmp(name, session::order().program) != 0) {
        return false;
    }
    std::memcpy(dos_name, renamed.name, sizeof renamed.name);
    return true;
}
