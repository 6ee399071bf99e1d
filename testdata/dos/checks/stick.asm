; Waits for a button of the game port. Then it prints the buttons, 0 where one is down, and the
; BIOS's reading of the first two axes.
        org 100h
        sti
        mov dx, 201h
again:  in al, dx
        and al, 0F0h
        cmp al, 0F0h
        je again
        call hex_al
        mov ah, 84h
        mov dx, 1
        int 15h
        call hex_al
        mov al, bl
        jmp hex_al
%include "../checks/hex.inc"
