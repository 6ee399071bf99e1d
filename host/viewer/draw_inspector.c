#include "viewer/draw_inspector.h"

#include "viewer/draw_palette.h"

#include <math.h>
#include <stdio.h>

enum { MARGIN = 16, ROW = 21, VALUE_AT = 96, NEIGHBOURS = 3, CELL_HEIGHT = 42 };

typedef struct {
    const ui *ui;
    const line_probe *probe;
    const cegdac_inspect_api *inspect;
    float x;
    float y;
    float width;
} column;

static const ui_style label = {FONT_TEXT, INK_DIM, ALIGN_LEFT};
static const ui_style value = {FONT_TEXT, INK_TEXT, ALIGN_LEFT};
static const ui_style figures = {FONT_MONO, INK_TEXT, ALIGN_LEFT};

static uint32_t ink_of(const column *c, const uint16_t colour[3]) {
    return draw_ink_of(&c->probe->status, c->probe->bits, colour);
}

static const char *or_nothing(const char *text) {
    return text ? text : "";
}

static void heading(column *c, const char *title, const char *aside) {
    c->y += ROW;
    ui_text(c->ui, (ui_style){FONT_BOLD, INK_TEXT, ALIGN_LEFT}, c->x, c->y, "%s", title);
    ui_text(c->ui, (ui_style){FONT_SMALL, INK_DIM, ALIGN_RIGHT}, c->x + c->width, c->y, "%s",
            aside);
}

/* Returns where its value goes. */
static float begin_row(column *c, const char *name) {
    c->y += ROW;
    ui_text(c->ui, label, c->x, c->y, "%s", name);
    return c->x + VALUE_AT;
}

static void colour_row(column *c, const char *name, const uint16_t colour[3]) {
    const float x = begin_row(c, name);
    const SDL_FRect swatch = {x, c->y - 8, 36, 16};
    ui_fill(c->ui, swatch, ink_of(c, colour));
    ui_outline(c->ui, swatch, INK_RULE);
    ui_text(c->ui, figures, x + 46, c->y, c->probe->bits > 8 ? "%03X %03X %03X" : "%02X %02X %02X",
            colour[0], colour[1], colour[2]);
}

static uint32_t ink_of_kind(const cegdac_pixel *pixel) {
    if (pixel->notices != 0) {
        return MARK_FAULT;
    }
    if (pixel->kind >= CEGDAC_KIND_LOAD_OP && pixel->kind <= CEGDAC_KIND_LOAD_ADDRESS) {
        return MARK_LOAD | OPAQUE;
    }
    return pixel->kind == CEGDAC_KIND_MIX ? MARK_MIX | OPAQUE : INK_TEXT;
}

static void draw_neighbours(column *c, uint32_t word) {
    const float pitch = (c->width + 4) / (2 * NEIGHBOURS + 1);
    c->y += 16;
    for (int32_t offset = -NEIGHBOURS; offset <= NEIGHBOURS; offset++) {
        const uint32_t at = word + (uint32_t)offset;
        const SDL_FRect cell = {c->x + (float)(offset + NEIGHBOURS) * pitch, c->y, pitch - 4,
                                CELL_HEIGHT};
        ui_fill(c->ui, cell, offset == 0 ? INK_CHOSEN : INK_RAISED);
        if (at < c->probe->width) {
            const cegdac_pixel *pixel = &c->probe->pixels[at].pixel;
            ui_fill(c->ui, (SDL_FRect){cell.x, cell.y, cell.w, 18}, ink_of(c, pixel->code));
            ui_text(c->ui, (ui_style){FONT_MONO, ink_of_kind(pixel), ALIGN_CENTRE},
                    cell.x + cell.w / 2, cell.y + 30, "%02X", c->probe->words[at]);
        }
        if (offset == 0) {
            ui_outline(c->ui, ui_grow(cell, 1), INK_ACCENT);
        }
    }
    c->y += CELL_HEIGHT - 2;
}

static void draw_mixing(column *c, const cegdac_pixel *pixel) {
    if (pixel->rule != 0) {
        const float x = begin_row(c, "Rule");
        ui_text(c->ui, value, x, c->y, "%u: %s", pixel->rule,
                or_nothing(c->inspect->rule_text(pixel->rule)));
    }
    colour_row(c, "A", pixel->a);
    colour_row(c, "B", pixel->b);
    const float x = begin_row(c, "Mix");
    ui_text(c->ui, value, x, c->y, "%u/31 A + %u/31 B", 31U - pixel->mix, pixel->mix);
    colour_row(c, "Mixed", pixel->linear);
    colour_row(c, "After gamma", pixel->code);
}

static void draw_pixel(column *c, const cegdac_pixel *pixel) {
    const line_probe *probe = c->probe;
    draw_neighbours(c, pixel->x);
    float x = begin_row(c, "Word");
    x += ui_text(c->ui, figures, x, c->y, "%02X", pixel->word) + 10;
    if (pixel->source != pixel->x) {
        ui_text(c->ui, label, x, c->y, "sampled a clock later");
    } else {
        ui_text(c->ui, label, x, c->y,
                pixel->word == probe->words[pixel->x] ? "%u" : "%u, after the mask", pixel->word);
    }
    x = begin_row(c, "Kind");
    ui_text(c->ui, (ui_style){FONT_TEXT, ink_of_kind(pixel), ALIGN_LEFT}, x, c->y, "%s",
            or_nothing(c->inspect->kind_text(pixel->kind)));
    if (probe->status.mode != 0 && pixel->kind != CEGDAC_KIND_BLANK) {
        draw_mixing(c, pixel);
    } else {
        colour_row(c, "Output", pixel->code);
    }
    for (uint32_t notices = pixel->notices; notices != 0; notices &= notices - 1) {
        c->y += ui_paragraph(c->ui, (SDL_FRect){c->x, c->y + 14, c->width, 0}, INK_TEXT, INK_ERROR,
                             or_nothing(c->inspect->notice_text(notices & -notices))) +
                6;
    }
}

static void draw_entries(column *c, const cegdac_pixel *pixel, float bottom) {
    const cegdac_status *status = &c->probe->status;
    char aside[64];
    (void)snprintf(aside, sizeof aside, "at this pixel: %u bits, mask %02X", status->colour_bits,
                   status->mask);
    c->y += 12;
    heading(c, "Palette", aside);
    c->y += 16;
    const int32_t entry = pixel && pixel->kind == CEGDAC_KIND_COLOUR  ? pixel->word
                          : pixel && pixel->kind == CEGDAC_KIND_BASIC ? pixel->word % 32
                                                                      : NO_ENTRY;
    draw_palette(c->ui, (SDL_FRect){c->x, c->y, c->width, bottom - c->y}, status, c->probe->bits,
                 entry);
}

void draw_inspector(const viewer_scene *s) {
    const SDL_FRect panel = s->layout.inspector;
    if (panel.w == 0) {
        return;
    }
    ui_fill(&s->ui, panel, INK_PANEL);
    ui_fill(&s->ui, (SDL_FRect){panel.x, panel.y, 1, panel.h}, INK_RULE);
    ui_clip(&s->ui, &panel);
    column c = {&s->ui,  &s->model.doc.probe, s->model.doc.plugin->inspect, panel.x + MARGIN,
                panel.y, panel.w - 2 * MARGIN};
    char title[64];
    (void)snprintf(title, sizeof title, "Column %d, line %d", s->model.chosen.x, s->model.chosen.y);
    heading(&c, title, s->model.pinned ? "pinned" : "click to pin");
    const probed_pixel *chosen = model_chosen_pixel(&s->model);
    /* The palette stays where it is, whichever rows the pixel has. */
    const float palette_top = c.y + 16 + CELL_HEIGHT + 8 * ROW;
    if (chosen) {
        draw_pixel(&c, &chosen->pixel);
    } else {
        begin_row(&c, "The line ends before here.");
    }
    c.y = fmaxf(c.y, palette_top);
    if (c.probe->width > 0) {
        draw_entries(&c, chosen ? &chosen->pixel : NULL, panel.y + panel.h - MARGIN);
    }
    ui_clip(&s->ui, NULL);
}
