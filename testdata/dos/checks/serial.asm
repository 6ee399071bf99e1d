; Sends its command tail and a return to COM1. Then it prints what comes back, up to UNTIL.
%ifndef UNTIL
%define UNTIL 'K'
%endif
        org 100h
        sti
        mov dx, 3FCh
        mov al, 3               ; DTR and RTS
        out dx, al
        mov si, 82h
send:   mov dx, 3FDh
        in al, dx
        test al, 20h
        jz send
        lodsb
        mov dx, 3F8h
        out dx, al
        cmp al, 13
        jne send
listen: mov dx, 3FDh
        in al, dx
        test al, 1
        jz listen
        mov dx, 3F8h
        in al, dx
        int 29h
        cmp al, UNTIL
        jne listen
        ret
