/* Chooses between drawing a window on a GPU and on the CPU.
 *
 * Without a GPU, SDL's own choice is still OpenGL, which the system then emulates at several times
 * the cost of drawing directly. */
#ifndef HOST_SCREEN_RENDERER_H
#define HOST_SCREEN_RENDERER_H

#include <SDL.h>
#include <stdbool.h>

/* Use it in place of SDL_CreateRenderer. It gives an accelerated renderer only if there is a real
 * GPU, and otherwise the software one. The variable SDL_RENDER_DRIVER overrides the choice. On
 * failure it returns NULL, and SDL_GetError has the cause. */
SDL_Renderer *host_create_renderer(SDL_Window *window);

/* If so, scale pictures with cegdac_stretch: into a locked texture, or into the window's surface
 * once the renderer is destroyed. SDL forbids a window to have both a renderer and a surface. */
bool host_renders_in_software(SDL_Renderer *renderer);

#endif
