; Goes from one page fault straight to the next, until a key is pressed. The handler takes three
; frames each time. Then it prints whether every read faulted once and gave the right value.
        org 100h
ABSENT  equ 200h                        ; the page that faults; it is mapped to that of the tables
        cli
        xor ebx, ebx
        mov bx, cs
        mov [real + 2], bx
        shl ebx, 4
        or [gdt + 8 + 2], ebx
        or [gdt + 16 + 2], ebx
        add [gdtr + 2], ebx
        add [idtr + 2], ebx
        add ebx, 10FFFh
        and bx, 0F000h                  ; the directory, and after it the one table
        lgdt [gdtr]
        lidt [idtr]
        mov eax, cr0
        inc ax
        mov cr0, eax
        jmp 8:protected
protected:
        mov ax, 16
        mov ds, ax
        mov ss, ax
        mov ax, 24
        mov es, ax
        lea eax, [ebx + 1003h]
        mov [es:ebx], eax
        mov ebp, eax
        lea edi, [ebx + 1000h]
        mov eax, 3
        mov ecx, 1024
fill:   a32 stosd
        add eax, 1000h
        loop fill
        mov cr3, ebx
        mov eax, cr0
        bts eax, 31
        mov cr0, eax
again:  mov dword [es:ebx + 1000h + 4 * ABSENT], 0
        mov cr3, ebx
        mov eax, [es:dword ABSENT << 12]
        and al, 1Fh                     ; without the bits for accessed and dirty
        inc word [reads]
        mov cx, [reads]
        cmp eax, ebp
        jne bad
        cmp cx, [taken]
        je right
bad:    mov word [verdict], wrong
right:  in al, 64h
        test al, 1
        jz again
        in al, 60h
        mov eax, cr0
        and eax, 7FFFFFFEh
        mov cr0, eax
        jmp far [real]
back:   mov ax, cs
        mov ds, ax
        mov ss, ax
        lidt [vectors]
        sti
        mov dx, [verdict]
        mov ah, 9
        int 21h
        mov ax, 4C00h
        int 21h

handler:
        pushad
        mov dx, 3DAh
        mov cx, 3
shown:  in al, dx
        test al, 8
        jnz shown
hidden: in al, dx
        test al, 8
        jz hidden
        loop shown
        lea eax, [ebx + 3]
        mov [es:ebx + 1000h + 4 * ABSENT], eax
        inc word [taken]
        popad
        add sp, 4
        iretd

real    dw back, 0
verdict dw fine
reads   dw 0
taken   dw 0
fine    db 'the faults were handled$'
wrong   db 'a read went wrong$'
gdt     dq 0, 00009A000000FFFFh, 000092000000FFFFh, 008F92000000FFFFh
gdtr    dw 31
        dd gdt
idt     times 14 dq 0
        dw handler, 8, 8E00h, 0
idtr    dw 15 * 8 - 1
        dd idt
vectors dw 3FFh
        dd 0
