/* Whichever way DOSBox's source comes, its hash is checked. A file: URL stands in for upstream. */
#include "commands.h"

#include <unistd.h>

#define GENUINE BUILD_ROOT "/host/dosbox/dosbox-0.74-3.tar.gz"

static const test_result *fetch(const char *variable, const char *value) {
    unsetenv("DOSBOX_TARBALL");
    setenv(variable, value, 1);
    return TEST_RUN("sh", SOURCE_ROOT "/host/dosbox/fetch-dosbox.sh", test_path("got"));
}

TEST_EACH(the_genuine_source_is_taken, 2) {
    ck_assert_int_eq(symlink(GENUINE, test_path("source")), 0);
    test_assert_ended(_i ? fetch("DOSBOX_URL", TEXT("file://%s", test_path("source")))
                         : fetch("DOSBOX_TARBALL", GENUINE),
                      0, "");
    ck_assert_int_eq(TEST_RUN("cmp", GENUINE, test_path("got"))->status, 0);
}

TEST(any_other_is_refused) {
    const char *other = test_text_file("other", "not DOSBox");
    test_assert_ended(fetch("DOSBOX_TARBALL", other), 1, "is not the source of DOSBox 0.74-3");
    test_assert_ended(fetch("DOSBOX_TARBALL", test_path("none")), 1, "cannot read");
    test_assert_ended(fetch("DOSBOX_URL", TEXT("file://%s", other)), 1, "DOSBOX_TARBALL");
    ck_assert_int_ne(access(test_path("got"), F_OK), 0);
}
