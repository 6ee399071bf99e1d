/* Calls between the program's code and the drawing library's, which has a segment of its own so
 * that the two together may exceed 64 KiB. The compiler knows only near calls, so they go through
 * a gate, which copies the arguments that are on the stack and makes a near call on the far side.
 *
 * Into the library: make-library.sh renames each of its functions, and gives the old name to a stub
 * that pushes the function's offset and jumps to runtime_call_library.
 *
 * Out of it: the library calls the program only through pointers, and the compiler sends each such
 * call through a thunk below. com.ld adds LIBRARY to the library's addresses, so the thunk can tell
 * its own functions from the program's.
 */
        .code16

#define LIBRARY 0x10000
#define MOST_STACKED 5 /* arguments, after the three in registers */

/* The stack has the far return address, the function, the caller's return address, and then the
 * arguments. */
.macro  gate
        .rept   MOST_STACKED
        pushl   8 + 4 * MOST_STACKED(%esp)
        .endr
        calll   *4 + 4 * MOST_STACKED(%esp)
        addl    $4 * MOST_STACKED, %esp
        lretw   $4
.endm

        .text
        .globl  runtime_call_library
runtime_call_library:
        lcallw  *runtime_library_gate
        retl

program_gate:
        gate

        .section .far.text, "ax"
library_gate:
        gate

.irp    register, ax, bx, cx, dx, si, di, bp
        .globl  far___x86_indirect_thunk_e\register
far___x86_indirect_thunk_e\register:
        testl   $LIBRARY, %e\register
        jz      1f
        jmpw    *%\register
1:      pushl   %e\register
        lcallw  *runtime_program_gate
        retl
.endr

/* Far addresses, to which entry.S adds the segments. */
        .data
        .globl  runtime_program_gate, runtime_library_gate
runtime_program_gate:
        .long   program_gate
runtime_library_gate:
        .long   library_gate - LIBRARY

        .section .note.GNU-stack, "", @progbits
