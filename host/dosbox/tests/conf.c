/* A user's own dosbox.conf, however it was saved, and with every option. */
#include "dos_screen.h"

#include <sys/stat.h>

#define ADV471_ANSWER "overlay: 21 22 23"

static const char *const texts[] = {
    "\xEF\xBB\xBF[dac]\r\nchip=adv471\r\n",
    "# mine\r[dac]\rchip=adv471\r",
    "[dac]\nchip = \"adv471\"",
    "[DAC]\r\n\tChip='adv471' # with overlays\r\n\x1A",
};

TEST_EACH(bytes_read_alike, COUNT(texts)) {
    ASSERT_CONTAINS(HEADLESS("--conf", test_text_file("conf", texts[_i]), "PORTS")->out,
                    ADV471_ANSWER);
}

/* Either byte first, with the mark and without. The folder's name has an e acute. */
TEST_EACH(utf_16_reads_alike, 4) {
    ck_assert_int_eq(mkdir(test_path("caf\xC3\xA9"), 0700), 0);
    test_text_file("caf\xC3\xA9/GO.BAT", "@PORTS\r\n");
    const char *text = TEXT("[dac]\r\nchip=adv471\r\n[autoexec]\r\nmount e \"%s\"\r\ne:\r\nGO\r\n",
                            test_path("caf\xE9"));
    uint8_t bytes[2048] = {_i % 2 ? 0xFE : 0xFF, _i % 2 ? 0xFF : 0xFE};
    for (size_t i = 0; text[i]; i++) {
        bytes[2 + 2 * i + _i % 2] = text[i];
    }
    const size_t skipped = _i / 2 ? 2 : 0;
    test_write_file(test_path("conf"), bytes + skipped, 2 + 2 * strlen(text) - skipped);
    ASSERT_CONTAINS(HEADLESS("--conf", test_path("conf"))->out, ADV471_ANSWER);
}

TEST(it_may_come_through_a_pipe) {
    const char *script = "printf '[dac]\\nchip=adv471' | \"$0\" --headless --conf /dev/stdin PORTS";
    ASSERT_CONTAINS(TEST_RUN("sh", "-c", script, CEGBOX)->out, ADV471_ANSWER);
}

TEST(what_is_no_configuration_is_refused) {
    test_assert_ended(HEADLESS("--conf", test_path("."), "ARGS"), 1, "Is a directory");
    test_assert_ended(HEADLESS("--conf", SAMPLE_CAPTURE, "ARGS"), 1, "not text");
}

TEST(the_options_work_on_what_its_autoexec_starts) {
    const char *conf = test_text_file("conf", "[autoexec]\nMODE15\n");
    const char *capture = test_path("run.cegcap");
    const image expected = dos_screen(15, (dos_video){"svga_s3", "13", 320, 200, false});
    image_assert_equal(SCREENSHOT(ONCE_DRAWN, "--conf", conf, "--capture", capture), expected);
    image_assert_equal(RENDER(capture), expected);
    const test_result *run = HEADLESS("--conf", conf, "--press", "60:Escape");
    test_assert_ended(run, 0, "");
}

TEST(a_headless_run_ends_with_its_autoexec) {
    const test_result *run = HEADLESS("--conf", test_text_file("conf", "[autoexec]\n@ARGS a\n"));
    test_assert_ended(run, 0, "");
    ASSERT_CONTAINS(run->out, "[a]\n");
}

TEST(an_autoexec_that_never_ends_is_named) {
    const char *conf = test_text_file("conf", "[autoexec]\npause\n");
    test_assert_ended(HEADLESS("--cycles", "500", "--frames", "5", "--conf", conf, "ARGS"), 1,
                      "does not end");
}

TEST(a_later_file_wins_and_each_autoexec_runs) {
    const char *first = test_text_file("a", "[dac]\nchip=adv7148\n[autoexec]\n@ARGS first");
    const char *second = test_text_file("b", "[dac]\nchip=adv471\n[autoexec]\n@PORTS\n");
    const test_result *run = HEADLESS("--conf", first, "--conf", second);
    ASSERT_CONTAINS(run->out, "[first]");
    ASSERT_CONTAINS(run->out, ADV471_ANSWER);
}

static const char *const mistakes[][2] = {
    {"stray=1", "needs a section"},
    {"[dosbox]", NULL},
    {"machine=svga_et400", "'svga_et400' is not a valid value for machine, so svga_s3 is used"},
    {"memsize=8MB", "so 8 is used"},
    {"cycles=3000", "It belongs under [cpu]"},
    {"; a comment", NULL},
    {"", NULL},
    {"[dac]", NULL},
    {"chpi=adv471", "[dac] has no setting 'chpi'"},
    {"chip adv471", "name=value"},
    {"overscan=flase", "true, false"},
    {"overscan=no", NULL},
    {"[cpu]", NULL},
    {"cycles=fast", "'fast' is not a valid value for cycles"},
    {"cycles=fixed lots", "'fixed lots' is not"},
    {"cycles=auto 5000 80% limit 9000", NULL},
    {"[sblaster]", NULL},
    {"sbbase=999", "so 220 is used"},
    {"[dca]", "there is no section '[dca]'"},
    {"sbtype=wrong", NULL},
};

TEST(each_mistake_has_a_warning_with_its_file_and_line) {
    char *text = TEXT("%s", "");
    for (size_t i = 0; i < COUNT(mistakes); i++) {
        sprintf(text + strlen(text), "%s\r\n", mistakes[i][0]);
    }
    const char *conf = test_text_file("my.conf", text);
    const test_result *run = HEADLESS("--conf", conf, "ARGS");
    test_assert_ended(run, 0, "");
    for (size_t i = 0; i < COUNT(mistakes); i++) {
        const char *warning = strstr(run->err, TEXT("warning: %s:%zu: ", conf, i + 1));
        ck_assert_msg(!warning == !mistakes[i][1], "line %zu: %.1500s", i + 1, run->err);
        if (warning) {
            ASSERT_CONTAINS(TEXT("%.*s", (int)strcspn(warning, "\n"), warning), mistakes[i][1]);
        }
    }
}

/* Each with its default, which takes the place of a bad value, unless a limit does. */
static const struct {
    const char *section, *name, *usual, *least, *most;
} numbers[] = {
    {"dosbox", "memsize", NULL, "1", "63"},      {"render", "frameskip", NULL, "0", "10"},
    {"cpu", "cycles", "fixed 20000", "1", NULL}, {"cpu", "cycleup", "10", "1", NULL},
    {"cpu", "cycledown", "20", "1", NULL},       {"sdl", "sensitivity", "100", "1", NULL},
    {"mixer", "rate", "44100", "1", NULL},       {"mixer", "blocksize", "1024", "1", NULL},
    {"mixer", "prebuffer", NULL, "0", "100"},    {"sblaster", "sbbase", "220", "1", NULL},
    {"sblaster", "irq", "7", "1", NULL},         {"sblaster", "dma", "1", "0", NULL},
    {"sblaster", "hdma", "5", "0", NULL},        {"sblaster", "oplrate", "44100", "1", NULL},
    {"gus", "gusrate", "44100", "1", NULL},      {"gus", "gusbase", "240", "1", NULL},
    {"gus", "gusirq", "5", "1", NULL},           {"gus", "gusdma", "3", "0", NULL},
    {"speaker", "pcrate", "44100", "1", NULL},   {"speaker", "tandyrate", "44100", "1", NULL},
};
static const char *const extremes[] = {"0", "-1", "2000000000", "99999999999999999999"};

TEST_EACH(no_number_stops_dosbox_and_each_bad_one_is_named, COUNT(extremes)) {
    char *text = TEXT("%s", "[gus]\ngus=true\n[speaker]\ntandy=on\n");
    for (size_t i = 0; i < COUNT(numbers); i++) {
        sprintf(text + strlen(text), "[%s]\n%s=%s\n", numbers[i].section, numbers[i].name,
                extremes[_i]);
    }
    sprintf(text + strlen(text), "[serial]\nserial1=dummy irq:%s\n", extremes[_i]);
    const test_result *run = HEADLESS("--conf", test_text_file("conf", text), "ARGS", "alive");
    test_assert_ended(run, 0, "");
    ASSERT_CONTAINS(run->out, "[alive]");
    for (size_t i = 0; i < COUNT(numbers); i++) {
        const char *used = numbers[i].usual ? numbers[i].usual
                           : _i < 2         ? numbers[i].least
                                            : numbers[i].most;
        const bool is_valid = strcmp(extremes[_i], numbers[i].least) == 0;
        const char *warning = TEXT("for %s, so %s is used", numbers[i].name, used);
        ck_assert_msg(!strstr(run->err, warning) == is_valid, "%s", warning);
    }
    ASSERT_CONTAINS(run->err, _i == 0 ? "'irq:' has a value that is not valid" : "1 more lines");
}

TEST(a_number_that_dosbox_does_not_list_but_can_use_is_kept) {
    const char *conf =
        test_text_file("conf", "[mixer]\nrate=96000\n[sblaster]\nirq=2\n[autoexec]\nset\n");
    const test_result *run = HEADLESS("--conf", conf);
    ck_assert_ptr_null(strstr(run->err, "not a valid"));
    ASSERT_CONTAINS(run->out, "A220 I2 D1");
}

TEST(the_config_command_has_the_same_limits) {
    const char *conf = test_text_file("conf", "[autoexec]\nconfig -set sblaster irq=99\nset\n");
    ASSERT_CONTAINS(HEADLESS("--conf", conf)->out, "A220 I7 D1");
}

TEST(the_file_that_dosbox_writes_has_no_mistake) {
    const char *conf = test_path("all.conf");
    HEADLESS("--conf", test_text_file("a", TEXT("[autoexec]\nconfig -writeconf \"%s\"\n", conf)));
    ASSERT_CONTAINS((char *)test_read_file(conf, NULL), "sbbase=220");
    ck_assert_ptr_null(strstr(HEADLESS("--conf", conf, "ARGS")->err, "all.conf:"));
}
