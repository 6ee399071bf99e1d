/* The images of floppies and hard disks give back the files that mtools put on them. */
#include "opened.h"

#include <cegdac/bytes.h>
#include <stdlib.h>

#define MTOOL(tool, ...) test_assert_ended(TEST_RUN(tool, "-i", "disk.img", __VA_ARGS__), 0, "")

/* BIG.DAT lies in two pieces, around a file in a folder. */
static uint8_t *make_floppy(const char *kibibytes, size_t *size) {
    ck_assert_int_eq(chdir(test_path(".")), 0);
    test_write_file("small", sample(), 3000);
    test_write_file("big", sample(), SAMPLE_SIZE);
    if (strcmp(kibibytes, "1680") == 0) {
        MTOOL("mformat", "-C", "-t", "80", "-h", "2", "-s", "21", "-v", "DISK 1", "::");
    } else {
        MTOOL("mformat", "-C", "-f", kibibytes, "-v", "DISK 1", "::");
    }
    MTOOL("mcopy", "small", "::GONE");
    MTOOL("mmd", "::SUB");
    MTOOL("mcopy", "small", "::SUB/a long name.txt");
    MTOOL("mcopy", "small", "::SUB/._a.exe");
    MTOOL("mdel", "::GONE");
    MTOOL("mcopy", "big", "::BIG.DAT");
    return test_read_file("disk.img", size);
}

static void assert_floppy_reads(const uint8_t *bytes, size_t size) {
    test_write_file("disk.img", bytes, size);
    ck_assert_str_eq(listing("disk.img"), "BIG.DAT SUB SUB/ALONGN~1.TXT ");
    ck_assert_uint_eq(opened.members.total_size, SAMPLE_SIZE + 3000);
    ck_assert_str_eq(opened.members.label, "DISK 1");
    assert_all_are_samples();
}

static const char *const sizes[] = {"160",  "180",  "320",  "360", "720",
                                    "1200", "1440", "2880", "1680"};

TEST_EACH(a_floppy_of_each_size, COUNT(sizes)) {
    size_t size = 0;
    uint8_t *bytes = make_floppy(sizes[_i], &size);
    assert_floppy_reads(bytes, size);
    assert_floppy_reads(bytes, 150 << 10); /* Some programs leave out the unused end. */
    if (strcmp(sizes[_i], "1680") != 0) {
        memset(bytes, 0, 512); /* as DOS 1 has no parameter block */
        assert_floppy_reads(bytes, size);
    }
}

TEST(a_wrong_parameter_block_gives_way_to_the_fat) {
    size_t size = 0;
    uint8_t *bytes = make_floppy("160", &size);
    bytes[13] = bytes[22] = 2; /* those of a 360K disk */
    assert_floppy_reads(bytes, size);
}

TEST(a_damaged_floppy_gives_what_it_has) {
    enum { FAT = 512, ROOT = 19 * 512, DATA = 33 * 512, SUB_CLUSTER = 8 };
    size_t size = 0;
    uint8_t *bytes = make_floppy("1440", &size);
    bytes[FAT + 3] = 2; /* BIG.DAT's first cluster follows itself. */
    /* SUB contains itself. */
    uint8_t *sub = bytes + DATA + (SUB_CLUSTER - 2) * 512UL;
    ck_assert_int_eq(sub[0], '.');
    memcpy(sub, bytes + ROOT + 2 * 32UL, 32);
    test_write_file("disk.img", bytes, size);
    ck_assert_str_eq(listing("disk.img"), "SUB SUB/SUB SUB/ALONGN~1.TXT ");
    ASSERT_CONTAINS(last_warning, "BIG.DAT");
    memset(bytes, 0xF6, size);
    test_write_file("disk.img", bytes, size);
    assert_refused("disk.img", "nor a floppy image with DOS files");
    ASSERT_CONTAINS(error.message, "--boot");
}

TEST(a_floppy_keeps_dates_attributes_and_spaces) {
    enum { ROOT = 5 * 512, ENTRY = 32 };
    shell("mformat -C -f 360 -i disk.img :: && echo x >x && touch -d '1990-09-04 23:58' x\n"
          "for name in KEY ABXCD.DAT ZERO thumbs.dbf 'System Volumes.txt' Thumbs.db; do\n"
          "    mcopy -m -i disk.img x \"::$name\"; done\n"
          "mmd -i disk.img '::System Volume Information' && mattrib -i disk.img +r +h +s -a ::KEY");
    size_t size = 0;
    uint8_t *bytes = test_read_file("disk.img", &size);
    bytes[ROOT + ENTRY + 2] = ' ';
    cegdac_put_le32(bytes + ROOT + 2UL * ENTRY + 22, 0);
    test_write_file("no-extension", bytes, size);
    ck_assert(archive_is_meant("no-extension"));
    ck_assert_str_eq(listing("no-extension"), "KEY AB CD.DAT ZERO THUMBS.DBF SYSTEM~1.TXT ");
    unpack("no-extension");
    assert_entry("out/KEY", "1990-09-04 23:58", 0x07);
    assert_entry("out/AB CD.DAT", "1990-09-04 23:58", 0x20);
    assert_entry("out/ZERO", "1980-01-01 00:00", 0x20);
}

TEST(a_disk_that_starts_by_itself_gets_the_remedy) {
    size_t size = 0;
    shell("mformat -C -f 360 -i disk.img ::");
    ck_assert_str_eq(listing("disk.img"), "");
    ASSERT_CONTAINS(last_warning, "--boot");
    uint8_t *bytes = test_read_file("disk.img", &size);
    memcpy(bytes + 1024 + 3, sample(),
           SAMPLE_SIZE); /* a program after a parameter block and a FAT */
    test_write_file("disk.img", bytes, size);
    assert_refused("disk.img", "--boot");
    memset(bytes + 512, 0, size - 512);
    size_t zip_size = 0;
    const void *zip = test_read_file(SMALL, &zip_size);
    memcpy(bytes + size - zip_size, zip, zip_size);
    test_write_file("disk.img", bytes, size);
    assert_refused("disk.img", "--boot");
}

/* Cylinders of 4 heads and 17 sectors. The first two have FAT12, and the last has FAT16. */
static const char *const cylinders[] = {"20", "306", "615"};

TEST_EACH(a_hard_disk_gives_its_partitions_files, COUNT(cylinders)) {
    enum { START = 17 * 512, TABLE = 446 };
    ck_assert_int_eq(chdir(test_path(".")), 0);
    test_write_file("big", sample(), SAMPLE_SIZE);
    MTOOL("mformat", "-C", "-t", cylinders[_i], "-h", "4", "-s", "17", "::");
    MTOOL("mmd", "::SUB");
    MTOOL("mcopy", "big", "::SUB/BIG.DAT");
    size_t size = 0;
    const uint8_t *partition = test_read_file("disk.img", &size);
    ck_assert_int_eq(memcmp(partition + 54, "FAT16", 5) == 0, _i == 2);
    uint8_t *bytes = test_keep(calloc(START + size, 1));
    memcpy(bytes, partition, TABLE); /* Some tools leave a parameter block before the table. */
    memcpy(bytes + START, partition, size);
    bytes[TABLE] = 0x80;
    bytes[TABLE + 4] = _i == 2 ? 4 : 1;
    cegdac_put_le32(bytes + TABLE + 8, START / 512);
    cegdac_put_le32(bytes + TABLE + 12, (uint32_t)(size / 512));
    cegdac_put_le16(bytes + 510, 0xAA55);
    test_write_file("hard.img", bytes, START + size);
    ck_assert_str_eq(listing("hard.img"), "SUB SUB/BIG.DAT ");
    ck_assert_int_eq(opened.kind, ARCHIVE_HARD_DISK);
    assert_all_are_samples();
    memset(bytes + START, 0, 1024);
    test_write_file("hard.img", bytes, START + size);
    assert_refused("hard.img", "no FAT12 or FAT16 partition");
    ASSERT_CONTAINS(error.message, "--boot");
}
