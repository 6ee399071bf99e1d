; For the cases of VBE function 08h. Each logs what it learns.
%macro WIDTH 1                  ; bx; logs the status and the width
        mov ax, 4F08h
        mov bx, %1
        int 10h
        mov al, ah
        NOTE
        mov al, bh
        NOTE
%endmacro
%macro CAPABLE 0
        mov ax, 4F00h
        mov di, buffer
        int 10h
        mov al, [buffer + 0Ah]
        and al, 1
        NOTE
%endmacro
