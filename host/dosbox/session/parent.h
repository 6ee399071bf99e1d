/* The cegbox that started this DOSBox, if one did. */
#ifndef DOSBOX_SESSION_PARENT_H
#define DOSBOX_SESSION_PARENT_H

#include "protocol.h"

#include <string>
#include <vector>

namespace session {

/* Without a parent the plan is all zeros, and private_path and report must not be called. */
bool has_parent();

const cegbox_plan &plan();
const std::vector<cegbox_disk> &floppies();
const std::vector<cegbox_disk> &hard_disks();
const std::vector<cegbox_press> &presses();
inline bool has_program() {
    return plan().program[0] != '\0';
}

/* A file in the folder that cegbox has made for this run. */
std::string private_path(const char *name);
/* Sends cegbox one line. `kind` is one of the report letters in protocol.h. */
void report(char kind, const std::string &message);

} // namespace session

#endif
