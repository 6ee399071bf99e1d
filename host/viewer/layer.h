/* A picture that the canvas can show, with or without a GPU. */
#ifndef VIEWER_LAYER_H
#define VIEWER_LAYER_H

#include "screen/raster.h"

#include <SDL.h>

/* Start it zeroed. The pixels are the only original: the texture is a copy that is made on demand,
 * so it may be lost at any time. */
typedef struct {
    uint32_t *pixels; /* 0xRRGGBB, in rows with no padding */
    uint32_t width;
    uint32_t height;
    SDL_Texture *texture; /* with a software renderer, it has the pixels as they are scaled */
    bool uploaded;        /* the texture has the present pixels */
} layer;

/* Prepares for new pixels of that size, which the caller then writes. Both return false, and leave
 * the layer as it was, if memory runs out. */
bool layer_reserve(layer *l, uint32_t width, uint32_t height);
/* Copies a finished frame, at eight bits a channel. */
bool layer_copy_raster(layer *l, const cegdac_raster *raster);

/* Draws the part `from` at `to`, within the renderer's clip rectangle. On failure it returns false,
 * and SDL_GetError has the cause. */
bool layer_draw(layer *l, SDL_Renderer *renderer, SDL_Rect from, SDL_Rect to);

/* Call this after SDL_RENDER_DEVICE_RESET. */
void layer_drop_texture(layer *l);
void layer_free(layer *l);

#endif
