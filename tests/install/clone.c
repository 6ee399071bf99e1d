/* What a newcomer does: clone, run, install. It builds DOSBox afresh, and so takes minutes. */
#include "install.h"

TEST(from_a_clone_to_an_installation_and_a_package_that_outlive_it) {
    /* The repository is made here, so that work which is not yet committed is tested too. */
    shell("mkdir origin\n"
          "tar -C \"$source\" -c --exclude=./build --exclude=./.git . | tar -C origin -x\n"
          "git -C origin init -q; git -C origin add -A\n"
          "git -C origin -c user.name=test -c user.email=test -c commit.gpgsign=false commit -qm "
          "all\n"
          "git clone -q \"file://$PWD/origin\" 'my checkout'");
    const char *said =
        shell("unset DISPLAY WAYLAND_DISPLAY MAKEFLAGS MESON_OPTIONS PREFIX DESTDIR\n"
              "export DOSBOX_TARBALL=\"$build/host/dosbox/dosbox-0.74-3.tar.gz\"\n"
              "make -C 'my checkout' run MESON_OPTIONS=-Dtests=disabled | tail -n 3\n"
              "make -C 'my checkout' install MESON_OPTIONS=-Dtests=disabled PREFIX=/usr "
              "DESTDIR=\"$PWD/root\"\n"
              "make -C 'my checkout' package MESON_OPTIONS=-Dtests=disabled\n"
              "dpkg-deb --extract 'my checkout'/build/cegdac_*.deb package");
    ASSERT_CONTAINS(said, "my checkout/build/cegdemo.png");
    ck_assert_int_eq(image_read("my checkout/build/cegdemo.png").height, 480);
    ck_assert_str_eq(shell("git -C 'my checkout' status --short; rm -rf 'my checkout' origin"), "");
    assert_runs_the_demo("root/usr/bin");
    assert_runs_the_demo("package/usr/bin");
}
