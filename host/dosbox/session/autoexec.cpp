#include "autoexec.h"

#include "parent.h"

#include "dosbox/commands/words.h"

#include "dos_inc.h"
#include "shell.h"

#include <algorithm>
#include <sstream>

namespace session {
namespace {

constexpr Bit16u MOST_BYTES = 0x8000;
constexpr char END_OF_TEXT = 0x1A;

std::string text_of(const std::string &dos_path) {
    std::string text(MOST_BYTES, '\0');
    Bit16u size = MOST_BYTES;
    Bit16u handle = 0;
    if (!DOS_OpenFile(dos_path.c_str(), OPEN_READ, &handle)) {
        return "";
    }
    const bool read = DOS_ReadFile(handle, reinterpret_cast<Bit8u *>(&text[0]), &size);
    DOS_CloseFile(handle);
    text.resize(read ? size : 0);
    std::replace(text.begin(), text.end(), '\r', '\n');
    return text.substr(0, text.find(END_OF_TEXT));
}

/* "NAME=VALUE" for a SET or PATH command, and otherwise nothing. */
std::string assignment_in(const std::string &command, const std::string &line) {
    const size_t rest = line.find_first_not_of(" \t=", line.find_first_of(" \t="));
    if (rest == std::string::npos || line.size() >= CMD_MAXLINE / 2) {
        return "";
    }
    if (command == "PATH") {
        return "PATH=" + line.substr(rest);
    }
    return command == "SET" && line.find('=', rest) != std::string::npos ? line.substr(rest) : "";
}

/* These two describe the PC that the file was written for, and DOSBox sets its own. */
bool is_dosboxs_own(const std::string &assignment) {
    const std::string name = commands::upper_case(assignment.substr(0, assignment.find('=')));
    return name == "COMSPEC" || name == "BLASTER";
}

bool starts_nothing(const std::string &command) {
    const std::string name = command.substr(0, command.find('.'));
    return name == "ECHO" || name == "REM" || name == "PROMPT" || name == "CLS" || name[0] == ':';
}

} // namespace

void take_variables_from_autoexec(DOS_Shell &shell, uint8_t drive) {
    const std::string path = static_cast<char>('A' + drive) + std::string(":\\AUTOEXEC.BAT");
    std::istringstream lines(text_of(path));
    bool skipped = false;
    for (std::string line; std::getline(lines, line);) {
        line.erase(0, line.find_first_not_of("\xEF\xBB\xBF@ \t")); /* also a byte-order mark */
        const std::string command =
            commands::upper_case(line.substr(0, line.find_first_of(" \t=")));
        std::string assignment = assignment_in(command, line);
        if (assignment.empty()) {
            skipped |= !command.empty() && !starts_nothing(command);
        } else if (!is_dosboxs_own(assignment)) {
            shell.CMD_SET(&assignment[0]);
        }
    }
    if (skipped) {
        report(CEGBOX_NOTE, "only the variables of " + path +
                                " are set. To start its programs too, type its name at a prompt.");
    }
}

} // namespace session
