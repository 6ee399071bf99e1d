; Prints each key as the BIOS gives it, until Esc.
        org 100h
next:   mov ah, 10h
        int 16h
        call hex_ax
        cmp al, 1Bh
        jne next
        ret
%include "../checks/hex.inc"
