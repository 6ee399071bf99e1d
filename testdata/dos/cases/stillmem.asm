; In a CEG picture that has stood still, a new palette load in the middle recolours the lines below
; it, which have not changed, and from the next frame those above it too.
; out: ff 00 00
; px: 320,10=ff0000 320,390=ff0000
%include "common.inc"
        MODE 13h
        FILL 1, 64000
        CEG 15
        COLOUR 1, 0, 255, 0
        call settle
        push 0A000h
        pop es
        mov dword [es:32010], 0000FFBFh
        call settle
        ENTRY 1
        HOLD
