; The Paradise's two windows in mode NUMBER. MAP is the graphics controller's register 6, and UPPER is
; the segment of the upper window. With PR0B = 3 and PR0A = 5, writes a doubleword across the border
; of the two. Notes it as read back, and then, through PR0A alone, where its two halves should be.
%include "common.inc"
%macro GRAPHICS 2
        mov dx, 3CEh
        mov ax, (%2) << 8 | %1
        out dx, ax
%endmacro
%macro NOTE_WORD 1
        mov ax, %1
        NOTE
        mov al, ah
        NOTE
%endmacro
        MODE NUMBER
        GRAPHICS 0Fh, 5
        GRAPHICS 6, MAP
        GRAPHICS 0Bh, 8
        GRAPHICS 0Ah, 3
        GRAPHICS 9, 5
        push UPPER - 1
        pop es
        mov dword [es:14], 44332211h
        NOTE_WORD [es:14]
        NOTE_WORD [es:16]
        GRAPHICS 0Bh, 0
        push 0A000h
        pop es
        GRAPHICS 9, (UPPER - 0A000h >> 8) + 3 - 1
        NOTE_WORD [es:0FFEh]
        GRAPHICS 9, (UPPER - 0A000h >> 8) + 5
        NOTE_WORD [es:0]
        DONE
