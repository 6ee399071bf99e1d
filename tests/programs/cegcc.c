/* The command cegcc. */
#include "kit.h"

#include <sys/stat.h>
#include <unistd.h>

static const char program[] = "#include <stdio.h>\nint main(void) { puts(\"hello\"); }\n";

static void in_a_folder_with_a_source(void) {
    ck_assert_int_eq(chdir(test_path(".")), 0);
    test_text_file("my first.c", program);
}

TEST(it_names_the_program_after_the_source_and_builds_it_again) {
    in_a_folder_with_a_source();
    test_assert_ended(TEST_RUN(CEGCC, "my first.c"), 0, "");
    ck_assert_str_eq(HEADLESS("MY FIRST.COM")->out, "hello\n");
    test_assert_ended(TEST_RUN(CEGCC, "my first.c", "-oplain"), 0, "");
    test_assert_ended(TEST_RUN(CEGCC, "my first.c", "--output=plain"), 0, "");
}

TEST(it_links_objects_and_lets_a_program_have_its_own_library_functions) {
    in_a_folder_with_a_source();
    test_text_file("a.c",
                   "#include <stdio.h>\n#include <string.h>\n"
                   "int main(int n, char **v) { printf(\"%d\\n\", strcasecmp(v[n - 1], *v)); }\n");
    test_text_file("b.c",
                   "int strcasecmp(const char *a, const char *b) { return SEVEN + (a == b); }\n");
    test_assert_ended(TEST_RUN(CEGCC, "-c", "-D", "SEVEN=7", "b.c"), 0, "");
    test_assert_ended(TEST_RUN("env", "CC=clang", CEGCC, "--verbose", "a.c", "b.o"), 0, "clang");
    ck_assert_str_eq(HEADLESS("A.COM", "x")->out, "7\n");
}

TEST_EACH(a_program_too_large_for_a_com_file_can_be_an_exe, 2) {
    in_a_folder_with_a_source();
    test_text_file("a.c",
                   "#include <stdio.h>\nvolatile char a[50000] = {[49999] = '!'};\n"
                   "int main(void) { __asm__(\".fill 50000, 1, 0x90\"); putchar(a[49999]); }");
    const char *compiler = _i ? "--compiler=clang" : "--compiler=gcc";
    test_assert_ended(TEST_RUN(CEGCC, compiler, "a.c"), 1, "too large for a .COM file");
    test_assert_ended(TEST_RUN(CEGCC, compiler, "a.c", "-o", "A.EXE"), 0, "");
    ck_assert_str_eq(HEADLESS("--frames=60", "A.EXE")->out, "!\n");
}

static const char *const precious[][2] = {
    {"my first.c", "input too"}, {"./my first.c", "input too"}, {"LINK.COM", "input too"},
    {"other.c", "source file"},  {"other.h", "source file"},    {"notes.txt", "not a program"},
};

TEST_EACH(it_never_replaces_a_source, COUNT(precious)) {
    in_a_folder_with_a_source();
    ck_assert_int_eq(symlink("my first.c", "LINK.COM"), 0);
    test_text_file(precious[_i][0], program);
    test_assert_ended(TEST_RUN(CEGCC, "my first.c", "-o", precious[_i][0]), 1, precious[_i][1]);
    test_assert_ended(TEST_RUN(CEGCC, "-o", precious[_i][0]), 2, "needs a source file");
    ck_assert_str_eq(test_read_file(precious[_i][0], NULL), program);
}

TEST_EACH(sources_and_headers_may_have_their_names_from_dos, 2) {
    in_a_folder_with_a_source();
    test_text_file("UTIL.H", "enum { SEVEN = 7 };\r\n");
    test_text_file("HELLO.C", "#include \"util.h\"\r\n"
                              "int main(void) { int new = SEVEN; return new; }\r\n");
    const char *compiler = _i ? "--compiler=clang" : "--compiler=gcc";
    const test_result *run = TEST_RUN(CEGCC, compiler, "HELLO.C");
    test_assert_ended(run, 0, "");
    ck_assert_str_eq(run->err, "");
    ck_assert_int_eq(access("HELLO.COM", F_OK), 0);
    ck_assert_str_eq(TEST_RUN(CEGCC, compiler, "-c", "HELLO.C")->err, "");
    test_text_file("OLD.C", "int main(void) {}\r\n\x1A");
    test_assert_ended(TEST_RUN(CEGCC, compiler, "OLD.C"), 1, "Ctrl+Z");
}

/* For a program, and for an object. */
TEST_EACH(the_output_follows_a_link_keeps_its_permissions_and_may_be_protected, 2) {
    in_a_folder_with_a_source();
    const char *real = _i ? "real.o" : "real.com";
    const char *option = _i ? "-c" : "-O2";
    test_text_file(real, "old");
    ck_assert_int_eq(symlink(real, "link"), 0);
    ck_assert_int_eq(chmod(real, 0444), 0);
    test_assert_ended(TEST_RUN(CEGCC, option, "my first.c", "-o", "link"), 1, "write-protected");
    ck_assert_str_eq(test_read_file(real, NULL), "old");

    ck_assert_int_eq(chmod(real, 0741), 0);
    test_assert_ended(TEST_RUN(CEGCC, option, "my first.c", "-o", "link"), 0, "");
    struct stat about;
    ck_assert(lstat("link", &about) == 0 && S_ISLNK(about.st_mode));
    ck_assert_int_eq(stat(real, &about), 0);
    ck_assert_int_eq(about.st_mode & 0777, 0741);
    ck_assert_int_gt(about.st_size, 100);
    ck_assert_str_eq(TEST_RUN("find", ".", "-name", "*.cegcc")->out, "");
}

TEST(standard_output_is_written_in_place) {
    in_a_folder_with_a_source();
    const char *script = "\"$0\" my*.c -o A.COM && echo first >log && \"$0\" my*.c -o - >>log && "
                         "\"$0\" my*.c -o /dev/stdout | cat >>log && "
                         "\"$0\" my*.c -o /dev/fd/3 3>>log && [ ! -e ./- ] && "
                         "echo first | cat - A.COM A.COM A.COM | cmp - log";
    test_assert_ended(TEST_RUN("sh", "-c", script, CEGCC), 0, "");
}

TEST(the_message_for_an_exe_that_is_too_large_speaks_of_an_exe) {
    const char *source =
        test_text_file("a.c", "volatile char a[70000]; int main(void) { return a[1]; }");
    test_assert_ended(TEST_RUN(CEGCC, source, "-o", test_path("A.EXE")), 1, "an .EXE program");
}

/* The source, the compiler, and what the error says. */
static const char *const mistakes[][3] = {
    {"volatile char a[70000]; int main(void) { return a[1]; }", "gcc", "variables are"},
    {"volatile char a[70000]; int main(void) { return a[1]; }", "clang", "variables are"},
    {"int main(void) { __asm__(\".fill 70000, 1, 0x90\"); }", "gcc", "its code is"},
    {"int main(void) { __asm__(\".fill 70000, 1, 0x90\"); }", "clang", "its code is"},
    {"int f(void) { return 1; }", "gcc", "no file has a function main"},
    {"int f(void) { return 1; }", "clang", "no file has a function main"},
    {"volatile int n; __attribute__((constructor)) void f(void) { n++; } int main(void) {}", "gcc",
     "no constructors"},
    {"#include <math.h>", "gcc", "cegdraw_sin"},
    {"int main(void) { return x; }", "gcc", "a.c:1:"},
    {"int main(void) {}", "no-such-compiler", "Install gcc"},
};

TEST_EACH(a_mistake_is_explained_and_the_old_program_stays, COUNT(mistakes)) {
    const char *old = test_text_file("A.COM", "old");
    const char *source = test_text_file("a.c", mistakes[_i][0]);
    test_assert_ended(TEST_RUN(CEGCC, "--compiler", mistakes[_i][1], source, "-o", old), 1,
                      mistakes[_i][2]);
    ck_assert_str_eq(test_read_file(old, NULL), "old");
}

TEST(wrong_usage_is_status_2) {
    in_a_folder_with_a_source();
    ASSERT_CONTAINS(TEST_RUN(CEGCC, "--help")->out, "Usage: cegcc");
    ck_assert_str_eq(TEST_RUN(CEGCC, "--version")->out, "cegcc (cegdac) " CEGDAC_RELEASE "\n");
    test_assert_ended(TEST_RUN(CEGCC), 2, "needs a source file");
    test_assert_ended(TEST_RUN(CEGCC, "my first.c", "-o"), 2, "-o needs a value");
    test_assert_ended(TEST_RUN(CEGCC, "my first.c", "--bogus"), 2, "--bogus");
    test_assert_ended(TEST_RUN(CEGCC, "my first.c", "--stack=big"), 2, "--stack needs");
    test_assert_ended(TEST_RUN(CEGCC, "none.c"), 1, "none.c: there is no such file");
    test_assert_ended(TEST_RUN(CEGCC, "my first.c", "-o", "none/A.COM"), 1,
                      "folder does not exist");
}
