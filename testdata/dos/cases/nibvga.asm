; A standard VGA maps both nibbles of a pixel, and ignores Colour Select: 21h becomes 74h.
; px: 320,200=ff00ff
; machines: svga_s3 svga_et3000 svga_paradise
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
        ATTR 10h, 0C1h
        COLOUR 74h, 63, 0, 63
        HOLD
