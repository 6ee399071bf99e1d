; A black picture in mode 13h and CEG mode 13, within a border of entry 1, which is 80 40 00.
%include "common.inc"
        MODE 13h
        CEG 13
        COLOUR 1, 80h, 40h, 0
        ATTR 11h, 1
        HOLD
