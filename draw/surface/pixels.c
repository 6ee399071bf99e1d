#include "pixels.h"

static void find_segment(cegdraw_window *window) {
#ifdef __CEGCC__
    if (window->segment == 0) {
        __asm__("movw %%ds, %0" : "=r"(window->segment));
    }
#else
    (void)window;
#endif
}

void cegdraw_pixels_init(pixels *p, const cegdraw_pixels *source) {
    const uint32_t all = (uint32_t)((source->height - 1) * source->pitch + source->width);
    p->source = *source;
    p->window = (cegdraw_window){0, source->words ? all : 0, source->words, 0};
    find_segment(&p->window);
}

void cegdraw_pixels_move_window(pixels *p, uint32_t number) {
    p->source.map(p->source.user, number, &p->window);
    find_segment(&p->window);
    pixels_select(p);
}

void cegdraw_pixels_fill(pixels *p, uint32_t number, uint32_t word, uint32_t count) {
    while (count > 0) {
        const uint32_t offset = pixels_reach(p, number);
        const uint32_t part = count < p->window.size - offset ? count : p->window.size - offset;
#ifdef __CEGCC__
        uint32_t to = (uintptr_t)pixels_at(p, offset);
        uint32_t longs = part / 4;
        __asm__ volatile("pushw %%es; pushw %%fs; popw %%es;"
                         "rep stosl; movl %3, %%ecx; rep stosb; popw %%es"
                         : "+D"(to), "+c"(longs)
                         : "a"(word * 0x01010101), "d"(part % 4)
                         : "memory");
#else
        memset(pixels_at(p, offset), (int)word, part);
#endif
        number += part;
        count -= part;
    }
}
