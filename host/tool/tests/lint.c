#include "commands.h"

static const test_result *lint(const char *script) {
    return TEST_RUN(CEGTOOL, "lint", test_text_file("a.bus", script));
}

static const struct {
    const char *script;
    const char *finding;
} faults[] = {
    {SCRIPT_START("0f") "line 1\nline 1 1 c4 bf 1 2 3 4 1",
     "a.bus:11: frame 0, line 1, column 3: A palette load follows pixels of two kinds"},
    {SCRIPT_START("0f") "line 1\nretrace\nclocks 2\nline 1 1 1 bf 1 2",
     "frame 1, line 0, column 6: A palette load runs off the line"},
    {SCRIPT_START("0b") "line 1 1 7 0 0 0 0 0 0", "column 2: A palette load runs off the line"},
    {SCRIPT_START("0d") "line 1\nout 3c6 0f\nline 1\nline 1\nretrace\nline 1",
     "frame 0, line 1, column 0: An 8-bit CEG mode is displaying with a pixel mask other"},
    {SCRIPT_START("07") "line 1", "a.bus:7: frame 0, line 0, column 0: The key asked for a CEG"},
    {"chip adv7141\nline 0\nout 3c7 de\nout 3c9 43 45 47\nout 3c7 de\nin 3c6\nline 0",
     "a.bus:6: frame 0, line 1, column 0: The key was broken off"},
    {"chip adv7151\nline 0\nline 0", "The ADV7151 is dark"},
    {"chip adv7151\nout 3c7 09\nline 0\nline 0\nretrace\nline 0",
     "a.bus:3: frame 0, line 0, column 0: The ADV7151 is displaying with CR27:26 other than 00"},
    {"chip adv7151\nout 3c7 09\nout 3c8 6\nout 3c6 0c\nline 0\nout 3c7 19\nline 0\nline 0",
     "a.bus:7: frame 0, line 1, column 0: The ADV7151 is displaying with MR14:13 other than 01"},
};

TEST_EACH(each_fault_is_given_once_with_its_place, COUNT(faults)) {
    const test_result *result = lint(faults[_i].script);
    ck_assert_int_eq(result->status, 1);
    ASSERT_CONTAINS(result->out, faults[_i].finding);
    ck_assert_str_eq(strchr(result->out, '\n'), "\n");
    ck_assert_str_eq(result->err, "");
}

TEST(what_is_allowed_passes_in_silence) {
    const test_result *result =
        lint(SCRIPT_START("0f") "line 1 1 bf 1 2 3 4 1 c1 c2 bf 1 2 3 4\n" SCRIPT_START(
            "09") "out 3c6 0f\nline 1 8 7");
    ck_assert_int_eq(result->status, 0);
    ck_assert_str_eq(result->out, "");
}

TEST(a_fault_that_stays_from_frame_to_frame_is_counted) {
    const test_result *result =
        lint(SCRIPT_START("0f") "line 1 1 bf\nretrace\nline 1 1 bf\nretrace\nline 1 1 bf");
    ck_assert_str_eq(strchr(result->out, '\n'), "\n");
    test_assert_ended(result, 1, "2 more are as in the frame before");
}
