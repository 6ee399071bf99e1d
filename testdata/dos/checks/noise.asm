; Holds 1,000 Hz on the speaker. Until a key is pressed, it also keys a silent OPL note and sends
; middle C to the MIDI port at every tick.
        org 100h
        mov al, 0B6h
        out 43h, al
        mov ax, 1193
        out 42h, al
        mov al, ah
        out 42h, al
        in al, 61h
        or al, 3
        out 61h, al
        mov dx, 331h
        mov al, 3Fh             ; UART mode
        out dx, al
        sti
again:  hlt
        mov dx, 388h
        mov al, 0B0h
        out dx, al
        inc dx
        xor byte [note], 20h
        mov al, [note]
        out dx, al
        mov dx, 330h
        mov si, middle_c
        mov cx, 3
        rep outsb
        mov ah, 1
        int 16h
        jz again
        ret
note:   db 11h
middle_c: db 90h, 3Ch, 01h
