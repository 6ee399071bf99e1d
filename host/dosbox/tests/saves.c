/* A save that the host refuses. A limit on the size of files stands in for a full disk. */
#include "kept.h"

#include <sys/stat.h>

/* The limit is 4 blocks, which is 800h bytes. */
static void assert_full(const char *lines, const char *results) {
    const test_result *run = ON_A_FULL_DISK(4, dos_calls(lines));
    test_assert_ended(run, 1, TEXT("%s: cannot write: File too large", test_path("SAVE.DAT")));
    ck_assert_str_eq(run->out, TEXT("%s\n", results));
}

TEST(a_write_gets_a_short_count) {
    enter_folder();
    assert_full("DOS 3C00h, 0, 'SAVE.DAT'\nWRITE 700h\nWRITE 300h\nWRITE 1\nDOS 3E00h, 0",
                "ok 0700 0100 0000 ok");
}

TEST(an_fcb_gets_disk_full_and_the_count_of_records) {
    enter_folder();
    assert_full("FCB 16h, 'SAVE    DAT'\nFCB 28h, same, 20\nmov ax, cx\ncall hex_ax\n"
                "FCB 15h, same\nFCB 22h, same\nmov byte [fcb + 33], 99\nFCB 28h, same, 0",
                "00 01 0010 01 01 01");
}

TEST(extending_a_file_fails) {
    enter_folder();
    assert_full("DOS 3C00h, 0, 'SAVE.DAT'\nSEEK 900h\nDOS 4000h, 0\nDOS 6800h, 0", "ok E05 ok");
}

static const char *const endings[] = {"DOS 3E00h, 0", "DOS 3E00h, 0\nDOS 4100h, 0, 'SAVE.DAT'",
                                      "mov al, 0FEh\nout 64h, al\njmp $"};

TEST_EACH(the_earlier_save_survives, COUNT(endings)) {
    enter_folder();
    const char *earlier = TEXT("%03000d", 7);
    test_text_file("SAVE.DAT", earlier);
    const char *program = dos_calls(TEXT("DOS 3C00h, 0, 'SAVE.DAT'\nWRITE 900h\n%s", endings[_i]));
    test_assert_ended(ON_A_FULL_DISK(4, program), 1, "the earlier one has been put back");
    ck_assert_str_eq(test_read_file("SAVE.DAT", NULL), earlier);
    SHELL("! ls -A | grep '^.dos'");
}

TEST(a_good_save_replaces_the_file_even_if_it_is_still_open_at_the_end) {
    enter_folder();
    SHELL("echo earlier >SAVE.DAT; chmod 640 SAVE.DAT; echo earlier >target; ln -s target LINK");
    assert_prints(HEADLESS("--frames", "5",
                           dos_calls("DOS 3C00h, 0, 'SAVE.DAT'\nWRITE 3\nDOS 3C00h, 0, 'LINK'\n"
                                     "WRITE 2\nLIST 6, '*.DAT'\njmp $")),
                  "ok 0003 ok 0002 SAVE.DAT=20 ;\n");
    struct stat status;
    ck_assert(stat("SAVE.DAT", &status) == 0 && status.st_size == 3 &&
              (status.st_mode & 0777) == 0640);
    ck_assert(stat("target", &status) == 0 && status.st_size == 2);
    SHELL("[ -L LINK ]; ! ls -A | grep '^.dos'");
}

TEST(copy_says_that_it_failed) {
    enter_folder();
    test_text_file("BIG", TEXT("%03000d", 0));
    const test_result *run = ON_A_FULL_DISK(4, test_text_file("GO.BAT", "@copy BIG NEW"));
    test_assert_ended(run, 1, "NEW: cannot write");
    ASSERT_CONTAINS(run->out, "no room for it.\n   0 File(s)");
}

TEST(a_mounted_image_reports_the_hosts_failure_and_its_own_end) {
    enter_folder();
    dos_calls("DOS 3C00h, 0, 'A:NEW'\nWRITE 300h");
    test_text_file("GO.BAT", "@imgmount a a.img -t floppy >nul\r\n@T");
    SHELL("mformat -i a.img -C -f 360 ::");
    const test_result *run = ON_A_FULL_DISK(12, "GO.BAT");
    test_assert_ended(run, 1, "a.img: cannot write: File too large");
    ck_assert_str_eq(run->out, "ok 0000\n");
    /* A 360K disk has 354 clusters of 1 KiB. */
    SHELL("mformat -i a.img -C -f 360 ::; yes | head -c 362496 >ALL; mcopy -i a.img ALL ::");
    assert_prints(HEADLESS("GO.BAT"), "ok 0000\n");
    SHELL("mcopy -i a.img ::ALL - | cmp - ALL; [ $(mcopy -i a.img ::NEW - | wc -c) = 0 ]");
}
