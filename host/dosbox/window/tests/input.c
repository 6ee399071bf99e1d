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

/* X's key codes, and the codes of scan code set 1 in Microsoft's table of USB keys. */
static const char *const national_keys[][3] = {
    {"de", "94 108", "56 D6 E0 38 E0 B8"},
    {"br", "97 129 91", "73 F3 7E FE 53 D3"},
    {"jp", "49 97 132 100 101 102", "29 A9 73 F3 7D FD 79 F9 70 F0 7B FB"},
    {"kr", "130 131 107 133 134 135", "F2 F1 E0 37 E0 B7 E0 5B E0 DB E0 5C E0 DC E0 5D E0 DD"},
};

TEST_EACH(the_keys_of_national_keyboards_reach_the_port, COUNT(national_keys)) {
    use_layout(national_keys[_i][0]);
    const pid_t cegbox = OPEN(assemble(CHECKS "scancodes.asm", ""));
    EVENTUALLY(has_title("^CASE"));
    const char *command[MOST_WORDS] = {"xdotool", "key"};
    add_words(command, national_keys[_i][1]);
    test_assert_ended(test_run(command), 0, "");
    assert_typed(cegbox, TEXT("%s 01 81", national_keys[_i][2]));
}

TEST(a_brazilian_layout_types_its_slash_and_print_screen_types_nothing) {
    use_layout("br");
    const char *conf = test_text_file("conf", "[dos]\nkeyboardlayout=br\n");
    const pid_t cegbox = OPEN("--conf", conf, assemble(CHECKS "keys.asm", ""));
    EVENTUALLY(has_title("^CASE"));
    XDOTOOL("key", "97", "shift+97", "107", "129");
    assert_typed(cegbox, "732F 733F 7E2E 011B\n");
}

enum { LEFT_SHIFT = 2, SCROLL_LOCK = 0x10, NUM_LOCK = 0x20, CAPS_LOCK = 0x40, LEFT_BUTTON = 0x100 };

/* What state.asm last saw. */
static int dos_state(void) {
    size_t size = 0;
    const uint8_t *state = exists("STATE") ? test_read_file(test_path("STATE"), &size) : NULL;
    return size == 2 ? state[0] | state[1] << 8 : -1;
}

static pid_t open_state(void) {
    const pid_t cegbox = OPEN(SIZED("640x480", "autolock=false\n"), "--cycles", "3000",
                              assemble(CHECKS "state.asm", ""));
    EVENTUALLY(dos_state() == 0);
    XDOTOOL("mousemove", "100", "100", "keydown", "Shift_L", "mousedown", "1");
    EVENTUALLY(dos_state() == (LEFT_SHIFT | LEFT_BUTTON));
    return cegbox;
}

TEST(dos_follows_what_changed_while_another_window_had_the_focus) {
    const pid_t cegbox = open_state();
    XDOTOOL("mousemove", "1000", "800", "search", "--maxdepth", "0", "--name", "", "windowfocus");
    EVENTUALLY(dos_state() == 0);
    XDOTOOL("keyup", "Shift_L", "mouseup", "1", "key", "Caps_Lock", "Num_Lock");
    XDOTOOL("search", "--name", "DOSBox", "windowfocus");
    EVENTUALLY(dos_state() == (CAPS_LOCK | NUM_LOCK));
    XDOTOOL("key", "Caps_Lock");
    EVENTUALLY(dos_state() == NUM_LOCK);
    quit(cegbox);
}

TEST(dos_follows_what_changed_during_a_pause) {
    const pid_t cegbox = open_state();
    XDOTOOL("key", "alt+Pause");
    EVENTUALLY(has_title("paused"));
    XDOTOOL("keyup", "Shift_L", "mouseup", "1", "key", "Caps_Lock", "Scroll_Lock", "Pause");
    EVENTUALLY(dos_state() == (CAPS_LOCK | SCROLL_LOCK));
    XDOTOOL("key", "alt+Pause");
    EVENTUALLY(has_title("paused"));
    XDOTOOL("key", "Caps_Lock", "keydown", "Shift_L", "mousedown", "1", "key", "Pause");
    EVENTUALLY(dos_state() == (SCROLL_LOCK | LEFT_SHIFT | LEFT_BUTTON));
    quit(cegbox);
}

TEST(a_key_advances_the_demo_and_escape_leaves_it) {
    const image third = SCREENSHOT("--frames", "200", "CEGDEMO", "3");
    const image fourth = SCREENSHOT("--frames", "200", "CEGDEMO", "4");
    const pid_t cegbox = OPEN(SIZED("640x480", ""), "CEGDEMO", "3");
    /* A scene's title, in the top 40 rows, stands still. */
    ck_assert(!shows(third, (image){640, 40, 8, fourth.pixels}));
    EVENTUALLY(shows(screen, (image){640, 40, 8, third.pixels}));
    XDOTOOL("key", "space");
    EVENTUALLY(shows(screen, (image){640, 40, 8, fourth.pixels}));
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

/* Each gives the PC's A to Q and Space to Left, and has a command of its own on Ctrl+F2. */
#define SDL2_BINDS                                                                                 \
    "hand_shutdown \"key 66 mod1\" \nhand_reloadshad \"key 59 mod1\" \nkey_esc \"key 41\" \n"      \
    "key_a \"key 20\" \nkey_space \"key 80\" \nkey_b \"key 5\" \nmod_1 \"key 224\" \"key 228\" \n"
static const char *const foreign_files[] = {
    SDL2_BINDS,
    "[SDL1]\nkey_a \"key 98\" \n\n[SDL2]\nhand_mapper \"key 16 host\" \nhost \"key 69\" "
    "\n" SDL2_BINDS,
};

TEST_EACH(a_mapper_file_of_staging_or_dosbox_x_works_and_is_not_replaced, COUNT(foreign_files)) {
    test_text_file(MAPPER_FILE, foreign_files[_i]);
    const pid_t cegbox = open_keys();
    XDOTOOL("key", "q", "Left", "b", "ctrl+F2", "ctrl+F1", "s");
    EVENTUALLY(has_logged("it belongs to DOSBox-X or Staging"));
    XDOTOOL("key", "Escape");
    EVENTUALLY(exists("capture/dac_000.cegcap"));
    assert_typed(cegbox, "1E61 3920 3062 011B\n");
    ck_assert_str_eq(test_read_file(test_path(MAPPER_FILE), NULL), foreign_files[_i]);
    ck_assert_int_eq(has_logged("left out for hand_mapper."), _i == 1);
}

/* 27 is Esc in DOSBox's numbers, and X in SDL2's. */
TEST(a_short_mapper_file_keeps_the_numbers_of_dosbox) {
    test_text_file(MAPPER_FILE, "key_x \"key 27\"\nkey_esc \"key 96\"\n");
    const pid_t cegbox = open_keys();
    XDOTOOL("key", "Escape", "grave");
    assert_ends_well(cegbox);
    ck_assert(has_logged("2D78 011B\n"));
}

TEST(the_mapper_saves_under_a_russian_layout) {
    use_layout("ru");
    const pid_t cegbox = open_keys();
    XDOTOOL("key", "ctrl+F1", "39");
    EVENTUALLY(exists(MAPPER_FILE));
    XDOTOOL("key", "Escape");
    quit(cegbox);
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
    /* However slow the machine is, a DOSBox that runs has time for frames while another does. */
    test_assert_ended(HEADLESS("--frames", "30", "MODE13"), 0, "");
    ck_assert_int_eq(captured_frames(), frames);
    XDOTOOL("key", "alt+Pause", "ctrl+F12", "ctrl+F8", "keydown", "alt+F12");
    EVENTUALLY(captured_frames() > frames + 10);
    XDOTOOL("keyup", "alt+F12");
    EVENTUALLY(has_title("22000 cycles, frameskip 1"));
    quit(cegbox);
}

/* SDL drops a click that comes just as the window gets the focus, so this may take several. */
static bool click_captures(void) {
    XDOTOOL("click", "1");
    return has_title("Ctrl.F10 frees the mouse");
}

/* SDL may drop the first movement after a capture too. */
static bool movement_is_seen(void) {
    XDOTOOL("mousemove_relative", "--", "40", "-40");
    return has_logged("moved");
}

TEST(a_click_captures_the_mouse) {
    const pid_t cegbox = OPEN(assemble(CHECKS "mouse.asm", ""));
    EVENTUALLY(exists("READY"));
    XDOTOOL("mousemove", "300", "300");
    EVENTUALLY(click_captures());
    XDOTOOL("key", "ctrl+F10");
    EVENTUALLY(!has_title("frees the mouse"));
    XDOTOOL("key", "ctrl+F10");
    EVENTUALLY(has_title("frees the mouse"));
    XDOTOOL("mousedown", "1");
    EVENTUALLY(movement_is_seen());
    assert_ends_well(cegbox);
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
