; Sets the text mode NUMBER. Notes the BIOS's mode, columns, rows, character height and the low byte
; of the CRT controller's port. Then has the BIOS show page 1, and draw a chessboard of blocks on it.
%include "common.inc"
        MODE NUMBER
        mov ah, 0Fh
        int 10h
        NOTE
        mov al, ah
        NOTE
        push 40h
        pop es
        mov al, [es:84h]
        inc al
        NOTE
        mov al, [es:85h]
        NOTE
        mov al, [es:63h]
        NOTE
        mov ah, 1
        mov cx, 2000h
        int 10h
        mov ax, 0501h
        int 10h
        mov bx, 0107h
        mov cx, 1
        xor dx, dx
.cell:  mov ah, 2
        int 10h
        mov al, dl
        xor al, dh
        test al, 1
        jnz .next
        mov ax, 09DBh
        int 10h
.next:  inc dl
        cmp dl, [es:4Ah]
        jb .cell
        xor dl, dl
        inc dh
        cmp dh, [es:84h]
        jbe .cell
        HOLD
