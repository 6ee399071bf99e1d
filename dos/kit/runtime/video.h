/* What the runtime's video files share. */
#ifndef RUNTIME_VIDEO_H
#define RUNTIME_VIDEO_H

#include "runtime.h"

enum {
    VGA_ATTRIBUTES = 0x3C0,
    VGA_WRITE_MISCELLANEOUS = 0x3C2,
    VGA_SEQUENCER = 0x3C4,
    VGA_READ_MISCELLANEOUS = 0x3CC,
    VGA_GRAPHICS = 0x3CE,
    VGA_CRTC = 0x3D4,
    VESA_DONE = 0x004F
};

/* Whose mode it is, and so how the window into video memory is moved. */
typedef enum { CARD_VGA, CARD_VESA, CARD_TSENG, CARD_PARADISE, CARD_ATI } video_card;

/* The video mode that is set. Addresses are in video memory, except the two of the window. */
typedef struct {
    const dos_video_mode *mode; /* NULL if none is */
    uint32_t changes;           /* how often a mode has been set */
    video_card card;
    uint32_t plane_bytes;    /* of a row in each plane; 0 if the mode has no planes */
    uint32_t pitch;          /* bytes from one row to the next, in a plane if there are planes */
    uint32_t window_address; /* where the CPU sees the window that it can write */
    uint32_t read_address;   /* and the one that it can read */
    uint32_t window_size;
    uint32_t granularity;  /* the window starts at a multiple of this */
    uint32_t window_start; /* UINT32_MAX if that is not known */
    uint8_t write_window;  /* VESA's 0 for A, or 1 for B */
    uint8_t read_window;
    bool et4000;         /* a Tseng chip is not the ET3000 */
    uint8_t pages;       /* 0 until dos_video_pages has found out */
    uint32_t page_start; /* of the page that is drawn on */
} video_state;

/* ---- vga.c ---- */

extern video_state runtime_video;
/* The CEG mode that has been entered through the runtime, or 0. */
extern uint8_t runtime_ceg_mode;

static inline void set_register(uint16_t port, uint8_t index, uint8_t value) {
    pc_out16(port, (uint16_t)(value << 8 | index));
}

static inline uint8_t get_register(uint16_t port, uint8_t index) {
    pc_out(port, index);
    return pc_in(port + 1);
}

bool runtime_has_vga(void);
/* dos_wait_for_retrace, but it never ends the program. */
void runtime_wait_for_retrace(void);
/* Returns while a row is being scanned, and so well before the next retrace. */
void runtime_wait_for_display(void);
void runtime_set_attribute(uint8_t index, uint8_t value);

/* ---- svga.c: what differs between the makers' chips ---- */

/* Whether the PC has a card of that maker. */
bool runtime_card_is(video_card card);
/* Readies the chip for the next two, after the BIOS has set a mode. */
void runtime_prepare_card(video_state *video);
/* Moves the window, for both reading and writing, to where it holds that address. */
void runtime_move_window(video_state *video, uint32_t address);
/* Makes the picture start at that row of video memory. False if the card refuses. */
bool runtime_set_first_row(const video_state *video, uint32_t row);

/* Returns the place in the window of that address of the drawn page, and moves the window if need
 * be. */
static inline uint32_t reach(uint32_t address) {
    video_state *video = &runtime_video;
    address += video->page_start;
    if (address < video->window_start || address - video->window_start >= video->window_size) {
        runtime_move_window(video, address);
    }
    return address - video->window_start;
}

/* How many of `count` bytes, from that place in the window, lie before the window's end. */
static inline uint32_t part_in_window(uint32_t at, uint32_t count) {
    const uint32_t room = runtime_video.window_size - at;
    return count < room ? count : room;
}

/* ---- video_write.c ---- */

/* Mode X and the modes of 4 bits keep a row in four planes. */
enum { PLANES = 4 };

/* Narrows `count` words from column `x` of row `y` to those on the screen. Returns how many were
 * dropped at the left, or -1 if none are left. */
static inline int32_t clip_row(int32_t *x, int32_t y, int32_t *count) {
    const dos_video_mode *mode = runtime_video.mode;
    if (!mode || y < 0 || y >= mode->height || *count <= 0 || *x >= mode->width || *x <= -*count) {
        return -1;
    }
    const int32_t dropped = *x < 0 ? -*x : 0;
    *x += dropped;
    *count = *count - dropped < mode->width - *x ? *count - dropped : mode->width - *x;
    return dropped;
}

/* Sets bytes of the drawn page, in every plane. */
void runtime_fill_bytes(uint32_t address, uint8_t value, uint32_t count);
/* Turns words into `size` bytes for each plane in turn. */
void runtime_split_planes(const uint8_t *words, uint32_t size, uint8_t *planes);
void runtime_write_planes(uint32_t address, const uint8_t *planes, uint32_t size);

/* ---- old_screen.c ---- */

/* Notes the screen for dos_video_restore, once, and readies the BIOS for colour graphics. */
void runtime_save_screen(void);

#endif
