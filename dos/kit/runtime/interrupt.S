/* The call of any interrupt. */
        .code16
        .text
        .globl  runtime_interrupt

/* void runtime_interrupt(uint32_t vector, pc_registers *registers), which come in EAX and EDX.
 * It keeps all 32 bits of every register, which many a BIOS does not. */
runtime_interrupt:
        pushfl
        pushal
        pushw   %dx
        pushfw                          /* what an INT instruction would push */
        pushw   %cs
        pushw   $1f
        pushl   %eax
        movw    %dx, %bp
        movw    0(%bp), %ax
        movw    2(%bp), %bx
        movw    4(%bp), %cx
        movw    6(%bp), %dx
        movw    8(%bp), %si
        movw    10(%bp), %di
        movw    14(%bp), %ds
        movw    16(%bp), %es
        movw    12(%bp), %bp
        cli
        lretw
1:      pushw   %bp
        movw    %sp, %bp
        movw    2(%bp), %bp
        movw    %ax, 0(%bp)
        movw    %bx, 2(%bp)
        movw    %cx, 4(%bp)
        movw    %dx, 6(%bp)
        movw    %si, 8(%bp)
        movw    %di, 10(%bp)
        popw    12(%bp)
        movw    %ds, 14(%bp)
        movw    %es, 16(%bp)
        pushfw
        popw    18(%bp)
        popw    %dx
        movw    %ss, %ax
        movw    %ax, %ds
        movw    %ax, %es
        movzwl  %sp, %esp
        popal
        popfl
        retl

        .section .note.GNU-stack, "", @progbits
