/* cegbox PLOT. CEGPLOT's own tests hold what it draws. */
#include "kept.h"

#define TRIANGLE "IN;SP1;PU0,0;PD4000,0,2000,3000,0,0;"

static const char *const names[] = {"My drawing (1990).HPGL", "con.plt", "\xE5\x9B\xB3.hp",
                                    "no extension"};

TEST_EACH(a_plot_is_shown_as_cegplot_shows_it, COUNT(names)) {
    enter_folder();
    test_text_file("A.PLT", TRIANGLE);
    test_text_file(names[_i], TRIANGLE);
    image_assert_equal(SCREENSHOT("--frames", "60", names[_i], "/W"),
                       SCREENSHOT("--frames", "60", "CEGPLOT", "A.PLT", "/W"));
}

TEST(the_whole_of_a_long_plot_is_read_and_what_is_skipped_is_named) {
    enter_folder();
    SHELL("{ yes '" TRIANGLE "' | head -n 500; echo 'QQ1;'; } >long.plt");
    const test_result *run = HEADLESS("long.plt");
    test_assert_ended(run, 0, "");
    ASSERT_CONTAINS(run->out, "QQ");
}

TEST(mistakes_are_named) {
    enter_folder();
    test_text_file("a.plt", TRIANGLE);
    const test_result *run = HEADLESS(test_text_file("letter.plt", "Dear Sir, no plot is here."));
    test_assert_ended(run, 1, "");
    ASSERT_CONTAINS(run->out, "LETTER.PLT");
    test_assert_ended(HEADLESS(test_text_file("empty.plt", "")), 1, "empty");
    test_assert_ended(HEADLESS("a.plt", "a.plt"), 1, "one plot at a time");
    test_assert_ended(HEADLESS("none.plt"), 1, "none.plt");
}
