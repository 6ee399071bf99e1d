/* What the patch calls. With no plugin, each does what DOSBox did in its place. */
#ifndef DOSBOX_CARD_HOOKS_H
#define DOSBOX_CARD_HOOKS_H

#include "dosbox.h"

/* Adds [dac] to the configuration: after the VGA is made, and before the BIOS uses it. */
void DAC_AddSection();

/* DOSBox has worked out a video mode, in which it draws `rows` for `scan_lines`. */
void DAC_SetupDrawing(Bitu width, Bitu rows, Bitu scan_lines, Bitu bpp, bool double_width);
/* Whether that mode goes through the plugin. */
bool DAC_TakesLines();

/* For RENDER_StartUpdate. True if the frame's lines are to be drawn. */
bool DAC_StartFrame();
/* Draws one scan line. True if the next is another scan of the same row. */
bool DAC_DrawLine(Bit8u *(*fetch)(Bitu address, Bitu line));

#endif
