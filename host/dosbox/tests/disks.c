/* Sets of floppies, and --drive-c. */
#include "kept.h"

/* It stays on the first disk, and so has to ask for that again. */
#define INSTALL                                                                                    \
    "@echo off\r\nmd c:\\ceg\r\ncopy a:more.bat c:\\ceg >nul\r\ncall c:\\ceg\\more\r\necho "       \
    "installed\r\n"
#define MORE                                                                                       \
    ":ask\r\nif exist a:show.com goto copy\r\npause >nul\r\ngoto ask\r\n:copy\r\n"                 \
    "copy a:show.com c:\\ceg /v >nul\r\n"
/* The keys are early: each waits in the BIOS's buffer until it is asked for. */
#define TWO_SWAPS "--swap", "10", "--press", "12:Space", "--swap", "30", "--press", "32:Space"

static void make_set(void) {
    enter_folder();
    test_text_file("INSTALL.BAT", INSTALL);
    test_text_file("MORE.BAT", MORE);
    SHELL("for n in 1 2; do mformat -i disk$n.img -C -f 360 -v DISK$n ::; done;"
          "mcopy -i disk1.img INSTALL.BAT MORE.BAT ::; mcopy -i disk2.img '%s' ::SHOW.COM;"
          "cat disk1.img disk2.img >originals",
          DOS_PROGRAM("MODE15.COM"));
}

static const char *const machines[] = {"svga_s3", "svga_et3000", "svga_et4000", "svga_paradise",
                                       "svga_ati"};

TEST_EACH(a_set_installs_a_ceg_program_that_then_runs, COUNT(machines)) {
    make_set();
    const test_result *run =
        HEADLESS("--machine", machines[_i], TWO_SWAPS, "disk1.img", "disk2.img", "INSTALL");
    test_assert_ended(run, 0, "Drive A: has disk 2 of 2, disk2.img.");
    ASSERT_CONTAINS(run->out, "Put the disk with A:\\INSTALL.BAT back in.");
    ASSERT_CONTAINS(run->out, "installed\n");
    SHELL("cat disk1.img disk2.img | cmp - originals");
    /* tests/dosbox/pixels.c holds that program's own picture against the oracle. */
    const image installed = SCREENSHOT("--machine", machines[_i], "--frames", "30", "--capture",
                                       "a.cegcap", "disk1.img", "disk2.img", "C:SHOW");
    image_assert_equal(installed,
                       SCREENSHOT("--machine", machines[_i], "--frames", "30", "MODE15"));
    ASSERT_CONTAINS(TEST_RUN(CEGTOOL, "info", "a.cegcap")->out, "15");
}

TEST(drive_c_is_found_again_however_the_set_is_named) {
    make_set();
    test_assert_ended(HEADLESS(TWO_SWAPS, "disk1.img", "disk2.img", "INSTALL"), 0, "");
    SHELL("zip -q set.zip disk1.img disk2.img");
    const test_result *run = HEADLESS("set.zip");
    test_assert_ended(run, 0, "  C:CEG/SHOW.COM\ncegbox:   2:SHOW.COM\n");
    ASSERT_CONTAINS(run->out,
                    "INSTALL.BAT     MORE.BAT\nC:\\CEG\\MORE.BAT C:\\CEG\\SHOW.COM\n\nA:\\>");
    test_assert_ended(HEADLESS("disk2.img", "disk1.img"), 0, "  C:CEG/SHOW.COM\n");
}

TEST(a_zip_has_its_disks_in_natural_order_and_dos_sees_each_at_once) {
    enter_folder();
    dos_calls("%rep 4\nLIST 8, '*.*'\nLIST 0, '*.TXT'\nmov ah, 0\nint 16h\n%endrep");
    SHELL("for n in 10 2 1; do mformat -i \"Disk $n.img\" -C -f 360 -v L$n ::;"
          "mcopy -i \"Disk $n.img\" T.COM ::F$n.TXT; done; mcopy -i 'Disk 1.img' T.COM ::;"
          "echo >READ.ME; echo picture >Disk-3.img; zip -q a.zip *.img READ.ME");
    const test_result *run =
        HEADLESS("--swap", "5", "--press", "5:a", "--swap", "9", "--press", "9:a", "--swap", "13",
                 "--press", "13:a", "--press", "17:a", "a.zip");
    assert_prints(run,
                  "L1=08 ;F1.TXT=20 ;L2=08 ;F2.TXT=20 ;L10=08 ;F10.TXT=20 ;L1=08 ;F1.TXT=20 ;\n");
    ASSERT_CONTAINS(run->err, "left out of the set");
}

TEST(a_program_on_a_later_disk_gets_its_disk) {
    enter_folder();
    assert_prints(HEADLESS(ZIP("1.zip", FILE_OF("A.BAT", "")),
                           ZIP("2.zip", FILE_OF("SUB/B.BAT", "@cd")), "B"),
                  "A:\\SUB\n");
}

TEST(drive_c_is_the_users_folder) {
    make_set();
    SHELL("mkdir -p 'c/Long Name' cd");
    test_text_file("c/Long Name/WHERE.BAT", "@cd\r\n@if exist c:\\ceg\\show.com echo installed");
    test_text_file("cd/WHERE.BAT", "@cd\r\n@if exist c:\\ceg\\show.com echo installed");
    test_assert_ended(HEADLESS("--drive-c", "c", TWO_SWAPS, "disk1.img", "disk2.img", "INSTALL"), 0,
                      "");
    assert_prints(HEADLESS("--drive-c", "c/", "c/Long Name/WHERE.BAT"),
                  "C:\\LONGNA~1\ninstalled\n");
    assert_prints(HEADLESS("--drive-c", "c", "where"), "C:\\LONGNA~1\ninstalled\n");
    assert_prints(HEADLESS("--drive-c", "c", "disk1.img", "where"), "C:\\LONGNA~1\ninstalled\n");
    assert_prints(HEADLESS("--drive-c", "c", "cd/WHERE.BAT"), "D:\\\ninstalled\n");
    assert_prints(HEADLESS("--drive-c", "c", ZIP("a.zip", FILE_OF("GO.BAT", "@cd"))), "A:\\\n");
    ASSERT_CONTAINS(HEADLESS("--drive-c", "c")->out, "C:\\>");
}

TEST(the_variables_of_autoexec_bat_are_set_and_its_programs_do_not_run) {
    enter_folder();
    SHELL("mkdir -p c/TOOLS");
    test_text_file("c/TOOLS/TOOL.BAT", "@echo %PATH% %DSPADI% %COMSPEC% %LATE%.");
    test_text_file("c/GO.BAT", "@tool");
    test_text_file("c/AUTOEXEC.BAT", "@ECHO OFF\r\npath=C:\\DOS\r\n @PATH %PATH%;C:\\TOOLS\r\n"
                                     "set dspadi=ceg.exp\r\nSET COMSPEC=C:\\COMMAND.COM\r\n"
                                     "md RAN\r\n\x1A\r\nSET LATE=1\r\n");
    const test_result *run = HEADLESS("--drive-c", "c", "c/GO.BAT");
    assert_prints(run, "C:\\DOS;C:\\TOOLS;Z:\\ ceg.exp Z:\\COMMAND.COM .\n");
    ASSERT_CONTAINS(run->err, "only the variables of C:\\AUTOEXEC.BAT");
    ck_assert_int_ne(access("c/RAN", F_OK), 0);
}

TEST(mistakes_are_named) {
    make_set();
    test_assert_ended(HEADLESS("--drive-c", "none", "disk1.img"), 1, "Check --drive-c");
    test_assert_ended(HEADLESS("--drive-c", "disk1.img", "disk2.img"), 1, "needs a folder");
    test_assert_ended(HEADLESS("--swap", "5", "disk1.img"), 1, "--swap needs a set");
    test_assert_ended(HEADLESS("--swap", "soon", "disk1.img"), 2, "--swap");
    test_assert_ended(HEADLESS("disk1.img", "disk3.img"), 1, "disk3.img");
    test_assert_ended(HEADLESS("--screenshot", "disk2.img", "disk1.img", "disk2.img"), 1, "input");
}
