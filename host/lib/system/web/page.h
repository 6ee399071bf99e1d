/* What the program asks of the web page that it runs in. host/web/worker/ implements these. */
#ifndef HOST_SYSTEM_WEB_PAGE_H
#define HOST_SYSTEM_WEB_PAGE_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Passes on a piece of news. host/web/messages.d.ts lists the topics. */
void page_tell(const char *topic, const char *text);
/* The pixels are as a canvas has them. False if the page is still busy with the last picture. */
bool page_show(const uint32_t *pixels, uint32_t width, uint32_t height, double aspect);
/* Each of the `count` samples has a left and a right value. */
void page_play(const int16_t *samples, uint32_t count, int32_t rate);
/* Sends the page the files that have changed. */
void page_keep_files(void);

/* Unwinds the stack, lets the browser deliver its events, and rewinds the stack. */
void page_wait(uint32_t milliseconds);

typedef enum { PAGE_KEY, PAGE_MOTION, PAGE_BUTTON, PAGE_FOCUS, PAGE_COMMAND } page_event_kind;
enum { PAGE_FULL_SCALE = 0xFFFF, PAGE_NAME_SIZE = 32 };

typedef struct {
    int32_t kind;
    int32_t code;      /* SDL's number for the key's place, or for the button */
    int32_t down;      /* 1 for a press or a gain of the focus, and 2 for a key that repeats */
    int32_t modifiers; /* SDL's bits for the lock keys */
    int32_t x;         /* from 0 to PAGE_FULL_SCALE across the picture */
    int32_t y;
    int32_t dx;
    int32_t dy;
    char command[PAGE_NAME_SIZE]; /* an action of the key mapper */
} page_event;

/* False if none is waiting. */
bool page_next_event(page_event *event);

/* In place of the child process, which a page cannot have. host/web/ defines it. */
int32_t page_run_child(int32_t count, char **words);

#ifdef __cplusplus
}
#endif

#endif
