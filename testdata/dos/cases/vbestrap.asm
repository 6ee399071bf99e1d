; A pin that is strapped high stays so through a mode set, and when six bits are asked for.
; out: 00 08 00 08
; px: 320,200=818181
; machines: svga_s3
; options: --chip adv7148 --option bits=8
%include "common.inc"
%include "vbe.inc"
        VESA 101h
        WIDTH 1
        WIDTH 0600h
        COLOUR 0, 81h, 81h, 81h
        HOLD
