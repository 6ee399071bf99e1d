/* The functions that patches/card-*.patch call from DOSBox's source. */
#ifndef DOSBOX_CARD_HOOKS_H
#define DOSBOX_CARD_HOOKS_H

#include "callback.h"

/* Adds [dac] to the configuration: after the VGA is made, and before the BIOS uses it. */
void DAC_AddSection();

/* A frame begins. True if the card draws it, and DOSBox must not. */
bool DAC_TakesFrame();

/* DOSBox is setting its frame clock from the registers. The first gives the scan lines for each
 * count of the vertical counter. The second corrects the times of the status register's bit 0. */
Bitu DAC_LinesPerCount();
void DAC_TimeDisplayEnable();

/* Returns the handler to install for INT 10h, in place of DOSBox's own. */
CallBack_Handler DAC_ExtendBios(CallBack_Handler own);
/* The BIOS is about to set a video mode. */
void DAC_BiosSetsMode();

#endif
