; Sets the graphics mode NUMBER, and fills BANKS banks of PLANES planes. The byte at offset i of
; plane p is i + 3 * (i >> 8) + 7 * (i >> 16) + 85 * p. Palette entry n has red n & 63 and green n >> 6.
;   VIA          First saves the registers, has the BIOS set this mode, and puts them back.
;   START, PAN   The start address and the pel panning
;   DOUBLED      Sets the ET3000's bit for doubled units.
;   EXTRA        Further writes to indexed registers, as words: port, value << 8 | index, ...
%include "common.inc"
        MODE NUMBER
        call unlock
%ifdef VIA
        call save_registers
        MODE VIA
        call restore_registers
%endif
%ifdef DOUBLED
        ATTR 16h, 10h
%endif
%ifdef EXTRA
        mov si, extra
.extra: lodsw
        mov dx, ax
        outsw
        cmp si, extra_end
        jb .extra
%endif
        PORT 3C8h, 0
        inc dx
        xor bx, bx
.colour:
        mov al, bl
        and al, 63
        out dx, al
        mov al, bl
        shr al, 6
        out dx, al
        xor al, al
        out dx, al
        inc bl
        jnz .colour

        push 0A000h
        pop es
        xor bp, bp
.plane:
%if PLANES > 1
        mov cx, bp
        mov ax, 0102h
        shl ah, cl
        mov dx, 3C4h
        out dx, ax
%endif
        xor bx, bx
.bank:  call banks
        imul ax, bx, 7
        imul cx, bp, 85
        add ax, cx
        xor di, di
.row:   mov cx, 256
.byte:  stosb
        inc al
        loop .byte
        add al, 3
        test di, di
        jnz .row
        inc bx
        cmp bx, BANKS
        jb .bank
        inc bp
        cmp bp, PLANES
        jb .plane
%ifdef START
        CRTC 0Ch, START >> 8 & 0FFh
        CRTC 0Dh, START & 0FFh
        mov bl, START >> 16
        call start_high
        ATTR 13h, PAN
%endif
        HOLD

save_registers:
        mov di, buffer
        mov dx, 3CCh
        insb
        mov si, register_sets
.set:   mov dx, [si]
        mov bx, [si + 2]
        mov cx, [si + 4]
.next:  mov al, bl
        out dx, al
        inc dx
        insb
        dec dx
        inc bx
        loop .next
        add si, 6
        cmp word [si], 0
        jne .set
        xor bx, bx
.attribute:
        mov dx, 3DAh
        in al, dx
        PORT 3C0h, bl
        inc dx
        insb
        inc bx
        cmp bx, 17h
        jb .attribute
        ret

restore_registers:
        mov si, buffer
        mov dx, 3C2h
        outsb
        CRTC 11h, 0
        mov di, register_sets
.set:   mov dx, [di]
        mov al, [di + 2]
        mov cx, [di + 4]
.next:  mov ah, [si]
        inc si
        out dx, ax
        inc al
        loop .next
        add di, 6
        cmp word [di], 0
        jne .set
        mov dx, 3DAh
        in al, dx
        mov dx, 3C0h
        xor al, al
.attribute:
        out dx, al
        outsb
        inc al
        cmp al, 17h
        jb .attribute
        PORT 3C0h, 20h
        ret

%ifdef EXTRA
extra:  dw EXTRA
extra_end:
%endif
%include "../svga/chips.inc"
