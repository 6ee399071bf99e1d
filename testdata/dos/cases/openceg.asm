; While bit 5 of the attribute index is clear, a chip in a CEG mode gets the border's word.
; px: 0,0=00ff00 320,200=00ff00 639,399=00ff00
; machines: svga_s3 svga_et4000 svga_paradise vgaonly
%include "common.inc"
        MODE 13h
        FILL 5, 64000
        ATTR 11h, 9
        CEG 13
        COLOUR 5, 255, 255, 255
        COLOUR 9, 0, 255, 0
        mov dx, 3DAh
        in al, dx
        PORT 3C0h, 0
        HOLD
