/* Shows the host's folders to DOS. */
#ifndef DOSBOX_SESSION_DRIVES_H
#define DOSBOX_SESSION_DRIVES_H

#include <cstdint>
#include <string>

namespace session {

/* Puts the programs that come with cegbox on Z:, beside DOSBox's own. */
void add_our_programs();
/* Mounts the order's folder on the first letter from C: that is free, and returns that drive. */
uint8_t mount_folder();
/* The name by which DOS knows the order's program, once that drive is the present one. */
std::string name_program(uint8_t drive);

} // namespace session

#endif
