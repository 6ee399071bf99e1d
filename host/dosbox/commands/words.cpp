#include "words.h"

#include "dos_inc.h"
#include "shell.h"
#include "support.h"

namespace commands {

std::vector<std::string> words_of(const std::string &text) {
    static const char separators[] = " \t,;=";
    std::vector<std::string> words;
    for (size_t at = 0; (at = text.find_first_not_of(separators, at)) != std::string::npos;) {
        words.push_back(text.substr(at, text.find_first_of(separators, at) - at));
        at += words.back().size();
    }
    return words;
}

std::string upper_case(std::string text) {
    upcase(text);
    return text;
}

bool has_wildcard(const std::string &text) {
    return text.find_first_of("*?") != std::string::npos;
}

std::string folder_of(const std::string &path) {
    return path.substr(0, path.find_last_of("\\:") + 1);
}

std::vector<std::string> files_matching(std::string pattern, uint8_t attributes) {
    const RealPt programs_dta = dos.dta();
    dos.dta(dos.tables.tempdta);
    DOS_DTA dta(dos.dta());
    std::vector<std::string> paths;
    for (bool found = DOS_FindFirst(&pattern[0], attributes); found; found = DOS_FindNext()) {
        char name[DOS_NAMELENGTH_ASCII];
        Bit32u size = 0;
        Bit16u date = 0;
        Bit16u time = 0;
        Bit8u its_attributes = 0;
        dta.GetResult(name, size, date, time, its_attributes);
        paths.push_back(folder_of(pattern) + name);
    }
    dos.dta(programs_dta);
    return paths;
}

void run_batch_files(DOS_Shell &shell, const BatchFile *caller) {
    std::string line(CMD_MAXLINE, '\0');
    while (shell.bf && shell.bf != caller && !shell.exit) {
        if (shell.bf->ReadLine(&line[0])) {
            if (shell.echo && line[0] != '@') {
                shell.ShowPrompt();
                shell.WriteOut_NoParsing((line.substr(0, line.find('\0')) + "\n").c_str());
            }
            shell.ParseLine(&line[0]);
        }
    }
}

} // namespace commands
