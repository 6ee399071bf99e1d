/* 'cegtool port' on DOSBox as it is, and on DOSBox with each fault put in on purpose. */
#include "dos_screen.h"

static const test_result *check(const char *machine, const char *frames) {
    const char *capture = test_path("port.cegcap");
    test_assert_ended(
        HEADLESS("--machine", machine, "--frames", frames, "--capture", capture, "CEGPORT"), 0, "");
    unsetenv("CEGDAC_PLUGIN");
    return TEST_RUN(CEGTOOL, "port", capture);
}

TEST_EACH(our_own_card_falls_into_no_trap, 5) {
    const test_result *result = check(dos_machines[_i], "1000");
    test_assert_ended(result, 0, "");
    /* Only the S3 has a high-colour mode. */
    ASSERT_CONTAINS(result->out, _i == 1 ? "into: 0. Avoided: 17." : "into: 0. Avoided: 16.");
}

static const char *const faults[] = {
    "six-bits", "word-out",   "hidden", "state",      "skipped",    "double-scan",
    "clocks",   "chunks",     "lazy",   "attributes", "mask",       "border",
    "period",   "screen-off", "bit-5",  "old-mode",   "high-colour"};

TEST_EACH(each_fault_is_named_and_no_other, COUNT(faults)) {
    setenv("CEGDAC_PLUGIN", BUILD_ROOT "/host/lib/port/tests/faulty-host.so", 1);
    setenv("FAULT", faults[_i], 1);
    const test_result *result = check("svga_s3", "1000");
    test_assert_ended(result, 1, "");
    ASSERT_CONTAINS(result->out, TEXT("TRAP      %s ", faults[_i]));
    ASSERT_CONTAINS(result->out, "fallen into: 1.");
    ASSERT_CONTAINS((char *)test_read_file(SOURCE_ROOT "/docs/reference/porting.md", NULL),
                    TEXT("| `%s` |", faults[_i]));
}

TEST(a_capture_without_the_whole_program_passes_nothing) {
    test_assert_ended(TEST_RUN(CEGTOOL, "port", SAMPLE_CAPTURE), 1, "CEGPORT is not in it");
    test_assert_ended(check("svga_s3", "60"), 1, "ends before CEGPORT does");
}
