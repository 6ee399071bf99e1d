; A chip with no 8/6 pin answers six bits, and the BIOS does not claim more.
; out: 00 00 06
; px: 320,200=040404
; machines: svga_s3
; options: --chip adv7146
%include "common.inc"
%include "vbe.inc"
        CAPABLE
        VESA 101h
        WIDTH 0800h
        COLOUR 0, 81h, 81h, 81h
        HOLD
