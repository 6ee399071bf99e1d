#include "edsun_oracle.h"

#include <unistd.h>

static const struct {
    const char *chip;
    const char *option;
    const char *machine;
    bool has_ceg;
} cards[] = {
    {"adv7141", "state=inverted", "svga_s3", true}, {"adv7141", "state=ibm", "vgaonly", true},
    {"adv7146", "state=ibm", "svga_et4000", true},  {"adv7148", "bits=8", "vgaonly", true},
    {"ibm-vga", "state=ibm", "vgaonly", false},     {"adv478", "bits=8", "svga_s3", false},
};

static char *probe(const char *chip, const char *option, const char *machine) {
    ck_assert_int_eq(chdir(test_path(".")), 0);
    const test_result *run =
        HEADLESS("--chip", chip, "--option", option, "--machine", machine, "CEGPROBE", "/L");
    test_assert_ended(run, 0, "");
    ASSERT_CONTAINS(run->out, "The log is in CEGPROBE.BUS.");
    return test_read_file("CEGPROBE.BUS", NULL);
}

TEST_EACH(its_log_replays, COUNT(cards)) {
    const char *log = probe(cards[_i].chip, cards[_i].option, cards[_i].machine);
    ASSERT_CONTAINS(log, "The key through the write address");
    ck_assert_int_eq(strstr(log, "Does a palette load reach the RAM") != NULL, cards[_i].has_ceg);
    test_assert_ended(TEST_RUN(CEGTOOL, "run", "CEGPROBE.BUS"), 0, "");
    const test_result *verdicts = TEST_RUN(CEGTOOL, "probe", "CEGPROBE.BUS");
    test_assert_ended(verdicts, 0, "");
    if (strcmp(cards[_i].machine, "vgaonly") != 0) {
        ASSERT_CONTAINS(verdicts->out,
                        strstr(cards[_i].machine, "s3") ? "BIOS: S3 86C764\n" : "Tseng");
    }
    ASSERT_CONTAINS(verdicts->out, cards[_i].has_ceg ? "Confirmed: 19. Contradicted: 0. Open: 18."
                                                     : "Confirmed: 4. Contradicted: 0. Open: 33.");
}

TEST(a_card_that_differs_from_the_model_is_found_out) {
    probe("adv7141", "key=lenient", "vgaonly");
    test_assert_ended(TEST_RUN(CEGTOOL, "run", "CEGPROBE.BUS"), 1, "CEGPROBE.BUS:");
    const test_result *verdicts = TEST_RUN(CEGTOOL, "probe", "CEGPROBE.BUS");
    ck_assert_int_eq(verdicts->status, 1);
    ASSERT_CONTAINS(verdicts->out, "contradicted  A key through 3C8h is ignored");
    ASSERT_CONTAINS(verdicts->out, "Contradicted: 1.");
}

TEST(each_rule_of_the_log_can_be_contradicted) {
    char *log = probe("adv7141", "state=ibm", "svga_s3");
    char *seen = test_keep(calloc(1, 1 << 16));
    int rules = 0;
    for (char *read = strstr(log, " = "); read; read = strstr(read + 1, " = ")) {
        const char digit = read[4];
        read[4] = digit == '1' ? '2' : '1';
        const char *out = TEST_RUN(CEGTOOL, "probe", test_text_file("other.bus", log))->out;
        read[4] = digit;
        for (const char *line = strstr(out, "\ncontradicted"); line;
             line = strstr(line + 1, "\ncontradicted")) {
            const char *rule = TEXT("%.*s", (int)strcspn(line + 1, "\n"), line + 1);
            if (!strstr(seen, rule)) {
                memcpy(seen + strlen(seen), rule, strlen(rule) + 1);
                rules++;
            }
        }
    }
    ck_assert_int_eq(rules, 19);
}

TEST(a_log_of_the_released_probe_runs_and_leaves_the_new_questions_open) {
    const char *log = SOURCE_ROOT "/testdata/formats/probe-1.bus";
    test_assert_ended(TEST_RUN(CEGTOOL, "run", log), 0, "");
    ASSERT_CONTAINS(TEST_RUN(CEGTOOL, "probe", log)->out,
                    "Confirmed: 17. Contradicted: 0. Open: 20.");
    test_assert_ended(TEST_RUN(CEGTOOL, "probe", test_text_file("a.bus", "chip adv7141\nline 0\n")),
                      1, "not a log of CEGPROBE");
}

TEST(answers_go_into_the_log_and_a_later_run_keeps_it) {
    ck_assert_int_eq(chdir(test_path(".")), 0);
    const char *const keys[] = {"Return", "a", "b",     "Backspace", "x",
                                "A",      "n", "Space", "b",         "Escape"};
    const char *command[40] = {CEGBOX, "--headless"};
    for (size_t i = 0; i < COUNT(keys); i++) {
        command[2 + i] = TEXT("--press=%zu:%s", 250 + 30 * i, keys[i]);
    }
    command[2 + COUNT(keys)] = "CEGPROBE";
    ASSERT_CONTAINS(test_run(command)->out, "Thank you");
    HEADLESS("--press=30:a", "CEGPROBE", "18");
    const test_result *verdicts = TEST_RUN(CEGTOOL, "probe", "CEGPROBE.BUS");
    ck_assert_int_eq(verdicts->status, 1);
    ASSERT_CONTAINS(verdicts->out, "Confirmed: 22. Contradicted: 2. Open: 13.");
    ASSERT_CONTAINS(verdicts->out, "screen 3 looked like neither");
    ASSERT_CONTAINS(verdicts->out, "screen 5 looked like B");
    HEADLESS("CEGPROBE", "/L");
    ASSERT_CONTAINS((char *)test_read_file("CEGPROBE.OLD", NULL), "# Screen 18: A");
}

TEST(the_floppy_has_the_programs_and_a_read_me) {
    size_t size = 0;
    test_read_file(DOS_PROGRAM("cegdac.img"), &size);
    ck_assert_uint_eq(size, 720UL * 1024);
    const char *conf =
        test_text_file("a.conf", TEXT("[autoexec]\nimgmount a \"%s\" -t floppy\na:\ndir /w\n"
                                      "cegshow read.me\nexit\n",
                                      DOS_PROGRAM("cegdac.img")));
    const test_result *result = HEADLESS("--conf", conf);
    const char *const parts[] = {"CEGPROBE.COM", "CEGDEMO.COM", "READ.ME", "not an Edsun"};
    for (size_t i = 0; i < COUNT(parts); i++) {
        ASSERT_CONTAINS(result->out, parts[i]);
    }
}

/* How many pixels of a row of the band differ from the patch at `left` below it. The patterns
 * repeat within 64 pixels. */
static int differences(image screen, int left) {
    int count = 0;
    for (int x = left + 64; x < left + 192; x++) {
        count += *image_at(screen, x, 170) != *image_at(screen, x, 320);
    }
    return count;
}

static const struct {
    oracle_rival rival;
    int border;
} screens[] = {
    {RIVAL_A_IS_OLD, 224},          {RIVAL_RULE_3_SHOWS_NEW, 224},
    {RIVAL_NO_LOOK_AHEAD, 224},     {RIVAL_RULE_6_NOT_REVERSED, 224},
    {RIVAL_RULE_4_SHIFTS, 224},     {RIVAL_A_IS_OLD, 0},
    {RIVAL_RULE_3_SHOWS_NEW, 0},    {RIVAL_NO_LOOK_AHEAD, 0},
    {RIVAL_RULE_6_NOT_REVERSED, 0}, {RIVAL_RULE_4_SHIFTS, 0},
    {RIVAL_LOAD_SHOWS_COLOUR, 0},   {RIVAL_LOAD_AT_LINE_END, 0},
    {RIVAL_FIRST_CLOCK, 0},         {RIVAL_NO_BORDER, 3},
    {RIVAL_BASIC_SHOWS_FIRST, 0},   {RIVAL_REPEATS_DO_NOT_COUNT, 0},
    {RIVAL_BLANKING_CLEARS, 8},     {RIVAL_ROUND_TO_NEAREST, 0},
};

/* To a.ceg. An export in mode 10 has only the sampled words, so those go by way of mode 9. */
static void export_words(const char *capture, bool replicated) {
    const char *path = test_path("a.ceg");
    test_assert_ended(
        TEST_RUN(CEGTOOL, "export", capture, "-o", replicated ? test_path("a.png") : path), 0, "");
    if (replicated) {
        test_assert_ended(TEST_RUN(CEGTOOL, "export", test_path("a.png"), "--mode=9", "-o", path),
                          0, "");
        size_t size = 0;
        uint8_t *file = test_read_file(path, &size);
        file[AT_MODE] = 10;
        test_write_file(path, file, size);
    }
}

/* The patches are drawn in plain colours, from the rules as docs/reference/probe.md reads them. */
TEST_EACH(each_band_is_plainly_a_in_the_model_and_b_for_its_rival, COUNT(screens)) {
    const char *capture = test_path("a.cegcap");
    const image screen = SCREENSHOT("--machine", "vgaonly", "--frames", "120", "--capture", capture,
                                    "CEGPROBE", TEXT("%d", _i + 1));
    ck_assert_int_eq(screen.height, 480);
    ck_assert_int_eq(differences(screen, 0), 0);
    ck_assert_int_ge(differences(screen, 384), 128 / 6);

    export_words(capture, screens[_i].rival == RIVAL_FIRST_CLOCK);
    image_assert_equal(edsun_shown(test_path("a.ceg"), 1, screens[_i].border, RIVAL_NONE), screen);
    const image rival = edsun_shown(test_path("a.ceg"), 1, screens[_i].border, screens[_i].rival);
    ck_assert_int_eq(differences(rival, 384), 0);
    ck_assert_int_ge(differences(rival, 0), 128 / 6);
}

TEST(without_the_chip_there_is_a_log_and_no_screens) {
    ck_assert_int_eq(chdir(test_path(".")), 0);
    ASSERT_CONTAINS(HEADLESS("--chip", "ibm-vga", "CEGPROBE")->out, "This card has no CEG/DAC");
    ck_assert_int_eq(access("CEGPROBE.BUS", R_OK), 0);
    ASSERT_CONTAINS(HEADLESS("CEGPROBE", "19")->out, "Usage: CEGPROBE");
}
