/* Names and arguments reach the program as text, and each failure has its cause. */
#include "assemble.h"

#include <sys/stat.h>
#include <unistd.h>

/* A copy of ARGS.COM, which prints its command tail in brackets. */
static const char *copy_args(const char *name) {
    size_t size = 0;
    const void *bytes = test_read_file(DOS_PROGRAM("ARGS.COM"), &size);
    test_write_file(test_path(name), bytes, size);
    return test_path(name);
}

static void assert_prints(const test_result *run, const char *text) {
    test_assert_ended(run, 0, "");
    ck_assert_str_eq(run->out, text);
}

static const char *const names[][2] = {
    {"my games", "a long file name.com"},
    {"it's \"quoted\"", "o'k\".COM"},
    {"a;b & c|d", "semi;colon.com"},
    {"Café ñ 日本", "démo.Com"},
    {"back\\slash", "%PATH%.com"},
    {"two\nlines\nexit", "con.com"},
    {"-c", "-conf.com"},
    {"x", "dir.com"},
};

TEST_EACH(a_program_finds_itself_under_the_name_that_it_was_started_with, COUNT(names)) {
    test_text_file("a long file name, too.com", "x");
    ck_assert_int_eq(rename(assemble(CHECKS "findself.asm", ""), test_path(names[_i][1])), 0);
    assert_prints(HEADLESS(test_path(names[_i][1])), "found\n");
}

TEST_EACH(any_folder_and_any_name, COUNT(names)) {
    ck_assert_int_eq(mkdir(test_path(names[_i][0]), 0700), 0);
    assert_prints(HEADLESS(copy_args(TEXT("%s/%s", names[_i][0], names[_i][1])), "hello"),
                  "[hello]\n");
}

TEST(arguments_never_become_commands) {
    const char *program = copy_args("ARGS.COM");
    assert_prints(
        HEADLESS(program, ">OUT.TXT", "|dir", "a;b", "%PATH%", "-c", "--help", "é", "x y"),
        "[>OUT.TXT |dir a;b %PATH% -c --help é \"x y\"]\n");
    ck_assert_int_ne(access(test_path("OUT.TXT"), F_OK), 0);
}

TEST(a_file_with_a_long_name_is_passed_by_its_short_one) {
    const char *program = copy_args("ARGS.COM");
    ck_assert_int_eq(mkdir(test_path("3d"), 0700), 0);
    test_text_file("3d/Old Car.obj", "");
    test_text_file("alligator.obj", "");
    test_text_file("cow.obj", "");
    assert_prints(HEADLESS(program, "./alligator.obj", "3d/Old Car.obj", "cow.obj", "/cow.obj",
                           "no such file.obj", "3d"),
                  "[ALLIGA~1.OBJ 3D\\OLDCAR~1.OBJ cow.obj /cow.obj \"no such file.obj\" 3d]\n");
}

TEST(what_dos_cannot_carry_is_refused) {
    test_assert_ended(HEADLESS("ARGS", "one\nexit"), 1, "control character");
    test_assert_ended(HEADLESS("ARGS", "日本"), 1, "code page 437");
    test_assert_ended(HEADLESS("ARGS", "a \"b\""), 1, "spaces and quotes");
    test_assert_ended(HEADLESS("ARGS", TEXT("%0126d", 0)), 1, "126 characters");
    test_assert_ended(HEADLESS("ARGS", TEXT("%0125d", 0)), 0, "");
    test_assert_ended(HEADLESS(test_text_file("GO.BAT", "echo %1\r\n"), ">X"), 1, "batch file");
}

TEST(a_batch_file_runs_in_its_folder_with_its_arguments) {
    copy_args("tool.com");
    const char *batch =
        test_text_file("start the game.bat", "@echo off\r\ntool %2 %1\r\necho done>LOG.TXT\r\n");
    assert_prints(HEADLESS(batch, "one", "two"), "[two one]\n");
    ASSERT_CONTAINS((char *)test_read_file(test_path("LOG.TXT"), NULL), "done");
}

TEST(a_batch_file_finds_the_programs_that_come_with_cegbox) {
    assert_prints(HEADLESS(test_text_file("GO.BAT", "@ARGS found\r\n")), "[found]\n");
}

TEST(an_exe_runs_and_its_errorlevel_is_told) {
    /* A header of two paragraphs, then: mov ax, 4C07h; int 21h. */
    uint8_t exe[] = {'M', 'Z', 37, 0, 1, 0, 0,           0,           2,    0,    16,   0,
                     16,  0,   0,  0, 0, 1, [24] = 0x1C, [32] = 0xB8, 0x07, 0x4C, 0xCD, 0x21};
    test_write_file(test_path("seven.exe"), exe, sizeof exe);
    test_assert_ended(HEADLESS(test_path("seven.exe")), 0, "errorlevel 7");
    exe[11] = exe[13] = 0xF0;
    test_write_file(test_path("greedy.exe"), exe, sizeof exe);
    test_assert_ended(HEADLESS(test_path("greedy.exe")), 1, "more memory");
}

TEST(a_program_that_comes_back_with_a_dos_error_did_start) {
    /* It fails to open the file X, and jumps to its parent with the carry still set. */
    const uint8_t com[] = {0xB8, 0, 0x3D, 0xBA, 0x0C, 1, 0xCD, 0x21, 0xFF, 0x2E, 0x0A, 0, 'X', 0};
    test_write_file(test_path("astray.com"), com, sizeof com);
    test_assert_ended(HEADLESS(test_path("astray.com")), 0, "");
}

TEST(a_program_that_cannot_start) {
    static const char zeros[70000];
    test_write_file(test_path("big.com"), zeros, sizeof zeros);
    test_assert_ended(HEADLESS(test_path("big.com")), 1, "too big");
    test_assert_ended(HEADLESS(test_path("none.com")), 1, "No such file");
    test_assert_ended(HEADLESS(test_text_file("empty.exe", "")), 1, "empty");
    test_assert_ended(HEADLESS(test_text_file("read.me", "x")), 1, ".COM, .EXE and .BAT");
    ck_assert_int_eq(mkfifo(test_path("pipe.com"), 0600), 0);
    test_assert_ended(HEADLESS(test_path("pipe.com")), 1, "not a file");
}

TEST(a_plugin_or_a_dosbox_that_cannot_start) {
    test_assert_ended(HEADLESS("--chip", "adv9999", "ARGS"), 1, "no chip 'adv9999'");
    test_assert_ended(HEADLESS("--option", "bits=8", "ARGS"), 1, "no option 'bits'");
    test_assert_ended(HEADLESS("--conf", test_text_file("a", "[dac]\nplugin=no.so\n"), "ARGS"), 1,
                      "cannot load the plugin");
    test_assert_ended(HEADLESS("--conf", test_text_file("b", "[dosbox]\nmachine=ega\n"), "ARGS"), 1,
                      "only a VGA");
    test_assert_ended(HEADLESS("--conf", test_path("none"), "ARGS"), 1, "Check --conf");
    unsetenv("DISPLAY");
    unsetenv("WAYLAND_DISPLAY");
    unsetenv("SDL_VIDEODRIVER");
    test_assert_ended(TEST_RUN(CEGBOX, "ARGS"), 1, "no display");
    setenv("DISPLAY", test_path("no-server:0"), 1);
    test_assert_ended(TEST_RUN(CEGBOX, "ARGS"), 1, "cannot open the display");
    setenv("SDL_VIDEODRIVER", "no-such-driver", 1);
    test_assert_ended(TEST_RUN(CEGBOX, "ARGS"), 1, "SDL_VIDEODRIVER");
}

TEST(a_batch_file_sets_many_variables) {
    char *batch = TEXT("@echo off\r\n");
    for (int i = 0; i < 150; i++) {
        sprintf(batch + strlen(batch), "set V%d=value%d\r\n", i, i);
    }
    sprintf(batch + strlen(batch), "ARGS %%V0%% %%V149%%\r\n");
    assert_prints(HEADLESS(test_text_file("GO.BAT", batch)), "[value0 value149]\n");
}

TEST(a_folder_gives_a_prompt_in_it) {
    ck_assert_int_eq(mkdir(test_path("my games"), 0700), 0);
    test_text_file("my games/A.BAT", "@echo here\r\n");
    const test_result *run =
        HEADLESS("--press", "5:a", "--press", "9:Return", test_path("my games"));
    test_assert_ended(run, 0, "");
    ASSERT_CONTAINS(run->out, "C:\\>a\nhere\n");
    test_assert_ended(HEADLESS(test_path("my games"), "x"), 1, "takes no arguments");
}

TEST(cycles_max_runs) {
    assert_prints(HEADLESS("--cycles", "max", "ARGS", "fast"), "[fast]\n");
}

TEST(wrong_usage) {
    test_assert_ended(HEADLESS("--machine", "cga"), 2, "not a machine with a VGA");
    test_assert_ended(HEADLESS("--frames", "0"), 2, "--frames");
    test_assert_ended(HEADLESS("--option", "key=strict\n[autoexec]"), 2, "--option");
    test_assert_ended(HEADLESS("--no-plugin", "--capture", "x"), 2, "need the plugin");
    test_assert_ended(HEADLESS("--cycles", "fast"), 2, "or max");
    test_assert_ended(HEADLESS("--bogus"), 2, "--bogus");
}

TEST(an_output_never_replaces_the_program_and_a_bad_path_is_found_at_once) {
    const char *program = copy_args("ARGS.COM");
    test_assert_ended(HEADLESS("--capture", program, program), 1, "ARGS.COM");
    test_assert_ended(HEADLESS("--screenshot", program, program), 1, "ARGS.COM");
    assert_prints(HEADLESS(program), "[]\n");
    test_assert_ended(HEADLESS("--screenshot", test_path("no/a.png"), program), 1, "no/a.png");
    test_assert_ended(HEADLESS("--capture", test_path("no/a.cegcap"), program), 1, "no/a.cegcap");
}
