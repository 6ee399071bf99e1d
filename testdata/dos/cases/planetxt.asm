; Colour Plane Enable applies to text, before the attribute palette: a white block shows as colour 6,
; which that palette makes brown.
; px: 4,4=aa5500
%include "common.inc"
        MODE 3
        push 0B800h
        pop es
        mov word [es:0], 0FDBh
        mov ah, 1
        mov cx, 2000h
        int 10h
        ATTR 12h, 6
        HOLD
