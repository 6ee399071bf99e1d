; The screens. A band of op codes lies above two patches of plain colours: A is the band as the model
; decodes it, and B as another plausible rule would.
; In a pattern, 0 is black, 1 red, 2 green, 3 blue and 4 white;
; 5 is the dimmest grey, and 6 a dark one. 8 is the mix that is all register A, and F the one that
; is all register B.

; The CEG mode, the border, the band, and the two patches.
%macro screen 5
        db      %1, %2, %3, 0, %4, 0, %5, 0
%endmacro

%macro rule_screens 1
        ; Is A the new colour?
        screen  %1, 0, '1288888888888888', '1122222222222222', '1211111111111111'
        ; Rule 3: does the colour before a run of mixes show the old colour?
        screen  %1, 0, '12FF', '1', '1211'
        ; Rules 2 and 5: does the mix of a thin line look ahead to the next colour?
        screen  %1, 0, '1281', '1211', '1221'
        ; Rule 6: is the mix between two thin lines reversed?
        screen  %1, 0, '1128282828282828', '1121212121212121', '1122222222222221'
        ; Rule 4: does B stay for the next thin line?
        screen  %1, 0, '112F3F3F3F3F3F3F', '1112131313131313', '1112233333333333'
%endmacro

screens:
        rule_screens 13
        rule_screens 9
        ; Does a palette load repeat a mix, or the last colour?
        screen  11, 0, '12FF70000006FF11', '1', '1111222222221111'
        ; Does a load take effect for the very next word?
        screen  11, 0, '00700FF0055555550070000FF5555555', \
                '00000000002222220000000000333333', '0000000000333333'
        ; Which of two clocks does replication sample?
        screen  10, 0, '12', '2', '1'
        ; Does the border reach the registers?
        screen  9, 3, '8', '3', '0'
        ; Does Basic-8 load its register before it shows the pixel? 8 puts white in B and shows 4/31
        ; of that, and 9 puts black there and shows A.
        screen  5, 0, '89', '60', '0'
        ; Do the repeats of a load count as pixels for the rules?
        screen  11, 0, '1128700000061111', '1112222222221111', '1121111111111111'
        ; Do the registers last through blanking? The border is a mix, and a green row comes first.
        screen  9, ALL_A, '8', '2', '0'
        ; Is a mix rounded down? Rounded to the nearest, 18/31 of level 1 would be like level 0.
        screen  9, 0, '50CCCCCCCCCCCCCC', '5', '5500000000000000'

SCREEN_COUNT    equ 18
ALL_A           equ 8
BASIC_B_BASE    equ 16

BAND_TOP        equ 104
PATCH_TOP       equ 256
HEIGHT          equ 136
PATCH_BYTES     equ 36
BLOCK           equ 16          ; pixels on each side of a glyph's dot
EIGHT_BIT_BASE  equ 224         ; Advanced-8 has colours here that share two top bits with its mixes

; SI: a pattern. Returns with SI past it.
skip_pattern:
        lodsb
        test    al, al
        jnz     skip_pattern
        ret

; AL: the number, from 1.
show_screen:
        push    ax
        mov     al, 12h
        call    set_video_mode
        pop     ax
        push    ax
        mov     cl, al
        mov     si, screens
.find:  lodsw
        dec     cl
        jz      .found
        times 3 call skip_pattern
        jmp     .find
.found: mov     [screen_mode], ax

        mov     cx, ROW_BYTES
        cmp     ah, ALL_A
        jne     .band
        push    si
        mov     si, green_pattern
        mov     di, (BAND_TOP - 1) * ROW_BYTES
        mov     bp, 1
        call    fill
        pop     si
.band:  mov     di, BAND_TOP * ROW_BYTES
        mov     bp, HEIGHT
        call    fill
        call    skip_pattern
        mov     di, PATCH_TOP * ROW_BYTES
        mov     cx, PATCH_BYTES
        call    fill
        call    skip_pattern
        add     di, ROW_BYTES - PATCH_BYTES
        call    fill

        mov     di, (PATCH_TOP + HEIGHT + 4) * ROW_BYTES + 15
        mov     al, 10
        call    draw_glyph
        add     di, ROW_BYTES - PATCH_BYTES
        inc     al
        call    draw_glyph
        pop     ax
        aam
        mov     di, 12 * ROW_BYTES + 41
        call    draw_glyph
        mov     al, ah
        sub     di, 8
        call    draw_glyph

        call    choose_words
        mov     al, [screen_mode]
        call    enter_ceg
        xor     al, al
        call    load_colours
        mov     al, BASIC_B_BASE
        call    load_colours
        mov     al, EIGHT_BIT_BASE
        ; Falls through.

; AL: the first entry.
load_colours:
        cli
        mov     dx, WRITE_ADDRESS
        call    write_port
        inc     dx
        mov     si, colours
        mov     cx, 7 * 3
.next:  lodsb
        call    write_port
        loop    .next
        sti
        ret

; Mode 12h clocks each pixel once on every card. Its attribute controller can make 8-bit words.
choose_words:
        cmp     byte [screen_mode], 5
        jne     .advanced
        mov     dx, basic_attributes
        mov     ax, 1002h
        int     10h
.advanced:
        cmp     byte [screen_mode], 13
        jne     .border
        mov     dx, eight_bit_attributes
        mov     ax, 1002h
        int     10h
        mov     bx, 0301h       ; the last of four pages of 64 entries
        mov     ax, 1013h
        int     10h
        ret
.border:
        mov     bh, [screen_border]
        mov     ax, 1001h
        int     10h
        ret

; AL: 0-9, or 10 and 11 for A and B. DI: the offset of its top left. Keeps every register.
draw_glyph:
        pusha
        cbw
        mov     bx, ax
        shl     bx, 1
        mov     bx, [glyphs + bx]
        mov     si, white_pattern
        mov     cx, BLOCK / 8
        mov     bp, BLOCK
        mov     dh, 5
.row:   mov     dl, 3
.dot:   shl     bx, 1
        jns     .next
        call    fill
.next:  add     di, cx
        dec     dl
        jnz     .dot
        add     di, BLOCK * ROW_BYTES - 3 * BLOCK / 8
        dec     dh
        jnz     .row
        popa
        ret

; Five rows of three dots, as octal digits.
glyphs:         dw      75557q, 26227q, 71747q, 71717q, 55711q, 74717q, 74757q, 71111q, 75757q
                dw      75717q, 25755q, 65656q
colours:        db      0, 0, 0, 255, 0, 0, 0, 255, 0, 0, 0, 255, 255, 255, 255, 1, 1, 1, 33, 33, 33
green_pattern:  db      '2', 0
basic_attributes:
                db      0, 1, 2, 3, 4, 5, 6, 7, 34h, 10h, 0, 0, 0, 0, 0, 0, 0
eight_bit_attributes:
                db      32, 33, 34, 35, 36, 37, 38, 39, 0, 4, 9, 13, 18, 22, 27, 31, EIGHT_BIT_BASE
screen_mode:    db      0
screen_border:  db      0
