/* Two pages. The second follows the first in video memory. */
#include "video.h"

static uint32_t page_size(void) {
    return (uint32_t)runtime_video.mode->height * runtime_video.pitch;
}

static uint8_t get_byte(uint32_t address) {
    return pc_peek(runtime_video.read_address + reach(address));
}

/* A sum of the bytes that could be this one under another address: a card may ignore an address's
 * high bits. It leaves the window at the start, where it stays if the card refuses to move it. */
static uint32_t sum_of_aliases(uint32_t address) {
    uint32_t sum = 0;
    for (uint32_t size = 1U << 22; size >= runtime_video.window_size; size /= 2) {
        sum += address >= size ? get_byte(address % size) : 0;
    }
    return sum;
}

/* Whether that byte of video memory exists. It changes no byte for long. */
static bool has_memory_at(uint32_t address) {
    const uint32_t aliases = sum_of_aliases(address);
    const uint8_t old = get_byte(address);
    const uint8_t other = old ^ 0x5A;
    runtime_fill_bytes(address, other, 1);
    const bool alone = sum_of_aliases(address) == aliases;
    const bool kept = get_byte(address) == other;
    runtime_fill_bytes(address, old, 1);
    return alone && kept;
}

uint32_t dos_video_pages(void) {
    video_state *video = &runtime_video;
    if (!video->mode) {
        return 1;
    }
    if (video->pages == 0) {
        const uint32_t last = 2 * page_size() - 1;
        const bool fits = video->card == CARD_VGA ? last < video->window_size : has_memory_at(last);
        video->pages = 1;
        if (fits) {
            runtime_fill_bytes(page_size(), 0, page_size());
            /* Both calls come between two retraces, so that the trial is never seen. */
            runtime_wait_for_retrace();
            video->pages += runtime_set_first_row(video, (uint32_t)video->mode->height);
            runtime_set_first_row(video, 0);
        }
    }
    return video->pages;
}

bool dos_video_draw_page(uint32_t page) {
    if (!runtime_video.mode || page >= dos_video_pages()) {
        return false;
    }
    runtime_video.page_start = page * page_size();
    return true;
}

bool dos_video_show_page(uint32_t page) {
    if (!runtime_video.mode || page >= dos_video_pages()) {
        return false;
    }
    if (runtime_video.pages > 1) {
        runtime_set_first_row(&runtime_video, page * (uint32_t)runtime_video.mode->height);
    }
    dos_wait_for_retrace();
    return true;
}

bool dos_video_flip(void) {
    const uint32_t drawn = runtime_video.page_start != 0;
    return dos_video_show_page(drawn) && dos_video_draw_page(1 - drawn);
}
