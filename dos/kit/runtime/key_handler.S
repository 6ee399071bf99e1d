/* Notes which keys are down. The BIOS calls interrupt 15h, function 4Fh, with each scan code in AL
 * before it acts on it. So no port is read here, and the BIOS or KEYB still gets every key. */
        .code16
        .text
        .globl  runtime_on_system_call, runtime_system_vector, runtime_key_states

#define DOWN 1
#define TAPPED 2
#define PREFIX 0xE0
#define LEFT_SHIFT 0x2A
#define RIGHT_SHIFT 0x36

runtime_on_system_call:
        pushfw
        cmpb    $0x4F, %ah
        jne     pass_on
        pushw   %ds
        pushw   %bx
        movw    %cs:runtime_data_segment, %ds
        movzbw  %al, %bx
        andb    $0x7F, %bl
/* Around a grey key, a keyboard may send a prefixed shift that nobody pressed. */
        cmpb    $PREFIX, last_code
        movb    %al, last_code
        jne     1f
        cmpb    $LEFT_SHIFT, %bl
        je      done
        cmpb    $RIGHT_SHIFT, %bl
        je      done
1:      testb   %al, %al
        js      released
        testb   $DOWN, runtime_key_states(%bx)
        jnz     done                    /* the keyboard repeats a key that is held */
        movb    $DOWN | TAPPED, runtime_key_states(%bx)
        jmp     done
released:
        andb    $TAPPED, runtime_key_states(%bx)
done:   popw    %bx
        popw    %ds
pass_on:
        popfw
        ljmpw   *%cs:runtime_system_vector

runtime_system_vector:
        .long   0

        .bss
runtime_key_states:
        .space  128
last_code:
        .space  1

        .section .note.GNU-stack, "", @progbits
