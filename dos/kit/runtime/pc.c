/* Interrupts and far memory. */
#include "runtime.h"

/* With an offset below 16, this much stays within a segment. */
enum { LONGEST_COPY = 0x8000, MEGABYTE = 0x100000 };

/* In interrupt.S. */
void runtime_interrupt(uint32_t vector, pc_registers *registers);

pc_registers pc_interrupt(uint8_t number, pc_registers registers) {
    uint32_t vector = 0;
    pc_read(&vector, number * 4U, sizeof vector);
    registers.ds = registers.ds ? registers.ds : data_segment();
    registers.es = registers.es ? registers.es : data_segment();
    registers.flags = PC_CARRY;
    /* Nothing serves an interrupt whose vector is zero, such as the mouse's in early DOS. */
    if (vector != 0) {
        runtime_interrupt(vector, &registers);
    }
    return registers;
}

pc_registers runtime_call(uint8_t number, uint32_t ax, uint32_t bx, uint32_t cx, uint32_t dx) {
    const pc_registers registers = {
        .ax = (uint16_t)ax, .bx = (uint16_t)bx, .cx = (uint16_t)cx, .dx = (uint16_t)dx};
    return pc_interrupt(number, registers);
}

uint32_t pc_allocate(uint32_t size) {
    if (size == 0 || size > MEGABYTE - 16) {
        return 0;
    }
    const pc_registers answer = call_dos(0x4800, (size + 15) / 16, 0, 0);
    return answer.flags & PC_CARRY ? 0 : answer.ax * 16U;
}

void pc_free(uint32_t address) {
    if (address != 0) {
        pc_interrupt(0x21, (pc_registers){.ax = 0x4900, .es = (uint16_t)(address / 16)});
    }
}

static void copy(uint32_t to, uint32_t from, uint32_t size) {
    while (size > 0) {
        const uint32_t part = size < LONGEST_COPY ? size : LONGEST_COPY;
        copy_far(to, from, part);
        to += part;
        from += part;
        size -= part;
    }
}

void pc_read(void *to, uint32_t address, uint32_t size) {
    copy(data_segment() * 16U + pc_offset(to), address, size);
}

void pc_write(uint32_t address, const void *from, uint32_t size) {
    copy(address, data_segment() * 16U + pc_offset(from), size);
}

void pc_fill(uint32_t address, uint8_t value, uint32_t size) {
    while (size > 0) {
        const uint32_t part = size < LONGEST_COPY ? size : LONGEST_COPY;
        uint32_t offset = address % 16;
        uint32_t longs = part / 4;
        __asm__ volatile("pushw %%es; movw %w3, %%es; rep stosl; movl %4, %%ecx; rep stosb;"
                         "popw %%es"
                         : "+D"(offset), "+c"(longs)
                         : "a"(value * 0x01010101U), "b"(address / 16), "d"(part % 4)
                         : "memory");
        address += part;
        size -= part;
    }
}

/* One instruction reads it, so an interrupt cannot change half of it meanwhile. */
uint16_t runtime_peek16(uint32_t address) {
    uint16_t value;
    __asm__ volatile("movw %w1, %%fs; movw %%fs:(%2), %0"
                     : "=r"(value)
                     : "r"(address / 16), "r"(address % 16)
                     : "memory");
    return value;
}

uint8_t pc_peek(uint32_t address) {
    uint8_t value = 0;
    pc_read(&value, address, 1);
    return value;
}

void pc_poke(uint32_t address, uint8_t value) {
    pc_write(address, &value, 1);
}
