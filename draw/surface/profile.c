#include "profile.h"

/* Seen along an edge, a pixel's square is a trapezium. The area behind the edge grows as a parabola
 * while the edge cuts a corner, and evenly between the corners. Lengths are in 256ths of a pixel.
 *
 *          ______________
 *         /              \        side:   the cosine of the edge's angle
 *        /                \       corner: its sine
 *       |--| corner
 *       |------ side ----|
 */
#define OF_DEPTH(depth, side, corner)                                                              \
    ((depth) <= 0         ? 0                                                                      \
     : (depth) < (corner) ? (depth) * (depth)*HALF_PIXEL / ((side) * (corner))                     \
                          : (2 * (depth) - (corner)) * HALF_PIXEL / (side))
#define CUT(i, side, corner) OF_DEPTH(((side) + (corner)) / 2 - 4 * (i)-1, side, corner)
#define AREA(i, s, c) (uint8_t)((i) < 0 ? 255 - CUT(-(i), s, c) : CUT(i, s, c))
#define FOUR(i, s, c) AREA(i, s, c), AREA((i) + 1, s, c), AREA((i) + 2, s, c), AREA((i) + 3, s, c)
#define SIXTEEN(i, s, c)                                                                           \
    FOUR(i, s, c), FOUR((i) + 4, s, c), FOUR((i) + 8, s, c), FOUR((i) + 12, s, c)
#define THREE(i, s, c) SIXTEEN(i, s, c), SIXTEEN((i) + 16, s, c), SIXTEEN((i) + 32, s, c)
#define TABLE(s, c) THREE(-144, s, c), THREE(-96, s, c), THREE(-48, s, c), THREE(0, s, c)

/* The part of a pixel that lies behind an edge, by how far its middle is before that edge: from
 * -BEHIND to BEFORE 64ths of a pixel. A jagged pixel is a point. */
enum { BEHIND = 144, BEFORE = 48, PER_ENTRY = CEGDRAW_ONE / 64 };
_Static_assert(WIDEST_PROFILE / 2 <= BEHIND * PER_ENTRY, "the tables are too short");
static const uint8_t areas[SLANTS][BEHIND + BEFORE] = {[NEAR_AXIS] = {TABLE(255, 22)},
                                                       [SLOPING] = {TABLE(239, 92)},
                                                       [NEAR_DIAGONAL] = {TABLE(204, 154)},
                                                       [JAGGED] = {TABLE(1, 1)}};

/* From the stroke's middle outwards. A pixel has what is behind the stroke's nearer side, less what
 * is behind the other. */
static NOT_INLINE void make_words(profile *p, const uint8_t *table) {
    enum { SPACING = 64 >> PROFILE_BITS };
    uint8_t *after = profile_middle(p);
    uint8_t *before = after;
    const int32_t first = ((SPACING + 1) * PER_ENTRY - p->width) >> 3;
    const int32_t apart = (p->width + PER_ENTRY / 2) / PER_ENTRY;
    const uint8_t *const one_side_from = table + greater(BEHIND + BEFORE - apart, 0);
    for (const uint8_t *side = table + BEHIND + first;; side += SPACING) {
        const uint32_t step = step_of(side < one_side_from ? *side - side[apart] : *side);
        if (step == 0) {
            break;
        }
        *after++ = *--before = (uint8_t)(step << STEP_SHIFT | p->ink);
    }
    p->half = (int32_t)(after - profile_middle(p));
}

void cegdraw_profile_update(profile *p, slant angle, int32_t width, uint32_t ink) {
    const uint32_t change = (p->ink ^ ink) * 0x01010101;
    p->ink = ink;
    if (width != p->width) {
        p->width = width;
        make_words(p, areas[angle]);
        return;
    }
    for (int32_t i = (PROFILE_SIZE / 2 - p->half) / 4; 4 * i < PROFILE_SIZE / 2 + p->half; i++) {
        p->words[i] ^= change;
    }
}
