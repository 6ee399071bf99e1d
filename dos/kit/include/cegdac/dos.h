/* The DOS runtime of programs that cegcc builds: the screen, the CEG/DAC, keys, mouse, time,
 * sound and files. <cegdac/pc.h> has ports, interrupts and far memory.
 *
 * A program starts at main(argc, argv). However it ends (a return, exit, Ctrl+C, Ctrl+Break, a
 * division by zero), the runtime leaves the CEG mode and puts back the screen, the
 * keyboard, the timer and the speaker.
 * DOS never asks "Abort, Retry, Fail?": the file function fails instead.
 *
 * A word is the byte of one pixel that reaches the chip. An entry is an index into the palette.
 * SPDX-License-Identifier: MIT
 */
#ifndef CEGDAC_DOS_H
#define CEGDAC_DOS_H

#include <cegdac/opcodes.h>
#include <stdbool.h>
#include <stdint.h>

/* ---- The program ---- */

/* The errorlevels with which the runtime itself ends a program. */
enum { DOS_EXIT_FAILED = 1, DOS_EXIT_BREAK = 130, DOS_EXIT_CRASH = 255 };

/* Restores the screen, prints a line as printf would, and exits with DOS_EXIT_FAILED. */
_Noreturn void dos_fail(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* The arguments as they were typed, without the spaces before them. */
const char *dos_command_tail(void);

/* ---- Video modes ---- */

/* The runtime owns these, and may add fields at the end. */
typedef struct dos_video_mode {
    uint32_t number; /* the BIOS's or VESA's, or DOS_VIDEO_MODE_X */
    int32_t width;   /* words in a row; bytes, if `bits` is above 8 */
    int32_t height;
    uint32_t bits; /* of a pixel: 4 or 8. Modes of 16 and 32 bits bypass the palette. */
    bool doubled;  /* each row is scanned twice, and some cards clock each pixel twice */
} dos_video_mode;

enum {
    DOS_VIDEO_MODE_X = 0xFF, /* 320 x 240 with 8 bits, which every VGA can show */
    DOS_WIDEST_ROW = 1280    /* no mode of 4 or 8 bits is wider */
};

/* The modes that the runtime can drive, from the smallest up; NULL past the last. Only
 * dos_video_set can tell whether this card has one. */
const dos_video_mode *dos_video_mode_at(uint32_t index);

/* Leaves any CEG mode, and sets a video mode, filled with word 0. Returns NULL if the card lacks
 * the mode or gives it another size; the screen is then undefined until a mode is set. */
const dos_video_mode *dos_video_set(uint32_t number);

/* Leaves any CEG mode, and puts back the screen that the first dos_video_set found. */
void dos_video_restore(void);

/* Writes words to a row, from column `x` on. What lies off the screen is left out. */
void dos_video_write(int32_t x, int32_t y, const uint8_t *words, int32_t count);

/* Writes one word `count` times, clipped in the same way. */
void dos_video_fill(int32_t x, int32_t y, uint8_t word, int32_t count);
/* Reads words from a row. Those that lie off the screen are left as they are in `words`. */
void dos_video_read(int32_t x, int32_t y, uint8_t *words, int32_t count);

/* Sets the word of the border, which the chip decodes before and after each row. */
void dos_video_set_border(uint8_t word);

/* Turns the picture off or on. While it is off, the chip sees no half-written palette load. */
void dos_video_show(bool on);

/* Returns as the next vertical retrace begins. */
void dos_wait_for_retrace(void);

/* ---- Pages: one picture is shown while the next is drawn ---- */

/* 2 if the card has the memory for a second picture in this video mode, or else 1. Setting a mode
 * makes page 0 the one that is shown and drawn on. Page 1 begins filled with word 0. */
uint32_t dos_video_pages(void);

/* Shows the page that was drawn on, waits for the retrace at which it appears, and sends later
 * drawing to the other page. With only one page it waits for a retrace, and returns false. */
bool dos_video_flip(void);

/* The two halves of that. Each returns false, and does nothing, if there is no such page. */
bool dos_video_show_page(uint32_t page);
bool dos_video_draw_page(uint32_t page);

/* ---- Video memory, for a program's own inner loops ---- */

/* The bytes from one row to the next. It is 0 unless each word is one byte of memory, which is not
 * so in the modes of 4 bits and in DOS_VIDEO_MODE_X. */
uint32_t dos_video_pitch(void);

/* The part of the drawn page that the CPU can reach. The byte at `offset` in the page, which is
 * y * pitch + x, is at segment:(offset - first) if that unsigned difference is below `size`.
 * A row may begin in one window and end in the next. */
typedef struct dos_window {
    uint32_t first;
    uint32_t size;
    uint16_t segment;
    uint16_t read_segment; /* the same as `segment`, except with a few VESA BIOSes */
} dos_window;

/* Moves the window so that it holds that offset. It stays until the next call that uses the screen.
 */
dos_window dos_video_map(uint32_t offset);

/* ---- The chip ---- */

/* Flags for dos_ceg_open. */
enum {
    /* The card clocks each pixel of a doubled mode twice. There the replicating form of the CEG
     * mode is used. Modes 11 and 15 have no such form, so they never get a doubled mode. */
    DOS_REPLICATE = 1
};

/* Does all that a program needs before it draws. It sets the smallest video mode with square
 * pixels that holds `width` x `height`, or else the card's largest, and enters `ceg_mode`. If
 * there is no CEG/DAC or no video mode will do, it says so and ends the program. */
const dos_video_mode *dos_ceg_open(int32_t width, int32_t height, uint32_t ceg_mode,
                                   uint32_t flags);

/* Whether the card has a CEG/DAC. The test leaves any CEG mode, and keeps the palette. */
bool dos_ceg_present(void);
/* If the card has none, says so and ends the program. */
void dos_ceg_require(void);

/* Sends the key for a mode of <cegdac/opcodes.h>, during a retrace. */
void dos_ceg_enter(uint32_t ceg_mode);
void dos_ceg_leave(void);

/* Sets `count` entries from `first` on, to three bytes each: red, green and blue. A CEG mode
 * takes linear light from 0 to 255, and a plain VGA takes 0 to 63. In a CEG mode entry 223 is
 * skipped, since writing it would end the mode. */
void dos_set_palette(uint32_t first, uint32_t count, const void *colours);
void dos_set_entry(uint32_t entry, uint8_t red, uint8_t green, uint8_t blue);

/* Renders a canvas of <cegdac/draw.h> to the palette and the screen, with its top left corner at
 * (x, y). What has changed is shown at once, from a retrace on, if DOS has the far memory to hold
 * it meanwhile; or else row by row. Returns false if no video mode is set, the canvas is NULL, or
 * it lacked the memory for a shape. */
struct cegdraw;
bool dos_render(struct cegdraw *canvas, int32_t x, int32_t y);

/* Makes a surface of <cegdac/draw_surface.h> for the screen, in `memory`, after dos_ceg_open with
 * Basic-8. With `hidden`, drawing goes to a second page, or else to far memory, until
 * dos_surface_show; begin each such picture with cegdraw_clear. Returns NULL if the mode has not 8
 * bits or the memory is too small. */
struct cegdraw *dos_surface_open(void *memory, uint32_t size, bool hidden);
/* Shows what has been drawn; a hidden surface, from the next retrace. A plain VGA shows nothing
 * without it. */
void dos_surface_show(void);
/* Gives back any far memory that the surface took. It must not be drawn on afterwards. */
void dos_surface_close(void);

/* ---- Keys ---- */

/* A key is its character in the PC's code page or, if it has none, 256 plus its scan code. */
enum {
    DOS_KEY_NONE = 0,
    DOS_KEY_CTRL_C = 3,
    DOS_KEY_BACKSPACE = 8,
    DOS_KEY_TAB = 9,
    DOS_KEY_ENTER = 13,
    DOS_KEY_ESCAPE = 27,
    DOS_KEY_CTRL = 0x11D, /* these four are only for dos_key_down */
    DOS_KEY_LEFT_SHIFT = 0x12A,
    DOS_KEY_RIGHT_SHIFT = 0x136,
    DOS_KEY_ALT = 0x138,
    DOS_KEY_F1 = 0x13B, /* F2 to F10 follow it */
    DOS_KEY_HOME = 0x147,
    DOS_KEY_UP = 0x148,
    DOS_KEY_PAGE_UP = 0x149,
    DOS_KEY_LEFT = 0x14B,
    DOS_KEY_RIGHT = 0x14D,
    DOS_KEY_END = 0x14F,
    DOS_KEY_DOWN = 0x150,
    DOS_KEY_PAGE_DOWN = 0x151,
    DOS_KEY_INSERT = 0x152,
    DOS_KEY_DELETE = 0x153
};

/* Takes the next key that was typed, or returns DOS_KEY_NONE at once. */
int32_t dos_key(void);
int32_t dos_wait_for_key(void);

/* Whether a key is held down, or was tapped since the last call for that key. Keys are watched from
 * the first call on. A character stands for the key that has it on a US keyboard, so 'w', 'a', 's'
 * and 'd' lie together on any keyboard. dos_key still gets what is typed. */
bool dos_key_down(int32_t key);

/* Ctrl+C and Ctrl+Break end the program when it next reads a key, the mouse or the time, waits,
 * or writes to the screen's top row. With `false` they are only the key DOS_KEY_CTRL_C. */
void dos_allow_break(bool allowed);

/* ---- The mouse ---- */

enum { DOS_BUTTON_LEFT = 1, DOS_BUTTON_RIGHT = 2, DOS_BUTTON_MIDDLE = 4 };

typedef struct dos_mouse {
    int32_t x; /* in pixels of the video mode, or of 640 x 200 if none is set */
    int32_t y;
    uint32_t buttons; /* those that are down */
} dos_mouse;

/* Returns false, and zeros, if there is no mouse driver. No pointer is drawn. */
bool dos_mouse_read(dos_mouse *mouse);

/* ---- Time ---- */

/* Milliseconds since the first call. Call it at least once a day. */
uint32_t dos_milliseconds(void);
void dos_sleep(uint32_t milliseconds);

typedef struct dos_time {
    int32_t year;
    int32_t month; /* from 1 */
    int32_t day;   /* from 1 */
    int32_t hour;
    int32_t minute;
    int32_t second;
    int32_t hundredths; /* DOS's clock moves in steps of 55 ms */
} dos_time;

dos_time dos_now(void);

/* ---- Sound ---- */

/* Starts a tone on the speaker in place of any other, and returns at once. It stops by itself, up
 * to two ticks of the clock after `milliseconds`; a tick is 55 ms. 0 hertz or 0 ms is silence. */
void dos_tone(uint32_t hertz, uint32_t milliseconds);

/* ---- Files ---- */

/* After a file function has returned DOS_ERROR or false, dos_file_error gives the cause. */
enum { DOS_ERROR = -1 };

typedef enum {
    DOS_READ = 0,   /* a file that exists */
    DOS_WRITE = 1,  /* a new file, which replaces any of that name */
    DOS_UPDATE = 2, /* reads and writes a file that exists */
    DOS_APPEND = 3  /* writes at the end of a file, and creates it if need be */
} dos_file_access;

/* Returns a handle, or DOS_ERROR. */
int32_t dos_file_open(const char *path, dos_file_access access);
/* Returns how many bytes it read, which is less than `size` at the file's end; or DOS_ERROR. */
int32_t dos_file_read(int32_t file, void *to, uint32_t size);
/* True only if all of it was written. */
bool dos_file_write(int32_t file, const void *from, uint32_t size);
/* `offset` counts from the file's start. */
bool dos_file_seek(int32_t file, uint32_t offset);
/* Returns the size in bytes, or DOS_ERROR. */
int32_t dos_file_size(int32_t file);
bool dos_file_close(int32_t file);
bool dos_file_remove(const char *path);

/* DOS fills this in, so its layout is DOS's. */
typedef struct __attribute__((packed)) dos_search {
    uint8_t state[21];
    uint8_t attributes;
    uint16_t time;
    uint16_t date;
    uint32_t size;
    char name[13]; /* without its folder */
} dos_search;

/* Find the files that match a path with * and ? in its last part. False when there are no more. */
bool dos_find_first(dos_search *search, const char *pattern);
bool dos_find_next(dos_search *search);

/* The cause of the last failure, such as "the disk is write-protected". */
const char *dos_file_error(void);

/* ---- Text ---- */

enum { DOS_LONGEST_LINE = 2000 };

/* A text file that is read line by line. It is large, so make it static. */
typedef struct dos_lines {
    uint32_t number; /* of the last line that was returned, from 1 */
    bool cut;        /* that line was longer than DOS_LONGEST_LINE, and its end was dropped */
    bool failed;     /* the file could not be read to its end; dos_file_error says why */
    /* The rest is the runtime's. */
    uint8_t encoding;
    bool after_cr;
    bool ended;
    int32_t file;
    uint32_t next;
    uint32_t filled;
    char text[DOS_LONGEST_LINE + 1026];
} dos_lines;

bool dos_lines_open(dos_lines *lines, const char *path);
/* The next line without its end, or NULL if there is none. It may be changed, and lasts until the
 * next call. Lines end in CR LF, LF or CR, and the file may end at a Ctrl+Z. A byte order mark is
 * dropped. UTF-16 that has one is read as Latin-1, with ? for other characters. */
char *dos_lines_next(dos_lines *lines);
void dos_lines_close(dos_lines *lines);

/* Reads a number such as 12, -.5 or 1.5e-3, after any spaces, and returns it times `unit`: with
 * CEGDRAW_ONE, "1.5" gives 384. The result is rounded, is good to nine digits, and stops at the
 * limits of its type. Unless `end` is NULL, *end is where the number ends, or `text` if there is
 * none. */
int32_t dos_decimal(const char *text, char **end, int32_t unit);

#endif
