; Makes READY, and waits until the left button has been pressed and the mouse has moved right and
; up. Then it prints "moved".
        org 100h
        xor ax, ax
        int 33h
        mov dx, ready
        xor cx, cx
        mov ah, 3Ch
        int 21h
        xor si, si
        xor di, di
again:  mov ax, 0Bh
        int 33h
        add si, cx
        add di, dx
        mov ax, 3
        int 33h
        test bl, 1
        jz again
        cmp si, 10
        jl again
        cmp di, -10
        jg again
        mov dx, moved
        mov ah, 9
        int 21h
        ret
ready:  db "READY", 0
moved:  db "moved$"
