/* The CEG/DAC, programmed as Appendix A of its data sheet does. */
#ifndef CEG_H
#define CEG_H

#include "lib/dos.h"

enum { DAC_MASK = 0x3C6, DAC_READ_ADDRESS = 0x3C7, DAC_WRITE_ADDRESS = 0x3C8, DAC_DATA = 0x3C9 };

/* Table XV. */
enum { CEG_BASIC_8 = 5, CEG_ADVANCED_4_LOADS = 11, CEG_ADVANCED_8 = 13, CEG_ADVANCED_8_LOADS = 15 };

/* Tables X and XI. */
enum { OP_LOAD_4 = 7, OP_MIX_4 = 8, OP_LOAD_8 = 191, OP_MIX_8 = 192, CEG_EXIT_ENTRY = 223 };

typedef struct {
    uint8_t red;
    uint8_t green;
    uint8_t blue;
} colour;

void ceg_enter(uint8_t mode);
void ceg_leave(void);
/* If there is no such chip, it says so to the user. */
bool ceg_is_there(void);
void dac_set(uint8_t entry, colour value);

#endif
