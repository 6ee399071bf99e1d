/* Wildcards in COPY, DEL and REN. */
#include "hooks.h"
#include "words.h"

#include "dos_inc.h"
#include "shell.h"

#include <algorithm>

namespace commands {
namespace {

/* For a name or for an extension: "?" takes the character in its place, and "*" all the rest. */
std::string filled_part(const std::string &pattern, const std::string &source) {
    std::string part;
    for (size_t i = 0; i < pattern.size(); i++) {
        const std::string rest = source.substr(std::min(i, source.size()));
        if (pattern[i] == '*') {
            return part + rest;
        }
        part += pattern[i] == '?' ? rest.substr(0, 1) : pattern.substr(i, 1);
    }
    return part;
}

std::string stem_of(const std::string &name) {
    return name.substr(0, name.find('.'));
}

std::string extension_of(const std::string &name) {
    return name.substr(std::min(stem_of(name).size() + 1, name.size()));
}

std::string filled(const std::string &pattern, const std::string &name) {
    const std::string extension = filled_part(extension_of(pattern), extension_of(name));
    return filled_part(stem_of(pattern), stem_of(name)) + (extension.empty() ? "" : ".") +
           extension;
}

} // namespace
} // namespace commands

using namespace commands;

void COMMANDS_FillWildcards(char *target, const char *name) {
    const std::string folder = folder_of(target);
    const std::string pattern = target + folder.size();
    if (has_wildcard(pattern)) {
        (void)std::snprintf(target, DOS_PATHLENGTH, "%s", (folder + filled(pattern, name)).c_str());
    }
}

void COMMANDS_RenameAll(DOS_Shell &shell, const char *arguments) {
    const std::vector<std::string> words = words_of(arguments);
    if (words.size() != 2) {
        shell.SyntaxError();
        return;
    }
    const std::string folder = folder_of(words[0]);
    const std::vector<std::string> paths = files_matching(words[0], 0);
    bool renamed = !paths.empty();
    for (const std::string &path : paths) {
        const std::string target = folder + filled(words[1], path.substr(folder.size()));
        renamed = DOS_Rename(path.c_str(), target.c_str()) && renamed;
    }
    if (!renamed) {
        shell.WriteOut_NoParsing("A name is taken, or no file matches.\n");
    }
}

bool COMMANDS_PassesOver(const char *pattern, uint8_t attributes) {
    return (attributes & (DOS_ATTR_HIDDEN | DOS_ATTR_SYSTEM)) && has_wildcard(pattern);
}
