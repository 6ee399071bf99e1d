/* Stops the speaker when a tone's time is over. The BIOS calls interrupt 1Ch at each tick. */
        .code16
        .text
        .globl  runtime_on_tick, runtime_tick_vector, runtime_tone_ticks

#define SPEAKER 0x61
#define ALL_BUT_SOUND 0xFC

runtime_on_tick:
        pushw   %ds
        pushw   %ax
        movw    %cs:runtime_data_segment, %ds
        cmpl    $0, runtime_tone_ticks
        je      1f
        decl    runtime_tone_ticks
        jnz     1f
        inb     $SPEAKER, %al
        andb    $ALL_BUT_SOUND, %al
        outb    %al, $SPEAKER
1:      popw    %ax
        popw    %ds
        ljmpw   *%cs:runtime_tick_vector

runtime_tick_vector:
        .long   0

        .bss
runtime_tone_ticks:
        .space  4

        .section .note.GNU-stack, "", @progbits
