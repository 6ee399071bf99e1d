#include "arguments.h"

#include "drives.h"
#include "parent.h"

#include "common/text.h"

#include <algorithm>
#include <strings.h>

namespace session {
namespace {

/* `word` may have quotes around it. */
std::string with_dos_name(uint8_t drive, const std::string &word) {
    const bool quoted = word.size() > 1 && word.front() == '"' && word.back() == '"';
    const std::string bare = quoted ? word.substr(1, word.size() - 2) : word;
    char name[SYSTEM_PATH_SIZE];
    host_from_dos_text(name, sizeof name, bare.c_str() + (bare.compare(0, 2, "./") == 0 ? 2 : 0));
    const std::string path = plan().start + ("/" + std::string(name));
    if (name[0] == '/' || path.find("/.") != std::string::npos ||
        system_path_status((plan().drive + path).c_str()).kind != SYSTEM_FILE) {
        return word;
    }
    const std::string here = dos_path(drive, plan().drive, plan().start);
    const std::string found = dos_path(drive, plan().drive, path).substr(here.size() + 1);
    const bool usable = !found.empty() && found.back() != '\\' &&
                        found.find("\\\\") == std::string::npos &&
                        found.find(' ') == std::string::npos;
    return usable && strcasecmp(found.c_str(), bare.c_str()) != 0 ? found : word;
}

} // namespace

std::string tail_with_dos_names(uint8_t drive) {
    const std::string given = plan().tail;
    std::string tail;
    /* Each argument follows one space, and has quotes around it if it has spaces itself. */
    for (size_t at = 1, end = 0; at < given.size(); at = end + 1) {
        const size_t closing = given[at] == '"' ? given.find('"', at + 1) : std::string::npos;
        end = std::min(given.find(' ', closing == std::string::npos ? at : closing), given.size());
        tail += " " + with_dos_name(drive, given.substr(at, end - at));
    }
    return tail.size() <= CEGBOX_TAIL_LIMIT ? tail : given;
}

} // namespace session
