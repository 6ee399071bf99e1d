/* Which names DOS finds in a host folder.
 *
 * An 8.3 name may have spaces inside it, as "AB CD.DAT". Such a file also answers to its generated
 * name, ABCD~1.DAT, which is the one that can be typed at a prompt. */
#include "hooks.h"

#include "dos_folder/attributes.h"
#include "system/system.h"

#include "dos_inc.h"

#include "../src/dos/drives.h"

#include <algorithm>
#include <cctype>
#include <cstring>
#include <sstream>

namespace {

constexpr size_t STEM_LENGTH = 8;
constexpr size_t EXTENSION_LENGTH = 3;

bool creating;

std::string trimmed(const std::string &text) {
    const size_t first = text.find_first_not_of(' ');
    return first == std::string::npos ? ""
                                      : text.substr(first, text.find_last_not_of(' ') + 1 - first);
}

std::string without_spaces(std::string text) {
    text.erase(std::remove(text.begin(), text.end(), ' '), text.end());
    return text;
}

bool fits_8_3(const std::string &name) {
    const size_t dot = std::min(name.find('.'), name.size());
    return dot > 0 && dot <= STEM_LENGTH && name.size() - dot <= 1 + EXTENSION_LENGTH &&
           name.find('.', dot + 1) == std::string::npos;
}

/* An FCB pads the name and the extension with spaces. A name that is too long loses all of them. */
std::string with_inner_spaces_only(const std::string &name) {
    const size_t dot = name.find('.');
    const std::string tidy = trimmed(name.substr(0, dot)) +
                             (dot == std::string::npos ? "" : "." + trimmed(name.substr(dot + 1)));
    return fits_8_3(tidy) ? tidy : without_spaces(name);
}

bool has_lower_case(const std::string &name) {
    return std::any_of(name.begin(), name.end(), [](char c) { return c >= 'a' && c <= 'z'; });
}

/* The host's name as DOS spells it. Empty if that is not an 8.3 name. */
std::string own_dos_name(const char *host_name) {
    std::string name = host_name;
    const bool unusable = FILES_ToDosName(&name[0]);
    name.resize(std::strlen(name.c_str()));
    for (char &c : name) {
        c = c >= 'a' && c <= 'z' ? static_cast<char>(std::toupper(c)) : c;
    }
    return !unusable && fits_8_3(name) && with_inner_spaces_only(name) == name ? name : "";
}

} // namespace

void FILES_OrderNames(std::vector<FILES_Entry> &entries) {
    const auto is_private = [](const FILES_Entry &e) {
        return dos_folder_is_private(e.name.c_str());
    };
    entries.erase(std::remove_if(entries.begin(), entries.end(), is_private), entries.end());
    const auto generated = std::stable_partition(entries.begin(), entries.end(), [](const auto &e) {
        return e.name.find(' ') == std::string::npos && !own_dos_name(e.name.c_str()).empty();
    });
    std::stable_partition(entries.begin(), generated,
                          [](const FILES_Entry &e) { return !has_lower_case(e.name); });
}

void FILES_DropOuterSpaces(char *path) {
    if (!std::strchr(path, ' ')) {
        return;
    }
    std::string result;
    std::istringstream names(path + std::string("\\"));
    for (std::string name; std::getline(names, name, '\\');) {
        result += with_inner_spaces_only(name) + "\\";
    }
    result.back() = '\0';
    std::copy(result.begin(), result.end(), path);
}

bool FILES_IsNameOf(const char *dos_name, const char *host_name) {
    return std::strchr(host_name, ' ') && own_dos_name(host_name) == dos_name;
}

FILES_Creating::FILES_Creating() {
    creating = true;
}

FILES_Creating::~FILES_Creating() {
    creating = false;
}

bool FILES_Creating::now() {
    return creating;
}

/* A name in upper case was made under DOS, and is listed as it is. "my game" was not. */
bool FILES_MatchesSearch(char *listed, const char *host_path, const char *pattern) {
    const char *host_name = system_base_name(host_path);
    std::string first = listed;
    std::string second = std::strchr(host_name, ' ') ? own_dos_name(host_name) : "";
    if (!second.empty() && !has_lower_case(host_name)) {
        first.swap(second);
    }
    if (!WildFileCmp(first.c_str(), pattern)) {
        if (second.empty() || std::strpbrk(pattern, "*?") ||
            !WildFileCmp(second.c_str(), pattern)) {
            return false;
        }
        first = second;
    }
    std::copy_n(first.c_str(), first.size() + 1, listed);
    return true;
}

bool FILES_LabelMatches(const char *label, const char *pattern) {
    const bool any = pattern[0] == '*' || without_spaces(pattern) == ".";
    return label[0] && (any || WildFileCmp(with_inner_spaces_only(label).c_str(), pattern));
}
