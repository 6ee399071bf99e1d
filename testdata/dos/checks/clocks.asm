; Waits TICKS timer ticks. Then it prints DOS's year, month and day, hour and minute, and second;
; the CMOS's year, month, day, hour, minute and second; the BIOS's ticks; and the timer's count.
        org 100h
        sti
        mov cx, TICKS + 1
        jmp count
pause:  hlt
count:  loop pause
        mov ah, 2Ah
        int 21h
        mov ax, cx
        call hex_ax
        mov ax, dx
        call hex_ax
        mov ah, 2Ch
        int 21h
        mov ax, cx
        call hex_ax
        mov al, dh
        call hex_al
        mov si, registers
cmos:   lodsb
        out 70h, al
        in al, 71h
        call hex_al
        cmp si, registers + 6
        jne cmos
        mov ah, 0
        int 1Ah
        mov ax, cx
        call hex_ax
        mov ax, dx
        call hex_ax
        in al, 40h
        mov ah, al
        in al, 40h
        jmp hex_ax
registers: db 9, 8, 7, 4, 2, 0
%include "../checks/hex.inc"
