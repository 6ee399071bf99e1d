/* DOS replaces a file by emptying it first, so a save that fails half way would destroy the one
 * before it. Here the earlier version waits under a hidden name until the new one is closed. */
#ifndef DOSBOX_FILES_EARLIER_VERSION_H
#define DOSBOX_FILES_EARLIER_VERSION_H

#include <string>

namespace files {

/* False if there is nothing to keep, or if the file has other names that must see the change. */
bool set_earlier_version_aside(const std::string &path);
/* Gives the new file the earlier one's permissions. */
void inherit_permissions(const std::string &path);
bool restore_earlier_version(const std::string &path);
void drop_earlier_version(const std::string &path);

} // namespace files

#endif
