/* The patched DOSBox on its own, with a dosbox.conf. */
#include "commands.h"

#include <unistd.h>

static const char *ports_under(const char *section) {
    const char *conf = TEXT(
        "%s\n[autoexec]\nmount c .\nc:\nPORTS > PORTS.TXT\nexit\n[mixer]\nnosound=true\n", section);
    ck_assert_int_eq(chdir(test_path(".")), 0);
    ck_assert_int_eq(symlink(DOS_PROGRAM("PORTS.COM"), "PORTS.COM"), 0);
    setenv("SDL_VIDEODRIVER", "dummy", 1);
    setenv("SDL_AUDIODRIVER", "dummy", 1);
    test_text_file("my.conf", conf);
    test_assert_ended(TEST_RUN(BUILD_ROOT "/host/dosbox/cegdac-dosbox", "-conf", "my.conf"), 0, "");
    return test_read_file("PORTS.TXT", NULL);
}

TEST(the_section_names_the_plugin_the_chip_and_the_options) {
    const char *answers =
        ports_under("[dac]\nplugin=" PLUGIN_PATH "\nchip=adv7148\noptions=bits=8 key=lenient");
    ASSERT_CONTAINS(answers, "entry: C1 82 3F");
    ASSERT_CONTAINS(answers, "mask after the key: 0F");
}

TEST(without_it_dosbox_has_its_own_dac) {
    const char *answers = ports_under("");
    ASSERT_CONTAINS(answers, "entry: 01 02 3F");
    ASSERT_CONTAINS(answers, "mask after the key: FF");
}
