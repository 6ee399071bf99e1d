/* Where everything is. */
#include "viewer/viewer.h"

#include <math.h>

enum { MAX_ZOOM = 96, TRANSPORT_BUTTONS_WIDTH = 150, FRAME_NUMBER_WIDTH = 120, MARGIN = 16 };

static float clamp(float value, float low, float high) {
    return fmaxf(low, fminf(value, high));
}

/* A picture with the size of a VGA mode filled a 4:3 monitor. Of others nothing is known. */
static float pixel_height(const viewer *v) {
    const uint32_t width = v->doc.screen.width;
    const uint32_t lines = v->doc.screen.height;
    const bool is_mode =
        ((width >= 320 && width <= 360) || (width >= 640 && width <= 720)) &&
        (lines == 200 || lines == 240 || lines == 350 || lines == 400 || lines == 480);
    return v->shows[SHOW_PERIOD_ASPECT] && is_mode ? 0.75F * (float)width / (float)lines : 1;
}

/* A whole number of screen pixels is sharper, and is worth some room. */
static float zoom_to_fit(const viewer *v, float width, float height) {
    const SDL_FRect canvas = v->layout.canvas;
    const float exact = fminf(fminf(canvas.w / width, canvas.h / height), MAX_ZOOM) * v->ui.scale;
    return (floorf(exact) >= 0.75F * exact ? floorf(exact) : exact) / v->ui.scale;
}

static void place_picture(viewer *v) {
    viewer_layout *l = &v->layout;
    const float width = (float)v->doc.screen.width;
    const float height = (float)v->doc.screen.height * pixel_height(v);
    l->zoom = v->fitted ? zoom_to_fit(v, width, height) : v->zoom;
    l->picture.w = width * l->zoom;
    l->picture.h = height * l->zoom;
    v->centre.x = v->fitted ? 0.5F : clamp(v->centre.x, 0, 1);
    v->centre.y = v->fitted ? 0.5F : clamp(v->centre.y, 0, 1);
    const float scale = v->ui.scale;
    l->picture.x =
        roundf((l->canvas.x + l->canvas.w / 2 - v->centre.x * l->picture.w) * scale) / scale;
    l->picture.y =
        roundf((l->canvas.y + l->canvas.h / 2 - v->centre.y * l->picture.h) * scale) / scale;
}

static SDL_FRect cut_bottom(SDL_FRect *from, float height) {
    from->h -= height;
    return (SDL_FRect){from->x, from->y + from->h, from->w, height};
}

void viewer_lay_out(viewer *v) {
    int32_t width = 0;
    int32_t height = 0;
    SDL_GetRendererOutputSize(v->ui.renderer, &width, &height);
    viewer_layout *l = &v->layout;
    *l = (viewer_layout){.toolbar = {0, 0, (float)width / v->ui.scale, TOOLBAR_HEIGHT}};
    SDL_FRect rest = {0, TOOLBAR_HEIGHT, l->toolbar.w,
                      (float)height / v->ui.scale - TOOLBAR_HEIGHT};
    l->status = cut_bottom(&rest, STATUS_HEIGHT);
    if (v->shows[SHOW_INSPECTOR] && v->doc.drawn) {
        rest.w -= INSPECTOR_WIDTH;
        l->inspector = (SDL_FRect){rest.w, rest.y, INSPECTOR_WIDTH, rest.h};
    }
    if (viewer_frame_count(v) > 1) {
        l->transport = l->scrub = cut_bottom(&rest, TRANSPORT_HEIGHT);
        l->scrub.x += TRANSPORT_BUTTONS_WIDTH;
        l->scrub.w = fmaxf(l->scrub.w - TRANSPORT_BUTTONS_WIDTH - FRAME_NUMBER_WIDTH, 1);
    }
    if (v->shows[SHOW_WAVEFORM] && v->doc.drawn) {
        l->waveform = cut_bottom(&rest, WAVEFORM_HEIGHT);
    }
    l->canvas = (SDL_FRect){rest.x, rest.y, fmaxf(rest.w, 1), fmaxf(rest.h, 1)};
    if (v->doc.drawn) {
        place_picture(v);
    }
}

void viewer_size_window(viewer *v) {
    SDL_Rect desktop = {0};
    int32_t width = 0;
    int32_t height = 0;
    SDL_GetWindowSize(v->window, &width, &height);
    if (SDL_GetDisplayUsableBounds(SDL_GetWindowDisplayIndex(v->window), &desktop) != 0) {
        return;
    }
    viewer_lay_out(v);
    const viewer_layout *l = &v->layout;
    if (v->doc.drawn) {
        const float units = (float)width / l->toolbar.w;
        const float more_across = (float)v->doc.screen.width + 2 * MARGIN - l->canvas.w;
        const float more_down = l->picture.h / l->zoom + 2 * MARGIN - l->canvas.h;
        width += (int32_t)(fmaxf(more_across, 0) * units);
        height += (int32_t)(fmaxf(more_down, 0) * units);
    }
    SDL_SetWindowSize(v->window, SDL_min(width, desktop.w), SDL_min(height, desktop.h));
    SDL_SetWindowPosition(v->window, SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED);
}

void viewer_zoom_at(viewer *v, SDL_FPoint point, float zoom) {
    const viewer_layout *l = &v->layout;
    if (!v->doc.drawn) {
        return;
    }
    v->fitted = false;
    v->zoom = clamp(zoom, 1.0F / 16, MAX_ZOOM);
    const float growth = v->zoom / l->zoom;
    v->centre.x = (point.x - l->picture.x + (l->canvas.x + l->canvas.w / 2 - point.x) / growth) /
                  l->picture.w;
    v->centre.y = (point.y - l->picture.y + (l->canvas.y + l->canvas.h / 2 - point.y) / growth) /
                  l->picture.h;
    place_picture(v);
}

void viewer_pan(viewer *v, float dx, float dy) {
    if (v->doc.drawn && (dx != 0 || dy != 0)) {
        v->fitted = false;
        v->zoom = v->layout.zoom;
        v->centre.x -= dx / v->layout.picture.w;
        v->centre.y -= dy / v->layout.picture.h;
        place_picture(v);
    }
}

SDL_FRect viewer_pixel_box(const viewer *v, SDL_Point pixel) {
    const SDL_FRect picture = v->layout.picture;
    const float height = picture.h / (float)v->doc.screen.height;
    return (SDL_FRect){picture.x + (float)pixel.x * v->layout.zoom,
                       picture.y + (float)pixel.y * height, v->layout.zoom, height};
}
