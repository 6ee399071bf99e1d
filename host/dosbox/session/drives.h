/* Mounts the host's folders as DOS drives. */
#ifndef DOSBOX_SESSION_DRIVES_H
#define DOSBOX_SESSION_DRIVES_H

#include "protocol.h"

#include <cstdint>
#include <string>

class DOS_Drive;

namespace session {

/* Puts the programs that come with cegbox on Z:, beside DOSBox's own. */
void add_our_programs();
/* These two take the first free letter, from `letter` or from C:, and return it. A: is 0. */
uint8_t mount(DOS_Drive *drive, uint8_t letter);
uint8_t mount_hard_disk(const char *folder);
DOS_Drive *new_floppy_drive(const cegbox_disk &disk);
/* The path by which DOS knows a file or folder of the drive whose host folder is `root`:
 * "/Old Game/go.bat" becomes "\OLDGAM~1\GO.BAT". An empty path stays empty. */
std::string dos_path(uint8_t drive, const char *root, const std::string &host_path);

} // namespace session

#endif
