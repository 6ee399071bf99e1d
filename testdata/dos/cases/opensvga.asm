; Outside the CEG modes, an SVGA keeps its picture while bit 5 of the attribute index is clear.
; px: 320,200=ffffff
; machines: svga_s3 svga_et3000 svga_et4000 svga_paradise
%include "common.inc"
        MODE 13h
        FILL 15, 64000
        ATTR 11h, 9
        mov dx, 3DAh
        in al, dx
        PORT 3C0h, 0
        HOLD
