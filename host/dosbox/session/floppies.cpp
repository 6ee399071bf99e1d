#include "floppies.h"

#include "disk_images.h"
#include "drives.h"
#include "hooks.h"
#include "parent.h"

#include "dos_inc.h"
#include "shell.h"

#include <algorithm>
#include <cstring>
#include <memory>

namespace session {
namespace {

size_t position; /* in floppies(); its size stands for an empty drive */
uint8_t drive_letter;
DOS_Drive *mounted;
bool ready;
void (*announce)(const std::string &text);

size_t position_count() {
    const bool may_be_empty = plan().goal == CEGBOX_BOOT && !hard_disks().empty();
    return floppies().size() + (may_be_empty && !floppies().empty() ? 1 : 0);
}

/* The present folder stays, if the new disk has it too. */
void replace_dos_drive() {
    DOS_Drive *next = new_floppy_drive(floppies()[position]);
    if (Drives[drive_letter] == mounted && next->TestDir(mounted->curdir)) {
        next->SetDir(mounted->curdir);
    }
    if (Drives[drive_letter] == mounted || !Drives[drive_letter]) {
        delete Drives[drive_letter];
        Drives[drive_letter] = mounted = next;
    } else {
        delete next; /* The user has mounted something else there. */
    }
}

void announce_position(const std::string &more) {
    const std::string drive = std::string(1, static_cast<char>('A' + drive_letter)) + ":";
    if (position == floppies().size()) {
        announce("Drive " + drive + " is empty.");
    } else if (position_count() > 1) {
        announce("Drive " + drive + " has " + floppy_in_drive() + ", " + floppies()[position].name +
                 "." + more);
    }
}

} // namespace

void insert_first_floppy() {
    if (floppies().empty()) {
        return;
    }
    position = plan().first_floppy;
    if (plan().goal == CEGBOX_BOOT) {
        insert_floppy_image(&floppies()[position]);
    } else {
        mounted = new_floppy_drive(floppies()[position]);
        drive_letter = mount(mounted, 0);
    }
    ready = true;
    announce_position(plan().headless ? "" : " Ctrl+F4 puts in the next.");
}

uint8_t floppy_drive() {
    return drive_letter;
}

void insert_next_floppy() {
    if (!ready || position_count() < 2) {
        return;
    }
    position = (position + 1) % position_count();
    if (plan().goal == CEGBOX_BOOT) {
        insert_floppy_image(position < floppies().size() ? &floppies()[position] : nullptr);
    } else {
        replace_dos_drive();
    }
    announce_position("");
}

void announce_floppies_by(void (*tell)(const std::string &text)) {
    announce = tell;
}

std::string floppy_in_drive() {
    if (position_count() < 2) {
        return "";
    }
    return position == floppies().size() ? "no disk"
                                         : "disk " + std::to_string(position + 1) + " of " +
                                               std::to_string(floppies().size());
}

} // namespace session

using namespace session;

void SESSION_NextDisk() {
    insert_next_floppy();
}

void SESSION_AskForBatchFile(DOS_Shell &shell, const char *path) {
    if (!mounted || floppies().size() < 2 || path[0] != 'A' + drive_letter) {
        return;
    }
    const auto is_on_another_disk = [path](const cegbox_disk &disk) {
        const std::unique_ptr<DOS_Drive> drive(new_floppy_drive(disk));
        return drive->FileExists(path + std::strlen("A:\\"));
    };
    while (!DOS_FileExists(path) &&
           std::any_of(floppies().begin(), floppies().end(), is_on_another_disk)) {
        shell.WriteOut_NoParsing(
            (std::string("Put the disk with ") + path + " back in.\n").c_str());
        char no_arguments[] = "";
        shell.CMD_PAUSE(no_arguments);
    }
}
