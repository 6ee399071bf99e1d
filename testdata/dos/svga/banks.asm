; In mode NUMBER, writes 10h + n to each bank n below BANKS. Then, with bank 0 for writes, reads each
; bank, copies its byte to bank 0, and notes what arrives there.
%include "common.inc"
        MODE NUMBER
        call unlock
        push 0A000h
        pop es
        xor bx, bx
.write: call banks
        lea ax, [bx + 10h]
        mov [es:0FFFFh], al
        inc bx
        cmp bx, BANKS
        jb .write
        xor bx, bx
.copy:  call banks
        mov al, [es:0FFFFh]
        movzx di, bh
        stosb
        inc bh
        cmp bh, BANKS
        jb .copy
        xor bx, bx
        call banks
.note:  mov al, [es:bx]
        NOTE
        inc bx
        cmp bx, BANKS
        jb .note
        DONE
%include "../svga/chips.inc"
