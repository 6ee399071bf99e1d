#include "viewer/layout.h"

#include <math.h>

enum { MAX_ZOOM = 96, TRANSPORT_BUTTONS_WIDTH = 150, FRAME_NUMBER_WIDTH = 120, MARGIN = 16 };

static float clamp(float value, float low, float high) {
    return fmaxf(low, fminf(value, high));
}

/* A picture with the size of a VGA mode filled a 4:3 monitor. Of others nothing is known. */
static float pixel_height(const viewer_model *m) {
    const uint32_t width = m->doc.screen.width;
    const uint32_t lines = m->doc.screen.height;
    const bool is_mode =
        ((width >= 320 && width <= 360) || (width >= 640 && width <= 720)) &&
        (lines == 200 || lines == 240 || lines == 350 || lines == 400 || lines == 480);
    return m->shows[SHOW_PERIOD_ASPECT] && is_mode ? 0.75F * (float)width / (float)lines : 1;
}

/* A whole number of screen pixels is sharper, and is worth some room. */
static float zoom_to_fit(const viewer_scene *s, float width, float height) {
    const SDL_FRect canvas = s->layout.canvas;
    const float exact = fminf(fminf(canvas.w / width, canvas.h / height), MAX_ZOOM) * s->ui.scale;
    return (floorf(exact) >= 0.75F * exact ? floorf(exact) : exact) / s->ui.scale;
}

static void place_picture(viewer_scene *s) {
    viewer_layout *l = &s->layout;
    const float width = (float)s->model.doc.screen.width;
    const float height = (float)s->model.doc.screen.height * pixel_height(&s->model);
    l->zoom = s->model.fitted ? zoom_to_fit(s, width, height) : s->model.zoom;
    l->picture.w = width * l->zoom;
    l->picture.h = height * l->zoom;
    s->model.centre.x = s->model.fitted ? 0.5F : clamp(s->model.centre.x, 0, 1);
    s->model.centre.y = s->model.fitted ? 0.5F : clamp(s->model.centre.y, 0, 1);
    const float scale = s->ui.scale;
    l->picture.x =
        roundf((l->canvas.x + l->canvas.w / 2 - s->model.centre.x * l->picture.w) * scale) / scale;
    l->picture.y =
        roundf((l->canvas.y + l->canvas.h / 2 - s->model.centre.y * l->picture.h) * scale) / scale;
}

static SDL_FRect cut_bottom(SDL_FRect *from, float height) {
    from->h -= height;
    return (SDL_FRect){from->x, from->y + from->h, from->w, height};
}

void layout_update(viewer_scene *s) {
    int32_t width = 0;
    int32_t height = 0;
    SDL_GetRendererOutputSize(s->ui.renderer, &width, &height);
    viewer_layout *l = &s->layout;
    *l = (viewer_layout){.toolbar = {0, 0, (float)width / s->ui.scale, TOOLBAR_HEIGHT}};
    SDL_FRect rest = {0, TOOLBAR_HEIGHT, l->toolbar.w,
                      (float)height / s->ui.scale - TOOLBAR_HEIGHT};
    l->status = cut_bottom(&rest, STATUS_HEIGHT);
    if (s->model.shows[SHOW_INSPECTOR] && s->model.doc.drawn) {
        rest.w -= INSPECTOR_WIDTH;
        l->inspector = (SDL_FRect){rest.w, rest.y, INSPECTOR_WIDTH, rest.h};
    }
    if (model_frame_count(&s->model) > 1) {
        l->transport = l->scrub = cut_bottom(&rest, TRANSPORT_HEIGHT);
        l->scrub.x += TRANSPORT_BUTTONS_WIDTH;
        l->scrub.w = fmaxf(l->scrub.w - TRANSPORT_BUTTONS_WIDTH - FRAME_NUMBER_WIDTH, 1);
    }
    if (s->model.shows[SHOW_WAVEFORM] && s->model.doc.drawn) {
        l->waveform = cut_bottom(&rest, WAVEFORM_HEIGHT);
    }
    l->canvas = (SDL_FRect){rest.x, rest.y, fmaxf(rest.w, 1), fmaxf(rest.h, 1)};
    if (s->model.doc.drawn) {
        place_picture(s);
    }
}

void layout_size_window(viewer_scene *s) {
    SDL_Rect desktop = {0};
    int32_t width = 0;
    int32_t height = 0;
    SDL_GetWindowSize(s->window, &width, &height);
    if (SDL_GetDisplayUsableBounds(SDL_GetWindowDisplayIndex(s->window), &desktop) != 0) {
        return;
    }
    layout_update(s);
    const viewer_layout *l = &s->layout;
    if (s->model.doc.drawn) {
        const float units = (float)width / l->toolbar.w;
        const float more_across = (float)s->model.doc.screen.width + 2 * MARGIN - l->canvas.w;
        const float more_down = l->picture.h / l->zoom + 2 * MARGIN - l->canvas.h;
        width += (int32_t)(fmaxf(more_across, 0) * units);
        height += (int32_t)(fmaxf(more_down, 0) * units);
    }
    SDL_SetWindowSize(s->window, SDL_min(width, desktop.w), SDL_min(height, desktop.h));
    SDL_SetWindowPosition(s->window, SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED);
}

void layout_zoom_at(viewer_scene *s, SDL_FPoint point, float zoom) {
    const viewer_layout *l = &s->layout;
    if (!s->model.doc.drawn) {
        return;
    }
    s->model.fitted = false;
    s->model.zoom = clamp(zoom, 1.0F / 16, MAX_ZOOM);
    const float growth = s->model.zoom / l->zoom;
    s->model.centre.x =
        (point.x - l->picture.x + (l->canvas.x + l->canvas.w / 2 - point.x) / growth) /
        l->picture.w;
    s->model.centre.y =
        (point.y - l->picture.y + (l->canvas.y + l->canvas.h / 2 - point.y) / growth) /
        l->picture.h;
    place_picture(s);
}

void layout_pan(viewer_scene *s, float dx, float dy) {
    if (s->model.doc.drawn && (dx != 0 || dy != 0)) {
        s->model.fitted = false;
        s->model.zoom = s->layout.zoom;
        s->model.centre.x -= dx / s->layout.picture.w;
        s->model.centre.y -= dy / s->layout.picture.h;
        place_picture(s);
    }
}

SDL_FRect layout_pixel_box(const viewer_scene *s, SDL_Point pixel) {
    const SDL_FRect picture = s->layout.picture;
    const float height = picture.h / (float)s->model.doc.screen.height;
    return (SDL_FRect){picture.x + (float)pixel.x * s->layout.zoom,
                       picture.y + (float)pixel.y * height, s->layout.zoom, height};
}
