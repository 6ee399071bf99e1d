/* Drive A:, and the disks of the plan that take turns in it. */
#ifndef DOSBOX_SESSION_FLOPPIES_H
#define DOSBOX_SESSION_FLOPPIES_H

#include <cstdint>
#include <string>

namespace session {

/* Puts the plan's first disk in: as a DOS drive, or under --boot as the BIOS's drive 0. */
void insert_first_floppy();
/* The letter, from 0. It is not A: if the user's [autoexec] has taken that. */
uint8_t floppy_drive();
/* After the last disk comes the first. With a hard disk to boot from, an empty drive comes between.
 */
void insert_next_floppy();

/* `tell` gets a sentence whenever another disk of a set goes in. */
void announce_floppies_by(void (*tell)(const std::string &text));
/* Such as "disk 2 of 7". Empty if there is nothing to swap. */
std::string floppy_in_drive();

} // namespace session

#endif
