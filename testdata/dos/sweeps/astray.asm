; Shows a blue screen, and then goes astray in the way that a -D option names.
; If that raises exception 0 or 6, its number goes to OUT.BIN.
%include "common.inc"
        MODE 13h
        FILL 1, 64000
        call settle
        mov dx, divide_error
        mov ax, 2500h
        int 21h
        mov dx, invalid_op_code
        mov ax, 2506h
        int 21h

%ifdef OVERFLOW                         ; the least 64-bit number, divided by -1
        mov edx, 80000000h
        xor eax, eax
        or ecx, -1
        idiv ecx
%elifdef CALLBACK                       ; DOSBox's own op code, with a number that it does not have
        db 0FEh, 38h, 34h, 12h
%elifdef VIDEO_MEMORY                   ; runs off the end of ordinary memory
        push 9FFFh
        pop es
        mov dword [es:0Ch], 90909090h
        mov word [es:10h], 0FFFFh
        jmp 9FFFh:0Ch
%elifdef PREFIXES                       ; several pages of them
        FILL 26h, 20000, 8000h
        push 8000h
        pop es
        mov word [es:di], 0FFFFh
        jmp 8000h:0
%elifdef TRIPLE_FAULT                   ; an interrupt in protected mode, with no table
        cli
        lidt [nothing]
        smsw ax
        inc ax
        lmsw ax
        int3
%elifdef WILD_PAGES                     ; page tables where there is no memory
        cli
        mov eax, 7FFFF000h
        mov cr3, eax
        mov eax, 80000001h
        mov cr0, eax
%elifdef RECURSION                      ; DOS reads keys by INT 16h, which here reads them by DOS
        mov dx, get_key
        mov ax, 2516h
        int 21h
get_key: mov ah, 8
        int 21h
%endif
        mov al, 0FFh
        jmp noted
divide_error:
        mov al, 0
        jmp noted
invalid_op_code:
        mov al, 6
noted:  NOTE
        DONE
nothing times 6 db 0
