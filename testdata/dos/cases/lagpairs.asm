; From one mode to another, the key at once, and memory full of a byte that is a palette load only
; in the shape of the old mode. The sum of the palette must not change.
; out: 00 00
; machines: svga_s3 svga_et4000 vgaonly
; each: -DFROM=03h -DTO=13h -DKEY=11 -DFILLER=70h
; each: -DFROM=01h -DTO=12h -DKEY=11 -DFILLER=70h
; each: -DFROM=13h -DTO=12h -DKEY=15 -DFILLER=0BFh
; each: -DFROM=13h -DTO=03h -DKEY=15 -DFILLER=0BFh
%include "common.inc"
        MODE FROM
        call settle
        call vsync
        mov cx, 100
        call lines
        MODE TO
        CEG KEY
        call sum
        push bx
        FILL FILLER, 64000
        FILL FILLER, 8000, 0B800h
        call settle
        call sum
        pop ax
        sub ax, bx
        NOTE
        mov al, ah
        NOTE
        DONE
sum:    PORT 3C7h, 0
        mov dx, 3C9h
        mov cx, 768
        xor bx, bx
        xor ax, ax
.next:  in al, dx
        rol bx, 1
        add bx, ax
        loop .next
        ret
