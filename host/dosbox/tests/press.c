/* --press. The codes are those of IBM's keyboard and BIOS. */
#include "assemble.h"

TEST(keys_arrive_in_the_order_of_their_frames) {
    const test_result *run = HEADLESS(
        "--press", "90:Escape", "--press", "2:d", "--press", "2:D", "--press", "20:return",
        "--press", "30:F1", "--press", "40:Alt+x", "--press", "50:?", "--press", "60:Keypad +",
        "--press", "70:Up", "--press", "80:Left Shift+a", assemble(CHECKS "keys.asm", ""));
    test_assert_ended(run, 0, "");
    ck_assert_str_eq(run->out, "2064 2064 1C0D 3B00 2D00 353F 4E2B 48E0 1E41 011B\n");
}

TEST(each_goes_down_and_up) {
    const test_result *run = HEADLESS("--press", "3:Ctrl+c", "--press", "20:Escape",
                                      assemble(CHECKS "scancodes.asm", ""));
    ck_assert_str_eq(run->out, "1D 2E AE 9D 01 81\n");
}

TEST(none_comes_before_its_frame) {
    const char *program = assemble(CHECKS "keys.asm", "");
    ck_assert_str_eq(HEADLESS("--frames", "20", "--press", "18:a", "--press", "20:b", program)->out,
                     "1E61\n");
}

TEST(what_is_not_a_key_is_refused) {
    test_assert_ended(HEADLESS("--press", "d"), 2, "FRAME:KEY");
    test_assert_ended(HEADLESS("--press", "x:d"), 2, "FRAME:KEY");
    test_assert_ended(HEADLESS("--press", "1:"), 2, "no such key");
    test_assert_ended(HEADLESS("--press", "1:Mute"), 2, "no such key");
    test_assert_ended(HEADLESS("--press", "1:a+b+c+d+e"), 2, "up to 4");
}
