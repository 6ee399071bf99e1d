; With an 8/6 pin, the BIOS reports the capability, grants the most bits that fit what is asked,
; keeps the width in a saved state, and goes back to six bits at each mode set.
; out: 01 00 06 00 08 00 08 00 06 00 08 00 06 00 08 00 06 00 08 00 06
; px: 320,200=040404
; machines: svga_s3 vesa_nolfb
; options: --chip adv478
%include "common.inc"
%include "vbe.inc"
%macro STATE 1
        mov ax, 4F04h
        mov dx, %1
        mov cx, 7
        mov bx, buffer
        int 10h
%endmacro
        CAPABLE
        VESA 101h
        WIDTH 1
        WIDTH 0800h
        WIDTH 1
        WIDTH 0700h
        WIDTH 0A00h
        STATE 1
        WIDTH 0600h
        STATE 2
        WIDTH 1
        VESA 101h
        WIDTH 1
        WIDTH 0800h
        MODE 13h
        WIDTH 1
        COLOUR 0, 81h, 81h, 81h
        HOLD
