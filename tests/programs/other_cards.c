/* CEGPROBE, CEGSHOW and CEGDEMO on PCs that differ from DOSBox's: see testdata/dos/other-cards. */
#include "edsun_oracle.h"
#include "kit.h"

#include <unistd.h>

/* Runs that case, and then the command. */
static const char *batch(const char *name, const char *command) {
    assemble_as("CASE.COM", name, NULL, NULL);
    return watched_batch("CASE", command);
}

/* A.CEG: random colours and mixes in Advanced-8, on a black entry 0. */
static const char *random_picture(int width, int rows) {
    const size_t size = AT_WORDS + (size_t)width * rows;
    uint8_t *file = test_keep(calloc(1, size));
    memcpy(file, "\1\0Edsun CEG\1", sizeof "\1\0Edsun CEG\1");
    memcpy(file + AT_MODE, (uint8_t[]){13, width & 255, width >> 8, rows & 255, rows >> 8}, 5);
    uint64_t seed = 15;
    for (size_t i = AT_PALETTE + 3; i < size; i++) {
        file[i] = i < AT_WORDS ? test_random(&seed) : test_random(&seed) % 223;
    }
    test_write_file(test_path("A.CEG"), file, size);
    return test_path("A.CEG");
}

/* The picture has 640 x 400 pixels, and the screen `rows`. */
static const struct {
    const char *name;
    const char *machine;
    int rows;
    const char *switches;
} cases[] = {
    {"mono", "svga_s3", 400, ""},
    {"monobios", "svga_et4000", 400, ""},
    {"greys", "svga_s3", 400, ""},
    {"leftover", "svga_s3", 400, ""},
    {"rows50", "svga_s3", 400, ""},
    {"windowb", "svga_s3", 400, ""},
    {"tseng2f", "svga_et4000", 480, ""},
    {"vesalies", "svga_s3", 480, ""},
    {"oldvesa", "svga_paradise", 480, "/S"},
};
enum { CASES_OF_ANY_VGA = 5 };

TEST_EACH(cegshow_shows_the_picture_and_restores_the_pc, COUNT(cases)) {
    const char *file = random_picture(640, 400);
    const char *capture = test_path("a.cegcap");
    const char *command = TEXT("CEGSHOW %s A.CEG", cases[_i].switches);
    const test_result *run = HEADLESS("--machine", cases[_i].machine, "--capture", capture,
                                      "--press=45:Escape", batch(cases[_i].name, command));
    test_assert_ended(run, 0, "");
    ck_assert_ptr_null(strstr(run->out, "failed"));
    assert_state_is_kept();
    const image screen = RENDER(capture, "--frame", "40");
    ck_assert_int_eq(screen.height, cases[_i].rows);
    const int top = (screen.height - 400) / 2;
    image_assert_equal((image){screen.width, 400, 8, image_at(screen, 0, top)},
                       edsun_shown(file, 1, 0, RIVAL_NONE));
}

static const char *const demo_cases[][2] = {
    {"monobios", "svga_s3"}, {"greys", "vgaonly"}, {"windowb", "svga_s3"}};

TEST_EACH(cegdemo_looks_as_it_does_on_any_pc, COUNT(demo_cases)) {
    const char *machine = demo_cases[_i][1];
    image_assert_equal(
        SCREENSHOT("--machine", machine, "--frames=30", "--cycles=200000",
                   batch(demo_cases[_i][0], "CEGDEMO /P")),
        SCREENSHOT("--machine", machine, "--frames=30", "--cycles=200000", "CEGDEMO", "/P"));
}

TEST_EACH(cegprobe_logs_the_same_and_restores_the_pc, CASES_OF_ANY_VGA) {
    ck_assert_int_eq(chdir(test_path(".")), 0);
    test_assert_ended(HEADLESS("--cycles=3000", batch(cases[_i].name, "CEGPROBE /L")), 0, "");
    assert_state_is_kept();
    ASSERT_CONTAINS(TEST_RUN(CEGTOOL, "probe", "CEGPROBE.BUS")->out,
                    "Confirmed: 19. Contradicted: 0.");
}

static const char *const breakable[] = {"CEGPROBE 3", "CEGSHOW A.CEG", "CEGDEMO"};

TEST_EACH(ctrl_break_leaves_the_ceg_mode, COUNT(breakable)) {
    random_picture(640, 8);
    test_assert_ended(HEADLESS("--frames=300", batch("break", breakable[_i])), 0, "");
    assert_state_is_kept();
}

/* The DOS function that fails, the critical error's code, the command, and what it must say. */
static const char *const disk_errors[][4] = {
    {"3Ch", "0", "CEGPROBE /L", "not write-protected"},
    {"56h", "0", "CEGPROBE /L", "not write-protected"},
    {"3Dh", "2", "CEGPROBE 3", "The last answer is lost"},
    {"3Fh", "2", "CEGSHOW A.CEG", "A.CEG: the drive is not ready."},
    {"3Fh", "4", "CEGSHOW A.CEG", "A.CEG: the disk has a fault."},
};

TEST_EACH(a_failing_disk_is_reported_on_a_readable_screen, COUNT(disk_errors)) {
    const char *const *error = disk_errors[_i];
    assemble_as("CASE.COM", "baddisk", TEXT("-DFUNCTION=%s", error[0]),
                TEXT("-DCODE=%s", error[1]));
    random_picture(8, 8);
    const char *log = test_text_file(_i == 0 ? "OTHER" : "CEGPROBE.BUS", "answers");
    const test_result *run =
        HEADLESS("--cycles=3000", "--frames=400", "--press=9:a", watched_batch("CASE", error[2]));
    ASSERT_CONTAINS(run->out, error[3]);
    ASSERT_CONTAINS(run->out, "failed");
    assert_state_is_kept();
    ck_assert_str_eq(test_read_file(log, NULL), "answers");
}

/* Some cards' masks cannot be read. CEGPROBE is built here with an IN that makes it so. */
TEST_EACH(cegprobe_does_not_take_a_mask_that_is_stuck_for_the_chip, 2) {
    ck_assert_int_eq(chdir(test_path(".")), 0);
    test_text_file("stuck.inc", TEXT("%%macro in 2\nin %%1, %%2\ncmp dx, 3C6h\njne %%%%other\n"
                                     "mov al, %d\n%%%%other:\n%%endmacro\n",
                                     _i ? 0x0F : 0));
    test_assert_ended(TEST_RUN("nasm", "-Pstuck.inc", "-I", (SOURCE_ROOT "/dos/probe/"), "-oP.COM",
                               (SOURCE_ROOT "/dos/probe/cegprobe.asm")),
                      0, "");
    ASSERT_CONTAINS(HEADLESS("--cycles=3000", "--frames=300", "P.COM")->out, "has no CEG/DAC");
    ASSERT_CONTAINS((const char *)test_read_file("CEGPROBE.BUS", NULL), "chip ibm-vga");
}
