; Drawing in mode 12h. A pattern is text: a hexadecimal digit for each pixel, and then a zero. It
; repeats from the left edge of the screen, and its length divides 32.

ROW_BYTES       equ 80

; AL: a digit, in upper case. Returns its value.
digit_value:
        sub     al, '0'
        cmp     al, 9
        jbe     .done
        sub     al, 'A' - '0' - 10
.done:  ret

; SI: the pattern. BL: the plane's bit. Fills plane_bytes.
slice_pattern:
        pusha
        mov     bp, si
        xor     di, di
.pixel: lodsb
        test    al, al
        jnz     .digit
        mov     si, bp
        lodsb
.digit: call    digit_value
        mov     cx, di
        shr     di, 3
        and     al, bl
        neg     al              ; sets the carry if the bit is set
        rcl     byte [plane_bytes + di], 1
        mov     di, cx
        inc     di
        cmp     di, 32
        jb      .pixel
        popa
        ret

; SI: the pattern. DI: the offset of the top left. CX: bytes across. BP: rows. Keeps every register.
fill:   pusha
        push    es
        push    0A000h
        pop     es
        mov     bl, 1
.plane: call    slice_pattern
        mov     dx, 3C4h
        mov     al, 2
        mov     ah, bl
        out     dx, ax
        pusha
.row:   push    cx
        push    di
.byte:  mov     si, di
        and     si, 3
        mov     al, [plane_bytes + si]
        stosb
        loop    .byte
        pop     di
        pop     cx
        add     di, ROW_BYTES
        dec     bp
        jnz     .row
        popa
        shl     bl, 1
        cmp     bl, 16
        jb      .plane
        mov     ax, 0F02h
        out     dx, ax
        pop     es
        popa
        ret

plane_bytes:    times 4 db 0
black_pattern:  db      '0', 0
white_pattern:  db      '4', 0
