/* Mounts the host's folders as DOS drives. */
#ifndef DOSBOX_SESSION_DRIVES_H
#define DOSBOX_SESSION_DRIVES_H

#include <cstdint>
#include <string>

namespace session {

/* Puts the programs that come with cegbox on Z:, beside DOSBox's own. */
void add_our_programs();
/* Mounts the plan's folder on the first free letter from C:, or from A: for a floppy, and returns
 * that drive. A floppy gets a hard disk beside it. */
uint8_t mount_drives();
/* The path by which DOS knows a file or folder of that drive: "/Old Game/go.bat" becomes
 * "\OLDGAM~1\GO.BAT". An empty path stays empty. */
std::string dos_path(uint8_t drive, const std::string &host_path);

} // namespace session

#endif
