; 86Box 7534. Outside the CEG modes, Start Horizontal Blanking alone becomes 40 once mode 13h has settled. The right
; half of the line is blanked. By docs/reference/card.md the line is then cut, at 40 characters.
; size: 320x400
%include "common.inc"
        MODE 13h
        FILL 15, 64000
        call settle
        CRTC 11h, 0Eh
        CRTC 2, 40
        HOLD
