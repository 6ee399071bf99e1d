/* What installers expect of DOS's files. The answers are those that MS-DOS documents. */
#include "kept.h"

/* Packed as in a directory entry: 1990-02-03, 08:00:58. */
#define DATE "1443h, 401Dh"

static void assert_calls(const char *lines, const char *results) {
    assert_prints(HEADLESS("--date", "1992-06-15T10:00:00", dos_calls(lines)),
                  TEXT("%s\n", results));
}

TEST(a_date_that_is_set_outlasts_later_writes_and_the_run) {
    enter_folder();
    test_text_file("OLD.DAT", "x");
    assert_calls("DOS 3C00h, 0, 'NEW.DAT'\nSET_DATE " DATE "\nWRITE 5\nDOS 3E00h, 0\n"
                 "DOS 3D00h, 0, 'OLD.DAT'\nSET_DATE " DATE "\nmov bx, 99\nSET_DATE " DATE,
                 "ok ok 0005 ok ok ok E06");
    assert_calls("DATE_OF 'NEW.DAT'\nDATE_OF 'OLD.DAT'", "1443 401D 1443 401D");
    /* A write gives it the day's date again: 1992-06-15, 10:00. */
    assert_calls("DOS 3D01h, 0, 'NEW.DAT'\nWRITE 1\nDOS 3E00h, 0\nDATE_OF 'NEW.DAT'",
                 "ok 0001 ok 18CF 5000");
}

TEST(a_date_before_1980_is_the_first_that_dos_has) {
    enter_folder();
    SHELL("touch -t 197911300000 OLD.DAT");
    assert_calls("DATE_OF 'OLD.DAT'", "0021 0000");
}

TEST(attributes_last_and_follow_their_file) {
    enter_folder();
    assert_calls(
        "DOS 3900h, 0, 'D'\nDOS 3C00h, 2, 'D\\H'\nDOS 3C00h, 0, 'D\\S'\nDOS 4301h, 5, 'D\\S'\n"
        "DOS 4301h, 8, 'D\\S'\nDOS 4301h, 1, 'D\\NONE'\nDOS 4301h, 2, 'D'",
        "ok ok ok ok E05 E02 ok");
    assert_calls(
        "LIST 0, 'D\\*.*'\nLIST 2, 'D\\*.*'\nLIST 6, 'D\\*.*'\nLIST 10h, 'D'\nLIST 12h, 'D'",
        ";H=22 ;H=22 S=05 ;;D=12 ;");
    assert_calls("DOS 5600h, 0, 'D\\S', 'MOVED'\nLIST 6, 'MOVED'\nDOS 4100h, 0, 'D\\H'\n"
                 "DOS 3A00h, 0, 'D'\nDOS 3900h, 0, 'D'\nLIST 12h, 'D'",
                 "ok MOVED=05 ;ok ok ok D=10 ;");
}

TEST(a_read_only_file_is_only_read) {
    enter_folder();
    test_text_file("KEY.DAT", "key");
    const test_result *run = HEADLESS(
        dos_calls("DOS 4301h, 1, 'KEY.DAT'\nDOS 3D02h, 0, 'KEY.DAT'\nDOS 3C00h, 0, 'KEY.DAT'\n"
                  "DOS 4100h, 0, 'KEY.DAT'\nFCB 0Fh, 'KEY     DAT'\nFCB 15h, same\n"
                  "DOS 3D00h, 0, 'KEY.DAT'"));
    assert_prints(run, "ok E05 E05 E05 00 01 ok\n");
    ASSERT_CONTAINS(run->err, "KEY.DAT: DOS has it marked read-only");
    ck_assert_str_eq(test_read_file("KEY.DAT", NULL), "key");
    /* A write sets the archive attribute again. */
    assert_calls("DOS 4301h, 0, 'KEY.DAT'\nLIST 0, 'K*.*'\nDOS 3D01h, 0, 'KEY.DAT'\nWRITE 1\n"
                 "LIST 0, 'K*.*'",
                 "ok KEY.DAT=00 ;ok 0001 KEY.DAT=20 ;");
}

TEST(attributes_come_from_a_floppy) {
    enter_folder();
    dos_calls("LIST 6, '*.DAT'");
    SHELL("mformat -i a.img -C -f 360 ::; mcopy -i a.img T.COM ::; mcopy -i a.img T.COM ::KEY.DAT;"
          "mattrib -i a.img +r +h +s -a ::KEY.DAT");
    assert_prints(HEADLESS("a.img"), "KEY.DAT=07 ;\n");
}

TEST(a_name_may_have_a_space_inside) {
    enter_folder();
    test_text_file("ABCD.DAT", "other");
    SHELL("mkdir 'my game'");
    test_text_file("my game/a b.txt", "x");
    assert_calls("DOS 3C00h, 0, 'AB CD.DAT'\nFCB 0Fh, 'AB CD   DAT'\nLIST 0, 'AB*.*'\n"
                 "DOS 3D00h, 0, 'ABCD~1.DAT'",
                 "ok 00 ABCD.DAT=20 AB CD.DAT=20 ;ok");
    ck_assert_int_eq(access("AB CD.DAT", F_OK), 0);
    ck_assert_str_eq(test_read_file("ABCD.DAT", NULL), "other");
    test_text_file("OLDSAVE.DAT", "as DOSBox by itself names it");
    assert_calls("DOS 3D00h, 0, 'OLD SAVE.DAT'", "ok");
    assert_calls("LIST 10h, 'MY*'\nLIST 0, 'MYGAME~1\\*.*'\nLIST 0, 'MY GAME\\A B.TXT'",
                 "MYGAME~1=10 ;AB~1.TXT=20 ;A B.TXT=20 ;");
}

/* macOS stores U+00DC as a U and U+0308. In code page 437 it is 9Ah. */
TEST(a_folder_may_have_accents_as_macos_stores_them) {
    enter_folder();
    test_text_file("MENU\xCC\x88.DAT", "found");
    const char *batch = "@echo off\r\ntype MEN\x9A.DAT\r\necho saved>MEN\x9A.DAT";
    assert_prints(HEADLESS(test_text_file("GO.BAT", batch)), "found\n");
    ck_assert_str_eq(test_read_file("MENU\xCC\x88.DAT", NULL), "saved\r\n");
}

TEST(a_real_short_name_wins_over_a_generated_one) {
    enter_folder();
    for (int i = 0; i < 8; i++) {
        test_text_file(TEXT("long file %d.txt", i), "long");
        test_text_file(TEXT("LONGFI~%d.TXT", i + 1), TEXT("%d", i + 1));
    }
    test_text_file("case.txt", "lower");
    test_text_file("CASE.TXT", "U");
    const char *batch =
        "@echo off\r\nfor %%n in (1 2 3 4 5 6 7 8) do type LONGFI~%%n.TXT\r\ntype CASE.TXT\r\n"
        "for %%f in (LONGF*.*) do echo %%f>>LIST";
    assert_prints(HEADLESS(test_text_file("GO.BAT", batch)), "12345678U\n");
    SHELL("[ $(sort -u LIST | wc -l) = 16 ]");
}

TEST_EACH(a_search_finds_only_the_disks_own_label, 2) {
    static const char *const labels[][3] = {{"MOON 1", "MOON 1", "MOON 2"},
                                            {"DISK     01", "DISK.01", "DISK.02"}};
    enter_folder();
    dos_calls(TEXT("DOS 4E00h, 8, '%s'\nDOS 4F00h, 0\nDOS 4E00h, 8, '%s'\nDOS 4E00h, 8, '*.*'",
                   labels[_i][1], labels[_i][2]));
    SHELL("mformat -i a.img -C -f 360 -v '%s' ::; mcopy -i a.img T.COM ::", labels[_i][0]);
    assert_prints(HEADLESS("a.img"), "ok E12 E12 ok\n");
}
