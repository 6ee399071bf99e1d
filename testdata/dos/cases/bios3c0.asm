; Each function of the BIOS that touches 3C0h leaves bit 5 of its index set, and the picture white.
; out: 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20
; px: 320,200=ffffff
; machines: svga_s3 svga_et4000 vgaonly
%include "common.inc"
%macro BIOS 4                   ; ax, bx, cx, dx
        mov ax, %1
        mov bx, %2
        mov cx, %3
        mov dx, %4
        int 10h
        call shown
%endmacro
        MODE 13h
        call shown
        FILL 5, 64000
        BIOS 1000h, 0505h, 0, 0
        BIOS 1001h, 0, 0, 0
        BIOS 1009h, 0, 0, buffer
        BIOS 1002h, 0, 0, buffer
        BIOS 1003h, 0, 0, 0
        BIOS 1007h, 5, 0, 0
        BIOS 1008h, 0, 0, 0
        BIOS 1013h, 0, 0, 0
        BIOS 1013h, 1, 0, 0
        BIOS 101Ah, 0, 0, 0
        BIOS 0B00h, 0, 0, 0
        BIOS 0B00h, 0100h, 0, 0
        BIOS 1C01h, buffer, 7, 0
        BIOS 1C02h, buffer, 7, 0
        BIOS 4F04h, buffer, 7, 1
        BIOS 4F04h, buffer, 7, 2
        BIOS 0F000h, 5, 0, 18h  ; the EGA's register interface
        BIOS 0F100h, 0505h, 0, 18h
        BIOS 0F200h, buffer, 0010h, 18h
        BIOS 0F300h, buffer, 0010h, 18h
        CEG 13
        COLOUR 5, 255, 255, 255
        HOLD
shown:  mov dx, 3C0h
        in al, dx
        and al, 20h
        jmp note
