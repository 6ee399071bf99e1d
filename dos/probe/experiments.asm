; What the log asks. The model starts at power-on and a real card does not, so each experiment
; writes all that it reads.

%macro note 1
        db      STEP_NOTE, %1, 0
%endmacro

%macro send 2-*
        db      STEP_OUT, %1 & 0FFh, %0 - 1
%rep %0 - 1
%rotate 1
        db      %1
%endrep
%endmacro

%macro fetch 1-2 1
        db      STEP_IN, %1 & 0FFh, %2
%endmacro

%macro set_entry 4
        send    WRITE_ADDRESS, %1
        send    DATA, %2, %3, %4
%endmacro

%macro get_entry 1
        send    READ_ADDRESS, %1
        fetch   DATA, 3
%endmacro

%macro key_start 1
        send    %1, 222
        send    DATA, 67, 69, 71
%endmacro

%macro key_end 2
        send    %1, 222
        send    DATA, 69, 68, 83
        send    %1, 222
        send    DATA, 85, 78, %2
%endmacro

%macro key 1
        key_start READ_ADDRESS
        key_end READ_ADDRESS, %1
%endmacro

%macro exit_ceg 0
        set_entry 223, 0, 0, 0
%endmacro

; The mask tells whether a key took.
%macro verdict 0
        fetch   MASK
        exit_ceg
%endmacro

%macro video 1
        db      STEP_VIDEO, %1
        exit_ceg
        send    MASK, 0FFh
%endmacro

%macro show_4 1
        db      STEP_SHOW_4, %1
%strlen %%length %1
        times 32 - %%length db '0'
        db      0
%endmacro

port_experiments:
        video   13h
        note    'Three entries, their width, and the address after them.'
        set_entry 40h, 0C1h, 82h, 3Fh
        send    DATA, 11h, 12h, 13h, 21h, 22h, 23h
        fetch   WRITE_ADDRESS
        fetch   READ_ADDRESS
        note    'Does a read address fetch at once, and step on?'
        send    READ_ADDRESS, 40h
        fetch   READ_ADDRESS
        fetch   WRITE_ADDRESS
        fetch   DATA, 3
        fetch   WRITE_ADDRESS
        note    'A read in write mode.'
        send    WRITE_ADDRESS, 41h
        fetch   DATA, 6
        note    'An unfinished triplet.'
        send    WRITE_ADDRESS, 41h
        send    DATA, 1, 2
        get_entry 41h
        note    'A write in read mode.'
        send    READ_ADDRESS, 41h
        send    DATA, 31h, 32h, 33h
        get_entry 41h
        fetch   DATA, 3
        note    'Is there a hidden register behind the mask?'
        send    MASK, 5Ah
        fetch   MASK, 6
        fetch   WRITE_ADDRESS
        send    MASK, 0FFh

        note    'The key, and where its bytes land.'
        key     13
        fetch   MASK
        get_entry 223
        exit_ceg
        note    'The key through the write address.'
        key_start WRITE_ADDRESS
        key_end WRITE_ADDRESS, 13
        verdict
        db      STEP_END

ceg_experiments:
        note    'Does a read of the mask break the key?'
        key_start READ_ADDRESS
        fetch   MASK
        key_end READ_ADDRESS, 13
        verdict
        note    'Does a write of the mask?'
        key_start READ_ADDRESS
        send    MASK, 0FFh
        key_end READ_ADDRESS, 13
        verdict
        note    'Does a read of the address?'
        key_start READ_ADDRESS
        fetch   WRITE_ADDRESS
        key_end READ_ADDRESS, 13
        verdict

        note    'Every mode byte up to 16, and two with high bits.'
%assign mode 0
%rep 17
        key     mode
        verdict
%assign mode mode + 1
%endrep
        key     4Dh
        verdict
        key     8Dh
        verdict

        note    'Eight bits in a CEG mode. Then the exit: how its bytes are stored, and the mask.'
        key     13
        set_entry 40h, 0C1h, 82h, 3Fh
        get_entry 40h
        send    MASK, 0A5h
        fetch   MASK
        set_entry 223, 0E1h, 0E2h, 0E3h
        fetch   MASK
        get_entry 223
        get_entry 40h

        video   12h
        note    'Does a palette load reach the RAM that the port reads? Does the address move?'
        key     11
        set_entry 2, 0, 0, 0
        send    WRITE_ADDRESS, 50h
        show_4  '0071234562'
        fetch   WRITE_ADDRESS
        get_entry 2
        note    'A load in the middle of a triplet.'
        send    WRITE_ADDRESS, 50h
        send    DATA, 0A1h
        show_4  '0076543212'
        send    DATA, 0A2h, 0A3h
        get_entry 50h
        get_entry 2
        note    'Does the mask apply to the colour of a load?'
        set_entry 10, 0, 0, 0
        send    MASK, 7
        show_4  '007FEDCBAA'
        send    MASK, 0FFh
        get_entry 2
        get_entry 10
        note    'Is a load decoded after a colour and a mix?'
        set_entry 2, 0, 0, 0
        show_4  '001871234562'
        get_entry 2
        note    'Does a load that runs off the line take the border?'
        db      STEP_SHOW_END, '00000000000000000000000000000712', 0
        get_entry 0
        set_entry 0, 0, 0, 0

        video   13h
        note    'A load of entry 223: is the mode kept? Red reads bf if each pixel is clocked twice.'
        key     15
        db      STEP_SHOW_8, 9, 0, 0, 191, 223, 223, 223, 223, 0, 0
        fetch   MASK
        get_entry 223
        exit_ceg
        db      STEP_END
