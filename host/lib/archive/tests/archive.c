/* ZIP archives give back the bytes that went in, under safe names, and bad ones are refused. */
#include "opened.h"
#include "zip_writer.h"

#define LEGACY SOURCE_ROOT "/testdata/archives/legacy.zip"

TEST(shrink_reduce_and_implode) {
    ck_assert_str_eq(listing(LEGACY), "SHRINK REDUCE1 REDUCE2 REDUCE3 REDUCE4 IMPL4K2 IMPL4K3 "
                                      "IMPL8K2 IMPL8K3 IMPL101 ");
    ck_assert_uint_eq(opened.members.total_size, 48000 + 5 * 4500 + 4 * 9000);
    assert_all_are_samples();
}

TEST(a_program_before_the_archive_and_padding_after_it) {
    size_t size = 0;
    const void *zip = test_read_file(SMALL, &size);
    uint8_t *bytes = test_keep(malloc(size + 1100));
    memset(bytes, 0x1A, size + 1100);
    memcpy(bytes + 1000, zip, size);
    test_write_file(test_path("a.zip"), bytes, size + 1100);
    ck_assert_str_eq(listing(test_path("a.zip")), "A/S R I D ");
    assert_all_are_samples();
}

/* Its size counts as 0, so its data would not fit in what archive_read() allocates. */
TEST(the_data_of_a_folder_is_never_read) {
    ck_assert(try_open(ZIP("a.zip", {.name = "SAVES/", .text = "not Deflate", .method = 8})));
    uint8_t *read = archive_read(&opened, archive_member_at(&opened.members, 0), &error);
    ck_assert_ptr_nonnull(read);
    free(read);
}

TEST(a_changed_byte_never_gives_wrong_data) {
    size_t size = 0;
    uint8_t *bytes = test_read_file(SMALL, &size);
    const uint8_t *expected = sample();
    size_t refusals = 0;
    for (size_t at = 40; at < size - 250; at += 7) {
        bytes[at] ^= 0x10;
        test_write_file(test_path("a.zip"), bytes, size);
        bytes[at] ^= 0x10;
        ck_assert(try_open(test_path("a.zip")));
        for (size_t i = 0; i < 4; i++) {
            const archive_member *member = archive_member_at(&opened.members, i);
            uint8_t *read = archive_read(&opened, member, &error);
            ck_assert(!read || !memcmp(read, expected, member->size));
            refusals += !read;
            free(read);
        }
    }
    ck_assert_uint_gt(refusals, 200);
}

TEST(names_stay_inside_the_folder_and_suit_every_system) {
    const char *zip = ZIP("a.zip", FILE_OF("../up", ""), FILE_OF("/tmp/root", ""),
                          FILE_OF("C:\\dos\\..\\..\\drive", ""), FILE_OF("a/./.. /b.", ""),
                          FILE_OF("aux.txt", ""), FILE_OF("x:y?\n", ""), FILE_OF("M\x9ALL.DAT", ""),
                          FILE_OF("caf\xC3\xA9", ""), FILE_OF("__MACOSX/a/._b.exe", ""),
                          FILE_OF("a/._b.exe", ""), FILE_OF("a/.DS_Store", ""), FILE_OF("..", ""));
    ck_assert_str_eq(listing(zip), "UP TMP/ROOT DOS/DRIVE A/B _AUX.TXT Y__ MÜLL.DAT CAFé ");
    ASSERT_CONTAINS(last_warning, "stays inside");
    ck_assert_str_eq(listing(ZIP("b.zip", FILE_OF("a/b/c/d/e/f/g/h/i/j/k/l/m/n/o/p/q", ""))), "");
    ASSERT_CONTAINS(last_warning, "too long");
}

TEST(unpacking_makes_folders_and_keeps_dates) {
    unpack(ZIP("a.zip", FILE_OF("Data", ""), FILE_OF("Data/a", "one"),
               FILE_OF("DATA\\deep\\b", "two"), FILE_OF("saves/", ""), FILE_OF("AB CD.DAT", "x"),
               {.name = "ZERO", .text = "x", .undated = true}));
    ck_assert_str_eq(text_of("out/DATA/A"), "one");
    ck_assert_str_eq(text_of("out/DATA/DEEP/B"), "two");
    ck_assert_int_eq(system_path_status(test_path("out/SAVES")).kind, SYSTEM_FOLDER);
    assert_entry("out/DATA/A", "1991-04-01 12:00", 0x20);
    assert_entry("out/AB CD.DAT", "1991-04-01 12:00", 0x20);
    assert_entry("out/DATA", "1991-04-01 12:00", 0);
    assert_entry("out/ZERO", "1980-01-01 00:00", 0x20);
}

TEST(attributes_last_and_mark_folders_and_the_label) {
    unpack(ZIP("a.zip", {.name = "KEY.DAT", .text = "x", .attributes = 0x07},
               {.name = "SAVES", .text = "", .attributes = 0x12},
               {.name = "MOON DIS.K 1", .text = "", .attributes = 0x28},
               {.name = "DATA", .text = "kept", .attributes = 0x38},
               {.name = "unix", .text = "", .system = 3, .attributes = 040755U << 16},
               {.name = "locked", .text = "x", .system = 3, .attributes = 0100444U << 16 | 1}));
    ck_assert_uint_eq(archive_count(&opened.members), 5);
    ck_assert_str_eq(opened.members.label, "MOON DISK 1");
    ck_assert_str_eq(text_of("out/DATA"), "kept");
    ck_assert_int_eq(system_path_status(test_path("out/SAVES")).kind, SYSTEM_FOLDER);
    ck_assert_int_eq(system_path_status(test_path("out/UNIX")).kind, SYSTEM_FOLDER);
    assert_entry("out/KEY.DAT", "1991-04-01 12:00", 0x07);
    assert_entry("out/SAVES", "1991-04-01 12:00", 0x02);
    assert_entry("out/LOCKED", "1991-04-01 12:00", 0x21);
    unpack(ZIP("kept.zip", FILE_OF(".dos-attributes", "-H-A KEY\n"), FILE_OF("KEY", "x")));
    assert_entry("out/KEY", "1991-04-01 12:00", 0x22);
}

/* The first name of each pair is the one that DOS would see, whichever comes first. */
static const struct {
    const char *real, *other, *real_path, *other_path;
} clashes[] = {{"LEVEL.DAT", "level.dat", "out/LEVEL.DAT", "out/LEVEL~1.DAT"},
               {"a_.txt", "A?.TXT", "out/A_.TXT", "out/A_~1.TXT"},
               {"data/MAP", "DATA/Map", "out/DATA/MAP", "out/DATA/MAP~1"},
               {"_AUX.C", "aux.c", "out/_AUX.C", "out/_AUX~1.C"},
               {"README", "README. ", "out/README", "out/README~1"},
               {"MÜNZE", "münze", "out/MÜNZE", "out/MüNZE~1"},
               {"DOCS/A", "docs", "out/DOCS/A", "out/DOCS~1"},
               {"EPISODE1.DAT", "Episode1.dat", "out/EPISODE1.DAT", "out/EPISOD~1.DAT"}};

TEST_EACH(two_names_that_are_one_to_dos_stay_two_files, COUNT(clashes)) {
    const zip_entry real = FILE_OF(clashes[_i].real, "real");
    const zip_entry other = FILE_OF(clashes[_i].other, "other");
    for (size_t order = 0; order < 2; order++) {
        unpack(order ? ZIP("a.zip", real, other) : ZIP("a.zip", other, real));
        ck_assert_str_eq(text_of(clashes[_i].real_path), "real");
        ck_assert_str_eq(text_of(clashes[_i].other_path), "other");
        ASSERT_CONTAINS(last_warning, other.name);
        ASSERT_CONTAINS(last_warning, clashes[_i].other_path + strlen("out/"));
    }
}

TEST(a_numbered_name_never_takes_a_real_one) {
    ck_assert_str_eq(listing(ZIP("a.zip", FILE_OF("A", "old"), FILE_OF("A", "new"),
                                 FILE_OF("A~1", "x"), FILE_OF("A~2/B", "x"))),
                     "A~3 A A~1 A~2/B ");
}

TEST(only_what_is_surely_clutter_is_left_out) {
    ck_assert_str_eq(
        listing(ZIP("a.zip", FILE_OF("thumbs.dbf", ""), FILE_OF("System Volumes.txt", ""),
                    FILE_OF("DESKTOP.INI", ""), FILE_OF("THUMBS.DB", ""),
                    FILE_OF("a/Thumbs.db", ""), FILE_OF("__MACOSX.TXT", ""),
                    FILE_OF("System Volume Information/a", ""), FILE_OF(".Spotlight-V100/a", ""),
                    FILE_OF(".TemporaryItems/a", ""))),
        "THUMBS.DBF SYSTEM VOLUMES.TXT DESKTOP.INI THUMBS.DB __MACOSX.TXT ");
}

TEST(accents_as_macos_stores_them) {
    ck_assert_str_eq(listing(ZIP("a.zip", FILE_OF("MU\u0308NZE.DAT", ""),
                                 FILE_OF("c\u0327a\u0300/N\u0303A\u030A", ""),
                                 FILE_OF("e\u0301e\u0302x\u0301", ""))),
                     "MÜNZE.DAT çà/ÑÅ éêX\u0301 ");
}

/* Each script makes b.zip, which is sound, from a.zip or from the file A. */
static const char *const odd_forms[] = {
    "echo a comment | zip -qz a.zip && head -c -4 a.zip >b.zip",
    "head -c -2 a.zip >b.zip",
    "zip -q -fz c.zip A && cat program c.zip >b.zip",
    "cat program a.zip >b.zip && zip -qA b.zip",
    "cat program a.zip >c.zip && zip -qA c.zip && tail -c +5001 c.zip >b.zip",
    "head -c 100000 /dev/zero | cat a.zip - >b.zip",
    "printf PK00 | cat - a.zip >b.zip",
    "printf 'PK\\5\\6 is in this comment of some length' | zip -qz a.zip && mv a.zip b.zip",
    "zip -q c.zip program && cat a.zip c.zip >b.zip"};

TEST_EACH(a_sound_archive_in_an_odd_form, COUNT(odd_forms)) {
    test_write_file(test_path("A"), sample(), 3000);
    shell("(printf MZ; head -c 4998 /dev/zero) >program && zip -q a.zip A");
    shell(odd_forms[_i]);
    ck_assert_str_eq(listing("b.zip"), "A ");
    assert_all_are_samples();
    ck_assert_int_eq(strstr(last_warning, "second archive") != NULL, _i == COUNT(odd_forms) - 1);
}

TEST(each_part_of_a_split_archive_says_so) {
    test_write_file(test_path("A"), sample(), SAMPLE_SIZE);
    shell("cp A B && zip -q0 -s 64k a.zip A B && zip -q0 b.zip A && "
          "split -d -a 3 -b 60000 b.zip b.zip.");
    static const char *const parts[] = {"a.z01", "a.z02", "a.zip"};
    for (size_t i = 0; i < COUNT(parts); i++) {
        ck_assert(archive_is_meant(parts[i]));
        assert_refused(parts[i], "one part of a split ZIP");
    }
    assert_refused("b.zip.000", "Join the pieces");
    assert_refused("b.zip.001", "Join the pieces");
    assert_refused(test_text_file("c.ZIP.002", "a middle piece"), "Join the pieces");
}

TEST(a_cut_archive_is_not_taken_for_one_inside_it) {
    shell("cp '" SMALL "' inner.zip && zip -q0 a.zip inner.zip && head -c -30 a.zip >cut.zip");
    assert_refused("cut.zip", "its end is missing");
}

TEST(what_is_past_a_limit_or_damaged_is_refused) {
    const zip_entry large = {.name = "a", .text = "x", .claimed_size = 300 << 20};
    assert_refused(ZIP("bomb.zip", large, large), "limit of 512 MiB");
    assert_refused(ZIP("liar.zip", {.name = "a", .text = "long", .claimed_size = 1}), "damaged");
    assert_refused(ZIP("locked.zip", {.name = "a", .text = "x", .flags = 1}), "password");
    assert_refused(ZIP("ppmd.zip", {.name = "a", .text = "x", .method = 98}), "method");
    test_write_file(test_path("cut.zip"), test_read_file(SMALL, NULL), 1000);
    assert_refused(test_path("cut.zip"), "its end is missing");
    assert_refused(test_text_file("page.zip", "<html>"), "not a ZIP archive");
    static zip_entry many[ARCHIVE_MEMBER_LIMIT + 1];
    static char names[COUNT(many)][8];
    for (size_t i = 0; i < COUNT(many); i++) {
        snprintf(names[i], sizeof names[i], "%zu", i);
        many[i] = (zip_entry)FILE_OF(names[i], "");
    }
    assert_refused(zip_write("many.zip", many, COUNT(many)), "limit of 20000");
}

/* A signature, a length, the first fields of a header, and their CRC. */
#define ARJ_HEADER "\x60\xEA\x07\x00\x1E\x0B\x01\x00\x10\x00\x02\xC2\x23\x02\x0F"
#define START(text) text, sizeof(text) - 1

/* The start of a file in each format. */
static const struct {
    const char *start;
    size_t size;
    const char *name, *command;
} foreign[] = {
    {START("\x1A\2A.TXT\0"), "ARC", "arc x \"my file\""},
    {START(ARJ_HEADER), "ARJ", "7z x \"my file\""},
    {START("MZ and a program" ARJ_HEADER), "ARJ", "7z x"},
    {START("ZOO 2.10 Archive.\x1A\0\0\xDC\xA7\xC4\xFD"), "ZOO", "unar"},
    {START("Rar!\x1A\7\1"), "RAR", "unar"},
    {START("7z\xBC\xAF\x27\x1C"), "7z", "7z x"},
    {START("\x1F\x8B\x08"), "gzip", "7z x"},
    {START("IMD 1.18"), "ImageDisk", "dsktrans -itype imd -otype raw \"my file\" disk.img"},
    {START("TD\0\0\x15"), "Teledisk", "-itype tele"},
    {START("CQ\x14"), "CopyQM", "-itype copyqm"},
    {START("HXCPICFE"), "HxC", "gw convert"},
    {START("MAMEFLOPPYIMAGE"), "MAME", "floptool flopconvert auto pc"},
    {START("conectix"), "VHD", "qemu-img convert"}};

TEST_EACH(another_format_is_named_with_a_command, COUNT(foreign)) {
    uint8_t bytes[200] = {0};
    memcpy(bytes, foreign[_i].start, foreign[_i].size);
    ck_assert_int_eq(chdir(test_path(".")), 0);
    test_write_file("my file", bytes, sizeof bytes);
    ck_assert_int_eq(archive_is_meant("my file"), memcmp(bytes, "MZ", 2) != 0);
    assert_refused("my file", foreign[_i].name);
    ASSERT_CONTAINS(error.message, foreign[_i].command);
}
