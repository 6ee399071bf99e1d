/* The functions that the svga-*.patch files call from DOSBox's source. On a machine with none of
 * our chips, they leave everything to DOSBox. */
#ifndef DOSBOX_SVGA_HOOKS_H
#define DOSBOX_SVGA_HOOKS_H

#include "callback.h"

class PageHandler;
struct VideoModeBlock;

/* DOSBox has set up its own driver for the machine's chip, if it has one. */
void SVGA_SetUpChip();
/* DOSBox has given `handler` to every page of the CPU's window on video memory. */
void SVGA_MapMemory(PageHandler *handler);

/* The video BIOS's ROM is complete, apart from its checksum. */
void SVGA_FillRom();
/* Returns the handler to install for INT 10h, in place of DOSBox's own. */
CallBack_Handler SVGA_ExtendBios(CallBack_Handler own);
/* The chip's extended mode of that number, or null. */
VideoModeBlock *SVGA_FindMode(Bitu number);
/* Loads the present mode's font, and returns true, if the ROM has no font of its height. */
bool SVGA_LoadsFont();

#endif
