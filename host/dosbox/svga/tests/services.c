/* The chips' banks and BIOS calls, as VGADOC describes them, and the message for a refused mode. */
#include "svga.h"

typedef struct {
    const char *machine;
    const char *program;
    const char *options;
    const char *expected;
} run;

static const test_result *finish(run what) {
    const test_result *result = HEADLESS("--machine", what.machine, "--frames", "60",
                                         program_for(what.machine, what.program, what.options));
    test_assert_ended(result, 0, "");
    return result;
}

static const run banks[] = {
    {ATI, "banks", "-DNUMBER=62h -DBANKS=8", "10 11 12 13 14 15 16 17"},
    {ATI, "banks", "-DNUMBER=55h -DBANKS=2", "10 11"},
    /* In the VGA's own modes it has 256 KiB, so both banks of planes are the same. */
    {ATI, "banks", "-DNUMBER=12h -DBANKS=2", "11 11"},
    {ET3000, "banks", "-DNUMBER=30h -DBANKS=8", "10 11 12 13 14 15 16 17"},
    {ET4000, "banks", "-DNUMBER=37h -DBANKS=4", "10 11 12 13"},
    {ET3000, "segments", "-DNUMBER=2Eh", "11 22"},
    {ET3000, "segments", "-DNUMBER=37h", "11 22"},
    {PARADISE, "windows", "-DNUMBER=5Fh -DMAP=5 -DUPPER=0A800h", "11 22 33 44 11 22 33 44"},
    {PARADISE, "windows", "-DNUMBER=5Fh -DMAP=1 -DUPPER=0B000h", "11 22 33 44 11 22 33 44"},
    {PARADISE, "windows", "-DNUMBER=58h -DMAP=5 -DUPPER=0A800h", "11 22 33 44 11 22 33 44"},
    {PARADISE, "windows", "-DNUMBER=5Dh -DMAP=1 -DUPPER=0B000h", "11 22 33 44 11 22 33 44"},
};

TEST_EACH(two_banks_reach_their_own_memory, COUNT(banks)) {
    finish(banks[_i]);
    ck_assert_str_eq(noted_bytes(), banks[_i].expected);
}

/* The bytes are AL, BH, BL, CH, CL and the mode. */
static const run calls[] = {
    /* The status: a VGA with eight units of 64 KiB, of which 640 x 480 bytes need five */
    {PARADISE, "calls", "-DCALLS=5Fh,0,0,0,7Fh,02FFh,0,0", "7f 7f 00 08 05 5f"},
    {PARADISE, "calls", "-DCALLS=7Fh,0200h,0,0", "7f 7f 00 08 01 03"},
    /* PR0B is written and read back, and PR1 has the size of memory. */
    {PARADISE, "calls", "-DCALLS=7Fh,0A21h,0,0,7Fh,1A00h,0,0", "7f 7f 21 00 00 03"},
    {PARADISE, "calls", "-DCALLS=7Fh,1B00h,0,0", "7f 7f 80 00 00 03"},
    {PARADISE, "calls", "-DCALLS=7Fh,0600h,0,0", "7f 7f 00 00 00 07"},
    /* PR10 is on later chips only. */
    {PARADISE, "calls", "-DCALLS=7Fh,2900h,0,0", "7f 29 00 00 00 03"},
    /* Modes by their size */
    {PARADISE, "calls", "-DCALLS=7Eh,640,400,256", "7e 7e 80 01 90 5e"},
    {PARADISE, "calls", "-DCALLS=7Eh,132,25,0", "7e 7e 84 00 19 57"},
    {PARADISE, "calls", "-DCALLS=7Eh,640,480,16", "7e 7e 80 01 e0 12"},
    {PARADISE, "calls", "-DCALLS=7Eh,800,600,256", "7e 03 20 02 58 03"},
    /* The status, and then the ROM's port, the ends of its signature, the board and the chip */
    {ATI, "calls", "-DCALLS=1200h,5502h,0,0 -DROM=10h,11h,31h,39h,40h,41h,43h",
     "48 55 02 00 00 03 ce 01 37 30 33 31 32"},
    /* A mode's table begins with its columns, last row and character height. */
    {ATI, "calls", "-DCALLS=1233h,5506h,0,0 -DTABLE", "33 55 06 00 00 03 84 2b 08"},
    {ATI, "calls", "-DCALLS=1212h,5506h,0,0 -DTABLE", "12 55 06 00 00 03 50 1d 10"},
    {ATI, "calls", "-DCALLS=1264h,5506h,0,0 -DTABLE", "64 55 06 00 00 03 ff"},
};

TEST_EACH(the_makers_bios_calls_answer, COUNT(calls)) {
    ck_assert_str_eq(finish(calls[_i])->err, "");
    ck_assert_str_eq(noted_bytes(), calls[_i].expected);
}

#define LACKS(mode, options)                                                                       \
    "cegbox: warning: the program asked for " mode ", which this card lacks. Try " options ".\n"

static const run refusals[] = {
    /* Said once, though asked for twice, and then for another mode of the same machines */
    {"svga_s3", "calls", "-DCALLS=2Eh,0,0,0,2Eh,0,0,0,30h,0,0,0",
     LACKS("video mode 2Eh",
           "--machine svga_et4000 or --machine svga_et3000 (640x480 in 256 colours)")},
    {"vgaonly", "calls", "-DCALLS=0DFh,0,0,0",
     LACKS("video mode 5Fh", "--machine svga_paradise (640x480 in 256 colours)")},
    {ET3000, "calls", "-DCALLS=38h,0,0,0",
     LACKS("video mode 38h", "--machine svga_et4000 (1024x768 in 256 colours)")},
    {ET4000, "calls", "-DCALLS=58h,0,0,0",
     LACKS("video mode 58h",
           "--machine svga_paradise (800x600 in 16 colours) or --machine svga_ati (80x33 text)")},
    {PARADISE, "calls", "-DCALLS=62h,0,0,0",
     LACKS("video mode 62h", "--machine svga_ati (640x480 in 256 colours)")},
    {"svga_s3", "calls", "-DCALLS=7Eh,640,400,256",
     LACKS("video mode 7Eh", "--machine svga_paradise (640x400 in 256 colours)")},
    {ATI, "calls", "-DCALLS=4F02h,101h,0,0",
     LACKS("VESA mode 101h", "--machine svga_s3 (640x480 in 256 colours)")},
    {"vesa_nolfb", "calls", "-DCALLS=4F02h,4101h,0,0",
     LACKS("VESA mode 101h", "--machine svga_s3 (640x480 in 256 colours)")},
    /* A mode that is set, one that no machine has, and two probes for other cards */
    {ET4000, "calls", "-DCALLS=2Eh,0,0,0,70h,0,0,0,7Fh,0200h,0,0,4F03h,0,0,0", ""},
};

TEST_EACH(a_refused_mode_names_the_machines_that_have_it, COUNT(refusals)) {
    ck_assert_str_eq(finish(refusals[_i])->err, refusals[_i].expected);
}
