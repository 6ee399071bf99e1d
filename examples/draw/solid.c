/* Shows a Wavefront OBJ model, shaded, with smooth outlines. The arrows turn it, and Esc leaves.
 *
 *     cegcc solid.c -o SOLID.EXE && cegbox SOLID.EXE teapot.obj
 *
 * It adds triangles to a canvas from the back to the front. The model and the canvas's shapes are
 * in far memory, which holds about 10,000 triangles.
 */
#include "solid_model.h"

#include <stdio.h>

#define PX CEGDRAW_PX
#define DEG CEGDRAW_DEG

/* Seen points are in 64ths of a pixel of 640 x 480, and within SIZE of the model's middle. */
enum { PIXEL = 64, SIZE = 236 * PIXEL, CELL = 4 * PIXEL, CELLS = 2 * SIZE / CELL };
enum { DEPTHS = 512, DEPTH = 2 * SIZE / DEPTHS + 1 /* of each */ };
enum { TRIANGLE_BYTES = 44 /* in a canvas */, MOST_PATCHES = 2500 };

/* Three steps use this memory in turn. */
static union {
    uint16_t places[PLACES];
    int16_t nearest[CELLS][CELLS]; /* for each cell of the screen, how near the model is there */
    uint8_t canvas[34500];
} memory;

static cegdraw *canvas;

/* ---- The viewer and the lamps ---- */

static vector lamps[2];
static uint32_t shades[256];

/* From dark copper, through orange, to a pale highlight. */
static void make_shades(void) {
    for (int32_t i = 0; i < 256; i++) {
        shades[i] = i < 216 ? cegdraw_mix(0x4A2418, 0xF0A058, i * 256 / 216)
                            : cegdraw_mix(0xF0A058, 0xFFE0B8, (i - 216) * 6);
    }
}

static int32_t shade_of(vector normal) {
    const int32_t light = greater(greater(dot(normal, lamps[0]), dot(normal, lamps[1])), 0) / UNIT;
    return light * light / (UNIT * UNIT / 255);
}

/* The viewer is 6 radii away. Depth gets the same perspective, so that planes stay flat. */
static void look_from(int32_t yaw, int32_t pitch) {
    const int32_t level = cegdraw_cos(pitch, UNIT);
    const int32_t tilt = cegdraw_sin(pitch, UNIT);
    const vector right = {cegdraw_cos(yaw, UNIT), 0, cegdraw_sin(yaw, UNIT)};
    const vector up = {cegdraw_sin(yaw, tilt), level, -cegdraw_cos(yaw, tilt)};
    const vector out = {-cegdraw_sin(yaw, level), tilt, cegdraw_cos(yaw, level)};
    for (uint32_t i = 0; i < vertices.count; i++) {
        vertex v;
        get(&vertices, i, &v);
        const vector p = widen(v.at);
        const vector turned = {dot(p, right) / UNIT, dot(p, up) / UNIT, dot(p, out) / UNIT};
        v.seen = narrow(scaled(turned, 222 * PIXEL, radius - turned.z / 6));
        v.seen.z -= 38 * PIXEL; /* as the near half is the larger */
        set(&vertices, i, &v);
    }
    /* A lamp stands above the viewer's left shoulder, and a weak one low on the right. */
    lamps[0] = plus(plus(scaled(right, -39, 100), scaled(up, 53, 100)), scaled(out, 75, 100));
    lamps[1] = plus(plus(scaled(right, 32, 100), scaled(up, -12, 100)), scaled(out, 7, 100));
}

/* A triangle as the viewer sees it. */
typedef struct {
    triangle triangle;
    vertex corners[3];
    vector cross;             /* its z is positive if the corners go anticlockwise */
    short_vector least, most; /* of the box around it */
} facet;

static void look_at(uint32_t index, facet *f) {
    get_triangle(index, &f->triangle);
    for (uint32_t c = 0; c < 3; c++) {
        get(&vertices, f->triangle.vertices[c], &f->corners[c]);
    }
    const short_vector a = f->corners[0].seen;
    const short_vector b = f->corners[1].seen;
    const short_vector c = f->corners[2].seen;
    f->cross = cross_of(a, b, c);
    f->least = narrow((vector){lesser(a.x, lesser(b.x, c.x)), lesser(a.y, lesser(b.y, c.y)),
                               lesser(a.z, lesser(b.z, c.z))});
    f->most = narrow((vector){greater(a.x, greater(b.x, c.x)), greater(a.y, greater(b.y, c.y)),
                              greater(a.z, greater(b.z, c.z))});
}

static int32_t facing(const facet *f) {
    return (f->cross.z > 0) - (f->cross.z < 0);
}

static bool is_small(const facet *f) {
    return f->most.x - f->least.x + f->most.y - f->least.y < 48 * PIXEL;
}

/* ---- Sorting ---- */

static uint16_t first_at_depth[DEPTHS];
static uint32_t listed; /* triangles in those lists */

static int32_t cell_of(int32_t position) {
    return (position + SIZE) / CELL;
}

/* A small triangle is taken to cover all cells that its box touches. */
static void cover_cells(const facet *f) {
    for (int32_t y = cell_of(f->least.y); y <= cell_of(f->most.y); y++) {
        for (int32_t x = cell_of(f->least.x); x <= cell_of(f->most.x); x++) {
            memory.nearest[y][x] = (int16_t)greater(memory.nearest[y][x], f->least.z);
        }
    }
}

static bool is_well_hidden(const facet *f) {
    for (int32_t y = cell_of(f->least.y) - 1; y <= cell_of(f->most.y) + 1; y++) {
        for (int32_t x = cell_of(f->least.x) - 1; x <= cell_of(f->most.x) + 1; x++) {
            if (memory.nearest[y][x] < f->most.z + 8 * PIXEL) {
                return false;
            }
        }
    }
    return true;
}

static void add_to_list(uint32_t index, triangle *t, uint16_t *first) {
    t->next = *first;
    *first = (uint16_t)index;
    set(&triangles, index, t);
}

static void list_by_depth(uint32_t index, facet *f) {
    add_to_list(index, &f->triangle, &first_at_depth[(f->least.z + SIZE) / DEPTH]);
    listed++;
}

/* Lists the triangles that face the viewer, by their furthest corners. An open model may show its
 * inside too, so there the others are listed as well, unless they are well hidden. */
static void sort_triangles(void) {
    uint16_t first_from_behind = NONE;
    listed = 0;
    memset(first_at_depth, 0xFF, sizeof first_at_depth);
    memset(memory.nearest, 0x80, sizeof memory.nearest);
    facet f;
    for (uint32_t i = 0; i < triangles.count; i++) {
        look_at(i, &f);
        if (facing(&f) == outside) {
            list_by_depth(i, &f);
            if (!closed && is_small(&f)) {
                cover_cells(&f);
            }
        } else if (facing(&f) != 0 && !closed) {
            add_to_list(i, &f.triangle, &first_from_behind);
        }
    }
    for (uint32_t i = first_from_behind, next; i != NONE; i = next) {
        look_at(i, &f);
        next = f.triangle.next;
        if (!is_well_hidden(&f)) {
            list_by_depth(i, &f);
        }
    }
}

/* ---- Shading ---- */

/* A triangle, or what is left of one after up to four cuts. */
typedef struct {
    uint32_t count;
    vector points[8];
    int32_t shades[8];
} polygon;

/* A corner has the file's normal; or else its point's, unless the model has a crease there. */
static void shade(const facet *f, polygon *p) {
    const vertex *v = f->corners;
    const vector flat = scaled(unit(cross_of(v[0].at, v[1].at, v[2].at)), facing(f), 1);
    p->count = 3;
    for (uint32_t c = 0; c < 3; c++) {
        const bool given = f->triangle.normals[c] != NONE;
        short_vector stored = v[c].normal;
        if (given) {
            get(&normals, f->triangle.normals[c], &stored);
        }
        const vector normal = agreeing(widen(stored), flat);
        const bool smooth = dot(normal, flat) > (given ? 0 : UNIT * UNIT / 6 * 5);
        p->points[c] = widen(v[c].seen);
        p->shades[c] = shade_of(smooth ? normal : flat);
    }
}

/* Adds the triangle of the first corner, the corner `last`, and the one before that. */
static void add_triangle(const polygon *p, uint32_t last) {
    cegdraw_point points[3];
    uint32_t colours[3];
    for (uint32_t c = 0; c < 3; c++) {
        const uint32_t i = c == 0 ? 0 : last + c - 2;
        points[c] = (cegdraw_point){PX(p->points[i].x) / PIXEL, -PX(p->points[i].y) / PIXEL};
        colours[c] = shades[p->shades[i]];
    }
    if (!cegdraw_shade_triangle(canvas, points, colours)) {
        fail_for_memory();
    }
}

/* ---- Patches ----
 *
 * No order is right for triangles that pass through each other, and sorting misplaces some others.
 * So where an earlier triangle is in front of a later one, that part of it is added again:
 *
 *       viewer            \  later
 *         |                \
 *         v           ======\------  earlier, with its patch as =====
 */

/* The earlier triangles that may reach nearer than the next one's furthest corner. */
static struct earlier {
    int16_t left, right, bottom, top, front;
    uint16_t index;
} earlier[440];
static uint32_t earlier_count;
static uint32_t patches_left;

/* Keeps the part that lies on the side of a plane to which its normal points. */
static void cut(polygon *p, vector origin, vector normal) {
    const polygon old = *p;
    p->count = 0;
    for (uint32_t i = 0, before = old.count - 1; i < old.count && p->count < 7; before = i++) {
        const int32_t from = dot(minus(old.points[before], origin), normal);
        const int32_t to = dot(minus(old.points[i], origin), normal);
        if ((from > 0) != (to > 0)) {
            const int32_t part = (int32_t)((int64_t)from * REACH / ((int64_t)from - to));
            const vector way = minus(old.points[i], old.points[before]);
            p->points[p->count] = plus(old.points[before], scaled(way, part, REACH));
            p->shades[p->count++] =
                old.shades[before] + (old.shades[i] - old.shades[before]) * part / REACH;
        }
        if (to > 0) {
            p->points[p->count] = old.points[i];
            p->shades[p->count++] = old.shades[i];
        }
    }
}

static bool share_a_corner(const triangle *a, const triangle *b) {
    for (uint32_t c = 0; c < 3; c++) {
        const uint16_t v = a->vertices[c];
        if (v == b->vertices[0] || v == b->vertices[1] || v == b->vertices[2]) {
            return true;
        }
    }
    return false;
}

/* Whether a corner of `f` stands clear of a plane, on the side to which its normal points. */
static bool reaches_past(const facet *f, vector origin, vector normal) {
    const int32_t clear = dot(origin, normal) + largest_part(normal) * (PIXEL / 8);
    return dot(widen(f->corners[0].seen), normal) > clear ||
           dot(widen(f->corners[1].seen), normal) > clear ||
           dot(widen(f->corners[2].seen), normal) > clear;
}

/* The patch lies in front of the later triangle's plane, and within its three edges. */
static void patch(uint32_t index, const facet *later) {
    facet f;
    get_triangle(index, &f.triangle);
    if (is_small(later) && share_a_corner(&f.triangle, &later->triangle)) {
        return;
    }
    look_at(index, &f);
    vector origins[4];
    vector sides[4];
    for (uint32_t i = 0; i < 4; i++) {
        origins[i] = widen(later->corners[i % 3].seen);
        const vector edge = minus(widen(later->corners[(i + 1) % 3].seen), origins[i]);
        sides[i] =
            scaled(i == 0 ? shrunk(later->cross) : (vector){-edge.y, edge.x, 0}, facing(later), 1);
        if (!reaches_past(&f, origins[i], sides[i])) {
            return;
        }
    }
    polygon p;
    shade(&f, &p);
    for (uint32_t i = 0; i < 4; i++) {
        cut(&p, origins[i], sides[i]);
    }
    for (uint32_t i = 2; i < p.count && patches_left > 0; i++, patches_left--) {
        add_triangle(&p, i);
    }
}

static void add_patches(uint32_t index, const facet *f) {
    for (const struct earlier *e = earlier, *end = e + earlier_count; e < end; e++) {
        if (e->left < f->most.x && e->right > f->least.x && e->bottom < f->most.y &&
            e->top > f->least.y && e->front > f->least.z && patches_left > 0) {
            patch(e->index, f);
        }
    }
    if (earlier_count < sizeof earlier / sizeof *earlier) {
        earlier[earlier_count++] = (struct earlier){f->least.x, f->most.x, f->least.y,
                                                    f->most.y,  f->most.z, (uint16_t)index};
    }
}

static void forget_behind(int32_t z) {
    const struct earlier *const end = earlier + earlier_count;
    earlier_count = 0;
    for (const struct earlier *e = earlier; e < end; e++) {
        if (e->front > z) {
            earlier[earlier_count++] = *e;
        }
    }
}

/* ---- The picture ---- */

/* Gives the canvas far memory for the listed triangles, and for as many patches as fit. */
static uint32_t give_store(void) {
    for (patches_left = MOST_PATCHES;; patches_left /= 2) {
        const uint32_t size = (listed + patches_left) * TRIANGLE_BYTES + 1024;
        const uint32_t store = pc_allocate(size);
        if (cegdraw_set_store(canvas, store, size, pc_read, pc_write) || patches_left == 0) {
            return store;
        }
    }
}

static void add_caption(void) {
    char text[60];
    snprintf(text, sizeof text, "%u triangles    Arrows: turn    Esc: leave",
             (unsigned)triangles.count);
    cegdraw_set_colour(canvas, 0x8FB0DE);
    cegdraw_set_width(canvas, PX(1.25));
    cegdraw_set_align(canvas, CEGDRAW_CENTRE);
    cegdraw_text(canvas, 0, PX(242), PX(11), 0, text);
}

static void show_model(const dos_video_mode *screen) {
    canvas = cegdraw_init(memory.canvas, sizeof memory.canvas, screen->width, screen->height,
                          CEGDAC_MODE_ADVANCED_8_LOADS);
    const uint32_t store = give_store();
    const int32_t scale = CEGDRAW_ONE * screen->height / 480; /* a plain VGA has half the size */
    cegdraw_set_view(canvas, PX(screen->width) / 2, 230 * scale, scale, scale, 0);
    cegdraw_clear(canvas, 0x00172E);
    add_caption();
    earlier_count = 0;
    for (int32_t depth = 0; depth < DEPTHS; depth++) {
        forget_behind(depth * DEPTH - SIZE);
        facet f;
        for (uint32_t i = first_at_depth[depth]; i != NONE; i = f.triangle.next) {
            polygon p;
            look_at(i, &f);
            shade(&f, &p);
            add_triangle(&p, 2);
            add_patches(i, &f);
        }
    }
    dos_render(canvas, 0, 0);
    pc_free(store);
}

int main(int argc, char **argv) {
    if (argc != 2) {
        puts("Usage: SOLID FILE.OBJ");
        return 2;
    }
    load_model(argv[1], memory.places);
    make_shades();

    const dos_video_mode *screen = dos_ceg_open(640, 480, CEGDAC_MODE_ADVANCED_8_LOADS, 0);
    for (int32_t yaw = DEG(-30), pitch = DEG(20);;) {
        look_from(yaw, pitch);
        sort_triangles();
        show_model(screen);
        /* Keys that were pressed meanwhile add up. Any other key than an arrow turns it too. */
        for (int32_t key = dos_wait_for_key(); key != DOS_KEY_NONE; key = dos_key()) {
            if (key == DOS_KEY_ESCAPE) {
                return 0;
            }
            if (key == DOS_KEY_UP || key == DOS_KEY_DOWN) {
                pitch += key == DOS_KEY_UP ? DEG(-20) : DEG(20);
            } else {
                yaw += key == DOS_KEY_LEFT ? DEG(-30) : DEG(30);
            }
        }
    }
}
