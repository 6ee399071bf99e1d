/* The .cegcap format, as the plugin writes it and the hosts read it. docs/reference/formats.md
 * describes it in full. Every number is little-endian, and every checksum is zlib's CRC-32.
 * SPDX-License-Identifier: MIT
 *
 *   file    header, then one record for each frame
 *   header  magic[8], u16 version, u16 n, n bytes "CHIP OPTIONS", u32 CRC of all before it
 *   record  tag[4], u32 flags, u32 frame number, u32 lines, u32 dot clocks in the widest line,
 *           u32 size of events, u32 size of pixels, u32 size of patch, u32 size of body,
 *           u32 CRC of body, u32 CRC of the 40 bytes before it, body
 *   body    the patch, as raw deflate; empty if the patch is
 *   patch   runs of u32 skip, u32 count, count bytes, which turn the previous frame into this
 *           one. They address a buffer that has the events at offset 0 and the pixels at
 *           CEGCAP_MAX_EVENT_BYTES, and no run spans both parts. A skip counts from the end of
 *           the previous run. The runs cover every byte that the previous frame did not have,
 *           and every byte of a key frame.
 *   events  begin with CEGCAP_EVENT_STATE; the frame's retrace follows the last event
 *   pixels  for each line in turn: its words, overlay and select, if its flags say so
 */
#ifndef CEGDAC_CAPTURE_FORMAT_H
#define CEGDAC_CAPTURE_FORMAT_H

#define CEGCAP_MAGIC "CEGCAP\x1a\n"
#define CEGCAP_RECORD_TAG "FRAM"

enum {
    CEGCAP_VERSION_FIRST = 1,
    CEGCAP_VERSION_PINS = 2,  /* adds CEGCAP_EVENT_PIN and the notes */
    CEGCAP_VERSION_TIMES = 3, /* adds CEGCAP_EVENT_BEAM and CEGCAP_NOTE_TIMING */
    CEGCAP_VERSION_LATEST = CEGCAP_VERSION_TIMES,
    CEGCAP_MAGIC_SIZE = 8,
    CEGCAP_TAG_SIZE = 4,
    CEGCAP_MAX_SETUP_TEXT = 1024,
    CEGCAP_RUN_HEADER_SIZE = 8,
    CEGCAP_MAX_EVENT_BYTES = 8 << 20,
    CEGCAP_MAX_PIXEL_BYTES = 16 << 20,
    CEGCAP_MAX_PATCH_BYTES = CEGCAP_MAX_EVENT_BYTES + CEGCAP_MAX_PIXEL_BYTES + 64,
    /* A key frame comes once either count is reached, which bounds the work of a seek. */
    CEGCAP_KEY_INTERVAL_FRAMES = 2100,
    CEGCAP_KEY_INTERVAL_BYTES = 8 << 20
};

/* Offsets in a record. */
enum {
    CEGCAP_AT_FLAGS = 4,
    CEGCAP_AT_NUMBER = 8,
    CEGCAP_AT_LINES = 12,
    CEGCAP_AT_CLOCKS = 16,
    CEGCAP_AT_EVENT_BYTES = 20,
    CEGCAP_AT_PIXEL_BYTES = 24,
    CEGCAP_AT_PATCH_BYTES = 28,
    CEGCAP_AT_BODY_BYTES = 32,
    CEGCAP_AT_BODY_CRC = 36,
    CEGCAP_AT_RECORD_CRC = 40,
    CEGCAP_RECORD_SIZE = 44
};

enum { CEGCAP_RECORD_KEY = 1 << 0 };

/* An event is one of these bytes, then its fields. */
typedef enum {
    CEGCAP_EVENT_STATE = 1, /* u16 n, n bytes of saved state; also after reset or load_state */
    CEGCAP_EVENT_WRITE = 2, /* u16 port, u16 value */
    CEGCAP_EVENT_READ = 3,  /* u16 port, u16 value that was read */
    CEGCAP_EVENT_LINE = 4,  /* u16 width, u8 border, u8 CEGCAP_LINE_* flags */
    CEGCAP_EVENT_PIN = 5,   /* u16 CEGDAC_PIN_*, u16 level */
    CEGCAP_EVENT_BEAM = 6,  /* i16 line, u16 dot: the beam at each access up to the next line */
    /* Events from this value up are notes: u16 n, n bytes. A note describes the video signal and
     * changes no pixel, so a reader skips the notes that it does not know. */
    CEGCAP_EVENT_FIRST_NOTE = 0x80,
    CEGCAP_NOTE_TIMING = 0x81 /* u32 dots, u32 lines, u32 millihertz; a frame's last one wins */
} cegcap_event;

enum { CEGCAP_EVENT_SIZE = 5 /* of every event but a state or a note */, CEGCAP_TIMING_SIZE = 12 };

enum {
    CEGCAP_LINE_ODD_PERIOD = 1 << 0,
    CEGCAP_LINE_BLANKED = 1 << 1,
    CEGCAP_LINE_SYNC = 1 << 2,
    CEGCAP_LINE_TWO_CLOCKS = 1 << 3,
    CEGCAP_LINE_HAS_WORDS = 1 << 4,
    CEGCAP_LINE_HAS_OVERLAY = 1 << 5,
    CEGCAP_LINE_HAS_SELECT = 1 << 6
};

#endif
