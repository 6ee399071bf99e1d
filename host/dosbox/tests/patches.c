/* The series of patches goes to a git tree and back unchanged. */
#include "commands.h"

#define DOSBOX SOURCE_ROOT "/host/dosbox"

TEST(the_tree_gives_the_same_series) {
    const char *script =
        "cp -r '" DOSBOX "/patches' \"$1/patches\"; export DOSBOX_PATCHES=$1/patches;"
        "sh '" DOSBOX "/patches.sh' tree \"$2\" \"$1/tree\"; rm \"$1\"/patches/*.patch;"
        "sh '" DOSBOX "/patches.sh' save \"$1/tree\";"
        "diff -r '" DOSBOX "/patches' \"$1/patches\" >&2";
    test_assert_ended(TEST_RUN("sh", "-ec", script, "sh", test_path("."),
                               (BUILD_ROOT "/host/dosbox/dosbox-0.74-3.tar.gz")),
                      0, "");
}
