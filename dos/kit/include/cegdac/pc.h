/* The PC beneath <cegdac/dos.h>: ports, interrupts, and memory beyond the program's 64 KiB of data.
 * SPDX-License-Identifier: MIT
 */
#ifndef CEGDAC_PC_H
#define CEGDAC_PC_H

#include <stdbool.h>
#include <stdint.h>

/* ---- Ports ---- */

enum {
    PC_DAC_MASK = 0x3C6,
    PC_DAC_READ_ADDRESS = 0x3C7,
    PC_DAC_WRITE_ADDRESS = 0x3C8,
    PC_DAC_DATA = 0x3C9
};

static inline uint8_t pc_in(uint16_t port) {
    uint8_t value;
    __asm__ volatile("inb %1, %0" : "=a"(value) : "d"(port));
    return value;
}

static inline void pc_out(uint16_t port, uint8_t value) {
    __asm__ volatile("outb %0, %1" : : "a"(value), "d"(port));
}

/* The low byte goes to `port`, and the high byte to the port after it. */
static inline void pc_out16(uint16_t port, uint16_t value) {
    __asm__ volatile("outw %0, %1" : : "a"(value), "d"(port));
}

/* For the DAC's four ports, with the pause that IBM asks for between accesses. A jump empties the
 * CPU's queue of instructions, which must then be fetched over the bus. */
static inline void pc_dac_out(uint16_t port, uint8_t value) {
    pc_out(port, value);
    __asm__ volatile("jmp 1f; 1: jmp 2f; 2:");
}

static inline uint8_t pc_dac_in(uint16_t port) {
    const uint8_t value = pc_in(port);
    __asm__ volatile("jmp 1f; 1: jmp 2f; 2:");
    return value;
}

/* ---- Interrupts ---- */

/* Holds off hardware interrupts, as IBM asks from the write of a palette address to its last byte.
 * Give the result to pc_restore_interrupts. */
static inline uint32_t pc_disable_interrupts(void) {
    uint32_t flags;
    __asm__ volatile("pushfl; popl %0; cli" : "=r"(flags) : : "memory");
    return flags;
}

static inline void pc_restore_interrupts(uint32_t flags) {
    if (flags & 0x200) {
        __asm__ volatile("sti" : : : "memory");
    }
}

typedef struct pc_registers {
    uint16_t ax;
    uint16_t bx;
    uint16_t cx;
    uint16_t dx;
    uint16_t si;
    uint16_t di;
    uint16_t bp;
    uint16_t ds;    /* 0 stands for the segment of the program's data */
    uint16_t es;    /* likewise */
    uint16_t flags; /* only in the result */
} pc_registers;

enum { PC_CARRY = 0x01, PC_ZERO = 0x40 };

/* Calls a software interrupt with those registers, and returns the registers that it leaves. */
pc_registers pc_interrupt(uint8_t number, pc_registers registers);

/* A pointer, as the offset that a register holds. */
static inline uint16_t pc_offset(const void *pointer) {
    return (uint16_t)(uintptr_t)pointer;
}

/* ---- Far memory ---- */

/* An address here is linear: 16 x segment + offset, so the BIOS's tick count is at 0x46C. */

/* Takes memory from DOS, until it is freed or the program ends. Returns 0 if there is too little.
 */
uint32_t pc_allocate(uint32_t size);
void pc_free(uint32_t address);

void pc_read(void *to, uint32_t address, uint32_t size);
void pc_write(uint32_t address, const void *from, uint32_t size);
void pc_fill(uint32_t address, uint8_t value, uint32_t size);
uint8_t pc_peek(uint32_t address);
void pc_poke(uint32_t address, uint8_t value);

#endif
