; Setting the border of mode 13h through function 0Bh leaves colours 0 to 3 as they are.
; px: 320,200=0000aa
%include "common.inc"
        MODE 13h
        FILL 1, 64000
        mov ah, 0Bh
        mov bx, 4
        int 10h
        HOLD
