/* Mounts the drives, and runs cegbox's program. */
#include "protocol.h"
#include "session.h"

#include "dosbox/card/card.h"

#include "dosbox.h"

#include "bios.h"
#include "callback.h"
#include "dos_inc.h"
#include "programs.h"
#include "regs.h"
#include "shell.h"
#include "vga.h"

#include "../src/dos/drives.h"

#include <cstdlib>
#include <utility>

namespace session {
namespace {

constexpr uint8_t HARD_DISK = 0xF8;
constexpr uint8_t DRIVE_C = 2;

/* With the size that DOSBox's MOUNT gives a folder. */
class Folder : public localDrive {
  public:
    explicit Folder(const std::string &path)
        : localDrive(path.c_str(), 512, 127, 16383, 4031, HARD_DISK) {
    }
};

/* A folder in which one DOS name stands for the program, whatever that is called on the host. */
class ProgramFolder : public Folder {
  public:
    explicit ProgramFolder(std::string program)
        : Folder(private_path(CEGBOX_DRIVE "/")), program_(std::move(program)),
          links_(private_path("")) {
    }
    bool FileOpen(DOS_File **file, char *name, Bit32u flags) override {
        return program_ == name ? links_.FileOpen(file, link_, flags)
                                : Folder::FileOpen(file, name, flags);
    }
    bool GetFileAttr(char *name, Bit16u *attributes) override {
        return program_ == name ? links_.GetFileAttr(link_, attributes)
                                : Folder::GetFileAttr(name, attributes);
    }
    bool FileExists(const char *name) override {
        return program_ == name || Folder::FileExists(name);
    }
    bool FileStat(const char *name, FileStat_Block *const block) override {
        return program_ == name ? links_.FileStat(link_, block) : Folder::FileStat(name, block);
    }

  private:
    const std::string program_;
    Folder links_;
    char link_[sizeof CEGBOX_PROGRAM_LINK] = CEGBOX_PROGRAM_LINK;
};

/* On the first letter that the user's own [autoexec] has left free. */
uint8_t mount(localDrive *folder) {
    uint8_t drive = DRIVE_C;
    while (Drives[drive]) {
        if (++drive == DOS_DRIVES) {
            card::fail("every drive letter is taken. Mount fewer in [autoexec].");
        }
    }
    Drives[drive] = folder;
    mem_writeb(Real2Phys(dos.tables.mediaid) + drive * 2U, HARD_DISK);
    folder->dirCache.SetLabel((std::string(1, static_cast<char>('A' + drive)) + "_DRIVE").c_str(),
                              false, true);
    return drive;
}

/* The window closes with the program, so its last words go to the terminal. */
void report_text_screen() {
    const uint32_t columns = mem_readw(BIOS_SCREEN_COLUMNS);
    const uint32_t rows = mem_readb(BIOS_ROWS_ON_SCREEN_MINUS_1) + 1U;
    const PhysPt memory = mem_readb(BIOS_VIDEO_MODE) == 7 ? 0xB0000 : 0xB8000;
    PhysPt cell = memory + mem_readw(BIOS_VIDEO_MEMORY_ADDRESS);
    std::vector<std::string> screen;
    for (uint32_t row = 0; row < rows && columns <= UINT8_MAX; row++) {
        std::string text;
        for (uint32_t column = 0; column < columns; column++, cell += 2) {
            text += static_cast<char>(std::max<uint8_t>(mem_readb(cell), ' '));
        }
        screen.push_back(text.erase(text.find_last_not_of(' ') + 1));
    }
    while (!screen.empty() && screen.back().empty()) {
        screen.pop_back();
    }
    for (const std::string &text : screen) {
        report(CEGBOX_TEXT, text);
    }
}

/* DOS_Shell::Execute takes the tail as it is, and looks for no redirection in it. */
void run_program(std::string name, std::string tail) {
    DOS_Shell shell;
    dos.return_code = 0;
    SETFLAGBIT(CF, false);
    const bool found = shell.Execute(&name[0], &tail[0]);
    if (!found || (!shell.bf && GETFLAG(CF))) {
        card::fail(found && reg_ax == DOSERR_INSUFFICIENT_MEMORY
                       ? "DOS cannot start the program: it needs more memory than DOS has."
                       : "DOS cannot start the program: it cannot read the file.");
    }
    std::string line(CMD_MAXLINE, '\0');
    while (shell.bf && !shell.exit) {
        if (shell.bf->ReadLine(&line[0])) {
            if (shell.echo && line[0] != '@') {
                shell.ShowPrompt();
                shell.WriteOut_NoParsing((line.substr(0, line.find('\0')) + "\n").c_str());
            }
            shell.ParseLine(&line[0]);
        }
    }
    if (vga.mode == M_TEXT) {
        report_text_screen();
    }
    if (dos.return_code != 0) {
        report(CEGBOX_NOTE, "the program ended with errorlevel " + std::to_string(dos.return_code));
    }
}

class Launcher : public Program {
  public:
    void Run() override {
        const char *program = std::getenv(CEGBOX_PROGRAM);
        const char *tail = std::getenv(CEGBOX_TAIL);
        DOS_SetDrive(mount(new ProgramFolder(program ? program : "")));
        const uint8_t ours = mount(new Folder(private_path(CEGBOX_OURS "/")));
        std::string path = "PATH=";
        first_shell->GetEnvStr("PATH", path);
        path = path.substr(path.find('=') + 1) + ";" + static_cast<char>('A' + ours) + ":\\";
        first_shell->SetEnv("PATH", path.c_str());
        SetEnv("PATH", path.c_str()); /* The program inherits this copy. */
        if (!program) {
            start();
            return;
        }
        reg_ax = 3; /* Text mode afresh clears DOSBox's welcome away. */
        CALLBACK_RunRealInt(0x10);
        start();
        run_program(program, tail ? tail : "");
        finish();
    }
};

} // namespace

void add_launcher() {
    PROGRAMS_MakeFile(CEGBOX_COMMAND, [](Program **made) { *made = new Launcher; });
}

} // namespace session
