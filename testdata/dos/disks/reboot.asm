; Reboots the PC in the way that -D names. With -DBOOT it is a boot sector: it counts its starts in
; the second sector of its disk, prints the count and its drive, and reboots until the count is 3.
; Before each reboot it spoils what a reboot must put right.
%ifdef BOOT
        org 7C00h
        xor ax, ax
        mov ds, ax
        mov es, ax
        mov ax, 0201h
        call second_sector
        inc byte [8000h]
        mov ax, 0301h
        call second_sector
        mov al, [8000h]
        call hex_al
        mov al, dl
        call hex_al
        mov ax, [46Ch]                  ; the timer must tick
.tick:  cmp ax, [46Ch]
        je .tick
        cmp byte [8000h], 3
.stay:  jae .stay
%ifndef KEYS
        cli
        mov al, 0FFh
        out 21h, al
        mov [10h * 4], ax
        mov [13h * 4], ax
%endif
%else
        org 100h
%endif

%ifdef RESUME                           ; as a 286 leaves protected mode; it prints "5A"
        mov al, 0Fh
        out 70h, al
        mov al, 0Ah
        out 71h, al
        push 0
        pop es
        mov word [es:467h], resumed
        mov [es:469h], cs
%endif

%ifdef JUMP
        jmp 0FFFFh:0
%elifdef POST
        jmp 0F000h:0E05Bh
%elifdef INT19
        int 19h
%elifdef PULSE
        mov al, 0FEh
        out 64h, al
%elifdef OUTPUT_PORT
        mov al, 0D1h
        out 64h, al
        mov al, 0DEh
        out 60h, al
%elifdef PORT92
        mov al, 1
        out 92h, al
%elifdef PROTECTED
        cli
        mov eax, cr0
        inc ax
        mov cr0, eax
        mov al, 0FEh
        out 64h, al
%elifdef TRIPLE
        lidt [no_table]
        int3
%endif
        jmp $                           ; -DKEYS waits here for Ctrl+Alt+Del

no_table dw 0, 0, 0

resumed: mov ax, cs
        mov ss, ax
        mov sp, 0FFF0h
        mov al, 5Ah
        call hex_al
        mov ax, 4C00h
        int 21h

second_sector:
        mov bx, 8000h
        mov cx, 2
        mov dh, 0
        int 13h
        ret

%include "bios_hex.inc"
%ifdef BOOT
        times 510 - ($ - $$) db 0
        dw 0AA55h
%endif
