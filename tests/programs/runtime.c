/* The DOS runtime, through the programs in dos/kit/tests. */
#include "kit.h"

static const char *const compilers[] = {"gcc", "clang"};

TEST_EACH(its_c_library_and_division_agree_with_the_hosts, COUNT(compilers)) {
    const char *source = "dos/kit/tests/c_library.c";
    test_assert_ended(
        TEST_RUN("cc", "-w", TEXT(SOURCE_ROOT "/%s", source), "-o", test_path("host")), 0, "");
    const char *script = "cd \"$0\" && ./host >expected && tr -d '\\r' <OUT | diff -a expected -";
    built(source, compilers[_i]);
    test_assert_ended(
        HEADLESS("--cycles=200000", "--frames=200", test_text_file("GO.BAT", "A>OUT\r\n")), 0, "");
    const test_result *compared = TEST_RUN("sh", "-c", script, test_path("."));
    ck_assert_str_eq(compared->out, "");
    ck_assert_int_eq(compared->status, 0);
}

/* It starts a second before midnight, when the BIOS's count of ticks goes back to zero. */
TEST_EACH(it_gives_arguments_files_memory_time_the_mouse_and_keys, COUNT(compilers)) {
    const test_result *run =
        HEADLESS("--date=1991-04-01T23:59:59", "--cycles=5000", "--frames=300", "--press=5:Shift+a",
                 "--press=15:Left", built("dos/kit/tests/services.c", compilers[_i]), "a", "b c");
    test_assert_ended(run, 0, "");
    ASSERT_CONTAINS(run->out, "time 1991-4-1 23:59, 1500 ms, steady 1\n"
                              "mouse 1 320 240 0\n"
                              "<a><b c>\n"
                              "file 7 6 [ne two]\n"
                              "found 2 7, then -1: there is no such file\n"
                              "memory far 0 1\n"
                              "keys 1 1 0\n");
    ck_assert_str_eq(test_read_file(test_path("A.TXT"), NULL), "One two");
}

/* How it ends, its errorlevel, and what it says. */
static const struct {
    const char *how;
    int level;
    const char *message;
} exits[] = {
    {"return", 0, ""},
    {"exit", 3, ""},
    {"fail", 1, "It failed with 2.\n"},
    {"divide", 255, "The program divided by zero"},
    {"trap", 255, "The program ran an instruction"},
    {"int0c", 255, "The program used a pointer"},
    {"int0d", 255, "The program used a pointer"},
    {"stack", 255, "The program's stack overflowed"},
    {"dos", 4, ""},
    {"int20", 0, ""},
    {"int23", 130, ""},
    {"loop", 130, ""},
};

TEST(every_exit_leaves_the_ceg_mode_and_restores_the_screen) {
    built("dos/kit/tests/exits.c", "gcc");
    for (size_t i = 0; i < COUNT(exits); i++) {
        const int level = exits[i].level;
        const char *command =
            TEXT("A %s\r\nif errorlevel %d %s echo right level", exits[i].how, level,
                 level < 255 ? TEXT("if not errorlevel %d", level + 1) : "");
        const test_result *run = HEADLESS("--press=20:x", "--press=30:Ctrl+c", "--frames=200",
                                          watched_batch("echo earlier text", command));
        ASSERT_CONTAINS(run->out, TEXT("earlier text\n%s", exits[i].message));
        ASSERT_CONTAINS(run->out, "right level");
        assert_state_is_kept();
        remove(test_path("AFTER"));
    }
}

static const struct {
    const char *machine;
    const char *number;
    int width;
} modes[] = {{"vgaonly", "12", 640},      {"vgaonly", "FF", 320},   {"svga_s3", "101", 640},
             {"svga_et4000", "37", 1024}, {"svga_s3", "104", 1024}, {"svga_et3000", "37", 1024}};

TEST(a_write_may_start_and_end_at_any_column_and_is_clipped) {
    const char *program = built("dos/kit/tests/stripes.c", "gcc");
    for (size_t i = 0; i < COUNT(modes); i++) {
        const image screen = SCREENSHOT("--machine", modes[i].machine, "--cycles=100000",
                                        "--frames=20", program, modes[i].number);
        const int scale = screen.width / modes[i].width;
        const image expected = image_new(screen.width, screen.height);
        for (int at = 0; at < screen.width * screen.height; at++) {
            const int y = at / screen.width / scale;
            const int along = at % screen.width / scale - (y * y % (modes[i].width + 60) - 30);
            const int red = 4 * (along >= 0 && along < y % 41 ? along % 16 : 5);
            expected.pixels[at] = (red << 2 | red >> 4) << 16;
        }
        image_assert_equal(screen, expected);
    }
}

TEST_EACH(it_gives_keys_that_are_down_a_tone_and_serial_interrupts, COUNT(compilers)) {
    const test_result *run = HEADLESS("--cycles=3000", "--frames=300", "--press=20:Left+w",
                                      built("dos/kit/tests/game.c", compilers[_i]));
    test_assert_ended(run, 0, "");
    ASSERT_CONTAINS(run->out, "together 1, other 0, typed 1\n"
                              "tapped 1 0, held 1 1 0, false shift 0\n"
                              "tone 3 3 0, stopped 0\n"
                              "irq 1\n");
}

/* Two pages fit if twice the picture is within the card's memory, and a VGA has 64 KiB a plane. */
static const struct {
    const char *machine;
    const char *number;
    int pages;
} paged[] = {
    {"vgaonly", "13", 1},       {"vgaonly", "12", 1},     {"vgaonly", "FF", 2},
    {"vgaonly", "0D", 2},       {"svga_s3", "101", 2},    {"svga_s3", "104", 2},
    {"svga_s3", "107", 1},      {"svga_et4000", "2E", 2}, {"svga_et4000", "38", 1},
    {"svga_et3000", "2E", 1},   {"svga_et3000", "29", 2}, {"svga_paradise", "5E", 2},
    {"svga_paradise", "5F", 1},
};

/* PAGES shows a green page, with red in its corners, and then fills the next with blue. */
TEST(a_page_is_shown_while_the_other_is_drawn_if_the_card_has_the_memory) {
    const char *program = built("dos/kit/tests/pages.c", "gcc");
    for (size_t i = 0; i < COUNT(paged); i++) {
        const image screen = SCREENSHOT("--machine", paged[i].machine, "--cycles=200000",
                                        "--frames=25", program, paged[i].number);
        const int last = screen.width * screen.height - 1;
        const bool two = paged[i].pages == 2;
        ck_assert_msg(screen.pixels[0] == (two ? 0xFF0000 : 0x0000FF) &&
                          screen.pixels[last] == screen.pixels[0] &&
                          screen.pixels[last / 2 + 9] == (two ? 0x00FF00 : 0x0000FF),
                      "%s, mode %s: %06X", paged[i].machine, paged[i].number, screen.pixels[0]);
    }
}
