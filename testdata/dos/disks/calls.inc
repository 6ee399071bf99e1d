; Macros with which a test calls DOS. Each prints its result as a word or two, with a space after it.
        org 100h
        jmp start
%include "../checks/hex.inc"

%macro TEXT_IN 2                        ; a register, and the text for it to point at
        jmp %%after
%%text: db %2, 0
%%after: mov %1, %%text
%endmacro

; AX, CX, and a name or two. It prints "ok", or "E" and the error. A new handle stays in BX.
%macro DOS 2-4 '', ''
        TEXT_IN dx, %3
        TEXT_IN di, %4
        mov ax, %1
        mov cx, %2
        int 21h
%if %1 >> 8 == 3Ch || %1 >> 8 == 3Dh
        mov bx, ax
%endif
        call outcome
%endmacro

%macro WRITE 1                          ; prints how many of that many bytes were written
        mov ah, 40h
        mov cx, %1
        xor dx, dx
        int 21h
        call hex_ax
%endmacro

%macro SET_DATE 2                       ; the date and the time of the handle
        mov ax, 5701h
        mov dx, %1
        mov cx, %2
        int 21h
        call outcome
%endmacro

%macro SEEK 1
        mov ax, 4200h
        xor cx, cx
        mov dx, %1
        int 21h
%endmacro

%macro LIST 2                           ; attributes and a pattern: prints each name and attribute
        TEXT_IN dx, %2
        mov cx, %1
        call list
%endmacro

%macro DATE_OF 1
        TEXT_IN dx, %1
        mov ah, 4Eh
        mov cx, 7
        int 21h
        mov ax, [80h + 24]
        call hex_ax
        mov ax, [80h + 22]
        call hex_ax
%endmacro

%macro FCB 2-3 0                        ; AH, eleven characters or nothing, and CX: prints AL
%ifnidn %2, same
        TEXT_IN si, %2
        mov di, fcb + 1
        mov cx, 11
        rep movsb
%endif
        mov ah, %1
        mov cx, %3
        mov dx, fcb
        int 21h
        call hex_al
%endmacro

outcome: pushf
        push ax
        jc .error
        mov al, 'o'
        int 29h
        mov al, 'k'
        int 29h
        mov al, ' '
        int 29h
        jmp .done
.error: mov al, 'E'
        int 29h
        pop ax
        push ax
        call hex_al
.done:  pop ax
        popf
        ret

list:   mov ah, 4Eh
.next:  int 21h
        jc .end
        mov si, 80h + 30
.name:  lodsb
        test al, al
        jz .named
        int 29h
        jmp .name
.named: mov al, '='
        int 29h
        mov al, [80h + 21]
        call hex_al
        mov ah, 4Fh
        jmp .next
.end:   mov al, ';'
        int 29h
        ret

fcb     times 37 db 0
start:
