; The screen-off bit blanks in every kind of mode, in a CEG mode too, and is not the border.
; px: 320,200=000000
; machines: svga_s3 svga_et3000 svga_et4000 svga_paradise
; each: -DVIDEO=03h -DKEY=0
; each: -DVIDEO=12h -DKEY=13
%include "common.inc"
        MODE VIDEO
%if KEY
        CEG KEY
%endif
        COLOUR 0, 63, 63, 63
        PORT 3C4h, 1
        inc dx
        in al, dx
        or al, 20h
        out dx, al
        HOLD
