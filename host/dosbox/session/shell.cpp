/* Leads DOSBox's first shell through a run: the user's [autoexec], and then the program. */
#include "arguments.h"
#include "autoexec.h"
#include "boot.h"
#include "clock.h"
#include "drives.h"
#include "floppies.h"
#include "frames.h"
#include "hooks.h"
#include "parent.h"

#include "dosbox/commands/words.h"

#include "bios.h"
#include "callback.h"
#include "dos_inc.h"
#include "regs.h"
#include "shell.h"

#include <sstream>

namespace session {
namespace {

constexpr uint8_t DRIVE_Z = 25;
constexpr size_t SCREEN_COLUMNS = 80;
constexpr size_t LIST_COLUMN = 16;

bool past_autoexec;
bool program_started;

/* Setting text mode again clears DOSBox's welcome message. */
void clear_screen() {
    reg_ax = 3;
    CALLBACK_RunRealInt(0x10);
}

/* The user's [autoexec] may have set a PATH without our programs. */
void keep_z_in_path(DOS_Shell &shell) {
    std::string path;
    shell.GetEnvStr("PATH", path);
    if (path.find("Z:") == std::string::npos && path.find("z:") == std::string::npos) {
        shell.SetEnv("PATH", (path.substr(path.find('=') + 1) + ";Z:\\").c_str());
    }
}

/* DOS_Shell::Execute takes the tail as it is, and looks for no redirection in it. */
void run_program(DOS_Shell &shell, std::string name, std::string tail) {
    dos.return_code = 0;
    program_started = false;
    const bool found = shell.Execute(&name[0], &tail[0]);
    /* The carry cannot tell this, as a program that goes astray may come back with any flags. */
    if (!found || (!shell.bf && !program_started)) {
        card::fail(found && reg_ax == DOSERR_INSUFFICIENT_MEMORY
                       ? "DOS cannot start the program: it needs more memory than DOS has."
                       : "DOS cannot start the program: it cannot read the file.");
    }
    commands::run_batch_files(shell, nullptr);
    if (dos.return_code != 0) {
        report(plan().must_succeed ? CEGBOX_ERROR : CEGBOX_NOTE,
               "the program ended with errorlevel " + std::to_string(dos.return_code));
    }
}

bool keys_are_waiting() {
    return mem_readw(BIOS_KEYBOARD_BUFFER_HEAD) != mem_readw(BIOS_KEYBOARD_BUFFER_TAIL);
}

void enter_start_folder(uint8_t drive) {
    if (plan().start[0] && !DOS_ChangeDir(dos_path(drive, plan().drive, plan().start).c_str())) {
        card::fail(std::string(plan().drive) + plan().start +
                   ": the folder lies too deep for DOS. Give cegbox the program there instead.");
    }
}

std::string program_name(uint8_t drive) {
    if (plan().goal == CEGBOX_RUN_OURS) {
        return std::string("Z:\\") + plan().program;
    }
    const std::string path =
        dos_path(drive, plan().drive, plan().start + ("/" + std::string(plan().program)));
    return path.substr(path.rfind('\\') + 1);
}

/* The programs' DOS paths in columns, each after `prefix`, and without the folder `here`. */
std::string columns_of(const char *listed, uint8_t drive, const char *root,
                       const std::string &prefix, const std::string &here) {
    std::istringstream paths(listed);
    std::string text;
    std::string row;
    for (std::string path; std::getline(paths, path);) {
        path = dos_path(drive, root, path).insert(0, prefix);
        path.erase(0, path.compare(0, here.size(), here) == 0 ? here.size() : 0);
        if (!row.empty()) {
            row.append(LIST_COLUMN - row.size() % LIST_COLUMN, ' ');
        }
        if (row.size() + path.size() >= SCREEN_COLUMNS) {
            text += row.substr(0, row.find_last_not_of(' ') + 1) + "\n";
            row.clear();
        }
        row += path;
    }
    return row.empty() ? "" : text + row + "\n";
}

/* They are listed as they are to be typed at this prompt. */
void list_programs(DOS_Shell &shell, uint8_t drive, uint8_t hard_disk) {
    const std::string here = dos_path(drive, plan().drive, plan().start) + "\\";
    const std::string letter = {static_cast<char>('A' + hard_disk), ':'};
    const std::string text = "Programs:\n" +
                             columns_of(plan().listed[0], drive, plan().drive, "", here) +
                             columns_of(plan().listed[1], hard_disk, plan().hard_disk, letter, "");
    clear_screen();
    shell.WriteOut_NoParsing((text + "\n").c_str());
}

void go_on_after_autoexec(DOS_Shell &shell) {
    if (plan().goal == CEGBOX_BOOT) {
        clear_screen();
        frames().start();
        boot();
    }
    const bool only_autoexec = plan().goal == CEGBOX_RUN_AUTOEXEC;
    const uint8_t hard_disk = plan().hard_disk[0] ? mount_hard_disk(plan().hard_disk) : 0;
    insert_first_floppy();
    const uint8_t drive = plan().starts_on_floppy ? floppy_drive() : mount_hard_disk(plan().drive);
    if (!only_autoexec || DOS_GetDefaultDrive() == DRIVE_Z) {
        DOS_SetDrive(drive);
    }
    enter_start_folder(drive);
    if (plan().hard_disk[0] || plan().starts_on_hard_disk) {
        take_variables_from_autoexec(shell, plan().hard_disk[0] ? hard_disk : drive);
    }
    keep_z_in_path(shell);
    if (plan().listed[0][0] || plan().listed[1][0]) {
        list_programs(shell, drive, hard_disk);
    }
    if (has_program()) {
        const std::string name = program_name(drive);
        clear_screen();
        frames().start();
        run_program(shell, name, tail_with_dos_names(drive));
        frames().finish();
    }
    if (only_autoexec && frames().unattended() && !keys_are_waiting()) {
        frames().finish();
    }
}

} // namespace
} // namespace session

using namespace session;

void SESSION_BeforeAutoexec(DOS_Shell &shell) {
    if (!has_parent() || &shell != first_shell) {
        return;
    }
    add_our_programs();
    set_clocks();
    if (plan().goal == CEGBOX_RUN_AUTOEXEC) {
        clear_screen();
    }
    if (!has_program() && plan().goal != CEGBOX_BOOT) {
        frames().start();
    }
}

void SESSION_BeforePrompt(DOS_Shell &shell) {
    if (has_parent() && &shell == first_shell && !past_autoexec) {
        past_autoexec = true;
        go_on_after_autoexec(shell);
    }
    frames().set_at_prompt(true);
}

void SESSION_AfterPrompt() {
    frames().set_at_prompt(false);
}

void SESSION_ProgramStarts() {
    program_started = true;
}

void SESSION_AfterShell() {
    if (frames().started()) {
        frames().finish();
    }
}
