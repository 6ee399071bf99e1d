/* A canvas's records, from the newest to the oldest, which is the order in which they are drawn.
 *
 * The list grows down from the end of the canvas's memory, and a band takes what is below it. With
 * a store, the older records are there, and the memory is a window on them while they are drawn:
 *
 *      memory   | band ...        | newest ... older |
 *      store                    | free    | older ... oldest |
 */
#ifndef DRAW_CANVAS_LIST_H
#define DRAW_CANVAS_LIST_H

#include "../shapes/record.h"

/* A change of pen holds the pen of the older records, which follow it. */
typedef struct {
    record header;
    pen pen;
} pen_record;

typedef struct {
    uint8_t *end;
    uint32_t capacity; /* of the memory before `end` */
    uint32_t used;     /* of that */
    uint32_t largest;  /* of the records so far */

    uint32_t store_end;  /* the address after the store */
    uint32_t store_size; /* 0 if there is none */
    uint32_t stored;
    cegdraw_read_fn read;
    cegdraw_write_fn write;
} list;

static inline uint32_t list_size(const list *l) {
    return l->used + l->stored;
}

static inline uint32_t list_room(const list *l) {
    return (l->store_size ? l->store_size : l->capacity) - list_size(l);
}

/* Memory for a new record. There must be room, and `size` is at most the capacity. */
record *cegdraw_list_add(list *l, uint32_t size);
/* Removes the newest records, so that `size` bytes are left. */
void cegdraw_list_cut(list *l, uint32_t size);
/* Gets ready for drawing. Returns how many bytes before `end` the list then needs. */
uint32_t cegdraw_list_settle(list *l);
/* Gives the next part of a settled list, of which `left` bytes have not been drawn. The part ends
 * at l->end, perhaps within a record. */
const uint8_t *cegdraw_list_part(const list *l, uint32_t left);

#endif
