/* The cegbox that started this DOSBox, if one did. */
#ifndef DOSBOX_SESSION_PARENT_H
#define DOSBOX_SESSION_PARENT_H

#include "protocol.h"

#include <string>
#include <vector>

namespace session {

/* If not, the order is all zeros, and nothing else here may be used. */
bool has_parent();

const cegbox_order &order();
const std::vector<cegbox_press> &presses();
inline bool has_program() {
    return order().program[0] != '\0';
}

/* A file in the folder that cegbox has made for this run. */
std::string private_path(const char *name);
/* `kind` is of protocol.h. */
void report(char kind, const std::string &message);

} // namespace session

#endif
