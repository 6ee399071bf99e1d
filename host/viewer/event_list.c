#include "viewer/event_list.h"

#include <math.h>

enum { MARK_REACH = 7 };

void event_list_step(viewer_scene *s, int32_t events) {
    model_choose_event(&s->model, SDL_max((int64_t)s->model.history.chosen + events, 0));
}

void event_list_scroll(viewer_scene *s, int32_t rows) {
    history *h = &s->model.history;
    h->first_row = (uint32_t)SDL_max((int64_t)h->first_row + rows, 0);
}

void event_list_drag(viewer_scene *s) {
    const SDL_FRect list = s->layout.list;
    const double place = (double)fmaxf(0, fminf((s->model.pointer.y - list.y) / list.h, 1));
    s->model.history.first_row = (uint32_t)(place * timeline_count(&s->model.history.events));
}

bool event_list_click(viewer_scene *s) {
    const SDL_FPoint pointer = s->model.pointer;
    const history *h = &s->model.history;
    const uint32_t count = s->layout.history.w > 0 ? timeline_count(&h->events) : 0;
    uint32_t found = count;
    if (ui_inside(s->layout.list, pointer)) {
        found = h->first_row + (uint32_t)((pointer.y - s->layout.list.y) / LIST_ROW);
    } else {
        float nearest = MARK_REACH + s->layout.zoom / 4;
        for (uint32_t i = 0; i < count; i++) {
            const SDL_FPoint at = layout_event_point(s, i);
            const float distance = hypotf(at.x - pointer.x, at.y - pointer.y);
            found = distance <= nearest ? i : found;
            nearest = fminf(distance, nearest);
        }
    }
    if (found < count) {
        model_choose_event(&s->model, found);
    }
    return found < count;
}
