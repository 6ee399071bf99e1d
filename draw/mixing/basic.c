/* The row encoder for Basic-8.
 *
 * Each word loads one of the registers A and B, and shows a mix of the two. Both banks of the
 * palette hold the same colours, so a blend can be shown if either register already holds one of
 * its colours. A plain pixel's word is its entry: it loads A and shows it, and leaves B alone.
 */
#include "encode.h"

enum { LAST_STEP = 7, UNKNOWN = -1 };

/* The entries in the chip's registers, from 0 to 15, or UNKNOWN. */
typedef struct {
    int32_t a;
    int32_t b;
} registers;

/* Each returns a word that loads `entry` and shows `step` sevenths of it. */
static inline uint8_t load_a(registers *chip, int32_t entry, uint32_t step) {
    chip->a = entry;
    return cegdac_basic_word((uint32_t)entry, LAST_STEP - step);
}

static inline uint8_t load_b(registers *chip, int32_t entry, uint32_t step) {
    chip->b = entry;
    return cegdac_basic_word((uint32_t)entry + CEGDAC_BASIC_FIRST_B, step);
}

/* The plain pixels from `start` to before `end` lead up to a blend, but the last of them has
 * neither of its colours. This rewrites them, where it can, to bring one of those colours along
 * in the register that they do not show. */
static void prepare(uint8_t *row, int32_t start, int32_t end, registers *chip, int32_t under,
                    int32_t over) {
    const int32_t last = row[end - 1];
    if (chip->b != under && chip->b != over) {
        /* A pixel whose colour is in A already is free to load B. */
        int32_t x = end - 1;
        while (x > start && row[x] != row[x - 1]) {
            x--;
        }
        if (x > start || row[x] == chip->a) {
            row[x] = load_b(chip, under, 0);
        } else {
            if (row[x] == chip->b) {
                row[x++] = load_a(chip, under, 0);
            }
            if (chip->a == under || chip->a == over) {
                for (; x < end; x++) {
                    row[x] = load_b(chip, row[x], LAST_STEP);
                }
                return;
            }
        }
    }
    chip->a = last;
}

/* Neither register has a colour of the blend. One is kept, and the other gets a colour of it. */
static uint8_t approximate(const row_job *job, const cegdraw_blend *blend, registers *chip) {
    const cegdraw_levels *palette = job->palette;
    const uint8_t colours[] = {job->row[blend->x], blend->entry};
    cegdraw_levels wanted;
    cegdraw_light_mix(&wanted, &palette[colours[0]], &palette[colours[1]], blend->coverage);
    int32_t least = INT32_MAX;
    uint32_t best = blend->coverage > FULL_COVERAGE / 2;
    int32_t best_share = FULL_COVERAGE;
    for (uint32_t choice = 0; choice < 4; choice++) {
        const int32_t kept = choice < 2 ? chip->b : chip->a;
        if (kept != UNKNOWN) {
            int32_t share = 0;
            const int32_t error =
                cegdraw_light_fit(&wanted, &palette[kept], &palette[colours[choice % 2]], &share);
            if (error < least) {
                least = error;
                best = choice;
                best_share = share;
            }
        }
    }
    const uint32_t step = nearest_step((uint32_t)best_share, LAST_STEP);
    return best < 2 ? load_a(chip, colours[best], step) : load_b(chip, colours[best - 2], step);
}

/* Any blend. `done` is the first pixel whose word `chip` does not have yet. Returns the next such.
 */
static NOT_INLINE int32_t encode_blend(const row_job *job, const cegdraw_blend *blend,
                                       registers *chip, int32_t done) {
    uint8_t *const row = job->row;
    const uint32_t step = nearest_step(blend->coverage, LAST_STEP);
    const int32_t x = blend->x;
    const int32_t under = row[x];
    const int32_t over = blend->entry;
    if (step == 0 || step == LAST_STEP || under == over) {
        row[x] = (uint8_t)(step == 0 ? under : over);
        return done;
    }
    if (x > done && row[x - 1] != under && row[x - 1] != over) {
        prepare(row, done, x, chip, under, over);
    } else if (x > done) {
        chip->a = row[x - 1];
    }
    row[x] = chip->a == under   ? load_b(chip, over, step)
             : chip->a == over  ? load_b(chip, under, LAST_STEP - step)
             : chip->b == under ? load_a(chip, over, step)
             : chip->b == over  ? load_a(chip, under, LAST_STEP - step)
                                : approximate(job, blend, chip);
    return x + 1;
}

/* The usual case: adjacent blends, on the colour of the plain pixel before them, which is in A.
 * Returns the last of them. */
static NOT_INLINE const cegdraw_blend *encode_on_ground(uint8_t *word, const cegdraw_blend *blend,
                                                        const cegdraw_blend *end) {
    const uint8_t ground = *word;
    for (uint16_t x = blend->x;; blend++) {
        *word++ = cegdac_basic_word((uint32_t)blend->entry + CEGDAC_BASIC_FIRST_B,
                                    nearest_step(blend->coverage, LAST_STEP));
        if (blend + 1 == end || blend[1].x != ++x || *word != ground) {
            return blend;
        }
    }
}

void cegdraw_encode_basic(const row_job *job) {
    registers chip = {UNKNOWN, UNKNOWN};
    int32_t done = 0;
    for (const cegdraw_blend *blend = job->blends; blend < job->blends_end; blend++) {
        uint8_t *const word = job->row + blend->x;
        if (blend->x > done && word[-1] == *word) {
            chip.a = *word;
            blend = encode_on_ground(word, blend, job->blends_end);
            chip.b = blend->entry;
            done = blend->x + 1;
        } else {
            done = encode_blend(job, blend, &chip, done);
        }
    }
}
