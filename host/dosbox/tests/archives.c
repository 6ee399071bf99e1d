/* cegbox ARCHIVE: what it runs, and where it keeps what that writes. */
#include "kept.h"
#include "system/system.h"

/* It says whether it has run before. */
#define GAME "@echo off\r\nif exist SAVE.DAT echo again\r\necho saved>SAVE.DAT\r\nARGS %0 %1\r\n"

TEST(the_only_program_runs_and_what_it_writes_is_kept) {
    enter_folder();
    const char *zip =
        ZIP("Old Game (1991).ZIP", FILE_OF("Old Game [1991]/game.bat", GAME),
            FILE_OF("Old Game [1991]/DOS4GW.EXE", "MZ"), FILE_OF("__MACOSX/._game.bat", "x"));
    test_assert_ended(TEST_RUN("cp", zip, "copy"), 0, "");
    const test_result *run = HEADLESS(zip);
    assert_prints(run, "[GAME.BAT]\n");
    const char *kept = folder_after(run, "are kept in ");
    ASSERT_CONTAINS(kept, test_path("data/cegdac/software/Old-Game-1991-"));
    ASSERT_CONTAINS((char *)test_read_file(TEXT("%s/OLD GAME [1991]/SAVE.DAT", kept), NULL),
                    "saved");
    assert_prints(HEADLESS("copy", "/fast"), "again\n[GAME.BAT /fast]\n");
    test_assert_ended(TEST_RUN("cmp", zip, "copy"), 0, "");
    assert_prints(HEADLESS(ZIP("Old Game (1991).ZIP", FILE_OF("game.bat", GAME))), "[GAME.BAT]\n");
}

TEST(several_programs_are_listed_and_one_may_be_named) {
    enter_folder();
    const char *zip = ZIP("a.zip", FILE_OF("top/go.bat", "@echo first"),
                          FILE_OF("top/set it up.bat", "@cd"), FILE_OF("top/more/go.bat", GAME));
    const test_result *run =
        HEADLESS("--press", "5:g", "--press", "9:o", "--press", "13:Return", zip);
    test_assert_ended(run, 0,
                      "  TOP/GO.BAT\ncegbox:   TOP/SET IT UP.BAT\ncegbox:   TOP/MORE/GO.BAT\n");
    ASSERT_CONTAINS(run->out,
                    "GO.BAT          SETITU~1.BAT    MORE\\GO.BAT\n\nC:\\TOP>go\nfirst\n");
    assert_prints(HEADLESS(zip, "Go"), "first\n");
    assert_prints(HEADLESS(zip, "more\\go.bat", "x"), "[GO.BAT x]\n");
    assert_prints(HEADLESS(zip, "ARGS", "ours"), "[ours]\n");
    test_assert_ended(HEADLESS(zip, "O.BAT"), 1, "no program 'O.BAT'");
}

TEST(prompt_gives_one_even_with_a_single_program) {
    enter_folder();
    ASSERT_CONTAINS(HEADLESS("--prompt", ZIP("a.zip", FILE_OF("GO.BAT", GAME)))->out,
                    "GO.BAT\n\nC:\\>");
}

TEST(names_in_code_page_437_reach_the_program_and_the_host) {
    enter_folder();
    const test_result *run = HEADLESS(
        ZIP("a.zip", FILE_OF("B\x9ARO/M\x9ALL.TXT", "found\r\n"),
            FILE_OF("B\x9ARO/GR\x9AN.BAT", "@type m\x81ll.txt >\x8EPFEL\r\n@type \x84pfel\r\n")));
    ck_assert_str_eq(run->out, "found\n");
    ck_assert_int_eq(access(TEXT("%s/BÜRO/ÄPFEL", folder_after(run, "are kept in ")), F_OK), 0);
}

TEST(a_floppy_is_drive_a_with_a_hard_disk_beside_it) {
    enter_folder();
    test_text_file("INSTALL.BAT", "@echo off\r\ncd\r\nmount\r\ncopy INSTALL.BAT C:\\\r\n");
    test_text_file("GAME.BAT", GAME);
    const char *script = "mformat -i disk1.img -C -f 360 -v GAMEDISK1 :: && mcopy -i disk1.img "
                         "*.BAT :: && cp disk1.img copy";
    test_assert_ended(TEST_RUN("sh", "-c", script), 0, "");
    assert_prints(HEADLESS("disk1.img", "GAME.BAT", "x"), "[GAME.BAT x]\n");
    assert_prints(HEADLESS("disk1.img", "GAME"), "again\n[GAME.BAT]\n");
    const test_result *run = HEADLESS("disk1.img", "INSTALL");
    ASSERT_CONTAINS(run->out, "A:\\\n");
    ASSERT_CONTAINS(run->out, "GAMEDISK1");
    ck_assert_int_eq(access(TEXT("%s/INSTALL.BAT", folder_after(run, "C: are kept in ")), F_OK), 0);
    ASSERT_CONTAINS(HEADLESS("disk1.img")->out, "A:\\>");
    test_assert_ended(TEST_RUN("cmp", "disk1.img", "copy"), 0, "");
    test_assert_ended(TEST_RUN("zip", "disks.zip", "disk1.img"), 0, "");
    assert_prints(HEADLESS("disks.zip", "GAME"), "again\n[GAME.BAT]\n");
}

TEST(a_refused_archive_leaves_nothing_and_is_never_an_output) {
    enter_folder();
    const zip_entry damaged = {.name = "b", .text = "long", .claimed_size = 1};
    test_assert_ended(HEADLESS(ZIP("a.zip", FILE_OF("GO.BAT", GAME), damaged)), 1, "damaged");
    ck_assert_str_eq(TEST_RUN("ls", "-A", "data/cegdac/software")->out, "");
    const char *zip = ZIP("b.cegcap", FILE_OF("GO.BAT", GAME));
    test_assert_ended(HEADLESS("--capture", zip, zip), 1, "that is an input");
    setenv("XDG_DATA_HOME", zip, 1);
    test_assert_ended(HEADLESS(zip), 1, "Set XDG_DATA_HOME");
}

TEST(installers_come_first_in_the_list) {
    enter_folder();
    const test_result *run = HEADLESS(
        ZIP("a.zip", FILE_OF("A.BAT", ""), FILE_OF("SETUP.BAT", ""), FILE_OF("INSTALL.BAT", "")));
    test_assert_ended(run, 0, "  INSTALL.BAT\ncegbox:   SETUP.BAT\ncegbox:   A.BAT\n");
    ASSERT_CONTAINS(run->out, "INSTALL.BAT     SETUP.BAT       A.BAT\n");
}

TEST(the_original_folder_wins_over_its_copies) {
    enter_folder();
    const char *kept = folder_after(HEADLESS(ZIP("Game.zip", FILE_OF("GO.BAT", GAME))), "kept in ");
    SHELL("cd data/cegdac/software; n=$(echo *); cp -r $n 0$n; cp -r $n backup-$n; cp -r $n zz$n");
    ck_assert_str_eq(folder_after(HEADLESS("Game.zip"), "kept in "), kept);
    SHELL("cp Game.zip Renamed.zip");
    const test_result *run = HEADLESS("Renamed.zip");
    ck_assert_str_eq(folder_after(run, "kept in "), kept);
    ASSERT_CONTAINS(run->err, "If that is a backup");
    SHELL("cd data/cegdac/software; cp -r Game-* Old-$(echo Game-* | cut -d - -f 2)");
    test_assert_ended(HEADLESS("Renamed.zip"), 1, "it is not clear which is meant");
}

TEST(what_a_killed_run_left_is_cleared_but_not_what_another_is_unpacking) {
    enter_folder();
    SHELL(
        "mkdir -p data/cegdac/software/X-0123456789abcdef.part1f/A data/cegdac/software/my.parts");
    FILE *lock = fopen("data/cegdac/software.lock", "a+b");
    ck_assert(system_lock(lock, SYSTEM_LOCK_SHARED));
    assert_prints(HEADLESS(ZIP("a.zip", FILE_OF("GO.BAT", "@echo x"))), "x\n");
    ASSERT_CONTAINS(TEST_RUN("ls", "data/cegdac/software")->out, ".part1f");
    fclose(lock);
    assert_prints(HEADLESS("a.zip"), "x\n");
    SHELL("cd data/cegdac/software; [ $(ls | wc -l) = 2 ]; [ -d my.parts ]");
}

/* Each version's archive is beside its folder, as the folder's name depends on it. */
TEST_EACH(a_kept_folder_of_each_version_opens, 2) {
    enter_folder();
    const char *sample = TEXT(SOURCE_ROOT "/testdata/formats/kept-folder-%d", _i + 1);
    SHELL("mkdir -p data/cegdac/software; cp -r '%s'/Game-* data/cegdac/software", sample);
    assert_prints(HEADLESS(TEXT("%s/Game.zip", sample)),
                  _i == 0 ? "saved\nA     SAVE.DAT\n" : "saved\nAHR   SAVE.DAT\n");
}
