/* --boot, and reboots. */
#include "kept.h"

static const char *const ways[] = {"JUMP",   "POST",      "INT19", "PULSE", "OUTPUT_PORT",
                                   "PORT92", "PROTECTED", "KEYS",  "TRIPLE"};
#define CTRL_ALT_DEL "--press", "15:Ctrl+Alt+Delete", "--press", "40:Ctrl+Alt+Delete"

static const char *build(const char *source, const char *options) {
    return assemble(TEXT(DISK_PROGRAMS "%s", source), TEXT("-I " DISK_PROGRAMS " %s", options));
}

static void make_image(const char *name, const char *boot_sector, size_t size) {
    SHELL("cp '%s' %s; truncate -s %zu %s", boot_sector, name, size, name);
}

TEST_EACH(a_reboot_ends_the_run_with_a_message, COUNT(ways)) {
    const bool crash = strcmp(ways[_i], "TRIPLE") == 0;
    const char *program = build("reboot.asm", TEXT("-D%s", ways[_i]));
    test_assert_ended(strcmp(ways[_i], "KEYS") == 0 ? HEADLESS(CTRL_ALT_DEL, program)
                                                    : HEADLESS("--frames", "100", program),
                      crash, crash ? "triple fault" : "A reboot ends the run");
}

TEST_EACH(a_reset_goes_back_to_a_program_that_asks_for_it, 2) {
    assert_prints(HEADLESS(build("reboot.asm", _i ? "-DRESUME -DTRIPLE" : "-DRESUME -DPROTECTED")),
                  "5A\n");
}

TEST_EACH(under_boot_it_boots_again, COUNT(ways)) {
    enter_folder();
    make_image("a.img", build("reboot.asm", TEXT("-DBOOT -D%s", ways[_i])), 368640);
    assert_prints(strcmp(ways[_i], "KEYS") == 0
                      ? HEADLESS("--frames", "70", CTRL_ALT_DEL, "--boot", "a.img")
                      : HEADLESS("--frames", "40", "--boot", "a.img"),
                  "03 00\n");
}

TEST(the_copy_is_kept_and_the_original_never_changes) {
    enter_folder();
    make_image("hard.img", build("reboot.asm", "-DBOOT -DJUMP"), 4 << 20);
    SHELL("cp hard.img original; zip -q a.zip hard.img");
    assert_prints(HEADLESS("--frames", "40", "--boot", "hard.img"), "03 80\n");
    assert_prints(HEADLESS("--frames", "10", "--boot", "a.zip"), "04 80\n");
    SHELL("cmp hard.img original");
}

/* Head 1 of cylinder 1 begins after three tracks. */
static void make_marked(const char *name, size_t kilobytes, int sectors, const char *options) {
    make_image(name, build("sectors.asm", options), kilobytes << 10);
    SHELL("printf '\\%o' | dd of=%s bs=512 seek=%d conv=notrunc 2>&1", sectors, name, 3 * sectors);
}

TEST(the_bios_knows_each_disks_shape_and_sees_it_change) {
    enter_folder();
    make_marked("360.img", 360, 9, "");
    make_marked("dmf.img", 1680, 21, "");
    SHELL("truncate -s 4M hard.img");
    assert_prints(HEADLESS("--frames", "25", "--swap", "5", "--press", "6:a", "--swap", "15",
                           "--press", "16:a", "--boot", "360.img", "dmf.img", "hard.img"),
                  "02 06 00 00 09 02 06 00 00 15 02 06 06 80 00\n");
}

TEST(a_sector_that_the_host_refuses_is_a_controller_failure) {
    enter_folder();
    make_marked("a.img", 360, 9, "-DWRITE");
    assert_prints(HEADLESS("--frames", "5", "--boot", "a.img"), "02 06 00 00 09 00\n");
    const test_result *run = ON_A_FULL_DISK(8, "--frames", "5", "--boot", "a.img");
    test_assert_ended(run, 1, "disk.img: cannot write: File too large");
    ck_assert_str_eq(run->out, "02 06 00 00 09 20\n");
}

TEST(what_cannot_boot_is_named) {
    enter_folder();
    test_assert_ended(HEADLESS("--boot"), 2, "needs a disk image");
    test_assert_ended(HEADLESS("--boot", "none.img"), 1, "none.img: cannot read");
    test_assert_ended(HEADLESS("--boot", test_text_file("a.img", "text")), 1, "no raw image");
    test_assert_ended(HEADLESS("--boot", test_text_file("b.img", "IMD 1.18")), 1, "ImageDisk");
    test_assert_ended(HEADLESS("--boot", ZIP("a.zip", FILE_OF("A", "a"))), 1, "no disk image");
    make_image("c.img", test_text_file("int18", "\xCD\x18"), 368640);
    test_assert_ended(HEADLESS("--boot", "c.img"), 1, "no system that it can start");
    SHELL("truncate -s 4M blank.img");
    test_assert_ended(HEADLESS("--boot", "blank.img"), 1, "no system that it can start");
}
