#include "viewer/ui.h"

#include <math.h>
#include <stdio.h>

enum { PARAGRAPH_MARGIN = 10, LONGEST_TEXT = 1024 };

static TTF_Font *open_font(system_face face, int32_t pixels) {
    char path[SYSTEM_PATH_SIZE];
    int32_t index = 0;
    TTF_Font *font =
        system_find_font(face, path, &index) ? TTF_OpenFontIndex(path, pixels, index) : NULL;
    if (font) {
        TTF_SetFontHinting(font, TTF_HINTING_LIGHT);
    }
    return font;
}

bool ui_set_scale(ui *u, float scale, host_error *error) {
    static const struct {
        system_face face;
        float points;
    } faces[FONT_COUNT] = {
        [FONT_TEXT] = {SYSTEM_FONT_SANS, 13},
        [FONT_BOLD] = {SYSTEM_FONT_BOLD, 13},
        [FONT_SMALL] = {SYSTEM_FONT_SANS, 11},
        [FONT_MONO] = {SYSTEM_FONT_MONO, 13},
    };
    if (fabsf(scale - u->scale) < 0.01F) {
        return true;
    }
    ui_close(u);
    u->scale = scale;
    bool opened = true;
    for (ui_font font = 0; opened && font < FONT_COUNT; font++) {
        u->fonts[font] = open_font(faces[font].face, (int32_t)lroundf(faces[font].points * scale));
        opened = u->fonts[font] != NULL;
    }
    return opened || host_fail(error, "there is no font to write with. %s", system_font_remedy);
}

void ui_close(ui *u) {
    for (ui_font font = 0; font < FONT_COUNT; font++) {
        if (u->fonts[font]) {
            TTF_CloseFont(u->fonts[font]);
        }
        u->fonts[font] = NULL;
    }
}

static int32_t to_pixels(const ui *u, float points) {
    return (int32_t)lroundf(points * u->scale);
}

SDL_Rect ui_pixels(const ui *u, SDL_FRect box) {
    const int32_t x = to_pixels(u, box.x);
    const int32_t y = to_pixels(u, box.y);
    return (SDL_Rect){x, y, to_pixels(u, box.x + box.w) - x, to_pixels(u, box.y + box.h) - y};
}

void ui_clip(const ui *u, const SDL_FRect *box) {
    const SDL_Rect pixels = box ? ui_pixels(u, *box) : (SDL_Rect){0};
    SDL_RenderSetClipRect(u->renderer, box ? &pixels : NULL);
}

static SDL_Color colour_of(uint32_t ink) {
    return (SDL_Color){(uint8_t)(ink >> 16), (uint8_t)(ink >> 8), (uint8_t)ink,
                       (uint8_t)(ink >> 24)};
}

void ui_set_ink(const ui *u, uint32_t ink) {
    const SDL_Color c = colour_of(ink);
    SDL_SetRenderDrawBlendMode(u->renderer,
                               c.a == UINT8_MAX ? SDL_BLENDMODE_NONE : SDL_BLENDMODE_BLEND);
    SDL_SetRenderDrawColor(u->renderer, c.r, c.g, c.b, c.a);
}

void ui_fill(const ui *u, SDL_FRect box, uint32_t ink) {
    const SDL_Rect pixels = ui_pixels(u, box);
    if (pixels.w > 0 && pixels.h > 0) {
        ui_set_ink(u, ink);
        SDL_RenderFillRect(u->renderer, &pixels);
    }
}

void ui_outline(const ui *u, SDL_FRect box, uint32_t ink) {
    ui_fill(u, (SDL_FRect){box.x, box.y, box.w, 1}, ink);
    ui_fill(u, (SDL_FRect){box.x, box.y + box.h - 1, box.w, 1}, ink);
    ui_fill(u, (SDL_FRect){box.x, box.y, 1, box.h}, ink);
    ui_fill(u, (SDL_FRect){box.x + box.w - 1, box.y, 1, box.h}, ink);
}

float ui_measure(const ui *u, ui_font font, const char *text) {
    int32_t width = 0;
    TTF_SizeUTF8(u->fonts[font], text, &width, NULL);
    return (float)width / u->scale;
}

static void put_and_free(const ui *u, SDL_Surface *surface, float x, float y) {
    SDL_Texture *texture = SDL_CreateTextureFromSurface(u->renderer, surface);
    if (texture) {
        const SDL_Rect place = {to_pixels(u, x), to_pixels(u, y), surface->w, surface->h};
        SDL_RenderCopy(u->renderer, texture, NULL, &place);
        SDL_DestroyTexture(texture);
    }
    SDL_FreeSurface(surface);
}

float ui_text(const ui *u, ui_style style, float x, float y, const char *format, ...) {
    char text[LONGEST_TEXT];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    SDL_Surface *surface = TTF_RenderUTF8_Blended(u->fonts[style.font], text, colour_of(style.ink));
    if (!surface) {
        return 0;
    }
    const float width = (float)surface->w / u->scale;
    put_and_free(u, surface, x - width * (float)style.align / 2,
                 y - (float)surface->h / u->scale / 2);
    return width;
}

float ui_paragraph(const ui *u, SDL_FRect box, uint32_t ink, uint32_t ground, const char *text) {
    const float margin = ground != 0 ? PARAGRAPH_MARGIN : 0;
    const int32_t width = to_pixels(u, fmaxf(box.w - 2 * margin, 40));
    SDL_Surface *surface =
        TTF_RenderUTF8_Blended_Wrapped(u->fonts[FONT_TEXT], text, colour_of(ink), (uint32_t)width);
    if (!surface) {
        return 0;
    }
    box.h = (float)surface->h / u->scale + 2 * margin;
    if (ground != 0) {
        ui_fill(u, box, ground);
    }
    put_and_free(u, surface, box.x + margin, box.y + margin);
    return box.h;
}
