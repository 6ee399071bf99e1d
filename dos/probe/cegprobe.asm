; CEGPROBE: asks a real card what the data sheets do not say. For a 286 and a plain VGA.
;
;   CEGPROBE      writes CEGPROBE.BUS, then shows the numbered screens and adds the answers
;   CEGPROBE /L   writes the log only
;   CEGPROBE n    shows the screens from number n, and adds the answers to the log that is there

        cpu     286
        org     100h

MASK            equ 3C6h
READ_ADDRESS    equ 3C7h
WRITE_ADDRESS   equ 3C8h
DATA            equ 3C9h
ESCAPE          equ 27

start:  cld
        push    sp              ; An 8086 pushes the value after the push.
        pop     ax
        mov     dx, old_cpu_text
        cmp     ax, sp
        je      .vga
        mov     ah, 9
        int     21h
        mov     ax, 4C01h
        int     21h
.vga:   mov     ax, 1A00h
        int     10h
        mov     dx, no_vga_text
        cmp     al, 1Ah
        jne     fail
        call    read_argument
        mov     dx, usage_text
        jc      fail
        call    take_over
        mov     al, 3           ; This undoes what an earlier program left in the DAC.
        call    set_video_mode
        call    identify
        cmp     byte [first_screen], 0
        je      .log
        cmp     byte [has_ceg], 0
        jne     .ask
        call    restore_screen
        jmp     .screens
.log:   call    write_log
        mov     dx, no_file_text
        jc      fail
        mov     dx, logged_text
        call    print
        cmp     byte [log_only], 0
        jne     .done
.screens:
        mov     dx, no_ceg_text
        cmp     byte [has_ceg], 0
        je      fail
        mov     dx, guide_text
        call    print
        call    read_key
        cmp     al, ESCAPE
        je      .done
        inc     byte [first_screen]
.ask:   call    ask_screens
        mov     dx, no_answer_text
        jc      fail
        mov     dx, thanks_text
        call    print
.done:  mov     ax, 4C00h
        int     21h

fail:   call    print
        mov     ax, 4C01h
        int     21h

; DX: text that ends in a dollar.
print:  mov     ah, 9
        int     21h
        ret

; Carry if the command tail makes no sense.
read_argument:
        mov     si, 81h
.space: lodsb
        cmp     al, ' '
        je      .space
        cmp     al, 9
        je      .space
        cmp     al, 13
        je      .good
        cmp     al, '/'
        jne     .number
        lodsb
        or      al, 20h
        cmp     al, 'l'
        jne     .bad
        inc     byte [log_only]
.good:  clc
        ret
.number:
        xor     bx, bx
.digit: sub     al, '0'
        cmp     al, 9
        ja      .end
        cbw
        imul    bx, bx, 10
        add     bx, ax
        lodsb
        cmp     bx, SCREEN_COUNT
        jbe     .digit
.bad:   stc
        ret
.end:   mov     [first_screen], bl
        cmp     bl, 1
        ret

; AL: the CEG mode.
enter_ceg:
        mov     [key_bytes + 8], al
        call    wait_for_retrace
        mov     si, key_bytes
        mov     cx, 3
        cli
.group: mov     dx, READ_ADDRESS
        mov     al, 222
        call    write_port
        mov     dx, DATA
%rep 3
        lodsb
        call    write_port
%endrep
        loop    .group
        sti
        ret

leave_ceg:
        call    wait_for_retrace
        cli
        mov     dx, WRITE_ADDRESS
        mov     al, 223
        call    write_port
        inc     dx
        xor     al, al
        call    write_port
        sti
        ret

; The call and the return are the pause that IBM asks for between accesses. It also asks for
; interrupts to be off from an address to its last byte, which is for the caller.
write_port:
        out     dx, al
        ret

read_port:
        in      al, dx
        ret

; Finds out what the log's chip statement must say.
identify:
        mov     dx, MASK
        mov     al, 0FFh
        call    write_port
        call    read_port
        mov     bl, al
        mov     al, 13
        call    enter_ceg
        mov     dx, MASK
        call    read_port
        ; The chip's mask reads FFh before the key. After it, bits 6 to 4 have a revision below 7.
        inc     bl
        jnz     .leave
        not     al
        test    al, 0Fh
        jnz     .leave
        and     al, 70h
        mov     [has_ceg], al
.leave: call    leave_ceg

        cli
        mov     dx, WRITE_ADDRESS
        mov     al, 0F0h
        call    write_port
        dec     dx
        call    read_port
        and     al, 3
        mov     [ibm_state], al
        mov     dx, DATA
        mov     al, 0FFh
        times 3 call write_port
        mov     dx, READ_ADDRESS
        mov     al, 0F0h
        call    write_port
        mov     dx, DATA
        call    read_port
        and     al, 0C0h
        mov     [eight_bits], al
        sti
        ret

; AL: a mode of the BIOS. In mode 12h each pixel's value becomes its word.
set_video_mode:
        push    ax
        call    leave_ceg
        call    allow_colour_modes
        pop     ax
        xor     ah, ah
        push    ax
        int     10h
        pop     ax
        times 8 call wait_for_retrace   ; for the card to settle
        cmp     al, 12h
        jne     .done
        mov     dx, plain_attributes
        mov     ax, 1002h
        int     10h
.done:  ret

%include "pc.asm"
%include "planes.asm"
%include "log.asm"
%include "experiments.asm"
%include "screens.asm"
%include "answers.asm"

key_bytes:      db      67, 69, 71, 69, 68, 83, 85, 78, 0
plain_attributes:
                db      0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 0
has_ceg:        db      0
ibm_state:      db      0
eight_bits:     db      0
log_only:       db      0
first_screen:   db      0

usage_text:     db      'Usage: CEGPROBE [/L | SCREEN]', 13, 10
                db      'Logs the DAC to CEGPROBE.BUS, then asks about 18 screens.', 13, 10
                db      '/L writes only the log. A number shows only the screens, from that one.'
                db      13, 10, '$'
no_vga_text:    db      'Sorry: CEGPROBE needs a VGA card.', 13, 10, '$'
old_cpu_text:   db      'Sorry: CEGPROBE needs a 286 or later.', 13, 10, '$'
no_answer_text: db      'The last answer is lost, and the earlier ones are kept. To go on from a', 13, 10
                db      'screen, give its number, as in CEGPROBE 7.', 13, 10
no_file_text:   db      'Sorry: CEGPROBE.BUS cannot be written. Run this from a disk that has room', 13, 10
                db      'and is not write-protected.', 13, 10, '$'
no_ceg_text:    db      'This card has no CEG/DAC, so there are no screens to show.', 13, 10, '$'
logged_text:    db      'The log is in CEGPROBE.BUS.', 13, 10, '$'
guide_text:     db      13, 10, 'Each of 18 screens has a wide band above two patches.', 13, 10
                db      'Press A or B for the patch that looks like the band.', 13, 10
                db      'Press N if neither does, but first take a photograph.', 13, 10
                db      'Space skips a screen, Backspace goes back, and Esc leaves.', 13, 10
                db      'The last is very dark: turn the brightness up for it.', 13, 10, 13, 10
                db      'Press a key to begin.', 13, 10, '$'
thanks_text:    db      'Thank you. Please send CEGPROBE.BUS, and any photographs.', 13, 10, '$'
