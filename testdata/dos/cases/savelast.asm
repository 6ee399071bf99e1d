; Saving the state must change nothing: colour 15 stays white.
; px: 320,200=ffffff
%include "common.inc"
        MODE 12h
        PLANES 15, 38400
        mov ax, 1C01h
        mov cx, 7
        mov bx, buffer
        int 10h
        HOLD
