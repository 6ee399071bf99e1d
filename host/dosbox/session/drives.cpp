#include "drives.h"

#include "parent.h"

#include "dosbox/card/card.h"

#include "cross.h"
#include "dos_inc.h"

#include "../src/dos/drives.h"

#include <algorithm>
#include <fstream>
#include <iterator>
#include <map>
#include <sstream>

namespace session {
namespace {

constexpr uint8_t DRIVE_C = 2;
constexpr uint8_t FLOPPY_MEDIA = 0xF0;
constexpr uint8_t HARD_DISK_MEDIA = 0xF8;
/* DOSBox adds the names within the folder to it, and does not check that they fit. */
constexpr size_t LONGEST_FOLDER = CROSS_LEN / 2;

/* As DOSBox wants it: with the system's separators, and one at the end. */
std::string folder_for_dosbox(std::string path) {
    if (path.back() != '/' && path.back() != CROSS_FILESPLIT) {
        path += '/';
    }
    std::replace(path.begin(), path.end(), '/', CROSS_FILESPLIT);
    if (path.size() > LONGEST_FOLDER) {
        card::fail(path + ": the path is too long for DOSBox. Move the folder up.");
    }
    return path;
}

/* `folder` is the drive's own, followed by DOS names. Empty if there is no such file. */
std::string dos_name(DOS_Drive_Cache &cache, const std::string &folder, const std::string &name) {
    Bit16u search = 0;
    std::string found;
    if (cache.OpenDir(folder.c_str(), search)) {
        for (char *entry = nullptr; cache.ReadDir(search, entry);) {
            const std::string candidate = entry;
            if (system_base_name(cache.GetExpandName((folder + candidate).c_str())) == name) {
                found = candidate;
            }
        }
    }
    return found;
}

} // namespace

void add_our_programs() {
    using Programs = std::map<std::string, std::vector<Bit8u>>;
    static Programs programs; /* DOSBox keeps pointers into it. */
    const auto read = [](void *user, const char *name) {
        const std::string file = name;
        if (file.size() <= DOS_NAMELENGTH &&
            file.substr(std::min(file.find('.'), file.size())) == ".COM") {
            std::ifstream in(plan().ours + ("/" + file), std::ios::binary);
            (*static_cast<Programs *>(user))[file].assign(std::istreambuf_iterator<char>(in), {});
        }
    };
    (void)system_list_folder(plan().ours, read, &programs);
    for (auto &program : programs) {
        VFILE_Register(program.first.c_str(), program.second.data(),
                       static_cast<Bit32u>(program.second.size()));
    }
}

uint8_t mount(DOS_Drive *drive, uint8_t letter) {
    while (Drives[letter]) {
        if (++letter == DOS_DRIVES) {
            card::fail("every drive letter is taken. Mount fewer in [autoexec].");
        }
    }
    Drives[letter] = drive;
    mem_writeb(Real2Phys(dos.tables.mediaid) + letter * 2U, drive->GetMediaByte());
    return letter;
}

/* The sizes here and below are those that DOSBox's MOUNT gives. */
uint8_t mount_hard_disk(const char *folder) {
    const uint8_t letter = mount(
        new localDrive(folder_for_dosbox(folder).c_str(), 512, 127, 16383, 4031, HARD_DISK_MEDIA),
        DRIVE_C);
    const std::string label = std::string(1, static_cast<char>('A' + letter)) + "_DRIVE";
    Drives[letter]->dirCache.SetLabel(label.c_str(), false, true);
    return letter;
}

DOS_Drive *new_floppy_drive(const cegbox_disk &disk) {
    auto *drive =
        new localDrive(folder_for_dosbox(disk.path).c_str(), 512, 1, 2880, 2880, FLOPPY_MEDIA);
    /* On Windows, DOSBox would otherwise replace it with the label of the host's disk. */
    drive->dirCache.SetLabel(disk.label, false, false);
    return drive;
}

std::string dos_path(uint8_t drive, const char *root, const std::string &host_path) {
    std::string folder = folder_for_dosbox(root);
    std::string path;
    std::istringstream names(host_path);
    for (std::string name; std::getline(names, name, '/');) {
        if (!name.empty()) {
            name = dos_name(Drives[drive]->dirCache, folder, name);
            folder += name + CROSS_FILESPLIT;
            path += "\\" + name;
        }
    }
    return path;
}

} // namespace session
