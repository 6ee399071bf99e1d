/* An installation, and the Debian package. */
#include "install.h"

#define INSTALL "sh \"$source/scripts/install.sh\" "

TEST(it_can_be_staged_moved_and_removed) {
    shell("mkdir -p stage/opt/bin; echo mine >stage/opt/bin/other\n" INSTALL
          "\"$build\" /opt stage; mv stage/opt 'moved here'");
    assert_runs_the_demo("moved here/bin");
    ck_assert_str_eq(shell(INSTALL "--remove '/moved here' . >&2; find 'moved here' ! -type d"),
                     "moved here/bin/other\n");
    test_assert_ended(TEST_RUN("sh", "-c", INSTALL "--remove '/moved here' ."), 1, "not installed");
}

TEST(a_moved_installation_builds_and_runs_a_drawing_program) {
    shell(INSTALL
          "\"$build\" /opt stage; mv stage/opt 'moved here'; PATH=\"$PWD/moved here/bin:$PATH\"\n"
          "cegcc 'moved here/share/cegdac/examples/draw/clock.c' -o CLOCK.COM\n"
          "cegbox --headless --frames 60 --capture a.cegcap CLOCK.COM\n"
          "cegtool render a.cegcap -o a.png; cegtool info --json a.cegcap >info");
    const image clock = image_read("a.png");
    ck_assert_int_lt(image_count(clock, 0, 0, clock.width, clock.height, clock.pixels[0]),
                     clock.width * clock.height - 5000);
    ck_assert_str_ne(shell("jq .mode info"), "0\n");
}

TEST(nothing_stays_in_a_prefix_of_its_own) {
    ck_assert_str_eq(shell(INSTALL "\"$build\" \"$PWD/own\" >&2; " INSTALL
                                   "--remove \"$PWD/own\" >&2\n"
                                   "find own ! -type d"),
                     "");
}

TEST(the_package_has_everything_and_runs_the_demo) {
    const char *control = shell("sh \"$source/packaging/make-deb.sh\" \"$build\" .\n"
                                "dpkg-deb --extract cegdac_*.deb root\n"
                                "dpkg-deb --field cegdac_*.deb");
    ASSERT_CONTAINS(control, "libsdl2-ttf");
    shell("cd root/usr\n"
          "ls bin/cegbench bin/cegview lib/libcegdac.so lib/pkgconfig/cegdac.pc \\\n"
          "  include/cegdac/core.h include/cegdac/plugin.h share/cegdac/sample.cegcap \\\n"
          "  share/cegdac/dos/CEGPROBE.COM share/cegdac/COPYING.DOSBox share/man/man1/cegbox.1.gz "
          "\\\n"
          "  share/mime/packages/cegdac.xml share/cegdac/docs/reference/dosbox.md\n"
          "test ! -e bin/dosbox\n"
          "desktop-file-validate share/applications/cegview.desktop\n"
          "! readelf -d bin/ceg[!c]* lib/cegdac/* | grep -F \"$build\"");
    assert_runs_the_demo("root/usr/bin");
}

static const char *const commands[] = {"dosbox/cegbox", "tool/cegtool", "viewer/cegview",
                                       "bench/cegbench", "../dos/kit/cegcc"};

/* cegview's page leaves the options for its input to cegtool's. */
TEST_EACH(a_man_page_is_well_formed_and_has_every_option, COUNT(commands)) {
    const char *name = strrchr(commands[_i], '/') + 1;
    shell(TEXT(
        "cd \"$source/packaging/man\"\n"
        "test -z \"$(groff -man -Tascii -ww -z %s.1 2>&1)\"\n"
        "for option in $(\"$build/host/%s\" --help | grep -o -e '--[a-z-]*'); do\n"
        "  cat %s.1 %s | tr -d '\\\\' | grep -q -w -e \"$option\" || ! echo \"$option\" || exit 1\n"
        "done",
        name, commands[_i], name, strcmp(name, "cegview") == 0 ? "cegtool.1" : ""));
}
