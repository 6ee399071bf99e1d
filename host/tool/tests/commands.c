/* Usage, output files and reports. */
#include "commands.h"

#include <unistd.h>

#define CEGBENCH (BUILD_ROOT "/host/bench/cegbench")

static const char *three_frames(void) {
    return test_text_file("a.bus", SCRIPT_START("0d") "line 1\nretrace\nline 2\nretrace\n"
                                                      "line 3 4 3\nline 1");
}

TEST_EACH(help_version_and_wrong_options, 3) {
    const char *command = (const char *[]){CEGTOOL, CEGVIEW, CEGBENCH}[_i];
    const char *name = strrchr(command, '/') + 1;
    ASSERT_CONTAINS(TEST_RUN(command, "--help")->out, TEXT("Usage: %s", name));
    ASSERT_CONTAINS(TEST_RUN(command, "--version")->out, CEGDAC_RELEASE "\n");
    test_assert_ended(TEST_RUN(command, "--wrong"), 2, "--wrong");
}

TEST(wrong_usage_ends_with_2) {
    test_assert_ended(TEST_RUN(CEGTOOL), 2, "name a command");
    test_assert_ended(TEST_RUN(CEGTOOL, "draw", "a"), 2, "'draw' is not");
    test_assert_ended(TEST_RUN(CEGTOOL, "render", "a"), 2, "needs -o");
    test_assert_ended(TEST_RUN(CEGTOOL, "lint", "a", "b"), 2, "needs one file");
    test_assert_ended(TEST_RUN(CEGTOOL, "port", "a", "--json"), 2, "no option --json");
    test_assert_ended(TEST_RUN(CEGTOOL, "lint", "a", "--rules=some"), 2, "all or sure");
    test_assert_ended(TEST_RUN(CEGTOOL, "diff", "a"), 2, "needs two files");
    test_assert_ended(TRY_RENDER("a", "--split=50"), 2, "need --compare");
    test_assert_ended(TRY_RENDER("a", "--mode=7"), 2, "--mode needs");
    test_assert_ended(TRY_RENDER("a", "--frames=3-1"), 2, "--frames needs a range");
}

TEST(a_range_writes_numbered_files) {
    test_assert_ended(TRY_RENDER(three_frames(), "--frames", "1-"), 0, "");
    ck_assert_int_ne(access(test_path("out-0000.png"), F_OK), 0);
    const image second = image_read(test_path("out-0001.png"));
    const image third = image_read(test_path("out-0002.png"));
    ck_assert_int_eq(third.depth, 8);
    ASSERT_ROW(second, 0, 0x00FF00);
    ASSERT_ROW(third, 1, 0xFF0000, 0, 0);
}

TEST(progress_shows_on_a_terminal_alone) {
    ck_assert_str_eq(TRY_RENDER(three_frames(), "--frames", "all")->err, "");
    const char *command =
        TEXT("'%s' render '%s' --frames all -o '%s'", CEGTOOL, three_frames(), test_path("b.png"));
    ASSERT_CONTAINS(TEST_RUN("script", "-qec", command, "/dev/null")->out, "2 of 3 frames (66%)");
}

TEST(ten_bits_go_to_a_16_bit_png) {
    const image picture = RENDER(test_text_file(
        "a.bus", "chip adv7151\nout 3c7 0f\nout 3c8 1\nout 3c9 3ff 201 002\nline 0 1"));
    ck_assert_int_eq(picture.depth, 16);
    ASSERT_ROW(picture, 0, 0, 0x3FF << 20 | 0x201 << 10 | 2);
}

TEST(info_in_json_has_the_last_frame) {
    const char *json =
        test_text_file("a.json", TEST_RUN(CEGTOOL, "info", "--json", three_frames())->out);
    ck_assert_str_eq(
        TEST_RUN("jq", "-c", "[.format,.frames,.frame,.chip,.mode,.width,.height,.colours]", json)
            ->out,
        "[\"bus script\",3,2,\"adv7141\",13,3,2,4]\n");
}

TEST(events_of_a_range_name_their_frames) {
    const char *path =
        test_text_file("a.bus", "chip adv7141\nout 3c6 1\nline 0\nretrace\nline 0\nretrace\n"
                                "line 0\nout 3c6 2\nline 0\nretrace\nout 3c6 3\nline 0");
    ASSERT_CONTAINS(TEST_RUN(CEGTOOL, "events", path, "--frames=2-")->out,
                    "     2     0     -  out  3C6 02   mask = 02\n     3    -1");
    const char *json =
        test_text_file("a.json", TEST_RUN(CEGTOOL, "events", path, "--frames=0-2", "--json")->out);
    ck_assert_str_eq(TEST_RUN("jq", "-c", "map([.frame,.line,.value])", json)->out,
                     "[[0,-1,1],[2,0,2]]\n");
}

/* A run of mixes from red to blue. */
#define EDGE SCRIPT_START("0d") "clocks 2\nline 0\nline 1 1 3 d0 c0\n"

TEST(pixel_shows_the_registers_the_rule_and_its_evidence) {
    const char *path = test_text_file("a.bus", EDGE);
    const test_result *result = TEST_RUN(CEGTOOL, "pixel", path, "7,1");
    test_assert_ended(result, 0, "");
    ASSERT_CONTAINS(result->out, "Words        01 01 03 [D0] C0\nWord         D0 (208)\n"
                                 "Kind         mix\nRule         7: ");
    ASSERT_CONTAINS(result->out, "Evidence     [S] two sources\nA            00 00 FF\n"
                                 "B            FF 00 00\nMix          15/31 A + 16/31 B\n"
                                 "Mixed        84 00 7B\nAfter gamma  C0 00 BA\n");
    const char *json =
        test_text_file("a.json", TEST_RUN(CEGTOOL, "pixel", path, "6,1", "--json")->out);
    ck_assert_str_eq(TEST_RUN("jq", "-c", "[.word,.rule,.mix,.output,.findings]", json)->out,
                     "[208,7,16,[192,0,186],[]]\n");
}

TEST(pixel_refuses_a_place_outside_the_frame) {
    const char *path = test_text_file("a.bus", EDGE);
    test_assert_ended(TEST_RUN(CEGTOOL, "pixel", path, "2,0"), 1, "no column 2. Line 0 has 2");
    test_assert_ended(TEST_RUN(CEGTOOL, "pixel", path, "0,2"), 1, "no line 2. Frame 0 has 2");
    test_assert_ended(TEST_RUN(CEGTOOL, "pixel", path, "3"), 2, "a column and a line");
}

TEST(the_chip_and_its_options_can_be_replaced) {
    const char *path = test_text_file("a.bus", "chip adv7141\nout 3c8 0\nout 3c9 1 2 3\nline 0");
    const image picture = RENDER(path, "--chip", "adv478", "--option", "bits=8");
    ASSERT_ROW(picture, 0, 0x010203);
    test_assert_ended(TRY_RENDER(path, "--option", "bits=8"), 1, "has no option 'bits'");
}

TEST(the_input_is_never_the_output) {
    const char *path = three_frames();
    test_assert_ended(TEST_RUN(CEGTOOL, "render", path, "-o", path), 1, path);
    ASSERT_CONTAINS((char *)test_read_file(path, NULL), "chip adv7141");
    test_assert_ended(TEST_RUN(CEGTOOL, "render", path, "-o", test_path("no/a.png")), 1,
                      "No such file");
}

TEST(the_benchmark_has_a_row_for_each_workload_and_kernel) {
    static const char *const workloads[] = {"plain", "flat",   "lines",     "dense",
                                            "photo", "basic8", "advanced4", "loads"};
    const test_result *result = TEST_RUN(CEGBENCH, "--tsv", "--frames", "1");
    ck_assert_int_eq(strncmp(result->out, "workload\tkernel\t", 16), 0);
    for (size_t i = 0; i < COUNT(workloads); i++) {
        char *rest = test_after(result->out, TEXT("\n%s\tportable\t", workloads[i]));
        ck_assert(strtod(rest, &rest) > 0 && *rest == '\t');
        ck_assert(strtod(rest, &rest) > 0 && *rest == '\n');
    }
}
