#include "viewer/layer.h"

#include "screen/renderer.h"
#include "screen/stretch.h"

#include <stdlib.h>
#include <string.h>

bool layer_reserve(layer *l, uint32_t width, uint32_t height) {
    if (width != l->width || height != l->height) {
        uint32_t *pixels = calloc((size_t)width * height, sizeof *pixels);
        if (!pixels) {
            return false;
        }
        layer_free(l);
        *l = (layer){.pixels = pixels, .width = width, .height = height};
    }
    l->uploaded = false;
    return true;
}

bool layer_copy_raster(layer *l, const cegdac_raster *raster) {
    if (!layer_reserve(l, raster->width, raster->height)) {
        return false;
    }
    const size_t count = (size_t)l->width * l->height;
    if (raster->format == CEGDAC_XRGB8888) {
        memcpy(l->pixels, raster->pixels, count * sizeof *l->pixels);
        return true;
    }
    for (size_t i = 0; i < count; i++) {
        const uint32_t deep = raster->pixels[i];
        l->pixels[i] = (deep >> 6 & 0xFF0000) | (deep >> 4 & 0xFF00) | (deep >> 2 & 0xFF);
    }
    return true;
}

/* Makes `texture` at least that large. */
static bool reserve_scaled(layer *l, SDL_Renderer *renderer, int32_t width, int32_t height) {
    SDL_Point has = {0, 0};
    if (l->texture) {
        SDL_QueryTexture(l->texture, NULL, NULL, &has.x, &has.y);
    }
    if (has.x < width || has.y < height) {
        layer_drop_texture(l);
        l->texture =
            SDL_CreateTexture(renderer, SDL_PIXELFORMAT_RGB888, SDL_TEXTUREACCESS_STREAMING,
                              SDL_max(has.x, width), SDL_max(has.y, height));
    }
    return l->texture != NULL;
}

/* Scales the visible part into the texture, which the renderer then copies pixel for pixel. SDL
 * forbids drawing straight on the surface of a window that has a renderer. */
static bool draw_on_cpu(layer *l, SDL_Renderer *renderer, SDL_Rect from, SDL_Rect to) {
    SDL_Rect clip = {0};
    if (SDL_RenderIsClipEnabled(renderer)) {
        SDL_RenderGetClipRect(renderer, &clip);
    } else {
        SDL_GetRendererOutputSize(renderer, &clip.w, &clip.h);
    }
    SDL_Rect visible;
    if (!SDL_IntersectRect(&clip, &to, &visible)) {
        return true;
    }
    const SDL_Rect used = {0, 0, visible.w, visible.h};
    SDL_Surface *surface = NULL;
    if (!reserve_scaled(l, renderer, used.w, used.h) ||
        SDL_LockTextureToSurface(l->texture, &used, &surface) != 0) {
        return false;
    }
    const cegdac_stretch_source source = {l->pixels + (size_t)from.y * l->width + (size_t)from.x,
                                          from.w, from.h, l->width, NULL};
    const SDL_Rect place = {to.x - visible.x, to.y - visible.y, to.w, to.h};
    SDL_Rect changed;
    const bool drawn = cegdac_stretch(&source, surface, place, &changed);
    SDL_UnlockTexture(l->texture);
    return drawn && SDL_RenderCopy(renderer, l->texture, &used, &visible) == 0;
}

static bool upload(layer *l, SDL_Renderer *renderer) {
    if (!l->texture) {
        l->texture =
            SDL_CreateTexture(renderer, SDL_PIXELFORMAT_RGB888, SDL_TEXTUREACCESS_STREAMING,
                              (int32_t)l->width, (int32_t)l->height);
    }
    if (l->texture && !l->uploaded) {
        l->uploaded = SDL_UpdateTexture(l->texture, NULL, l->pixels,
                                        (int32_t)(l->width * sizeof *l->pixels)) == 0;
    }
    return l->uploaded;
}

bool layer_draw(layer *l, SDL_Renderer *renderer, SDL_Rect from, SDL_Rect to) {
    if (host_renders_in_software(renderer)) {
        return draw_on_cpu(l, renderer, from, to);
    }
    if (!upload(l, renderer)) {
        return false;
    }
    /* Small pixels of uneven sizes would undo the antialiasing that is on show. */
    const bool even = to.w % from.w == 0 && to.h % from.h == 0;
    SDL_SetTextureScaleMode(l->texture, even || to.w >= 3 * from.w ? SDL_ScaleModeNearest
                                                                   : SDL_ScaleModeLinear);
    return SDL_RenderCopy(renderer, l->texture, &from, &to) == 0;
}

void layer_drop_texture(layer *l) {
    if (l->texture) {
        SDL_DestroyTexture(l->texture);
    }
    l->texture = NULL;
    l->uploaded = false;
}

void layer_free(layer *l) {
    layer_drop_texture(l);
    free(l->pixels);
    *l = (layer){0};
}
