#include "lib/dos.h"

enum { PSP_MEMORY_END = 2, PSP_TAIL = 0x80, OUR_PARAGRAPHS = 0x1000 };

/* Until it has found a 386, this uses only what an 8086 has: no earlier CPU can change the flags'
 * bits 12-14. The compiler's code addresses with 32 bits, so the top of ESP must be clear. */
__asm__(".section .start, \"ax\"\n"
        "    movw $0x7000, %ax\n"
        "    pushw %ax\n"
        "    popfw\n"
        "    pushfw\n"
        "    popw %ax\n"
        "    sti\n"
        "    andw $0xF000, %ax\n"
        "    cmpw $0x7000, %ax\n"
        "    je 2f\n"
        "    movw $1f, %dx\n"
        "    movb $9, %ah\n"
        "    int $0x21\n"
        "    movb $1, %al\n"
        "    jmp 3f\n"
        "1:  .ascii \"This program needs a 386 or later.\\r\\n$\"\n"
        "2:  pushw $0x0200\n"
        "    popfw\n"
        "    andl $0xFFFC, %esp\n"
        "    movw $zeroed_start, %di\n"
        "    movw $zeroed_end, %cx\n"
        "    subw %di, %cx\n"
        "    xorb %al, %al\n"
        "    rep stosb\n"
        "    calll dos_start\n"
        "3:  movb $0x4C, %ah\n"
        "    int $0x21\n"
        ".text\n");

static uint16_t our_segment(void) {
    uint16_t segment;
    __asm__("movw %%ds, %0" : "=r"(segment));
    return segment;
}

uint8_t dos_start(void);
uint8_t dos_start(void) {
    static char tail[128];
    far_read(tail, our_segment(), PSP_TAIL + 1, far_peek(our_segment(), PSP_TAIL) % sizeof tail);
    const char *arguments = tail;
    while (*arguments == ' ') {
        arguments++;
    }
    return dos_main(arguments);
}

cpu_registers bios_video(cpu_registers r) {
    uint32_t segments = r.es ? r.es : our_segment();
    /* ES goes in and out in the low half of ESI, and BP comes back in its high half. */
    __asm__ volatile("pushl %%ebp; pushw %%es; movw %%si, %%es; int $0x10;"
                     "movw %%bp, %%si; shll $16, %%esi; movw %%es, %%si; popw %%es; popl %%ebp"
                     : "+a"(r.ax), "+b"(r.bx), "+c"(r.cx), "+d"(r.dx), "+D"(r.di), "+S"(segments)
                     :
                     : "memory", "cc");
    r.es = (uint16_t)segments;
    r.bp = (uint16_t)(segments >> 16);
    return r;
}

static void print_character(char character) {
    uint16_t function = 0x0200;
    __asm__ volatile("int $0x21" : "+a"(function) : "d"(character) : "cc");
}

void dos_print(const char *text) {
    for (; *text; text++) {
        if (*text == '\n') {
            print_character('\r');
        }
        print_character(*text);
    }
}

void dos_print_hex(uint8_t value) {
    static const char digits[] = "0123456789ABCDEF";
    dos_print((const char[]){' ', digits[value >> 4], digits[value & 15], '\0'});
}

void dos_print_number(uint32_t value) {
    uint32_t unit = 1;
    while (value / unit >= 10) {
        unit *= 10;
    }
    for (; unit > 0; unit /= 10) {
        print_character((char)('0' + value / unit % 10));
    }
}

uint32_t dos_parse_hex(const char *text) {
    for (uint32_t value = 0;; text++) {
        const uint32_t digit = (uint32_t)(*text - '0');
        const uint32_t letter = (uint32_t)((*text | 0x20) - 'a');
        if (digit > 9 && letter > 5) {
            return value;
        }
        value = value << 4 | (digit <= 9 ? digit : letter + 10);
    }
}

static uint16_t read_key(void) {
    uint16_t key = 0;
    __asm__ volatile("int $0x16" : "+a"(key) : : "cc");
    return key;
}

/* Ctrl+Break gives a key with no code at all. */
uint16_t dos_scanned_key(void) {
    uint16_t function = 0x0100;
    uint8_t waiting;
    __asm__ volatile("int $0x16; setnz %1" : "+a"(function), "=q"(waiting) : : "cc");
    const uint16_t key = waiting ? read_key() : 0;
    return waiting && key == 0 ? KEY_CTRL_C : key;
}

uint8_t dos_key(void) {
    const uint16_t key = dos_scanned_key();
    return key != 0 && (uint8_t)key == 0 ? ' ' : (uint8_t)key;
}

void dos_ignore_break(void) {
    static const uint8_t only_iret = 0xCF;
    uint16_t function = 0x2523;
    __asm__ volatile("int $0x21" : "+a"(function) : "d"(&only_iret) : "cc");
}

void dos_wait_for_key(void) {
    (void)read_key();
}

uint16_t dos_spare_memory(uint16_t paragraphs) {
    uint16_t end = 0;
    far_read(&end, our_segment(), PSP_MEMORY_END, sizeof end);
    const uint32_t first = our_segment() + (uint32_t)OUR_PARAGRAPHS;
    return first + paragraphs <= end ? (uint16_t)first : 0;
}

static void far_copy(uint16_t to_segment, uint32_t to, uint16_t from_segment, uint32_t from,
                     uint32_t count) {
    uint32_t longs = count / 4;
    __asm__ volatile("pushw %%ds; pushw %%es; movw %3, %%es; movw %4, %%ds;"
                     "rep movsl; movl %5, %%ecx; rep movsb; popw %%es; popw %%ds"
                     : "+D"(to), "+S"(from), "+c"(longs)
                     : "a"(to_segment), "b"(from_segment), "d"(count % 4)
                     : "memory");
}

void far_read(void *to, uint16_t segment, uint16_t offset, uint32_t count) {
    far_copy(our_segment(), (uint32_t)(uintptr_t)to, segment, offset, count);
}

void far_write(uint16_t segment, uint16_t offset, const void *from, uint32_t count) {
    far_copy(segment, offset, our_segment(), (uint32_t)(uintptr_t)from, count);
}

void fill(void *to, uint8_t value, uint32_t count) {
    __asm__ volatile("rep stosb" : "+D"(to), "+c"(count) : "a"(value) : "memory");
}
