/* Tells the user which machine has a mode that the BIOS has refused. A program written for one SVGA
 * seldom checks, and would otherwise show nothing, with no hint why. */
#ifndef DOSBOX_SVGA_REFUSAL_H
#define DOSBOX_SVGA_REFUSAL_H

#include "chip.h"

namespace super_vga {

/* Each of these says nothing if no machine has the mode, or if all that have it were named before.
 * The CPU's registers must still hold the call: of function 00h, or of VBE function 02h. */
void report_refused_mode(const std::vector<Chip *> &chips);
void report_refused_vbe_mode();

} // namespace super_vga

#endif
