; Fills video memory, sets registers, and stays. host/dosbox/card/tests/scan.c gives it:
;   VIDEO   the BIOS's mode: 3, or one with 16 or 256 colours
;   KEY     the CEG mode, or 0
;   WRITES  ports, each followed by an index and a value
;   CHAINED or MODE_X, the first for text and for mode 13h as the BIOS sets it
; The byte at an address of a plane is that of `pattern`. With CHAINED, it is that of plane 0 at
; the address that the CPU uses. The font, of 32 bytes a character, is plane 2.
; Palette entry n is n, 255 - n and 7n, each cut to the palette's width.
%include "common.inc"
        MODE VIDEO
%ifdef MODE_X
        UNCHAIN
%endif
%if VIDEO = 3
        mov bp, 2
        mov di, buffer
        xor si, si
        mov cx, 32 * 256
        call pattern
        mov ax, 1100h
        mov bx, 2000h
        mov cx, 256
        xor dx, dx
        mov bp, buffer
        int 10h
        push 0B800h
        mov cx, 8000h
%else
        push 0A000h
        xor cx, cx
%endif
        pop es
        xor bp, bp
        xor di, di
        xor si, si
%ifdef CHAINED
        call pattern
%else
plane:  mov cx, bp
        mov ax, 0102h
        shl ah, cl
        mov dx, 3C4h
        out dx, ax
        xor cx, cx
        call pattern
        inc bp
        cmp bp, 4
        jb plane
%endif
        mov si, writes
write:  lodsw
        xchg ax, bx
        mov dx, 3DAh
        in al, dx
        mov dx, bx
        lodsw
        out dx, al
        cmp dx, 3C0h
        je .value
        inc dx
.value: lodsw
        out dx, al
        cmp si, writes_end
        jb write
%if KEY
        CEG KEY
%endif
        xor bx, bx
entry:  cmp bl, 223
        je .next
        mov dx, 3C8h
        mov al, bl
        out dx, al
        inc dx
        out dx, al
        not al
        out dx, al
        imul ax, bx, 7
        out dx, al
.next:  inc bl
        jnz entry
        HOLD

; CX bytes to ES:DI, for plane BP from address SI.
pattern:
        imul eax, ebp, 65536
        mov ax, si
        imul eax, eax, 2654435761
        mov edx, eax
        shr edx, 15
        xor eax, edx
        imul eax, eax, 2654435761
        shr eax, 24
        stosb
        inc si
        loop pattern
        ret
writes: dw WRITES
writes_end:
