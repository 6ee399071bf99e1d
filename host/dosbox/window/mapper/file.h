/* DOSBox's mapper file. A line is an action's name, and then each of its binds in quotes:
 *     hand_shutdown "key 290 mod1" "stick_0 button 7 hold" */
#ifndef DOSBOX_MAPPER_FILE_H
#define DOSBOX_MAPPER_FILE_H

#include "common/error.h"

#include <string>

namespace mapper {

/* It is no error if there is none. What cannot be understood is told, and left out. */
void load(const std::string &path);
bool save(const std::string &path, host_error *error);

} // namespace mapper

#endif
