/* An installer leaves a PATH and other variables in C:\AUTOEXEC.BAT, and expects them after a
 * reboot. That file may also start anything at all, so we take the variables and run nothing. */
#ifndef DOSBOX_SESSION_AUTOEXEC_H
#define DOSBOX_SESSION_AUTOEXEC_H

#include <cstdint>

class DOS_Shell;

namespace session {

/* A: is drive 0. */
void take_variables_from_autoexec(DOS_Shell &shell, uint8_t drive);

} // namespace session

#endif
