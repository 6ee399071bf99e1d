/* DOSBox in a real window, with its keys. */
#include "desktop.h"
#include "dos_screen.h"

#include <sys/wait.h>
#include <unistd.h>

static const dos_video mode_101h = {"svga_s3", "101", 640, 480, false};

static bool shows(image screen, image picture) {
    bool same = true;
    for (int y = 0; y < picture.height; y++) {
        same &= !memcmp(image_at(screen, 0, y), image_at(picture, 0, y), 4UL * picture.width);
    }
    return same;
}

/* DOSBox moves its window, or makes a new one, when the mode changes. */
static bool settles_on(image picture) {
    TEST_RUN("xdotool", "search", "--onlyvisible", "--name", "DOSBox", "windowmove", "0", "0",
             "windowfocus");
    return shows(desktop_look(), picture);
}

static bool has_logged(const char *text) {
    return strstr(test_read_file(test_path("window.log"), NULL), text) != NULL;
}

static void assert_ends_well(pid_t cegbox) {
    int status = -1;
    EVENTUALLY(waitpid(cegbox, &status, WNOHANG) == cegbox);
    ck_assert_int_eq(status, 0);
}

TEST(the_window_shows_the_pixels_through_sdl2_and_the_keys_capture_them) {
    const image expected = dos_screen(15, mode_101h);
    const pid_t cegbox = DESKTOP_OPEN("DOSBox", CEGBOX, "MODE15", "101");
    EVENTUALLY(settles_on(expected));
    const char *maps = TEXT("cat /proc/$(cut -d ' ' -f 1 /proc/%d/task/%d/children)/maps | "
                            "grep -c libSDL2-",
                            cegbox, cegbox);
    ck_assert_msg(TEST_RUN("sh", "-c", maps)->status == 0, "DOSBox is not running on SDL2");

    XDOTOOL("key", "ctrl+F2");
    EVENTUALLY(has_logged("dac_000.cegcap"));
    EVENTUALLY(TEST_RUN(CEGTOOL, "info", test_path("capture/dac_000.cegcap"))->status == 0);
    XDOTOOL("key", "ctrl+F3");
    EVENTUALLY(
        TEST_RUN(CEGTOOL, "info", "--frame", "5", test_path("capture/dac_001.cegcap"))->status ==
        0);
    XDOTOOL("key", "ctrl+F3");
    EVENTUALLY(has_logged("captured "));
    XDOTOOL("key", "ctrl+F9");
    assert_ends_well(cegbox);

    ASSERT_CONTAINS(TEST_RUN(CEGTOOL, "info", test_path("capture/dac_000.cegcap"))->out,
                    "frames      1\n");
    image_assert_equal(RENDER(test_path("capture/dac_000.cegcap")), expected);
    image_assert_equal(RENDER(test_path("capture/dac_001.cegcap")), expected);
}

TEST(a_key_advances_the_demo_and_escape_leaves_it) {
    const image third = SCREENSHOT("--frames", "200", "CEGDEMO", "3");
    const image fourth = SCREENSHOT("--frames", "200", "CEGDEMO", "4");
    const pid_t cegbox = DESKTOP_OPEN("DOSBox", CEGBOX, "CEGDEMO", "3");
    /* The title stands still. */
    EVENTUALLY(settles_on((image){640, 40, 8, third.pixels}));
    XDOTOOL("key", "space");
    EVENTUALLY(settles_on((image){640, 40, 8, fourth.pixels}));
    XDOTOOL("key", "Escape");
    assert_ends_well(cegbox);
}
