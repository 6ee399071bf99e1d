; Calls INT 10h with each four words of CALLS in AX, BX, CX and DX, and with BP = 0. After the last
; call, notes AL, BH, BL, CH, CL and the BIOS's mode. With TABLE, then notes the three bytes at ES:BP,
; or FFh if BP is FFFFh. With ROM, then notes the BIOS's bytes at those offsets.
%include "common.inc"
        mov si, calls
.call:  mov ax, [si]
        mov bx, [si + 2]
        mov cx, [si + 4]
        mov dx, [si + 6]
        xor bp, bp
        int 10h
        add si, 8
        cmp si, calls_end
        jb .call
        NOTE
        push 40h
        pop fs
%macro NOTE_EACH 1-*
%rep %0
        mov al, %1
        NOTE
%rotate 1
%endrep
%endmacro
        NOTE_EACH bh, bl, ch, cl, [fs:49h]
%ifdef TABLE
        mov al, 0FFh
        cmp bp, 0FFFFh
        je .last
        NOTE_EACH [es:bp], [es:bp + 1]
        mov al, [es:bp + 2]
.last:  NOTE
%endif
%ifdef ROM
        push 0C000h
        pop fs
        mov si, rom
.rom:   lodsw
        mov bx, ax
        NOTE_EACH [fs:bx]
        cmp si, calls
        jb .rom
%endif
        DONE
%ifdef ROM
rom:    dw ROM
%endif
calls:  dw CALLS
calls_end:
