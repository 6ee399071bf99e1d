/* Plans a line for a kernel, so that only the pixels near a mix pay for mixing. */
#include "decode.h"

#include "adv7151_bits.h"
#include "choice.h"
#include "converter.h"
#include "models.h"

#include <string.h>

enum {
    GROUP = 8, /* words that are skipped or mixed together */
    GROUPS_A_BLOCK = KERNEL_BLOCK / GROUP,
    MAX_BLOCKS = CEGDAC_CHIP_MAX_WIDTH / KERNEL_BLOCK + 1,
    MARGIN = KERNEL_BLOCK, /* before the line: the border, and room to keep the line aligned */
    ROOM = MARGIN + (MAX_BLOCKS + 1) * KERNEL_BLOCK
};

/* The words that the chip samples, masked, with the border on both sides; and their tokens. */
typedef struct {
    _Alignas(KERNEL_BLOCK) uint8_t word_room[ROOM];
    _Alignas(KERNEL_BLOCK) uint32_t token_room[ROOM];
    cegdac_chip *chip;
    const kernel *kernel;
    const ceg_encoding *encoding;
    uint8_t *words;
    uint32_t *tokens;
    uint32_t count;
    mix_registers registers;
} stream;

/* ---- Replication ---- */

static uint32_t sample_shown_at(const cegdac_chip_line *line, uint32_t x) {
    return x / 2 + (line->odd_period && x > 0);
}

static uint32_t take_samples(const cegdac_chip_line *line, uint8_t mask, uint8_t *words) {
    uint8_t *to = words;
    if (line->odd_period) {
        *to++ = line->words[0] & mask;
    }
    for (uint32_t x = 1; x < line->width; x += 2) {
        *to++ = line->words[x] & mask;
    }
    *to = line->border & mask;
    return sample_shown_at(line, line->width - 1) + 1;
}

static void spread_samples(const cegdac_chip_line *line) {
    for (uint32_t x = line->width; x-- > 0;) {
        line->out[x] = line->out[sample_shown_at(line, x)];
    }
}

/* ---- Advanced methods, while the palette stays as it is ---- */

static void mix_words(stream *s, const uint8_t *words, uint32_t count, uint32_t *out) {
    const uint32_t *table = s->chip->cache.tokens;
    s->tokens[-1] = table[s->words[-1]];
    s->kernel->look_up(table, words, count, s->tokens);
    s->tokens[count] = table[words[count]];
    s->tokens[count + 1] = table[words[count + 1]];
    s->kernel->mix_advanced(&s->chip->cache, s->tokens, count, &s->registers, out);
}

/* Lists the groups with a mix in them, in the word before them or in the two after. */
static uint32_t list_groups(const stream *s, uint16_t *groups) {
    uint64_t bits[MAX_BLOCKS + 1];
    const uint32_t blocks = (s->count + KERNEL_BLOCK - 1) / KERNEL_BLOCK;
    const bool border_mixes = is_mix(s->encoding, s->words[-1]);
    if (!s->kernel->find_mixes(s->encoding, s->words, blocks, bits) && !border_mixes) {
        return 0;
    }
    bits[blocks] = border_mixes ? UINT64_MAX : 0;
    uint64_t before = border_mixes;
    uint32_t listed = 0;
    for (uint32_t block = 0; block < blocks; block++) {
        const uint64_t here = bits[block];
        const uint64_t after = bits[block + 1];
        const uint64_t near =
            here | here << 1 | before | here >> 1 | after << 63 | here >> 2 | after << 62;
        before = here >> 63;
#pragma GCC unroll 8
        for (uint32_t group = 0; group < GROUPS_A_BLOCK; group++) {
            groups[listed] = (uint16_t)(block * KERNEL_BLOCK + group * GROUP);
            listed += (uint8_t)(near >> group * GROUP) != 0;
        }
    }
    while (listed > 0 && groups[listed - 1] >= s->count) {
        listed--;
    }
    return listed;
}

/* Each run of listed groups starts with two colours and ends with one, unless the border is
 * beside it. So the runs can be joined into one short line, which decodes just as they would. */
static void mix_groups(stream *s, const uint16_t *groups, uint32_t listed, uint32_t *out) {
    uint8_t *joined = s->words;
    for (size_t i = 0; i < listed; i++) {
        memmove(joined + i * GROUP, s->words + groups[i], GROUP);
    }
    memmove(joined + (size_t)listed * GROUP, s->words + groups[listed - 1] + GROUP, 2);
    uint32_t *mixed = s->tokens - 1;
    mix_words(s, joined, listed * GROUP, mixed);
    const size_t last = listed - 1;
    for (size_t i = 0; i < last; i++) {
        memcpy(out + groups[i], mixed + i * GROUP, GROUP * sizeof *out);
    }
    const uint32_t left = s->count - groups[last];
    memcpy(out + groups[last], mixed + last * GROUP, (left < GROUP ? left : GROUP) * sizeof *out);
}

static void show_advanced(stream *s, uint32_t *out) {
    uint16_t groups[MAX_BLOCKS * GROUPS_A_BLOCK];
    const uint32_t listed = list_groups(s, groups);
    if (listed * GROUP * 16 > s->count * s->kernel->sparse_limit) {
        mix_words(s, s->words, s->count, out);
        return;
    }
    s->kernel->look_up(s->chip->cache.shown, s->words, s->count, out);
    if (listed > 0) {
        mix_groups(s, groups, listed, out);
    }
}

/* A border of colours leaves that colour in both registers, and one of mixes changes neither. */
static void decode_advanced(stream *s, uint32_t *out) {
    const uint32_t border = s->chip->cache.tokens[s->words[-1]];
    if (border & TOKEN_FLAG) {
        if (out) {
            show_advanced(s, out);
        } else {
            mix_words(s, s->words, s->count, s->tokens - 1);
        }
        return;
    }
    s->registers = (mix_registers){border, border};
    if (out) {
        show_advanced(s, out);
        s->registers = (mix_registers){border, border};
    }
}

/* ---- Advanced methods, with palette loads ---- */

static void load_entry(const stream *s, const uint8_t *data) {
    const uint32_t width = s->encoding->words_a_channel;
    uint16_t colour[CHANNELS];
    for (uint32_t channel = 0; channel < CHANNELS; channel++, data += width) {
        colour[channel] = (uint16_t)(width == 1 ? data[0] : data[0] << 4 | data[1]);
    }
    cegdac_store_entry(s->chip, *data, colour);
}

/* Stage 1. It writes whole groups, as what it writes too far is written again or not read. */
static void make_tokens(const stream *s, const uint8_t *words, uint32_t count, uint32_t *tokens) {
    const uint32_t length = load_length(s->encoding);
    const uint8_t op = s->encoding->load_op;
    for (uint32_t at = 0; at < count; at += length) {
        if (words[at] != op) {
            const uint8_t *found = memchr(words + at, op, count - at);
            const uint32_t end = found ? (uint32_t)(found - words) : count;
            for (; at < end; at += GROUP) {
                look_up_eight(s->chip->cache.tokens, words + at, tokens + at);
            }
            at = end;
        }
        const uint32_t repeated = (tokens + at)[-1];
        for (size_t i = 0; i < GROUP; i++) {
            tokens[at + i] = repeated;
        }
        if (at + length <= count) {
            load_entry(s, words + at + 1);
        }
    }
}

static void decode_loads(stream *s, uint32_t *out) {
    const struct cegdac_chip_cache *cache = &s->chip->cache;
    uint32_t *first = s->tokens - BORDER_WORDS;
    uint32_t *past = s->tokens + s->count + BORDER_WORDS;
    first[-1] = s->registers.a;
    make_tokens(s, s->words - BORDER_WORDS, s->count + 2 * BORDER_WORDS, first);
    /* Only rule 5 on the last token loads this, and A then holds the token before that. */
    past[0] = past[1] = past[-2] & TOKEN_COLOUR;
    s->kernel->mix_advanced(cache, first, BORDER_WORDS, &s->registers, first - 1);
    s->kernel->mix_advanced(cache, s->tokens, s->count, &s->registers, out ? out : s->tokens - 1);
    uint32_t *border = past - BORDER_WORDS;
    s->kernel->mix_advanced(cache, border, BORDER_WORDS, &s->registers, border - 1);
}

/* ---- Basic-8 ---- */

static void load_basic_register(stream *s, uint8_t word) {
    *(word & BASIC_REGISTER_B ? &s->registers.b : &s->registers.a) = s->chip->cache.tokens[word];
}

static void decode_basic(stream *s, uint32_t *out) {
    load_basic_register(s, s->words[-1]);
    s->kernel->look_up(s->chip->cache.tokens, s->words, s->count, s->tokens);
    s->kernel->mix_basic(&s->chip->cache, s->tokens, s->count, &s->registers,
                         out ? out : s->tokens - 1);
    load_basic_register(s, s->words[-1]);
}

/* ---- Any line ---- */

static void unpack_register(uint32_t colour, uint8_t channels[CHANNELS]) {
    channels[RED] = (uint8_t)(colour >> 16);
    channels[GREEN] = (uint8_t)(colour >> 8);
    channels[BLUE] = (uint8_t)colour;
}

static void decode_ceg(stream *s, const cegdac_chip_line *line) {
    cegdac_chip_registers *registers = &s->chip->registers;
    const ceg_mode mode = cegdac_mode(registers->mode);
    const bool replicating = samples_every_second_word(&mode, line);
    const uint8_t mask = registers->mask & (mode.encoding ? mode.encoding->word_bits : UINT8_MAX);
    s->encoding = mode.encoding;
    s->registers.a = pack_rgb(registers->a[RED], registers->a[GREEN], registers->a[BLUE]);
    s->registers.b = pack_rgb(registers->b[RED], registers->b[GREEN], registers->b[BLUE]);
    if (replicating) {
        s->count = take_samples(line, mask, s->words);
    } else {
        s->kernel->copy_masked(line->words, s->count, mask, s->words);
    }
    memset(s->words - BORDER_WORDS, line->border & mask, BORDER_WORDS);
    memset(s->words + s->count, line->border & mask, KERNEL_BLOCK + 2 * GROUP);

    if (!s->encoding) {
        decode_basic(s, line->out);
    } else if (mode.loads && memchr(s->words, s->encoding->load_op, s->count + 1)) {
        decode_loads(s, line->out);
    } else {
        decode_advanced(s, line->out);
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
    const kernel *chosen = cegdac_kernel_of(chip);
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
    s.words = s.word_room + MARGIN;
    s.tokens = s.token_room + MARGIN;
    s.count = line->width;
    if (chip->registers.mode != 0) {
        decode_ceg(&s, line);
    } else if (line->out) {
        decode_plain(&s, line);
    }
    return true;
}
