/* Gives the program's arguments the names by which DOS knows the files. */
#ifndef DOSBOX_SESSION_ARGUMENTS_H
#define DOSBOX_SESSION_ARGUMENTS_H

#include <cstdint>
#include <string>

namespace session {

/* The plan's command tail. An argument that is the host's path of a file, from the program's folder
 * down, becomes its DOS path if that differs by more than case: "3d/Old Car.obj" becomes
 * "3D\OLDCAR~1.OBJ". */
std::string tail_with_dos_names(uint8_t drive);

} // namespace session

#endif
