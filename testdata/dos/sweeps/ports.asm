; Sends random reads and writes to one group of ports, then writes 01h to OUT.BIN and exits.
;   -DVIDEO=13h  that group, starting from that mode (VESA's if above FFh); or -DSOUND; or -DBOARD
;   -DSEED=1 -DACCESSES=5000
; With the video ports, video memory is read and written too.
; It never resets the PC through port 92h or the keyboard controller, and points DMA away from the
; program. DMA channel 0 has no page register in DOSBox, so with some seeds the program overwrites
; itself and does not finish.
%include "common.inc"
%macro RANGE 2-3 1                      ; first port, how many, and how often it is listed
        times %3 dw %1, %2
%endmacro
%ifdef VIDEO
%if VIDEO > 0FFh
        VESA VIDEO
%else
        MODE VIDEO
%endif
%endif
        cli
        PORT 81h, 8
        PORT 82h, 8
        PORT 83h, 8
        PORT 89h, 8
        PORT 8Ah, 8
        PORT 8Bh, 8
        mov ebp, ACCESSES

access: call random                     ; choose a range, and a port in it
        xor dx, dx
        mov cx, (ranges_end - ranges) / 4
        div cx
        mov si, dx
        shl si, 2
        call random
        xor dx, dx
        div word [ranges+si+2]
        add dx, [ranges+si]
        cmp dx, 82E8h                   ; the S3's drawing engine has a port at every 400h
        jne .value
        call random
        and ax, 3C00h
        add dx, ax
.value: call value
        mov bl, al
        call value
        mov bh, al
        call random
        xchg ax, bx
        cmp dx, 5Dh
        jb .send
        cmp dx, 64h
        ja .dma
        or ax, 0101h
        mov bl, 0
.dma:   cmp dx, 81h
        jb .send
        cmp dx, 92h
        ja .send
        and al, 2
        or al, 8
        mov bl, 0
.send:  and bl, 7
        cmp bl, 4
        jb .byte
        cmp bl, 6
        jb .word
        je .read
        test bh, 7
        jnz .word
        out dx, eax
        jmp .sent
.read:  in al, dx
        test bh, 7
        jnz .sent
        in eax, dx
        jmp .sent
.word:  out dx, ax
        jmp .sent
.byte:  out dx, al
.sent:
%ifdef VIDEO
%if VIDEO != 9                          ; where video memory is not also the program's
        call random
        and ax, 1000h
        add ah, 0A0h
        mov es, ax
        call random
        mov di, ax
        not dword [es:di]
%endif
%endif
        movzx cx, bh                    ; let the devices run for a while
        inc cx
.wait:  loop .wait
        dec ebp
        jnz access

        PORT 21h, 0FFh, 0FFh, 0FFh, 0FFh ; no interrupts, whatever the controller was waiting for
        mov al, 1
        NOTE
        DONE

; A byte in AL. Small values, 0 and FFh are more likely, so that index registers get hit.
value:  call random
        movzx di, ah
        and di, 7
        and al, [kept_bits+di]
        or al, [set_bits+di]
        ret
kept_bits db 0FFh, 0FFh, 0FFh, 7Fh, 1Fh, 1Fh, 07h, 01h
set_bits  db 0, 0, 0, 0, 0, 0, 0, 0FEh

random: imul eax, [state], 1664525
        add eax, 1013904223
        mov [state], eax
        rol eax, 16
        ret
state   dd SEED

ranges:
%ifdef VIDEO
        RANGE 3B0h, 48, 2
        RANGE 3B4h, 2, 3
        RANGE 3D4h, 2, 6
        RANGE 3C0h, 1, 2
        RANGE 3C4h, 6, 2
        RANGE 3CDh, 3, 2
        RANGE 1CEh, 2, 4
        RANGE 3D8h, 8
        RANGE 82E8h, 1
        RANGE 0E2E0h, 12
        RANGE 42E8h, 1
%elifdef SOUND
        RANGE 0, 16, 3                  ; DMA
        RANGE 81h, 11
        RANGE 0C0h, 32                  ; the second DMA controller, or Tandy's sound
        RANGE 1E0h, 8
        RANGE 42h, 2                    ; the speaker
        RANGE 61h, 1
        RANGE 220h, 16, 2               ; Sound Blaster and Game Blaster
        RANGE 22Ch, 1, 5
        RANGE 240h, 12                  ; Gravis Ultrasound
        RANGE 342h, 6, 4
        RANGE 330h, 2, 2                ; MPU-401
        RANGE 378h, 3, 2                ; Disney Sound Source
        RANGE 388h, 4, 2                ; AdLib
%elifdef BOARD
        RANGE 0, 16
        RANGE 20h, 2                    ; interrupt controllers
        RANGE 0A0h, 2
        RANGE 40h, 4                    ; timer
        RANGE 60h, 5                    ; keyboard
        RANGE 70h, 2                    ; clock
        RANGE 81h, 18
        RANGE 0C0h, 32
        RANGE 201h, 1                   ; joystick
        RANGE 2F8h, 8                   ; serial ports, which are connected to nothing
        RANGE 3F8h, 8
        RANGE 0FFFCh, 4
%endif
ranges_end:
