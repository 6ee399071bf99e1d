/* Keys, the mouse and joysticks, sent through X. The codes are those of IBM's BIOS. */
#include "window.h"

static pid_t open_keys(void) {
    const pid_t cegbox = OPEN(assemble(CHECKS "keys.asm", ""));
    EVENTUALLY(has_title("^CASE"));
    return cegbox;
}

static void assert_typed(pid_t cegbox, const char *codes) {
    XDOTOOL("key", "Escape");
    assert_ends_well(cegbox);
    ASSERT_CONTAINS((char *)test_read_file(test_path("window.log"), NULL), codes);
}

TEST(keys_reach_the_program) {
    const pid_t cegbox = open_keys();
    XDOTOOL("key", "a", "shift+z", "1", "F12", "Up", "KP_Enter", "alt+x", "backslash", "Delete");
    assert_typed(cegbox, "1E61 2C5A 0231 8600 48E0 E00D 2D00 2B5C 53E0 011B\n");
}

TEST(a_german_layout_has_z_for_y) {
    const char *conf = test_text_file("conf", "[dos]\nkeyboardlayout=gr\n");
    const pid_t cegbox = OPEN("--conf", conf, assemble(CHECKS "keys.asm", ""));
    EVENTUALLY(has_title("^CASE"));
    XDOTOOL("key", "y");
    assert_typed(cegbox, "7A 011B\n");
}

TEST(a_key_advances_the_demo_and_escape_leaves_it) {
    const image third = SCREENSHOT("--frames", "200", "CEGDEMO", "3");
    const image fourth = SCREENSHOT("--frames", "200", "CEGDEMO", "4");
    const pid_t cegbox = OPEN(SIZED("640x480", ""), "CEGDEMO", "3");
    /* The title stands still. */
    EVENTUALLY(shows(screen, (image){640, 40, 8, third.pixels}));
    XDOTOOL("key", "space");
    EVENTUALLY(*image_at(screen, 0, 0) == fourth.pixels[0] &&
               !shows(screen, (image){640, 40, 8, third.pixels}));
    XDOTOOL("key", "Escape");
    assert_ends_well(cegbox);
}

TEST(a_released_mapper_file_works_and_gets_the_keys_that_it_lacks) {
    /* It has Q for the PC's A, and no DAC keys. */
    test_text_file(MAPPER_FILE, test_read_file(SOURCE_ROOT "/testdata/formats/mapper.map", NULL));
    const pid_t cegbox = open_keys();
    XDOTOOL("key", "q", "a", "Left", "ctrl+F2");
    EVENTUALLY(exists("capture/dac_000.cegcap"));
    assert_typed(cegbox, "1E61 4BE0 011B\n");
}

TEST(our_keys_can_be_switched_off_or_rebound) {
    test_text_file(MAPPER_FILE, "\xEF\xBB\xBFhand_dacframe\r\nHAND_DACCAPTURE \"key 293\"\r\n"
                                "key_lshift \"key 304 hold\"\r\nkey_x \"mouse 1\"\r\n");
    const pid_t cegbox = open_keys();
    XDOTOOL("key", "ctrl+F2", "ctrl+F3", "F12", "Shift_L", "a", "Shift_L", "a");
    EVENTUALLY(has_title("capturing"));
    assert_typed(cegbox, "5F00 6000 1E41 1E61 011B\n");
    ck_assert(has_logged("'key_x \"mouse 1\"' is not a key"));
}

/* The panels have this colour behind their text. */
static bool is_covered(image screen) {
    return *image_at(screen, 950, 5) == 0x181C28;
}

TEST(the_mapper_changes_a_key_and_saves_it_with_those_of_other_machines) {
    test_text_file(MAPPER_FILE, "hand_hercpal \"key 292 mod2\"\n");
    const pid_t cegbox = open_keys();
    XDOTOOL("key", "ctrl+F1");
    EVENTUALLY(is_covered(screen));
    XDOTOOL("key", "Return", "alt+h", "s", "Escape");
    EVENTUALLY(!is_covered(screen));
    const char *saved = test_read_file(test_path(MAPPER_FILE), NULL);
    ASSERT_CONTAINS(saved, "hand_keylist \"key 104 mod2\"\n");
    ASSERT_CONTAINS(saved, "hand_hercpal \"key 292 mod2\"\n");
    ASSERT_CONTAINS(saved, "jhat_0_0_3 \"stick_0 hat 0 8\"\n");
    XDOTOOL("key", "alt+h");
    EVENTUALLY(is_covered(screen));
    XDOTOOL("key", "b", "Escape");
    EVENTUALLY(!is_covered(screen));
    XDOTOOL("key", "a");
    assert_typed(cegbox, "1E61 011B\n");
    ck_assert(!has_logged("3062"));
}

static long captured_frames(void) {
    const char *count = strstr(TEST_RUN(CEGTOOL, "info", test_path("run.cegcap"))->out, "frames ");
    return count ? strtol(count + 7, NULL, 10) : 0;
}

TEST(pause_stops_the_frames_and_the_speed_keys_work) {
    const pid_t cegbox = OPEN("--capture", "run.cegcap", "MODE13");
    EVENTUALLY(captured_frames() > 0);
    XDOTOOL("key", "alt+Pause");
    EVENTUALLY(has_title("paused"));
    const long frames = captured_frames();
    XDOTOOL("sleep", "0.3");
    ck_assert_int_eq(captured_frames(), frames);
    XDOTOOL("key", "alt+Pause", "ctrl+F12", "ctrl+F8", "keydown", "alt+F12");
    EVENTUALLY(captured_frames() > frames + 10);
    XDOTOOL("keyup", "alt+F12");
    EVENTUALLY(has_title("22000 cycles, frameskip 1"));
    quit(cegbox);
}

TEST(a_click_captures_the_mouse) {
    const pid_t cegbox = OPEN(assemble(CHECKS "mouse.asm", ""));
    EVENTUALLY(exists("READY"));
    XDOTOOL("mousemove", "300", "300", "sleep", "0.2", "click", "1");
    EVENTUALLY(has_title("Ctrl.F10 frees the mouse"));
    XDOTOOL("key", "ctrl+F10");
    EVENTUALLY(!has_title("frees the mouse"));
    XDOTOOL("key", "ctrl+F10");
    EVENTUALLY(has_title("frees the mouse"));
    XDOTOOL("mousemove_relative", "--", "40", "-40", "sleep", "0.1", "mousemove_relative", "--",
            "40", "-40", "mousedown", "1");
    assert_ends_well(cegbox);
    ck_assert(has_logged("moved"));
}

/* DOSBox's BIOS reads an axis from 1 to 255. */
TEST(a_joystick_reaches_the_game_port) {
    const char *program = assemble(CHECKS "stick.asm", "");
    setenv("LD_PRELOAD", BUILD_ROOT "/host/dosbox/window/tests/virtual-stick.so", 1);
    ck_assert_str_eq(HEADLESS(program)->out, "D0 FE 01\n");
}

static const char *const sticks[][2] = {{"2axis", "D0 01 80"}, {"ch", "D0 01 80"}};

TEST_EACH(keys_can_stand_for_a_joystick, COUNT(sticks)) {
    test_text_file(MAPPER_FILE, "jaxis_0_0- \"key 276\"\njbutton_0_1 \"key 32\"\n");
    const char *conf = test_text_file("conf", TEXT("[joystick]\njoysticktype=%s\n", sticks[_i][0]));
    const pid_t cegbox = OPEN("--conf", conf, assemble(CHECKS "stick.asm", ""));
    EVENTUALLY(has_title("^CASE"));
    XDOTOOL("keydown", "Left", "keydown", "space");
    assert_ends_well(cegbox);
    ck_assert(has_logged(sticks[_i][1]));
}
