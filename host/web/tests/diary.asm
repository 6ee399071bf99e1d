; Adds each key to DIARY.TXT, which it never closes. At Esc it prints the whole file, and ends.
        org 100h
        mov dx, name
        mov ax, 3D02h
        int 21h
        jnc open
        xor cx, cx
        mov ah, 3Ch
        int 21h
open:   mov bx, ax
        mov dx, text
        mov cx, 1000
        mov ah, 3Fh
        int 21h
        add ax, dx
        mov di, ax
next:   mov ah, 0
        int 16h
        cmp al, 1Bh
        je show
        mov dx, di
        stosb
        mov cx, 1
        mov ah, 40h
        int 21h
        jmp next
show:   mov byte [di], '$'
        mov dx, text
        mov ah, 9
        int 21h
        ret
name    db 'DIARY.TXT', 0
text:
