#include "list.h"

enum { USUAL_WINDOW = 2048 };

static void move_to_store(list *l) {
    l->stored += l->used;
    l->write(l->store_end - l->stored, l->end - l->used, l->used);
    l->used = 0;
}

record *cegdraw_list_add(list *l, uint32_t size) {
    if (l->used + size > l->capacity) {
        move_to_store(l);
    }
    l->used += size;
    l->largest = size > l->largest ? size : l->largest;
    return (record *)(void *)(l->end - l->used);
}

void cegdraw_list_cut(list *l, uint32_t size) {
    l->stored = size < l->stored ? size : l->stored;
    l->used = size - l->stored;
}

static uint32_t window_size(const list *l) {
    const uint32_t usual = l->capacity < USUAL_WINDOW ? l->capacity : USUAL_WINDOW;
    return l->largest > usual ? l->largest : usual;
}

uint32_t cegdraw_list_settle(list *l) {
    /* A list that takes most of the memory would leave only a low band. */
    if (l->stored == 0 && (l->store_size == 0 || l->used <= l->capacity / 2)) {
        return l->used;
    }
    move_to_store(l);
    return window_size(l);
}

const uint8_t *cegdraw_list_part(const list *l, uint32_t left) {
    if (l->stored == 0) {
        return l->end - left;
    }
    const uint32_t size = left < window_size(l) ? left : window_size(l);
    l->read(l->end - size, l->store_end - left, size);
    return l->end - size;
}
