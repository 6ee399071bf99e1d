; Runs the experiments, and writes each access as a statement of a bus script. The log is gathered
; in memory, as a slow disk could come between the accesses of a key.

; An experiment is a list of these steps.
STEP_END        equ 0
STEP_NOTE       equ 1           ; text, zero
STEP_OUT        equ 2           ; the port's low byte, a count, the values
STEP_IN         equ 3           ; the port's low byte, a count
STEP_VIDEO      equ 4           ; a mode of the BIOS
STEP_SHOW_4     equ 5           ; a pattern of 32 pixels, in mode 12h
STEP_SHOW_8     equ 6           ; a count and the words, in mode 13h
STEP_SHOW_END   equ 7           ; as STEP_SHOW_4, but at the right edge

SHOWN_ROW       equ 100
LOG_MEMORY      equ 4000h
VIDEO_BIOS      equ 0C000h
BIOS_BYTES      equ 400h        ; in which a BIOS has its name
BIOS_TEXTS      equ 6
SHORTEST_TEXT   equ 7

; Carry if the file cannot be written.
write_log:
        mov     di, LOG_MEMORY
        call    log_chip
        mov     si, port_experiments
        call    run_steps
        cmp     byte [has_ceg], 0
        je      .write
        mov     si, ceg_experiments
        call    run_steps
.write: push    di
        call    restore_screen
        call    keep_old_log
        pop     di
        jc      finish_log.done
        ; Falls through.

; DI: the end of the text. Carry if it cannot be written.
create_log:
        mov     dx, log_name
        xor     cx, cx
        mov     ah, 3Ch
        call    call_dos
        jc      finish_log.done
        mov     bx, ax
        ; Falls through.

; The same, to the open file BX, which it closes.
finish_log:
        mov     dx, LOG_MEMORY
        mov     cx, di
        sub     cx, dx
        mov     ah, 40h
        call    call_dos
        jc      .done
        cmp     ax, cx
        jc      .done
        mov     ah, 3Eh
        call    call_dos
.done:  ret

; Renames an earlier log, as it may have answers. Carry if there is one and that fails.
keep_old_log:
        mov     dx, log_name
        mov     ax, 4300h
        call    call_dos
        jnc     .rename
        cmp     ax, NO_SUCH_FILE
        je      .done
        stc
.done:  ret
.rename:
        mov     dx, old_name
        mov     ah, 41h
        call    call_dos
        mov     dx, log_name
        mov     di, old_name
        mov     ah, 56h
        jmp     call_dos

; A comment for each of the first stretches of text in the video BIOS. Text has a space.
log_bios:
        xor     bx, bx
        mov     dl, BIOS_TEXTS
.text:  mov     bp, di
        mov     si, bios_text
        call    log_text
        xor     cx, cx
        xor     dh, dh
.byte:  push    ds
        push    VIDEO_BIOS
        pop     ds
        mov     al, [bx]
        pop     ds
        inc     bx
        cmp     al, ' '
        jl      .end
        jne     .plain
        mov     dh, al
.plain: cmp     al, '~'
        ja      .end
        stosb
        inc     cx
        cmp     bx, BIOS_BYTES
        jb      .byte
.end:   cmp     cx, SHORTEST_TEXT
        jb      .drop
        test    dh, dh
        jz      .drop
        call    log_line_end
        mov     bp, di
        dec     dl
        jz      .done
.drop:  mov     di, bp
        cmp     bx, BIOS_BYTES
        jb      .text
.done:  ret

log_chip:
        mov     si, heading_text
        call    log_text
        call    log_bios
        mov     si, chip_text
        call    log_text
        mov     bx, plain_chips
        cmp     byte [has_ceg], 0
        je      .depth
        mov     bx, ceg_chips
.depth: mov     si, [bx]
        cmp     byte [eight_bits], 0
        je      .name
        mov     si, [bx + 2]
.name:  call    log_text
        cmp     byte [ibm_state], 0
        jne     log_line_end
        mov     si, inverted_text
        call    log_text
        ; Falls through.

log_line_end:
        mov     ax, 0A0Dh
        stosw
        ret

; SI: text that ends in a zero. Returns with SI past it.
log_text:
        lodsb
        test    al, al
        jz      .done
        stosb
        jmp     log_text
.done:  ret

; AL: a byte, which follows a space.
log_byte:
        mov     byte [di], ' '
        inc     di
log_digits:
        push    ax
        shr     al, 4
        call    .digit
        pop     ax
        and     al, 15
.digit: add     al, '0'
        cmp     al, '9'
        jbe     .store
        add     al, 'a' - '9' - 1
.store: stosb
        ret

; BX: text that ends in a zero.
log_word:
        xchg    bx, si
        call    log_text
        xchg    bx, si
        ret

; BX: the statement. Takes the port into DX and the count into CX.
begin_access:
        call    log_word
        lodsb
        mov     dh, 3
        mov     dl, al
        call    log_digits
        lodsb
        xor     ch, ch
        mov     cl, al
        ret

; SI: the steps. Interrupts are off from an access until a step that is no access.
run_steps:
        lodsb
        cbw
        test    al, al
        jz      .done
        cmp     al, STEP_OUT
        je      .access
        cmp     al, STEP_IN
        je      .access
        sti
        jmp     .step
.access:
        cli
.step:  mov     bx, ax
        shl     bx, 1
        call    [step_routines + bx - 2]
        call    log_line_end
        jmp     run_steps
.done:  sti
        ret

step_note:
        call    log_line_end
        mov     ax, '# '
        stosw
        jmp     log_text

step_out:
        mov     bx, out_text
        call    begin_access
.next:  lodsb
        call    write_port
        call    log_byte
        loop    .next
        ret

step_in:
        mov     bx, in_text
        call    begin_access
        mov     ax, ' ='
        stosw
.next:  call    read_port
        cmp     dx, READ_ADDRESS
        jne     .log
        and     al, 3           ; The VGA leaves the other bits undefined.
.log:   call    log_byte
        loop    .next
        ret

step_video:
        lodsb
        pusha
        call    set_video_mode
        popa
        mov     bx, video_text
        jmp     log_word

step_show_end:
        push    di
        mov     di, (SHOWN_ROW + 1) * ROW_BYTES - 4
        jmp     step_show_4.show

; The words go in and out during a retrace, so that the chip never sees a part of them.
step_show_4:
        push    di
        mov     di, SHOWN_ROW * ROW_BYTES
.show:  mov     cx, 4
        mov     bp, 1
        call    wait_for_retrace
        call    fill
        times 2 call wait_for_retrace
        push    si
        mov     si, black_pattern
        call    fill
        pop     si
        pop     di
        mov     bx, line_text
        call    log_word
.next:  lodsb
        test    al, al
        jz      .done
        call    digit_value
        call    log_byte
        jmp     .next
.done:  ret

step_show_8:
        lodsb
        cbw
        mov     cx, ax
        pusha
        push    es
        push    0A000h
        pop     es
        mov     di, SHOWN_ROW * 320
        call    wait_for_retrace
        push    cx
        rep movsb
        pop     cx
        times 2 call wait_for_retrace
        sub     di, cx
        xor     al, al
        rep stosb
        pop     es
        popa
        mov     bx, line_text
        call    log_word
.next:  lodsb
        call    log_byte
        loop    .next
        ret

step_routines:  dw      step_note, step_out, step_in, step_video, step_show_4, step_show_8
                dw      step_show_end
plain_chips:    dw      ibm_text, adv478_text
ceg_chips:      dw      adv7141_text, adv7148_text

log_name:       db      'CEGPROBE.BUS', 0
old_name:       db      'CEGPROBE.OLD', 0
heading_text:   db      '# What CEGPROBE saw. To compare it with the model: cegtool probe CEGPROBE.BUS'
                db      13, 10, 0
bios_text:      db      '# BIOS: ', 0
chip_text:      db      'chip ', 0
ibm_text:       db      'ibm-vga', 0
adv478_text:    db      'adv478 bits=8', 0
adv7141_text:   db      'adv7141', 0
adv7148_text:   db      'adv7148 bits=8', 0
inverted_text:  db      ' state=inverted', 0
out_text:       db      'out 3', 0
in_text:        db      'in 3', 0
line_text:      db      'line', 0
video_text:     db      '# The BIOS sets a video mode here.', 0
