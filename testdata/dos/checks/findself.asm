; Takes its own path from after the environment, looks for it with FindFirst, and says "found" if
; the answer has that name and its own size.
        org 100h
        mov es, [2Ch]
        xor di, di
skip:   inc di
        cmp word [es:di - 1], 0
        jne skip
        add di, 3
        push ds
        push es
        pop ds
        mov dx, di
        xor cx, cx
        mov ah, 4Eh
        int 21h
        pop ds
        jc quit
        cmp word [80h + 1Ah], the_end - $$
        jne quit
        add di, 3               ; past "C:\"
        mov si, 80h + 1Eh
same:   lodsb
        scasb
        jne quit
        test al, al
        jnz same
        mov dx, found
        mov ah, 9
        int 21h
quit:   ret
found:  db "found$"
the_end:
