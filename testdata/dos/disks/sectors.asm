; A boot sector that asks the BIOS about drive 0 at the start and after each key. It prints AH of the
; drive's type, AH of the change line twice, and AH and the first byte of reading head 1 of cylinder 1.
; With -DWRITE it then writes that sector, and prints AH.
        org 7C00h
        xor ax, ax
        mov ds, ax
        mov es, ax
again:  mov ah, 15h
        call ask
        mov ah, 16h
        call ask
        mov ah, 16h
        call ask
        mov byte [8000h], 0
        mov ax, 0201h
        call ask
        mov al, [8000h]
        call hex_al
%ifdef WRITE
        mov ax, 0301h
        call ask
%endif
        mov ah, 0
        int 16h
        jmp again

ask:    mov bx, 8000h
        mov cx, 0101h
        mov dx, 0100h
        int 13h
        mov al, ah
        jmp hex_al
%include "bios_hex.inc"
        times 510 - ($ - $$) db 0
        dw 0AA55h
