/* The interrupt handlers that exit.c installs. */
        .code16
        .text

#define EXIT_BREAK 130
#define EXIT_CRASH 255
#define FAIL_THE_CALL 3
#define PIC 0x20
#define READ_REQUESTS 0x0A
#define READ_IN_SERVICE 0x0B

        .globl  runtime_on_divide_error, runtime_on_bad_instruction, runtime_on_ctrl_break
        .globl  runtime_on_old_exit, runtime_on_dos_call, runtime_on_ctrl_c
        .globl  runtime_on_critical_error, runtime_on_stack_fault, runtime_on_protection_fault
        .globl  runtime_break_allowed, runtime_break_pressed, runtime_critical_error
        .globl  runtime_dos_vector, runtime_irq_4_vector, runtime_irq_5_vector
        .globl  runtime_data_segment, runtime_on_stack_overflow

/* A 386 raises exception 0Ch or 0Dh for an offset past 64 KiB. IRQ 4 and 5 have the same vectors,
 * but then the interrupt controller shows that IRQ as in service. */
        .macro  pass_on_irq bit, vector
        pushw   %ax
        movb    $READ_IN_SERVICE, %al
        outb    %al, $PIC
        jmp     1f                      /* a pause for the controller */
1:      inb     $PIC, %al
        testb   $\bit, %al
        movb    $READ_REQUESTS, %al     /* which is what the BIOS leaves selected */
        outb    %al, $PIC
        popw    %ax
        jz      bad_address
        ljmpw   *%cs:\vector
        .endm

runtime_on_stack_fault:
        pass_on_irq 0x10, runtime_irq_4_vector
runtime_on_protection_fault:
        pass_on_irq 0x20, runtime_irq_5_vector
bad_address:
        movw    $address_text, %dx
        jmp     crash
/* exit.c calls this one itself, to end on a fresh stack. */
runtime_on_stack_overflow:
        movw    $stack_text, %dx
        jmp     crash
runtime_on_divide_error:
        movw    $divide_text, %dx
        jmp     crash
runtime_on_bad_instruction:
        movw    $instruction_text, %dx
crash:  movb    $EXIT_CRASH, %al
        jmp     end_with_text

/* The keyboard's interrupt calls this, perhaps in the middle of DOS, so it only leaves a note. */
runtime_on_ctrl_break:
        pushw   %ds
        movw    %cs:runtime_data_segment, %ds
        movb    $1, runtime_break_pressed
        popw    %ds
        iretw

runtime_on_critical_error:
        movw    %di, %ax
        incb    %al
        pushw   %ds
        movw    %cs:runtime_data_segment, %ds
        movb    %al, runtime_critical_error
        popw    %ds
        movb    $FAIL_THE_CALL, %al
        iretw

runtime_on_ctrl_c:
        pushw   %ds
        movw    %cs:runtime_data_segment, %ds
        cmpb    $0, runtime_break_allowed
        popw    %ds
        jne     1f
        iretw
1:      movb    $EXIT_BREAK, %al
        jmp     end

/* A program may ask DOS itself to end it. The exit of any other program goes through to DOS. */
runtime_on_old_exit:
        xorw    %ax, %ax
runtime_on_dos_call:
        cmpb    $0x4C, %ah
        je      1f
        testb   %ah, %ah
        jnz     2f
        xorb    %al, %al
1:      pushw   %bp
        pushw   %ax
        movw    %sp, %bp
        movw    %cs, %ax
        cmpw    %ax, 6(%bp)             /* the caller's segment */
        popw    %ax
        popw    %bp
        je      end
2:      ljmpw   *%cs:runtime_dos_vector

/* AL is the errorlevel, and DX a message or 0. No other register can be trusted. */
end:    xorw    %dx, %dx
end_with_text:
        cli
        movw    %cs:runtime_data_segment, %bx
        movw    %bx, %ds
        movw    %bx, %es
        movw    %bx, %ss
        movl    $0xFFFC, %esp
        sti
        cld
        movzbl  %al, %eax
        movzwl  %dx, %edx
        calll   runtime_exit

/* These are among the code, as a handler can rely only on CS. */
runtime_dos_vector:
        .long   0
runtime_irq_4_vector:
        .long   0
runtime_irq_5_vector:
        .long   0
runtime_data_segment:
        .word   0

        .data
runtime_break_allowed:
        .byte   1
runtime_break_pressed:
        .byte   0
runtime_critical_error:
        .byte   0
address_text:
        .asciz  "The program used a pointer or an index that reaches past its 64 KiB of data."
stack_text:
        .ascii  "The program's stack overflowed. Make its large arrays static, or give cegcc a "
        .asciz  "larger --stack."
divide_text:
        .asciz  "The program divided by zero, or a quotient was too large."
instruction_text:
        .asciz  "The program ran an instruction that this CPU does not have."

        .section .note.GNU-stack, "", @progbits
