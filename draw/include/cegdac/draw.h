/* A drawing library for the CEG/DAC: shapes go in, and rows of words come out.
 * SPDX-License-Identifier: MIT
 *
 * A canvas keeps a list of shapes, in memory that the caller gives it. cegdraw_render() turns the
 * list into palette entries and rows of words (a word is the byte of one pixel), and passes them
 * to the caller, who puts them on the screen. Later shapes cover earlier ones.
 *
 * The library is freestanding and uses only integers. It needs memset() and memcpy(), has no
 * globals, and gives the same words on every CPU. Every function accepts any number, and a NULL
 * canvas. A canvas is for one thread at a time. docs/reference/draw-reference.md has the limits and
 * methods.
 */
#ifndef CEGDAC_DRAW_H
#define CEGDAC_DRAW_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Units ----
 *
 * Positions, lengths, angles and scales are fixed-point numbers with eight bits of fraction.
 * x goes right and y goes down. The top left pixel is the square from (0, 0) to (1, 1), so its
 * middle is (0.5, 0.5). Angles are degrees, clockwise from the x axis. Colours are sRGB, 0xRRGGBB.
 */
enum { CEGDRAW_ONE = 256 };

/* These take any integer, and constants with a fraction, such as CEGDRAW_PX(1.5). */
#define CEGDRAW_PX(pixels) ((int32_t)((pixels)*CEGDRAW_ONE))
#define CEGDRAW_DEG(degrees) ((int32_t)((degrees)*CEGDRAW_ONE))

typedef struct cegdraw_point {
    int32_t x;
    int32_t y;
} cegdraw_point;

/* `length` times the sine or cosine of `angle`, rounded. */
int32_t cegdraw_sin(int32_t angle, int32_t length);
int32_t cegdraw_cos(int32_t angle, int32_t length);
/* The square root, rounded down. */
uint32_t cegdraw_sqrt(uint32_t value);
/* The colour that lies `part` of the way from one colour to another, mixed as light mixes.
 * `part` goes from 0 to CEGDRAW_ONE. */
uint32_t cegdraw_mix(uint32_t from, uint32_t to, int32_t part);

/* ---- The canvas ---- */

typedef struct cegdraw cegdraw;

enum { CEGDRAW_MAX_SIZE = 4096 }; /* the most pixels on a side */

/* Add this to a replicating mode (6, 10 or 14) if the video mode clocks each byte into the chip
 * only once. Each word is then written twice, and a row has 2 x `width` words. */
enum { CEGDRAW_DOUBLE_WORDS = 0x100 };

/* The bytes that a canvas needs before its first shape. A line then takes 24 more. */
#define CEGDRAW_MEMORY(width, height) (3584 + 14 * (size_t)(width) + (size_t)(height))

/* Makes a black canvas of that many pixels in `memory`, which must last as long as the canvas.
 * `mode` is the CEG mode that the words are for: 5, 6, 9, 10, 11, 13, 14 or 15. Returns NULL if
 * the mode or the size is not valid, or if the memory is too small. Nothing needs to be freed.
 * Memory that the shapes leave over makes rendering faster. */
cegdraw *cegdraw_init(void *memory, size_t size, int32_t width, int32_t height, uint32_t mode);

/* Removes every shape, and sets the background. The pen and the view stay as they are. */
void cegdraw_clear(cegdraw *canvas, uint32_t background);
/* For animation. cegdraw_keep() marks the shapes so far as the still part of the picture, and
 * cegdraw_rewind() removes those that were added after the mark. */
void cegdraw_keep(cegdraw *canvas);
void cegdraw_rewind(cegdraw *canvas);
/* How many bytes are left for shapes. */
size_t cegdraw_room(const cegdraw *canvas);

/* For a scene that is too large for the canvas's own memory. Its shapes then overflow into a store:
 * `size` bytes at `address`, which the canvas reaches only through the two functions. In DOS:
 *
 *     cegdraw_set_store(canvas, pc_allocate(300000), 300000, pc_read, pc_write);
 *
 * Each single shape must still fit in the canvas's memory. Returns false, and changes nothing, if
 * `address` is 0 or if shapes are in a store already. */
typedef void (*cegdraw_read_fn)(void *to, uint32_t address, uint32_t size);
typedef void (*cegdraw_write_fn)(uint32_t address, const void *from, uint32_t size);
bool cegdraw_set_store(cegdraw *canvas, uint32_t address, uint32_t size, cegdraw_read_fn read,
                       cegdraw_write_fn write);

/* ---- The pen and the view: they apply to the shapes that are added afterwards ---- */

/* White at first. If the palette is full, the nearest colour in it is used. */
void cegdraw_set_colour(cegdraw *canvas, uint32_t colour);
/* The width of lines, outlines and the strokes of text. One pixel at first. */
void cegdraw_set_width(cegdraw *canvas, int32_t width);
/* Lines, polylines and arcs have flat ends at first. Corners, and all text, are always round. */
void cegdraw_set_round_ends(cegdraw *canvas, bool round);
/* Dashes for every stroke but text. `lengths` are those of a dash, a gap, a dash and so on, and
 * they repeat. Each contour starts `offset` into that pattern. A dash has the pen's ends, so with
 * round ends a length of 0 is a dot. A `count` of 0 gives solid strokes, as at first. */
enum { CEGDRAW_MAX_DASHES = 8 };
void cegdraw_set_dashes(cegdraw *canvas, const int32_t *lengths, size_t count, int32_t offset);

/* A shader takes the place of the pen's colour, until cegdraw_set_colour(). It returns the colour
 * at a pixel of the canvas; x and y are whole pixels, whatever the view. It is called during
 * cegdraw_render(), for only some of the pixels, so its colours should change smoothly. It must
 * not use the canvas. Shading is smooth only in mode 15, which has palette loads. */
typedef uint32_t (*cegdraw_shader)(void *user, int32_t x, int32_t y);
void cegdraw_set_shader(cegdraw *canvas, cegdraw_shader shader, void *user);
/* The same for a colour that depends only on y. It is faster, and needs one load in a row. */
void cegdraw_set_row_shader(cegdraw *canvas, cegdraw_shader shader, void *user);

/* Shapes are turned by `angle` about their (0, 0), then scaled, and then moved so that their
 * (0, 0) is at (x, y) on the canvas. Widths and dashes are scaled by the mean of the two scales. At
 * first the scales are CEGDRAW_ONE, and the rest is 0. */
void cegdraw_set_view(cegdraw *canvas, int32_t x, int32_t y, int32_t scale_x, int32_t scale_y,
                      int32_t angle);

/* ---- Shapes ----
 *
 * All are clipped to the canvas. Points and text are copied. Each function returns false if the
 * memory is full, and the shape is then left out.
 */
bool cegdraw_line(cegdraw *canvas, int32_t x0, int32_t y0, int32_t x1, int32_t y1);
bool cegdraw_polyline(cegdraw *canvas, const cegdraw_point *points, size_t count);
/* A polyline that goes back to its first point. */
bool cegdraw_polygon(cegdraw *canvas, const cegdraw_point *points, size_t count);
bool cegdraw_circle(cegdraw *canvas, int32_t x, int32_t y, int32_t radius);
bool cegdraw_ellipse(cegdraw *canvas, int32_t x, int32_t y, int32_t radius_x, int32_t radius_y);
/* A part of an ellipse, from the angle `start`. A negative `sweep` goes anticlockwise. */
bool cegdraw_arc(cegdraw *canvas, int32_t x, int32_t y, int32_t radius_x, int32_t radius_y,
                 int32_t start, int32_t sweep);

/* Filled shapes that share an edge leave no seam. A polygon may be concave or cross itself; it is
 * filled by the non-zero winding rule. */
bool cegdraw_fill_polygon(cegdraw *canvas, const cegdraw_point *points, size_t count);
bool cegdraw_fill_rect(cegdraw *canvas, int32_t x, int32_t y, int32_t width, int32_t height);
bool cegdraw_fill_circle(cegdraw *canvas, int32_t x, int32_t y, int32_t radius);
bool cegdraw_fill_ellipse(cegdraw *canvas, int32_t x, int32_t y, int32_t radius_x,
                          int32_t radius_y);
/* Shaded smoothly between the colours of its corners. It does not use the pen. */
bool cegdraw_shade_triangle(cegdraw *canvas, const cegdraw_point corners[3],
                            const uint32_t colours[3]);

/* Printable ASCII in a stroke font, with the pen's width. `size` is the height of a capital, and
 * (x, y) is on the baseline of the first line. '\n' starts a new line. Any other character is
 * drawn as an empty box. A width of about an eighth of the size looks best. */
bool cegdraw_text(cegdraw *canvas, int32_t x, int32_t y, int32_t size, int32_t angle,
                  const char *text);
/* Which point of each line of text is at (x, y). It is the left end at first. */
typedef enum { CEGDRAW_LEFT = 0, CEGDRAW_CENTRE = 1, CEGDRAW_RIGHT = 2 } cegdraw_align;
void cegdraw_set_align(cegdraw *canvas, cegdraw_align align);
/* The length of the longest line of that text. */
int32_t cegdraw_text_width(int32_t size, const char *text);
/* A letter of that font as a pen's path, for a program that slants or clips letters itself. x is
 * from the letter's left edge and y is up from the baseline; a capital is CEGDRAW_GLYPH_HEIGHT
 * high. Each curve becomes `pieces` lines, 1 to 16. Returns how many points it has stored. */
enum { CEGDRAW_GLYPH_HEIGHT = 1536 };
typedef struct cegdraw_glyph_point {
    int16_t x;
    int16_t y;
    bool drawn; /* a line comes to it from the point before */
} cegdraw_glyph_point;
size_t cegdraw_glyph_points(uint8_t character, int32_t pieces, cegdraw_glyph_point *points,
                            size_t room);

/* ---- Paths ----
 *
 * A path is any number of contours, each made of lines and Bezier curves. You build it in your own
 * array, and can then fill or stroke it as often as you like:
 *
 *     cegdraw_path_point points[20];
 *     cegdraw_path path;
 *     cegdraw_path_init(&path, points, 20);
 *     cegdraw_move_to(&path, 0, 0);
 *     cegdraw_quad_to(&path, CEGDRAW_PX(50), CEGDRAW_PX(90), CEGDRAW_PX(100), 0);
 *     cegdraw_fill_path(canvas, &path, CEGDRAW_NON_ZERO);
 */
typedef struct cegdraw_path_point {
    cegdraw_point at;
    uint32_t kind; /* private */
} cegdraw_path_point;

typedef struct cegdraw_path {
    cegdraw_path_point *points;
    size_t capacity;
    size_t count;
    bool full; /* a step did not fit, so the path will not be drawn */
} cegdraw_path;

/* Makes an empty path. A step takes one point for each that you pass; closing takes one too. */
void cegdraw_path_init(cegdraw_path *path, cegdraw_path_point *points, size_t capacity);
/* Begins a contour. */
void cegdraw_move_to(cegdraw_path *path, int32_t x, int32_t y);
void cegdraw_line_to(cegdraw_path *path, int32_t x, int32_t y);
/* A quadratic and a cubic curve to (x, y), with their control points first. */
void cegdraw_quad_to(cegdraw_path *path, int32_t x1, int32_t y1, int32_t x, int32_t y);
void cegdraw_cubic_to(cegdraw_path *path, int32_t x1, int32_t y1, int32_t x2, int32_t y2, int32_t x,
                      int32_t y);
/* Joins the contour to its first point. */
void cegdraw_close_path(cegdraw_path *path);
/* Adds a closed contour as a TrueType glyph stores it: bit 0 of a point's flags is set if it is on
 * the curve, and clear if it is a control point. It takes at most 2 x `count` + 2 points. */
void cegdraw_truetype_contour(cegdraw_path *path, const cegdraw_point *points, const uint8_t *flags,
                              size_t count);

/* Which places are inside: those that the contours go round on balance, or an odd number of times.
 */
typedef enum { CEGDRAW_NON_ZERO = 0, CEGDRAW_EVEN_ODD = 1 } cegdraw_fill_rule;
/* A fill closes each contour. Both return false if the path or the canvas is full. */
bool cegdraw_fill_path(cegdraw *canvas, const cegdraw_path *path, cegdraw_fill_rule rule);
bool cegdraw_stroke_path(cegdraw *canvas, const cegdraw_path *path);

/* ---- Rendering ---- */

/* Sets a palette entry of the chip. The three levels are ready to be written to port 3C9h. */
typedef void (*cegdraw_entry_fn)(void *user, uint8_t entry, uint8_t red, uint8_t green,
                                 uint8_t blue);
/* Puts a whole row on the screen. `words` lasts until the function returns. */
typedef void (*cegdraw_row_fn)(void *user, int32_t y, const uint8_t *words, int32_t count);

/* Passes on the palette entries and the rows that have changed since the last call, which the first
 * time is all of them. Rows come from the top down, each after the entries that it needs. An entry
 * may come more than once. The two functions must not use the canvas.
 *
 * The chip must be in the canvas's mode, with a pixel mask of FFh and a border of 0. Entry 0 is the
 * background, and the canvas may use every other entry too. Returns false if a shape was left out
 * for lack of memory. */
bool cegdraw_render(cegdraw *canvas, cegdraw_entry_fn set_entry, cegdraw_row_fn put_row,
                    void *user);
/* Like cegdraw_render(), but faster when little has changed, as it passes on only the changed parts
 * of rows. The parts come in no fixed order, and the screen must still have the rest of each row.
 */
typedef void (*cegdraw_span_fn)(void *user, int32_t x, int32_t y, const uint8_t *words,
                                int32_t count);
bool cegdraw_render_spans(cegdraw *canvas, cegdraw_entry_fn set_entry, cegdraw_span_fn put_span,
                          void *user);
/* Renders the whole canvas as the bytes of a .CEG picture file. Returns the size of that file,
 * which is 1000 + width x height, and writes it only if `size` is at least that. Returns 0 if a
 * shape was left out for lack of memory. The next cegdraw_render() passes on everything. */
size_t cegdraw_render_file(cegdraw *canvas, void *bytes, size_t size);
/* Makes the next cegdraw_render() pass on everything, as is needed after a page flip. */
void cegdraw_invalidate(cegdraw *canvas);

/* These two apply to the whole picture, from the next cegdraw_render(). */

/* Draws whole pixels only, as a plain VGA would. */
void cegdraw_set_jagged(cegdraw *canvas, bool jagged);
/* Shows each pixel as a square of `factor` pixels (1 to 16), with the pixel (left, top) in the
 * top left corner. The part that is shown is kept within the canvas. The first two columns of the
 * screen cannot show a mix. */
void cegdraw_set_zoom(cegdraw *canvas, int32_t factor, int32_t left, int32_t top);

#ifdef __cplusplus
}
#endif

#endif
