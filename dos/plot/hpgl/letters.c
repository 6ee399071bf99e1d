#include "letters.h"

#include <string.h>

/* ---- Character sets ---- */

enum { FIRST_NATIONAL_SET = 30, ROMAN_EXTENSIONS = 7, LATIN_1 = 14, NO_SUCH_LETTER = 127 };

/* Sets 30 to 39 are the national forms of ISO 646, which replace these signs of ASCII. */
static const char replaced[] = "#$@[\\]^`{|}~";
static const uint16_t national_sets[][sizeof replaced] = {
    u"#¤@ÄÖÅ^`äöå‾",  /* Swedish */
    u"#¤ÉÄÖÅÜéäöåü",  /* Swedish, for names */
    u"#$@ÆØÅ^`æøå‾",  /* Norwegian */
    u"#$§ÄÖÜ^`äöüß",  /* German */
    u"£$à°ç§^`éùè¨",  /* French */
    u"£$@[\\]^`{|}‾", /* British */
    u"£$§°çé^ùàòèì",  /* Italian */
    u"£$§¡Ñ¿^`°ñç~",  /* Spanish */
    u"#$§ÃÇÕ^`ãçõ°",  /* Portuguese */
    u"§$@ÆØÅ^`æøå|",  /* Norwegian, version 2 */
};

/* Set 7 from '!' on, which is also the upper half of HP-GL/2's usual set, Roman-8. */
static const uint16_t roman_extensions[] = u"ÀÂÈÊËÎÏ´ˋˆ¨˜ÙÛ₤¯Ýý°ÇçÑñ¡¿¤£¥§ƒ¢âêôûáéóúàèòùäëöü"
                                           u"ÅîØÆåíøæÄìÖÜÉïßÔÁÃãÐðÍÌÓÒÕõŠšÚŸÿÞþ·µ¶¾—¼½ªº«■»±";

uint32_t character_of(const plotter *p, uint8_t byte) {
    const int32_t set = p->label.sets[p->label.alternate];
    const uint32_t ascii = byte & 0x7FU;
    if (byte > 0x7F && p->label.symbol_set == LATIN_1) {
        return byte;
    }
    if (set == ROMAN_EXTENSIONS || (byte > 0x7F && p->scanner.level_2)) {
        return ascii >= '!' ? roman_extensions[ascii - '!'] : 0;
    }
    if (byte > 0x7F || set == 5 || set == 8) {
        return 0;
    }
    const char *sign = strchr(replaced, byte);
    const uint32_t nation = (uint32_t)(set - FIRST_NATIONAL_SET);
    if (sign && nation < sizeof national_sets / sizeof *national_sets) {
        return national_sets[nation][sign - replaced];
    }
    return sign && set != 0 && byte != '$' && byte != '@' ? 0 : byte;
}

/* ---- Drawing ---- */

/* The font has only ASCII. Each of these characters is made of a base and a mark. */
static const uint16_t composed[] =
    u"ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑÒÓÔÕÖÙÚÛÜÝàáâãäåçèéêëìíîïñòóôõöùúûüýÿŸØø±£¥¢÷µ°²³´¨ˋˆ˜×—";
static const char bases[] =
    "AAAAAACEEEEIIIINOOOOOUUUUYaaaaaaceeeeiiiinooooouuuuyyYOo+LYc:u        x-";
static const char marks[] =
    "`'^~\"o,`'^\"`'^\"~`'^~\"`'^\"'`'^~\"o,`'^\"`'^\"~`'^~\"`'^\"'\"\"//_-=|-uo23'\"`^~  ";

/* In the font's units. */
enum {
    CAPITAL = CEGDRAW_GLYPH_HEIGHT,
    USUAL_WIDTH = CAPITAL * 2 / 3,
    WIDEST = USUAL_WIDTH * 9 / 8, /* a wider glyph is squeezed, to stay within its cell */
    SMALL_LETTER = CAPITAL * 3 / 4
};

typedef enum { ON_BASELINE, BY_ITS_MIDDLE, BY_ITS_FOOT, BY_ITS_TOP } anchor;

/* Where a glyph goes: its anchor at `offset` from the middle of the baseline. */
typedef struct {
    anchor anchor;
    cegdraw_point offset;
    int32_t shrink; /* it is this many times smaller; mirrored if negative */
} placing;

static void draw_glyph(plotter *p, const letter_shape *shape, cegdraw_point origin, uint8_t glyph,
                       const placing *place) {
    enum { CHORDS_A_CURVE = 4, MOST_POINTS = 64 };
    cegdraw_glyph_point points[MOST_POINTS];
    const size_t count = cegdraw_glyph_points(glyph, CHORDS_A_CURVE, points, MOST_POINTS);
    hpgl_box ink = {{INT16_MAX, INT16_MAX}, {INT16_MIN, INT16_MIN}};
    for (const cegdraw_glyph_point *point = points; point < points + count; point++) {
        ink.least = (cegdraw_point){lesser(ink.least.x, point->x), lesser(ink.least.y, point->y)};
        ink.most = (cegdraw_point){greater(ink.most.x, point->x), greater(ink.most.y, point->y)};
    }
    const int32_t anchors[] = {0, (ink.least.y + ink.most.y) / 2, ink.least.y, ink.most.y};
    const int32_t squeezed = greater(ink.most.x - ink.least.x, WIDEST) * place->shrink;
    cegdraw_point from = origin;
    for (const cegdraw_glyph_point *point = points; point < points + count; point++) {
        const int32_t x = (point->x - (ink.least.x + ink.most.x) / 2) * WIDEST / squeezed;
        const int32_t y = (point->y - anchors[place->anchor]) / magnitude(place->shrink);
        const cegdraw_point parts = {(x + place->offset.x) * (SINE_ONE / USUAL_WIDTH),
                                     (y + place->offset.y) * (SINE_ONE / CAPITAL)};
        const cegdraw_point to = combined(origin, shape->width, shape->stem, parts);
        if (point->drawn) {
            ink_line(p, from, to);
        }
        from = to;
    }
    keep_working(p, (uint32_t)count);
}

/* The mark ' is an acute accent, " is two dots, and u is the tail of the micro sign. */
static void draw_mark(plotter *p, const letter_shape *shape, cegdraw_point origin, char base,
                      char mark) {
    const int32_t top = base == ' ' ? CAPITAL / 2 : base >= 'a' ? SMALL_LETTER : CAPITAL;
    placing place = {BY_ITS_FOOT, {0, top + CAPITAL / 8}, 2};
    if (mark == '"') {
        draw_glyph(p, shape, origin, '.',
                   &(placing){BY_ITS_FOOT, {-USUAL_WIDTH / 4, place.offset.y}, 1});
        place = (placing){BY_ITS_FOOT, {USUAL_WIDTH / 4, place.offset.y}, 1};
        mark = '.';
    } else if (mark == ',' || mark == 'u') {
        place = (placing){BY_ITS_TOP, {mark == 'u' ? -USUAL_WIDTH * 2 / 5 : 0, CAPITAL / 8}, 1};
    } else if (mark == '`' || mark == '\'') {
        place.shrink = mark == '`' ? 1 : -1;
    } else if (strchr("/_-=| ", mark)) {
        place = (placing){ON_BASELINE, {0, mark == '_' ? CAPITAL / 5 : 0}, 1};
    }
    draw_glyph(p, shape, origin, (uint8_t)(mark == '\'' ? '`' : mark == 'u' ? '\'' : mark), &place);
}

void draw_letter(plotter *p, const letter_shape *shape, cegdraw_point at, uint32_t character,
                 bool centred) {
    const cegdraw_point origin = centred ? at : moved(at, shape->width, 1, 2);
    uint32_t glyph = character > 0 && character < NO_SUCH_LETTER ? character : NO_SUCH_LETTER;
    for (uint32_t i = 0; glyph == NO_SUCH_LETTER && composed[i] != 0; i++) {
        if (composed[i] == character) {
            glyph = (uint8_t)bases[i];
            draw_mark(p, shape, origin, bases[i], marks[i]);
        }
    }
    p->report.skipped[HPGL_FOREIGN] += glyph == NO_SUCH_LETTER;
    draw_glyph(p, shape, origin, (uint8_t)glyph,
               &(placing){centred ? BY_ITS_MIDDLE : ON_BASELINE, {0, 0}, 1});
}
