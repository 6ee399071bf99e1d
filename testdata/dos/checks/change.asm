; Fills mode 13h with blue, and at the space bar its lower half with red.
        org 100h
        mov ax, 13h
        int 10h
        mov ax, 0A000h
        mov es, ax
        xor di, di
        mov cx, 64000
        mov al, 1
        rep stosb
again:  mov ah, 0
        int 16h
        cmp al, ' '
        jne again
        mov di, 32000
        mov cx, di
        mov al, 4
        rep stosb
        jmp again
