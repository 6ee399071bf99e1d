; The ET3000's segments of 128 KiB, in mode NUMBER. Writes to both halves of segment 0, and notes the
; 64 KiB banks 0 and 1.
%include "common.inc"
        MODE NUMBER
        mov dx, 3CEh
        mov ax, 0106h
        out dx, ax
        PORT 3CDh, 0
        FILL 11h, 1, 0A000h
        FILL 22h, 1, 0B000h
        push 0A000h
        pop es
        PORT 3CDh, 40h
        mov al, [es:0]
        NOTE
        PORT 3CDh, 49h
        mov al, [es:0]
        NOTE
        DONE
