/* The disk images of --boot, as the BIOS's drives. */
#ifndef DOSBOX_SESSION_DISK_IMAGES_H
#define DOSBOX_SESSION_DISK_IMAGES_H

#include "protocol.h"

namespace session {

enum : uint8_t { BIOS_FLOPPY = 0x00, BIOS_HARD_DISK = 0x80 };

/* Null leaves the drive empty. */
void insert_floppy_image(const cegbox_disk *disk);
/* Attaches the plan's hard disks, and tells the BIOS's data area of every drive. */
void attach_hard_disk_images();
/* Reads the first sector of that drive to 0000:7C00. False if there is no disk, or it is blank. */
bool load_boot_sector(uint8_t drive);

} // namespace session

#endif
