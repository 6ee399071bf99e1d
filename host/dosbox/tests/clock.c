/* --date sets every clock, and makes a run repeat. */
#include "assemble.h"

#include <unistd.h>

static const char *clocks(const char *date, const char *ticks, const char *cycles) {
    const test_result *run =
        HEADLESS("--date", date, "--cycles", cycles, assemble(CHECKS "clocks.asm", ticks));
    test_assert_ended(run, 0, "");
    return test_keep(strdup(run->out));
}

/* 12:30 is 45,000 seconds, of 1,193,180 / 65,536 ticks each: a little over 0C805Bh. */
TEST(dos_the_cmos_and_the_bios_tell_the_date) {
    ASSERT_CONTAINS(clocks("1991-04-01T12:30:00", "-DTICKS=0", "20000"),
                    "07C7 0401 0C1E 00 91 04 01 12 30 00 000C 805C ");
    ASSERT_CONTAINS(clocks("1980-01-01", "-DTICKS=0", "20000"),
                    "07BC 0101 0000 00 80 01 01 00 00 00 0000 0000 ");
}

/* 45 ticks are two and a half seconds. */
TEST(they_run_on_over_midnight_into_a_leap_day) {
    ASSERT_CONTAINS(clocks("1992-02-28 23:59:59", "-DTICKS=45", "20000"),
                    "07C8 021D 0000 01 92 02 29 00 00 01 0000 ");
}

static const char *const speeds[] = {"20000", "max"};

TEST_EACH(a_run_repeats_in_any_zone, COUNT(speeds)) {
    const char *first = clocks("1991-04-01T12:30", "-DTICKS=3", speeds[_i]);
    sleep(1);
    setenv("TZ", "XXX-9", 1);
    ck_assert_str_eq(clocks("1991-04-01T12:30", "-DTICKS=3", speeds[_i]), first);
}

TEST(a_new_file_has_that_date) {
    const char *batch = test_text_file("GO.BAT", "@echo x>NEW.TXT\r\n@dir NEW.TXT\r\n");
    ASSERT_CONTAINS(HEADLESS("--date", "1991-04-01T12:30:00", batch)->out, "01-04-1991 12:30");
}

TEST(a_date_that_dos_cannot_hold_is_refused) {
    test_assert_ended(HEADLESS("--date", "1979-12-31"), 2, "1980 to 2099");
    test_assert_ended(HEADLESS("--date", "1991-02-29"), 2, "no such day");
    test_assert_ended(HEADLESS("--date", "1991-04-01T24:00"), 2, "no such day or time");
    test_assert_ended(HEADLESS("--date", "1991-04-01T12"), 2, "needs the form");
    test_assert_ended(HEADLESS("--date", "April"), 2, "needs the form");
}
