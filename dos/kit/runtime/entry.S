/* The first code of every program. Until it has found a 386, it uses only what an 8086 has. */
        .code16
        .section .start, "ax"

#define PSP_MEMORY_END 2

        .globl  runtime_entry

/* Bits 12 to 15 of the flags are always set on an 8086, and always clear on a 286. */
runtime_entry:
        movw    $0x7000, %ax
        pushw   %ax
        popfw
        pushfw
        popw    %ax
        sti
        movw    $old_cpu_text, %dx
        andw    $0xF000, %ax
        jle     refuse
        pushw   $0x0200
        popfw

/* The data's segment starts where the code ends. The PSP says where our memory ends. */
        movw    $runtime_data_paragraph, %ax
        movw    %cs, %bx
        addw    %bx, %ax
        movw    PSP_MEMORY_END, %bx
        subw    %ax, %bx
        movw    $no_memory_text, %dx
        jb      refuse
        cmpw    $0x1000, %bx
        jb      refuse
        movw    %ax, runtime_data_segment
        movw    %ax, %ds
        movw    %ax, %es
/* The compiler's code addresses with 32 bits, so the top half of ESP must be clear. A gate of
 * gates.S reads a little beyond its caller's arguments, which the top 32 bytes allow for. */
        movw    %ax, %ss
        movl    $0xFFE0, %esp

        movw    %cs, %ax
        movw    %ax, runtime_program_gate + 2
        addw    $runtime_library_paragraph, %ax
        movw    %ax, runtime_library_gate + 2

        movl    $runtime_zeroed_start, %edi
        movl    $runtime_zeroed_end, %ecx
        subw    %di, %cx
        xorb    %al, %al
        rep stosb
        calll   runtime_start

refuse: movb    $9, %ah
        int     $0x21
        movw    $0x4C01, %ax
        int     $0x21

old_cpu_text:
        .ascii  "This program needs a 386 or later.\r\n$"
no_memory_text:
        .ascii  "This program needs up to 192K of free memory.\r\n$"

        .section .note.GNU-stack, "", @progbits
