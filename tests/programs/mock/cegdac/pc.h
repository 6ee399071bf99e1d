/* <cegdac/pc.h>, with the ports and the interrupt flag as functions that a test defines. */
#ifndef TESTS_PROGRAMS_MOCK_PC_H
#define TESTS_PROGRAMS_MOCK_PC_H

#define pc_in unused_in
#define pc_out unused_out
#define pc_dac_in unused_dac_in
#define pc_dac_out unused_dac_out
#define pc_disable_interrupts unused_disable_interrupts
#define pc_restore_interrupts unused_restore_interrupts
#include "dos/kit/include/cegdac/pc.h"
#undef pc_in
#undef pc_out
#undef pc_dac_in
#undef pc_dac_out
#undef pc_disable_interrupts
#undef pc_restore_interrupts

uint8_t pc_in(uint16_t port);
void pc_out(uint16_t port, uint8_t value);
uint8_t pc_dac_in(uint16_t port);
void pc_dac_out(uint16_t port, uint8_t value);
uint32_t pc_disable_interrupts(void);
void pc_restore_interrupts(uint32_t flags);

#endif
