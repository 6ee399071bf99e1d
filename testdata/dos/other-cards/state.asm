; Prints the state that a program must leave as it found it: the video mode, the last row, the
; equipment list, the mode-set flags, the vectors of interrupts 0, 6, 0Ch, 0Dh, 15h, 1Bh, 1Ch and 21h,
; and whether the speaker is on. Then it prints the pixel mask, whose top half reads 0 in a CEG
; mode.
        org 100h
        push 0
        pop es
        mov dx, label
        mov ah, 9
        int 21h
        mov si, places
.next:  lodsw
        mov bx, ax
        mov al, [es:bx]
        call hex
        cmp si, label
        jb .next
        in al, 61h
        and al, 3
        call hex
        mov dx, mask
        mov ah, 9
        int 21h
        mov dx, 3C6h
        in al, dx
        call hex
        mov dx, line_end
        mov ah, 9
        int 21h
        ret
hex:    aam 16
        push ax
        mov al, ah
        call .digit
        pop ax
.digit: cmp al, 10
        sbb al, 69h
        das
        mov dl, al
        mov ah, 2
        int 21h
        ret
places  dw 449h, 484h, 410h, 489h, 0, 2, 18h, 1Ah, 30h, 32h, 34h, 36h, 54h, 56h, 6Ch, 6Eh
        dw 70h, 72h, 84h, 86h
label   db 'state $'
mask    db ' mask $'
line_end db 13, 10, '$'
