/* The zip's commands under Wine. CEGBOX and the others stand for them here. */
#include "desktop.h"
#include "dos_screen.h"

#include <signal.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#define OUR_CEGBOX (BUILD_ROOT "/host/dosbox/cegbox")
#define OUR_CEGTOOL (BUILD_ROOT "/host/tool/cegtool")

static const dos_video mode_13h = {"svga_s3", "13", 320, 200, false};

static const char *in_zip(const char *name) {
    return TEXT("%s/%s", getenv("CEGDAC_TEST_ZIP"), name);
}

static void copy(const char *from, const char *name) {
    size_t size = 0;
    const void *bytes = test_read_file(from, &size);
    test_write_file(test_path(name), bytes, size);
}

TEST(the_zip_has_everything_and_needs_only_windows) {
    static const char *const files[] = {
        "lib/cegdac/cegdac-plugin.dll",  "include/cegdac/plugin.h", "docs/reference/dosbox.md",
        "share/cegdac/dos/CEGPROBE.COM", "licences/DOSBox.txt",     "licences/libsdl2.txt"};
    for (size_t i = 0; i < COUNT(files); i++) {
        ck_assert_msg(access(in_zip(files[i]), R_OK) == 0, "it lacks %s", files[i]);
    }
    const char *script = "find \"$0\" -name '*.exe' -o -name '*.dll' | while read -r file; do "
                         "x86_64-w64-mingw32-objdump -p \"$file\"; done | grep 'DLL Name'";
    const char *imports = TEST_RUN("sh", "-c", script, in_zip(""))->out;
    ASSERT_CONTAINS(imports, "KERNEL32.dll");
    ck_assert_msg(!strstr(imports, " lib") && !strstr(imports, "SDL"), "%.1500s", imports);
}

TEST(a_capture_from_either_system_replays_on_the_other) {
    const char *capture = test_path("a.cegcap");
    test_assert_ended(HEADLESS(ONCE_DRAWN, "--capture", capture, "MODE15", "13"), 0, "");
    image_assert_equal(
        picture_after(TEST_RUN(OUR_CEGTOOL, "render", capture, "-o", test_path("out.png"))),
        dos_screen(15, mode_13h));
    test_assert_ended(
        TEST_RUN(OUR_CEGBOX, "--headless", ONCE_DRAWN, "--capture", capture, "MODE11", "13"), 0,
        "");
    image_assert_equal(RENDER(capture), dos_screen(11, mode_13h));
}

TEST(names_may_have_spaces_and_any_unicode) {
    ck_assert_int_eq(mkdir(test_path("Ωμέγα 日本"), 0700), 0);
    copy(DOS_PROGRAM("ARGS.COM"), "Ωμέγα 日本/my 猫.com");
    ck_assert_int_eq(chdir(test_path(".")), 0);
    const test_result *run = HEADLESS("--capture", "снимок 1.cegcap", "--screenshot", "图 1.png",
                                      "Ωμέγα 日本\\my 猫.com", "é", "x y");
    test_assert_ended(run, 0, "");
    ck_assert_str_eq(run->out, "[é \"x y\"]\n");
    image_assert_equal(RENDER("снимок 1.cegcap"), image_read("图 1.png"));
    test_assert_ended(TRY_RENDER("无.ceg"), 1, "无.ceg: cannot read: No such file");
}

TEST(wildcards_expand_but_not_those_for_a_dos_program) {
    copy(DOS_PROGRAM("ARGS.COM"), "only.com");
    copy(SAMPLE_CAPTURE, "only.cegcap");
    ck_assert_int_eq(chdir(test_path(".")), 0);
    ASSERT_CONTAINS(TEST_RUN(CEGTOOL, "info", "*.cegcap")->out, "capture");
    ck_assert_str_eq(HEADLESS("o*.com", "*.cegcap")->out, "[*.cegcap]\n");
    ck_assert_str_eq(HEADLESS("ARGS", "*.cegcap")->out, "[*.cegcap]\n");
}

TEST(an_archive_runs_and_keeps_what_its_program_writes) {
    ck_assert_int_eq(chdir(test_path(".")), 0);
    ck_assert_int_eq(mkdir("Ωμέγα game", 0700), 0);
    /* The test's path makes it an archive that no earlier run has seen. */
    test_text_file(
        "Ωμέγα game/go.bat",
        TEXT("@rem %s\r\n@if exist SAVE echo again\r\n@echo x>SAVE\r\n", test_path(".")));
    copy(SOURCE_ROOT "/testdata/archives/small.zip", "a.zip");
    test_assert_ended(TEST_RUN("zip", "-r", "a.zip", "Ωμέγα game"), 0, "");
    test_assert_ended(HEADLESS("a.zip"), 0, "\\cegdac\\software\\a-");
    ck_assert_str_eq(HEADLESS("a.zip")->out, "again\n");
}

TEST(an_lzh_archive_unpacks_with_its_dates) {
    const test_result *run =
        HEADLESS("--press=5:d", "--press=12:i", "--press=19:r", "--press=26:Return",
                 (SOURCE_ROOT "/testdata/archives/small.lzh"));
    test_assert_ended(run, 0, "");
    ASSERT_CONTAINS(run->out, "1,500 01-04-1991");
}

TEST(an_output_replaces_its_file_whole_or_not_at_all) {
    const char *old = test_text_file("out.png", "old");
    test_assert_ended(TRY_RENDER(SAMPLE_CAPTURE, "--frame", "99999"), 1, "no frame");
    ck_assert_str_eq(test_read_file(old, NULL), "old");
    ck_assert_int_gt(RENDER(SAMPLE_CAPTURE).height, 0);
    ck_assert_str_eq(TEST_RUN("find", test_path("."), "-name", "*.tmp")->out, "");
}

TEST(the_recompiling_core_and_every_kernel_run) {
    const char *conf = test_text_file("conf", "[cpu]\r\ncore=dynamic\r\n");
    image_assert_equal(SCREENSHOT(ONCE_DRAWN, "--conf", conf, "MODE15"), dos_screen(15, mode_13h));
    const test_result *run = TEST_RUN(test_command("/cegbench"), "--frames", "1");
    test_assert_ended(run, 0, "");
    ASSERT_CONTAINS(run->out, "portable");
}

/* Wine ties a prefix to the display that it first had, so each of these starts it anew. */
static void start_desktop(void) {
    TEST_RUN("wineserver", "-k");
    TEST_RUN("wineserver", "-w");
    desktop_start(1280, 900);
    unsetenv("SDL_VIDEODRIVER");
}

static bool has_window(const char *title) {
    return TEST_RUN("xdotool", "search", "--onlyvisible", "--name", title)->status == 0;
}

static bool shows_somewhere(image screen, image picture) {
    for (int y = 0; y + picture.height <= screen.height; y++) {
        for (int x = 0; x + picture.width <= screen.width; x++) {
            int row = 0;
            while (row < picture.height &&
                   !memcmp(image_at(screen, x, y + row), image_at(picture, 0, row),
                           4UL * picture.width)) {
                row++;
            }
            if (row == picture.height) {
                return true;
            }
        }
    }
    return false;
}

TEST(dosbox_has_its_window_and_ends_with_cegbox) {
    start_desktop();
    const image expected = dos_screen(15, mode_13h);
    const char *conf = test_text_file("conf", "[sdl]\nwindowresolution=640x400\n");
    const pid_t cegbox =
        DESKTOP_OPEN("DOSBox", CEGBOX, "--square-pixels", "--conf", conf, "MODE15");
    EVENTUALLY(shows_somewhere(screen, expected));
    kill(cegbox, SIGKILL);
    EVENTUALLY(!has_window("DOSBox"));
}

TEST(the_viewer_has_its_window) {
    start_desktop();
    const pid_t cegview = DESKTOP_OPEN("sample.cegcap", CEGVIEW);
    EVENTUALLY(image_count(screen, 0, 0, 600, 400, 0) < 600 * 400 / 2);
    XDOTOOL("key", "q");
    int status = -1;
    EVENTUALLY(waitpid(cegview, &status, WNOHANG) == cegview);
    ck_assert_int_eq(status, 0);
}

/* START gives a program a console of its own, as a double click does. */
TEST(after_a_click_the_demo_runs_and_an_error_stays_in_a_box) {
    start_desktop();
    const char *cegbox = TEXT("Z:%s", in_zip("cegbox.exe"));
    DESKTOP_OPEN("CEGDEMO.*DOSBox", "wine", "start", cegbox);
    XDOTOOL("key", "Escape");
    EVENTUALLY(!has_window("DOSBox"));
    DESKTOP_OPEN("^cegbox$", "wine", "start", cegbox, "none.com");
    XDOTOOL("key", "Return");
    EVENTUALLY(!has_window("^cegbox$"));
}

/* With /wait, START stays as a scheduler does. The error must not wait in a box, or for a key. */
TEST(a_job_with_a_console_of_its_own_ends_by_itself) {
    start_desktop();
    for (int i = 0; i < 2; i++) {
        const char *program = TEXT("Z:%s", in_zip(i ? "cegbox.exe" : "cegtool.exe"));
        test_assert_ended(TEST_RUN("timeout", "120", "wine", "start", "/wait", program, "--bogus"),
                          2, "");
    }
}
