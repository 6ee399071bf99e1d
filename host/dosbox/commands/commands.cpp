#include "hooks.h"
#include "words.h"

#include "dos_inc.h"
#include "shell.h"

#include <algorithm>
#include <map>

namespace commands {
namespace {

void print(DOS_Shell &shell, const std::string &text) {
    shell.WriteOut_NoParsing(text.c_str());
}

void set_switch(DOS_Shell &shell, const std::string &name, const std::string &text, bool &value) {
    const std::vector<std::string> words = words_of(upper_case(text));
    if (words.empty()) {
        print(shell, name + (value ? " is on\n" : " is off\n"));
    } else if (words[0] == "ON" || words[0] == "OFF") {
        value = words[0] == "ON";
    } else {
        print(shell, name + " takes ON or OFF.\n");
    }
}

/* ATTRIB [+R|-R] [+H|-H] [+S|-S] [+A|-A] [FILES] */
void attrib(DOS_Shell &shell, const std::string &text) {
    static const std::map<char, Bit16u> bits = {{'A', DOS_ATTR_ARCHIVE},
                                                {'H', DOS_ATTR_HIDDEN},
                                                {'R', DOS_ATTR_READ_ONLY},
                                                {'S', DOS_ATTR_SYSTEM}};
    Bit16u changed = 0;
    Bit16u set = 0;
    std::string pattern = "*.*";
    for (const std::string &word : words_of(upper_case(text))) {
        if (word.size() == 2 && (word[0] == '+' || word[0] == '-') && bits.count(word[1]) > 0) {
            changed |= bits.at(word[1]);
            set |= word[0] == '+' ? bits.at(word[1]) : Bit16u{0};
        } else if (word[0] == '/') {
            print(shell, "ATTRIB takes +R, -R, +H, -H, +S, -S, +A, -A and files, and no switch.\n");
            return;
        } else {
            pattern = word;
        }
    }
    const uint8_t folders = has_wildcard(pattern) ? 0 : DOS_ATTR_DIRECTORY;
    const auto paths = files_matching(pattern, DOS_ATTR_HIDDEN | DOS_ATTR_SYSTEM | folders);
    print(shell, paths.empty() ? "No file matches " + pattern + ".\n" : "");
    for (const std::string &path : paths) {
        Bit16u old = 0;
        (void)DOS_GetFileAttr(path.c_str(), &old);
        if (changed == 0) {
            std::string letters;
            for (const auto &bit : bits) {
                letters += old & bit.second ? bit.first : ' ';
            }
            print(shell, letters.append("  ").append(path).append("\n"));
        } else if (!DOS_SetFileAttr(path.c_str(),
                                    (old & ~changed & ~DOS_ATTR_DIRECTORY & 0xFF) | set)) {
            print(shell, path + " cannot be changed.\n");
        }
    }
}

size_t depth_of(const BatchFile *file) {
    size_t depth = 0;
    for (; file; file = file->prev) {
        depth++;
    }
    return depth;
}

/* False if the command has gone on to another batch file without CALL, which ends a loop. */
bool run_command(DOS_Shell &shell, std::string command) {
    if (shell.echo) {
        shell.ShowPrompt();
        print(shell, command + "\n");
    }
    const BatchFile *caller = shell.bf;
    const size_t depth = depth_of(caller);
    command.resize(CMD_MAXLINE - 1); /* DOSBox's commands add to their arguments */
    shell.ParseLine(&command[0]);
    if (depth_of(shell.bf) > depth) {
        shell.call = false;
        run_batch_files(shell, caller);
        return !shell.exit;
    }
    return !shell.exit && depth_of(shell.bf) == depth && !(shell.bf && shell.bf->location == 0);
}

std::string replaced(std::string text, const std::string &variable, const std::string &value) {
    for (size_t at = 0; (at = text.find(variable, at)) != std::string::npos; at += value.size()) {
        text.replace(at, variable.size(), value);
    }
    return text;
}

/* FOR %V IN (SET) DO COMMAND */
void for_each(DOS_Shell &shell, const std::string &text) {
    const size_t open = text.find('(');
    const size_t close = text.find(')', open);
    const std::vector<std::string> head = words_of(text.substr(0, open));
    const std::string tail = close == std::string::npos ? "" : text.substr(close + 1);
    const std::vector<std::string> tail_words = words_of(tail);
    if (head.size() != 2 || head[0].size() != 2 || head[0][0] != '%' ||
        upper_case(head[1]) != "IN" || tail_words.size() < 2 || upper_case(tail_words[0]) != "DO" ||
        upper_case(tail_words[1]) == "FOR") {
        shell.SyntaxError();
        return;
    }
    const std::string command = tail.substr(tail.find(tail_words[1], tail.find(tail_words[0]) + 2));
    for (const std::string &item : words_of(text.substr(open + 1, close - open - 1))) {
        for (const std::string &value :
             has_wildcard(item) ? files_matching(item, 0) : std::vector<std::string>{item}) {
            if (!run_command(shell, replaced(command, head[0], value))) {
                return;
            }
        }
    }
}

/* What "$" and that letter stand for in a prompt. The date, the time and the version are left out.
 */
std::string prompt_code(char letter) {
    static const std::map<char, std::string> fixed = {{'B', "|"},     {'E', "\x1B"}, {'G', ">"},
                                                      {'H', "\b \b"}, {'L', "<"},    {'Q', "="},
                                                      {'_', "\n"},    {'$', "$"}};
    std::string drive(1, static_cast<char>('A' + DOS_GetDefaultDrive()));
    char folder[DOS_PATHLENGTH] = "";
    (void)DOS_GetCurrentDir(0, folder);
    return letter == 'N'              ? drive
           : letter == 'P'            ? drive + ":\\" + folder
           : fixed.count(letter) != 0 ? fixed.at(letter)
                                      : "";
}

} // namespace
} // namespace commands

using namespace commands;

bool COMMANDS_Run(DOS_Shell &shell, const char *name, const char *arguments) {
    const std::string command = upper_case(name);
    const std::string text = arguments;
    if (command == "ATTRIB") {
        attrib(shell, text);
    } else if (command == "BREAK" || command == "VERIFY") {
        set_switch(shell, command, text, command == "BREAK" ? dos.breakcheck : dos.verify);
    } else if (command == "FOR") {
        for_each(shell, text);
    } else if (command == "PROMPT") {
        shell.SetEnv("PROMPT",
                     text.c_str() + std::min(text.find_first_not_of(" \t="), text.size()));
    } else {
        return false;
    }
    return true;
}

bool COMMANDS_ShowPrompt(DOS_Shell &shell) {
    std::string variable;
    if (!shell.GetEnvStr("PROMPT", variable)) {
        return false;
    }
    const std::string codes = upper_case(variable);
    std::string prompt;
    for (size_t at = variable.find('=') + 1; at < variable.size(); at++) {
        prompt += variable[at] == '$' ? prompt_code(codes[++at]) : variable.substr(at, 1);
    }
    print(shell, prompt);
    return true;
}
