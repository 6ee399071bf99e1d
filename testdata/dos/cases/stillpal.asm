; A picture that has stood still follows a later change of the palette.
; px: 320,200=00ff00
%include "common.inc"
        MODE 13h
        FILL 1, 64000
        call settle
        COLOUR 1, 0, 63, 0
        HOLD
