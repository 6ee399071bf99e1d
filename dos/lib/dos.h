/* The little that a .COM program in C needs of DOS, the BIOS and a 386. */
#ifndef DOS_H
#define DOS_H

#include <stdbool.h>
#include <stdint.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

enum { KEY_CTRL_C = 3, KEY_ESCAPE = 27, BIOS_DATA = 0x40 };
enum { SCAN_UP = 0x48, SCAN_PAGE_UP = 0x49, SCAN_LEFT = 0x4B };

/* The program. `arguments` is its command tail, without the spaces at its start. */
uint8_t dos_main(const char *arguments);

typedef struct {
    uint16_t ax;
    uint16_t bx;
    uint16_t cx;
    uint16_t dx;
    uint16_t di;
    uint16_t bp; /* only comes back */
    uint16_t es; /* 0 means our own segment */
} cpu_registers;

cpu_registers bios_video(cpu_registers registers);

void dos_print(const char *text);
void dos_print_hex(uint8_t value);
void dos_print_number(uint32_t value);
/* Hexadecimal digits, as far as they go. */
uint32_t dos_parse_hex(const char *text);
/* 0 if no key is waiting. */
uint8_t dos_key(void);
/* Likewise, with its scan code in the high byte. */
uint16_t dos_scanned_key(void);
/* Ctrl+C no longer ends the program. */
void dos_ignore_break(void);
void dos_wait_for_key(void);
/* The first segment past our own, or 0 if DOS has not so many paragraphs there. */
uint16_t dos_spare_memory(uint16_t paragraphs);

static inline void out_byte(uint16_t port, uint8_t value) {
    __asm__ volatile("outb %0, %1" : : "a"(value), "d"(port));
}

static inline void out_word(uint16_t port, uint16_t value) {
    __asm__ volatile("outw %0, %1" : : "a"(value), "d"(port));
}

static inline uint8_t in_byte(uint16_t port) {
    uint8_t value;
    __asm__ volatile("inb %1, %0" : "=a"(value) : "d"(port));
    return value;
}

static inline uint8_t far_peek(uint16_t segment, uint32_t offset) {
    uint8_t value;
    __asm__ volatile("movw %1, %%fs; movb %%fs:(%2), %0" : "=q"(value) : "r"(segment), "r"(offset));
    return value;
}

static inline void far_poke(uint16_t segment, uint32_t offset, uint8_t value) {
    __asm__ volatile("movw %1, %%fs; movb %0, %%fs:(%2)" : : "q"(value), "r"(segment), "r"(offset));
}

void far_read(void *to, uint16_t segment, uint16_t offset, uint32_t count);
void far_write(uint16_t segment, uint16_t offset, const void *from, uint32_t count);
void fill(void *to, uint8_t value, uint32_t count);

#endif
