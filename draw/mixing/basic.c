/* The row encoder for Basic-8.
 *
 * Each word loads one of the registers A and B, and shows a mix of the two. Both banks of the
 * palette hold the same colours, so a blend can be shown if either register already holds one of
 * its colours. A plain pixel's word is its entry: it loads A and shows it, and leaves B alone.
 */
#include "encode.h"

enum { LAST_STEP = 7 };

/* Each returns a word that loads `entry` and shows `step` sevenths of it. */
static inline uint8_t load_a(basic_chip *chip, int32_t entry, uint32_t step) {
    chip->a = entry;
    return cegdac_basic_word((uint32_t)entry, LAST_STEP - step);
}

static inline uint8_t load_b(basic_chip *chip, int32_t entry, uint32_t step) {
    chip->b = entry;
    return cegdac_basic_word((uint32_t)entry + CEGDAC_BASIC_FIRST_B, step);
}

/* The plain pixels from `start` to before `end` lead up to a blend, but the last of them has
 * neither of its colours. This rewrites them, where it can, to bring one of those colours along
 * in the register that they do not show. */
static void prepare(uint8_t *row, int32_t start, int32_t end, basic_chip *chip, int32_t under,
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
static uint8_t approximate(const row_job *job, const cegdraw_blend *blend, basic_chip *chip) {
    const cegdraw_levels *palette = job->palette;
    const uint8_t colours[] = {job->row[blend->x], blend->entry};
    cegdraw_levels wanted;
    cegdraw_light_mix(&wanted, &palette[colours[0]], &palette[colours[1]], blend->coverage);
    int32_t least = INT32_MAX;
    uint32_t best = blend->coverage > FULL_COVERAGE / 2;
    int32_t best_share = FULL_COVERAGE;
    for (uint32_t choice = 0; choice < 4; choice++) {
        const int32_t kept = choice < 2 ? chip->b : chip->a;
        if (kept != UNKNOWN_ENTRY) {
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

/* Any blend. */
static NOT_INLINE void encode_blend(const row_job *job, const cegdraw_blend *blend,
                                    basic_chip *chip) {
    const int32_t done = chip->done;
    uint8_t *const row = job->row;
    const uint32_t step = nearest_step(blend->coverage, LAST_STEP);
    const int32_t x = blend->x;
    const int32_t under = row[x];
    const int32_t over = blend->entry;
    if (step == 0 || step == LAST_STEP || under == over) {
        row[x] = (uint8_t)(step == 0 ? under : over);
        return;
    }
    if (x - done >= QUIET_PIXELS) {
        chip->b = UNKNOWN_ENTRY;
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
    chip->done = x + 1;
}

/* A word that loads B, with these bits flipped, loads A and shows the same share of that entry. */
enum { SWAP_REGISTERS = LAST_STEP << CEGDAC_BASIC_STEP_SHIFT | CEGDAC_BASIC_FIRST_B };

/* The usual case: adjacent blends on one colour, which is in A, or with `swap` in B. Returns the
 * last of them. */
FAST static NOT_INLINE const cegdraw_blend *encode_on_ground(uint8_t *word,
                                                             const cegdraw_blend *blend,
                                                             const cegdraw_blend *end,
                                                             uint32_t swap) {
    const uint8_t ground = *word;
    swap ^= CEGDAC_BASIC_FIRST_B;
    for (uint16_t x = blend->x;; blend++) {
        *word++ = (uint8_t)((nearest_step(blend->coverage, LAST_STEP) << CEGDAC_BASIC_STEP_SHIFT |
                             blend->entry) ^
                            swap);
        if (blend + 1 == end || blend[1].x != ++x || *word != ground) {
            return blend;
        }
    }
}

void cegdraw_encode_basic(const row_job *job, basic_chip *chip) {
    for (const cegdraw_blend *blend = job->blends; blend < job->blends_end; blend++) {
        uint8_t *const word = job->row + blend->x;
        if (blend->x > chip->done ? word[-1] == *word : chip->a == *word) {
            chip->a = *word;
            blend = encode_on_ground(word, blend, job->blends_end, 0);
            chip->b = blend->entry;
        } else if (blend->x == chip->done && chip->b == *word) {
            blend = encode_on_ground(word, blend, job->blends_end, SWAP_REGISTERS);
            chip->a = blend->entry;
        } else {
            encode_blend(job, blend, chip);
            continue;
        }
        chip->done = blend->x + 1;
    }
}

/* One register keeps a colour of the ramp, and each word loads the other colour into the other. */
FAST void cegdraw_encode_basic_ramp(const row_job *job, basic_chip *chip, const basic_ramp *r) {
    int32_t x = r->x;
    for (;; x++) {
        chip->a = x > chip->done ? job->row[x - 1] : chip->a;
        if (chip->a == r->under || chip->a == r->over || chip->b == r->under ||
            chip->b == r->over) {
            break;
        }
        job->row[x] = r->under;
        encode_blend(job, &(cegdraw_blend){(uint16_t)x, r->over, (uint8_t)r->shares[0]}, chip);
        if (r->count == 1) {
            return;
        }
    }
    uint32_t entry = 0;
    if (chip->a == r->under || chip->a == r->over) {
        chip->b = chip->a ^ r->under ^ r->over;
        entry = (uint32_t)chip->b + CEGDAC_BASIC_FIRST_B;
    } else {
        chip->a = chip->b ^ r->under ^ r->over;
        entry = (uint32_t)chip->a;
    }
    chip->done = r->x + r->count;

    /* A word's three high bits are the sevenths of B. Here they have 16 more bits of fraction. */
    enum { ONE_STEP = FINE << CEGDAC_BASIC_STEP_SHIFT, FACTOR = LAST_STEP * ONE_STEP / 255 };
    const int32_t flip = chip->b == r->over ? 0 : FULL_COVERAGE;
    const int32_t first = r->shares[0] ^ flip;
    const int32_t rise = ((r->shares[1] ^ flip) - first) * FACTOR / r->count;
    int32_t mix = first * FACTOR + ONE_STEP / 2 + (x - r->x) * rise;
    uint8_t *const end = job->row + chip->done;
    for (ptrdiff_t i = x - chip->done; i != 0; i++, mix += rise) {
        end[i] =
            (uint8_t)(((uint32_t)mix >> FINE_BITS & LAST_STEP << CEGDAC_BASIC_STEP_SHIFT) | entry);
    }
}
