; Prints AL in hexadecimal with a space after it, through the BIOS, as a boot sector has no DOS.
hex_al: aam 16
        xchg al, ah
        call .digit
        mov al, ah
        call .digit
        mov al, ' '
        jmp .print
.digit: cmp al, 10
        sbb al, 69h
        das
.print: push ax
        mov ah, 0Eh
        xor bx, bx
        int 10h
        pop ax
        ret
