; dosbox-staging 3449. One scan a row, and Offset 0, so every line shows row 0 (blue). In the middle of line 100
; Offset becomes 40, and in the middle of line 101 it is 0 again. The step from line 100 to 101 is taken
; at the end of line 100, so line 101 is the first to show row 1 (red). docs/reference/card.md says so too:
; a write within a line "shows from the next line on".
; px: 320,100=0000ff 320,101=ff0000 320,102=ff0000
%include "common.inc"
        MODE 13h
        FILL 2, 64000
        FILL 1, 320
        CRTC 9, 40h
        CRTC 13h, 0
        CEG 13
        COLOUR 1, 0, 0, 255
        COLOUR 2, 255, 0, 0
        call settle
        cli
again:  call vsync
        mov cx, 100
        call lines
        call middle
        CRTC 13h, 40
        mov cx, 1
        call lines
        call middle
        CRTC 13h, 0
        jmp again
middle: mov dx, 3DAh            ; about two thirds along the next line, at 20,000 cycles
.a:     in al, dx
        test al, 1
        jnz .a
        mov cx, 400
.b:     loop .b
        ret
