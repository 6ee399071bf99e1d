; What differs between the chips. Define one of svga_ati, svga_paradise, svga_et3000 and svga_et4000.
; Include it after the program's code.

; Writes AH to register AL of port DX, but keeps the bits that are set in CH.
change: out dx, al
        push ax
        inc dx
        in al, dx
        dec dx
        and ch, al
        pop ax
        or ah, ch
        out dx, ax
        ret

; Opens the extended registers, and separate banks for reads and writes where the chip has them.
unlock: pusha
%ifdef svga_ati
        mov dx, 1CEh
        mov ax, 08BEh
        mov ch, 0FFh
        call change
%elifdef svga_paradise
        mov dx, 3CEh
        mov ax, 050Fh
        out dx, ax
%else
        PORT 3BFh, 3
        PORT 3D8h, 0A0h
%endif
        popa
        ret

; Selects the 64 KiB bank BL for writes, and BH for reads. The Paradise has BL for both.
banks:  pusha
%ifdef svga_ati
        shl bh, 4
        or bl, bh
        mov ah, bl
        shl ah, 1
        mov al, 0B2h
        mov dx, 1CEh
        out dx, ax
%elifdef svga_paradise
        mov ah, bl
        shl ah, 4
        mov al, 9
        mov dx, 3CEh
        out dx, ax
%elifdef svga_et3000
        shl bh, 3
        or bl, bh
        or bl, 40h
        PORT 3CDh, bl
%else
        shl bh, 4
        or bl, bh
        PORT 3CDh, bl
%endif
        popa
        ret

; Sets bits 16 and up of the start address to BL.
start_high:
        pusha
        mov ah, bl
        xor ch, ch
%ifdef svga_ati
        mov dx, 1CEh
        mov al, 0B0h
        shl ah, 6
        mov ch, 3Fh
%elifdef svga_paradise
        mov dx, 3CEh
        mov al, 0Dh
        shl ah, 3
%elifdef svga_et3000
        mov dx, 3D4h
        mov al, 23h
        shl ah, 1
%else
        mov dx, 3D4h
        mov al, 33h
%endif
        call change
        popa
        ret

; The indexed registers that make a mode: a port, the first index, and how many. A port of 0 ends it.
register_sets:
        dw 3C4h, 0, 8
        dw 3CEh, 0, 9
        dw 3D4h, 0, 40h
%ifdef svga_ati
        dw 1CEh, 0B0h, 15
%elifdef svga_paradise
        dw 3CEh, 9, 6
%endif
        dw 0
