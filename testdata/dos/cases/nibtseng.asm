; An ET4000 maps only the low nibble of a pixel: 21h becomes 24h.
; px: 320,200=ff00ff
; machines: svga_et4000 vgaonly
; each: -DCHAINED
; each: -DMODE_X
%include "common.inc"
        MODE 13h
%ifdef MODE_X
        UNCHAIN
%endif
        FILL 21h, 64000
        ATTR 1, 4
        ATTR 2, 7
        ATTR 14h, 9
        ATTR 10h, 41h
        COLOUR 24h, 63, 0, 63
        HOLD
