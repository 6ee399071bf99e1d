; Prints AX, or AL, in hexadecimal with a space after it. It keeps every register.
hex_ax: xchg al, ah
        call hex_pair
        xchg al, ah
hex_al: call hex_pair
        push ax
        mov al, ' '
        int 29h
        pop ax
        ret
hex_pair:
        ror al, 4
        call hex_digit
        ror al, 4
hex_digit:
        push ax
        and al, 0Fh
        cmp al, 10
        sbb al, 69h
        das
        int 29h
        pop ax
        ret
