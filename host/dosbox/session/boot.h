/* Starts the PC from a disk image, and deals with a reboot. */
#ifndef DOSBOX_SESSION_BOOT_H
#define DOSBOX_SESSION_BOOT_H

namespace session {

/* Leaves DOSBox's own DOS for good. */
[[noreturn]] void boot();

} // namespace session

#endif
