/* Plans a line for a kernel, so that only the pixels near a mix pay for mixing. */
#include "decode.h"

#include "../adv7151_bits.h"
#include "../models.h"
#include "choice.h"
#include "registers.h"
#include "samples.h"
#include "sparse.h"

#include <string.h>

/* The words that the chip samples, masked, with the border on both sides; and their tokens. */
typedef struct {
    ALIGNED(KERNEL_BLOCK) uint8_t word_room[LINE_ROOM];
    ALIGNED(KERNEL_BLOCK) uint32_t token_room[LINE_ROOM];
    cegdac_chip *chip;
    const kernel_loops *kernel;
    uint32_t method;
    const rule_set *rules; /* only in an Advanced mode */
    uint8_t *words;
    uint32_t *tokens;
    uint32_t count;
    mix_registers registers;
} stream;

/* ---- Advanced methods: the shortcut for a line between plain pixels, with no palette load ---- */

/* show_dense and show_sparse each show the words from `x` up to `end`, and leave the registers
 * ready for the next stretch. */
static void show_dense(stream *s, uint32_t x, uint32_t end, uint32_t *out) {
    const uint32_t *table = s->chip->cache.tokens;
    const uint8_t *words = s->words + x;
    const uint32_t count = end - x;
    s->tokens[-1] = table[words[-1]];
    s->kernel->look_up(table, words, count, s->tokens);
    s->tokens[count] = table[words[count]];
    s->tokens[count + 1] = table[words[count + 1]];
    s->kernel->mix_advanced(s->chip, s->tokens, count, s->registers, out + x);
    if (end < s->count) {
        s->registers = advanced_registers_after(&s->rules->masks, s->tokens, count, s->registers);
    }
}

static void show_sparse(stream *s, const uint64_t *bits, uint32_t x, uint32_t end, uint32_t *out) {
    const uint32_t count = end - x;
    uint32_t *positions = s->tokens;
    uint32_t listed = cegdac_list_bits(bits + x / KERNEL_BLOCK, blocks_of(count), positions);
    if (cegdac_is_mix_word(s->method, s->words[end])) {
        positions[listed++] = count; /* It decides the rule of the last pixel. */
    }
    s->kernel->look_up(s->chip->cache.shown, s->words + x, count, out + x);
    listed = cegdac_patch_lone_mixes(s->chip, s->kernel, s->words + x, count, positions, listed,
                                     out + x);
    s->registers =
        cegdac_patch_mixes(s->chip, s->words + x, count, positions, listed, s->registers, out + x);
}

/* Cuts the line into stretches with many mixes and stretches with few. */
static void show_stretches(stream *s, uint32_t *out) {
    uint64_t bits[MAX_BLOCKS];
    const uint32_t blocks = blocks_of(s->count);
    const uint32_t limit = s->kernel->sparse_limit;
    const uint32_t most = s->kernel->find_mixes(s->method, s->words, blocks, bits);
    if (most == 0) {
        s->kernel->look_up(s->chip->cache.shown, s->words, s->count, out);
        return;
    }
    for (uint32_t block = 0; block < blocks;) {
        const uint32_t x = block * KERNEL_BLOCK;
        const bool dense = count_bits(bits[block]) > limit;
        /* Each change has its cost, so a dense stretch goes on until mixes are half as many. */
        do {
            block = most > limit ? block + 1 : blocks;
        } while (block < blocks && (count_bits(bits[block]) > limit >> dense) == dense);
        const uint32_t end = block < blocks ? block * KERNEL_BLOCK : s->count;
        if (dense) {
            show_dense(s, x, end, out);
        } else {
            show_sparse(s, bits, x, end, out);
        }
    }
}

/* A border of plain pixels leaves its colour in both registers, before the line and after it. */
static void decode_between_plain_pixels(stream *s, uint32_t *out) {
    const uint32_t colour = s->chip->cache.tokens[s->words[-1]];
    const mix_registers after_border = {colour, colour};
    if (out) {
        s->registers = after_border;
        show_stretches(s, out);
    }
    s->registers = after_border;
}

/* ---- Advanced methods: any line ---- */

static inline uint8_t loaded_channel(const uint8_t *data, size_t width, size_t channel) {
    return width == 1 ? data[channel] : (uint8_t)(data[2 * channel] << 4 | data[2 * channel + 1]);
}

/* Stage 1. It writes eight tokens at a time. Any that it writes too far ahead are overwritten
 * later, or are never read. */
static ALWAYS_INLINE void make_tokens(cegdac_chip *chip, uint32_t method, const uint8_t *words,
                                      size_t count, uint32_t *tokens) {
    const size_t length = cegdac_load_words(method);
    const size_t width = words_a_channel(method);
    for (size_t at = 0; at < count;) {
        if (words[at] != cegdac_load_op(method)) {
            /* The lowest byte that this marks is the first op code. */
            const uint64_t differs = eight_words(words + at) ^ EACH_BYTE * cegdac_load_op(method);
            const uint64_t ops = (differs - EACH_BYTE) & ~differs & EACH_BYTE * 0x80;
            look_up_eight(chip->cache.tokens, words + at, tokens + at);
            if (!ops) {
                at += 8;
                continue;
            }
            at += lowest_bit(ops) / 8;
        }
        const uint32_t repeated = (tokens + at)[-1];
        for (size_t i = 0; i < 8; i++) {
            tokens[at + i] = repeated;
        }
        if (at + length <= count) {
            const uint8_t *data = words + at + 1;
            store_advanced_entry(
                chip, method, data[CHANNELS * width], loaded_channel(data, width, RED),
                loaded_channel(data, width, GREEN), loaded_channel(data, width, BLUE));
        }
        at += length;
    }
}

/* Decodes the border like the rest of the line, and assumes nothing about the rules. */
static void decode_with_border(stream *s, bool has_loads, uint32_t *out) {
    const rule_masks *rules = &s->rules->masks;
    const uint32_t total = s->count + 2 * BORDER_WORDS;
    const uint8_t *words = s->words - BORDER_WORDS;
    uint32_t *tokens = s->tokens - BORDER_WORDS;
    /* Beyond the border, on either side, stage 2 sees the colour that A holds at the time. */
    tokens[-1] = s->registers.a;
    if (!has_loads) {
        s->kernel->look_up(s->chip->cache.tokens, words, total, tokens);
    } else if (s->method == CEGDAC_METHOD_ADVANCED_4) { /* A constant makes a faster loop. */
        make_tokens(s->chip, CEGDAC_METHOD_ADVANCED_4, words, total, tokens);
    } else {
        make_tokens(s->chip, CEGDAC_METHOD_ADVANCED_8, words, total, tokens);
    }
    if (out) {
        s->kernel->mix_advanced(s->chip, s->tokens, s->count,
                                advanced_registers_after(rules, tokens, BORDER_WORDS, s->registers),
                                out);
    }
    s->registers = advanced_registers_after(rules, tokens, total - 2, s->registers);
    tokens[total] = tokens[total + 1] = s->registers.a;
    s->registers = advanced_registers_after(rules, tokens + total - 2, 2, s->registers);
}

static void decode_advanced(stream *s, bool may_load, uint32_t *out) {
    const bool has_loads = may_load && memchr(s->words, cegdac_load_op(s->method), s->count + 1);
    s->rules = rules_of(s->chip);
    if (s->rules->has_plain_pixels && !has_loads && !cegdac_is_mix_word(s->method, s->words[-1])) {
        decode_between_plain_pixels(s, out);
    } else {
        decode_with_border(s, has_loads, out);
    }
}

/* ---- Basic-8 ---- */

static void load_basic_register(stream *s, uint8_t word) {
    *(word & CEGDAC_BASIC_FIRST_B ? &s->registers.b : &s->registers.a) =
        s->chip->cache.tokens[word];
}

static void decode_basic_words(stream *s, uint32_t *out) {
    load_basic_register(s, s->words[-1]);
    s->kernel->look_up(s->chip->cache.tokens, s->words, s->count, s->tokens);
    if (out) {
        s->kernel->mix_basic(s->chip, s->tokens, s->count, s->registers, out);
    }
    s->registers = basic_registers_after(s->tokens, s->count, s->registers);
    load_basic_register(s, s->words[-1]);
}

/* ---- Any line ---- */

static void unpack_register(uint32_t colour, uint8_t channels[CHANNELS]) {
    channels[RED] = (uint8_t)(colour >> 16);
    channels[GREEN] = (uint8_t)(colour >> 8);
    channels[BLUE] = (uint8_t)colour;
}

static void spread_samples(const cegdac_chip_line *line) {
    for (uint32_t x = line->width; x-- > 0;) {
        line->out[x] = line->out[sample_shown_at(line, x)];
    }
}

static void decode_ceg(stream *s, const cegdac_chip_line *line) {
    cegdac_chip_registers *registers = &s->chip->registers;
    const cegdac_mode_info *mode = mode_of(s->chip);
    const bool replicating = samples_every_second_word(mode, line);
    s->method = mode->method;
    s->registers.a = pack_rgb(registers->a[RED], registers->a[GREEN], registers->a[BLUE]);
    s->registers.b = pack_rgb(registers->b[RED], registers->b[GREEN], registers->b[BLUE]);
    s->count = take_samples(s->chip, s->kernel, line, s->words);

    if (is_advanced(s->method)) {
        decode_advanced(s, mode->loads, line->out);
    } else {
        decode_basic_words(s, line->out);
    }

    unpack_register(s->registers.a, registers->a);
    unpack_register(s->registers.b, registers->b);
    if (line->out && replicating) {
        spread_samples(line);
    }
    for (uint32_t x = 0; line->out && line->ten_bits && x < line->width; x++) {
        line->out[x] = deepen(line->out[x]);
    }
}

static void decode_plain(const stream *s, const cegdac_chip_line *line) {
    const cegdac_chip *chip = s->chip;
    const uint8_t *words = line->words;
    if (chip->registers.mask != UINT8_MAX) {
        s->kernel->copy_masked(words, s->count, chip->registers.mask, s->words);
        words = s->words;
    }
    s->kernel->look_up(line->ten_bits ? chip->cache.deep : chip->cache.shown, words, s->count,
                       line->out);
}

bool cegdac_kernel_decode(cegdac_chip *chip, const cegdac_chip_line *line) {
    const kernel_loops *chosen = cegdac_kernel_of(chip);
    const bool has_selects = chip_has(chip, CEGDAC_MODEL_TEN_BITS);
    if (!chosen || line->trace || (line->select && has_selects) ||
        (line->overlay && chip_has(chip, CEGDAC_MODEL_OVERLAYS))) {
        return false;
    }
    if (line->blanked || (has_selects && !is_selected(chip, 0))) {
        if (line->out) {
            memset(line->out, 0, line->width * sizeof *line->out);
        }
        return true;
    }
    stream s; /* Clearing it would take longer than the line. */
    s.chip = chip;
    s.kernel = chosen;
    s.words = s.word_room + LINE_MARGIN;
    s.tokens = s.token_room + LINE_MARGIN;
    s.count = line->width;
    if (chip->registers.mode != 0) {
        decode_ceg(&s, line);
    } else if (line->out) {
        decode_plain(&s, line);
    }
    return true;
}
