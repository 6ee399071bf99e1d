; Prints each byte from the keyboard, until Esc goes up.
        org 100h
        in al, 21h
        push ax
        or al, 2
        out 21h, al
next:   in al, 64h
        test al, 1
        jz next
        in al, 60h
        call hex_al
        cmp al, 81h
        jne next
        pop ax
        out 21h, al
        ret
%include "../checks/hex.inc"
