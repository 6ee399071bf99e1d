/* Runs every op code that takes a ModR/M byte, with every register operand, on each CPU core.
 * The expected exceptions follow the op code map of Intel's 80386 Programmer's Reference Manual. */
#include "assemble.h"

enum {
    ESCAPED = 0x100, /* added to an op code that follows 0Fh */
    RECORD_SIZE = 16,
    DIVIDE_ERROR = 0,
    INVALID = 6,
    NO_EXCEPTION = 0xFF,
    ANY = -1
};

typedef struct {
    int prefixes; /* bit 0: operand size. Bit 1: address size. */
    int op_code;
    int mod_rm;
} instruction;

static bool within(int value, int first, int last) {
    return value >= first && value <= last;
}

/* Every escaped code is tried too, unless it is a jump or an instruction with no operand byte. */
static bool is_swept(int op) {
    if (op >= ESCAPED) {
        op -= ESCAPED;
        return !(within(op, 0x06, 0x09) || op == 0x31 || within(op, 0x80, 0x8F) ||
                 within(op, 0xA0, 0xA2) || within(op, 0xA8, 0xA9) || within(op, 0xC8, 0xCF));
    }
    return (op < 0x40 && op % 8 < 4) || within(op, 0x62, 0x63) || op == 0x69 || op == 0x6B ||
           within(op, 0x80, 0x8F) || within(op, 0xC0, 0xC1) || within(op, 0xC4, 0xC7) ||
           within(op, 0xD0, 0xD3) || within(op, 0xD8, 0xDF) || within(op, 0xF6, 0xF7) || op >= 0xFE;
}

static int invalid_if(bool condition) {
    return condition ? INVALID : NO_EXCEPTION;
}

static int expected_of_escaped(int op, int field) {
    switch (op) {
    case 0x00: /* these three are invalid in real mode */
    case 0x02:
    case 0x03:
    case 0x0B: /* UD2 */
    case 0xB2: /* LSS, LFS and LGS need memory */
    case 0xB4:
    case 0xB5:
    case 0xFF:
        return INVALID;
    case 0x01:
        return invalid_if(field != 4 && field != 6);
    case 0xBA:
        return invalid_if(field < 4);
    default:
        return within(op, 0x90, 0x9F) || within(op, 0xA3, 0xA5) || within(op, 0xAB, 0xAD) ||
                       op == 0xAF || op == 0xB3 || within(op, 0xB6, 0xB7) || within(op, 0xBB, 0xBF)
                   ? NO_EXCEPTION
                   : ANY; /* processors differ */
    }
}

static int expected(instruction in) {
    const int field = in.mod_rm >> 3 & 7;
    if (in.op_code >= ESCAPED) {
        return expected_of_escaped(in.op_code - ESCAPED, field);
    }
    switch (in.op_code) {
    case 0x62: /* BOUND, LEA, LES and LDS need memory */
    case 0x8D:
    case 0xC4:
    case 0xC5:
    case 0x63: /* ARPL is invalid in real mode */
        return INVALID;
    case 0x8C:
        return invalid_if(field > 5);
    case 0x8E:
        return invalid_if(field == 1 || field > 5);
    case 0xDB:
        return invalid_if(in.mod_rm == 0xE6 || in.mod_rm == 0xE7);
    case 0xF6: /* a division may overflow */
    case 0xF7:
        return field >= 6 ? ANY : NO_EXCEPTION;
    case 0xFE:
        return invalid_if(field > 1);
    case 0xFF:
        return invalid_if(field == 3 || field == 5 || field == 7);
    default:
        return NO_EXCEPTION;
    }
}

/* NOPs follow the instruction, and serve as its immediate operand if it has one. */
static void encode(instruction in, uint8_t record[RECORD_SIZE]) {
    static const uint8_t go_back[] = {0x2E, 0xFF, 0x26, 0x02, 0x01};
    memset(record, 0x90, RECORD_SIZE);
    memcpy(record + RECORD_SIZE - sizeof go_back, go_back, sizeof go_back);
    if (in.prefixes & 1) {
        *record++ = 0x66;
    }
    if (in.prefixes & 2) {
        *record++ = 0x67;
    }
    if (in.op_code >= ESCAPED) {
        *record++ = 0x0F;
    }
    *record++ = (uint8_t)in.op_code;
    *record = (uint8_t)in.mod_rm;
}

/* No setting chooses the last, the "full" core. DOSBox runs it during a page fault. */
static const char *const cores[] = {"core=normal", "core=simple", "core=dynamic",
                                    "core=normal\ncputype=386_prefetch", "core=normal"};
enum { FULL_CORE = COUNT(cores) - 1 };

TEST_EACH(every_register_operand_runs_or_raises_exception_6, COUNT(cores)) {
    enum { MOST = 2 * ESCAPED * 4 * 64 };
    instruction *list = test_keep(calloc(MOST, sizeof *list));
    uint8_t *code = test_keep(calloc(MOST, RECORD_SIZE));
    size_t count = 0;
    for (int i = 0; i < MOST; i++) {
        list[count] = (instruction){i / 64 % 4, i / (4 * 64), 0xC0 + i % 64};
        if (is_swept(list[count].op_code)) {
            encode(list[count], code + RECORD_SIZE * count);
            count++;
        }
    }
    test_write_file(test_path("CODE.BIN"), code, count * RECORD_SIZE);
    const char *program = assemble(SOURCE_ROOT "/testdata/dos/sweeps/opcodes.asm",
                                   _i == FULL_CORE ? "-DIN_PAGE_FAULT" : "");
    const char *conf = test_text_file("core.conf", TEXT("[cpu]\n%s\n", cores[_i]));
    test_assert_ended(HEADLESS("--frames", "1000", "--conf", conf, program), 0,
                      _i == FULL_CORE ? "reset the PC" : "");

    size_t size = 0;
    const uint8_t *results = test_read_file(test_path("OUT.BIN"), &size);
    ck_assert_uint_eq(size, count);
    for (size_t i = 0; i < count; i++) {
        const int wanted = expected(list[i]);
        if (wanted != ANY && results[i] != wanted) {
            ck_abort_msg("%s: op code %03X %02X with prefixes %d gives %d, not %d", cores[_i],
                         list[i].op_code, list[i].mod_rm, list[i].prefixes, results[i], wanted);
        }
    }
}

/* Programs that go astray. Each part of astray.asm says what it does. */
static const struct {
    const char *part;
    const char *message; /* NULL if the program goes on */
    uint8_t exception;   /* that it then notes */
} accidents[] = {
    {"OVERFLOW", NULL, DIVIDE_ERROR},     {"CALLBACK", NULL, INVALID},
    {"VIDEO_MEMORY", NULL, INVALID},      {"PREFIXES", NULL, INVALID},
    {"TRIPLE_FAULT", "triple fault", 0},  {"WILD_PAGES", "the program has", 0},
    {"RECURSION", "nest without end", 0},
};

TEST_EACH(a_program_goes_on_or_the_run_ends_with_the_cause, COUNT(accidents)) {
    const char *program =
        assemble(SOURCE_ROOT "/testdata/dos/sweeps/astray.asm", TEXT("-D%s", accidents[_i].part));
    for (size_t i = 0; i < FULL_CORE; i++) {
        const char *conf = test_text_file("core.conf", TEXT("[cpu]\n%s\n", cores[i]));
        const test_result *run = HEADLESS("--frames", "100", "--conf", conf, "--screenshot",
                                          test_path("out.png"), program);
        if (accidents[_i].message) {
            test_assert_ended(run, 1, accidents[_i].message);
        } else {
            test_assert_ended(run, 0, "");
            const uint8_t *noted = test_read_file(test_path("OUT.BIN"), NULL);
            ck_assert_int_eq(*noted, accidents[_i].exception);
            remove(test_path("OUT.BIN"));
        }
        /* The picture from before the accident is kept. */
        ck_assert_uint_eq(*image_at(image_read(test_path("out.png")), 320, 100), 0x0000AA);
        remove(test_path("out.png"));
    }
}
