#include "archive/fat.h"

#include "common/text.h"

#include <cegdac/bytes.h>
#include <string.h>

/* The BIOS parameter block, in the boot sector. */
enum { AT_SECTOR_SIZE = 11, AT_CLUSTER_SECTORS = 13, AT_RESERVED_SECTORS = 14, AT_FAT_COUNT = 16 };
enum { AT_ROOT_ENTRIES = 17, AT_SECTORS = 19, AT_FAT_SECTORS = 22, AT_MANY_SECTORS = 32 };
/* A directory entry. */
enum {
    ENTRY_SIZE = 32,
    STEM_SIZE = 8,
    NAME_SIZE = 11,
    AT_ATTRIBUTES = 11,
    AT_TIME = 22,
    AT_DATE = 24
};
enum { AT_CLUSTER = 26, AT_SIZE = 28, DELETED = 0xE5, STANDS_FOR_E5 = 0x05, NEVER_WRITTEN = 0xF6 };
enum { UNUSED_ATTRIBUTES = 0xC0 };
/* An entry that has a part of a long name. Three parts hold the longest name of any clutter. */
enum {
    IS_LONG_NAME = 0x0F,
    AT_NAME_SUM = 13,
    PART_NUMBER = 0x1F,
    PART_LENGTH = 13,
    MOST_PARTS = 3
};

enum { SECTOR_SIZE = 512, FIRST_CLUSTER = 2, LOWEST_MEDIA_BYTE = 0xF0 };
/* The mark of a bad cluster, which is above every cluster's number. */
enum { FAT12_BAD = 0xFF7, FAT16_BAD = 0xFFF7, FEWEST_FAT16_CLUSTERS = 4085 };
enum { LARGEST_FAT12 = 8192, SMALLEST_SECTOR = 128, LARGEST_SECTOR = 4096, KIB = 1024 };

typedef struct {
    size_t sector_size;
    size_t cluster_sectors;
    size_t reserved_sectors;
    size_t fat_count;
    size_t fat_sectors;
    size_t root_entries;
    size_t sectors; /* 0 if it is not known */
} layout;

/* DOS 1 wrote no parameter block, and some later disks have a wrong one. The first byte of the FAT
 * then tells the format. Where two formats share that byte, the image's size decides. */
static const struct {
    uint8_t media_byte;
    uint16_t larger_than_kib;
    uint8_t cluster_sectors;
    uint8_t fat_sectors;
    uint8_t root_entries;
} standard_formats[] = {
    {0xFE, 0, 1, 1, 64},     /* 160K */
    {0xFC, 0, 1, 2, 64},     /* 180K */
    {0xFF, 0, 2, 1, 112},    /* 320K */
    {0xFD, 0, 2, 2, 112},    /* 360K */
    {0xF9, 1000, 1, 7, 224}, /* 1.2M */
    {0xF9, 0, 2, 3, 112},    /* 720K */
    {0xF0, 2000, 2, 9, 240}, /* 2.88M */
    {0xF0, 0, 1, 9, 224},    /* 1.44M */
};

static bool is_power_of_two(size_t number) {
    return number != 0 && (number & (number - 1)) == 0;
}

/* How well the layout fits the image: 0 for not at all, and more for each sign that it does. */
static uint32_t try_layout(fat_volume *disk, layout l) {
    if (!is_power_of_two(l.sector_size) || l.sector_size < SMALLEST_SECTOR ||
        l.sector_size > LARGEST_SECTOR || !is_power_of_two(l.cluster_sectors) ||
        l.reserved_sectors == 0 || l.fat_count - 1 > 1 || l.root_entries == 0) {
        return 0;
    }
    disk->fat_at = l.reserved_sectors * l.sector_size;
    disk->fat_size = l.fat_sectors * l.sector_size;
    disk->root_at = disk->fat_at + l.fat_count * disk->fat_size;
    disk->root_size = l.root_entries * ENTRY_SIZE;
    disk->data_at =
        disk->root_at + (disk->root_size + l.sector_size - 1) / l.sector_size * l.sector_size;
    disk->cluster_size = l.cluster_sectors * l.sector_size;
    const uint64_t stated_size = (uint64_t)l.sectors * l.sector_size;
    const uint64_t clusters =
        stated_size > disk->data_at ? (stated_size - disk->data_at) / disk->cluster_size : 0;
    disk->is_fat16 = clusters >= FEWEST_FAT16_CLUSTERS && disk->fat_size >= 2 * clusters;
    if (disk->fat_size == 0 || disk->data_at > disk->size ||
        (!disk->is_fat16 &&
         (disk->fat_size > LARGEST_FAT12 ||
          (disk->size - disk->data_at) / disk->cluster_size > 2 * (size_t)FAT12_BAD))) {
        return 0;
    }
    uint32_t fit = 1;
    for (size_t i = 0; i < 2; i++) {
        const uint8_t *fat = disk->bytes + disk->fat_at + (l.fat_count - 1) * i * disk->fat_size;
        fit += fat[0] >= LOWEST_MEDIA_BYTE && fat[1] == 0xFF && fat[2] == 0xFF;
    }
    return fit;
}

static layout standard_layout(const uint8_t *bytes, size_t size) {
    for (size_t i = 0; i < sizeof standard_formats / sizeof standard_formats[0]; i++) {
        if (bytes[SECTOR_SIZE] == standard_formats[i].media_byte &&
            size > (size_t)standard_formats[i].larger_than_kib * KIB) {
            return (layout){.sector_size = SECTOR_SIZE,
                            .cluster_sectors = standard_formats[i].cluster_sectors,
                            .reserved_sectors = 1,
                            .fat_count = 2,
                            .fat_sectors = standard_formats[i].fat_sectors,
                            .root_entries = standard_formats[i].root_entries};
        }
    }
    return (layout){0};
}

static bool ends_folder(const uint8_t *entry) {
    return entry[0] == 0 || (entry[0] == NEVER_WRITTEN && entry[AT_ATTRIBUTES] == NEVER_WRITTEN);
}

/* The root folder's entries that DOS could have written, less those that it could not. A disk that
 * starts by itself often has a parameter block, and its code or data where the folder would be. */
static int32_t root_soundness(const fat_volume *disk) {
    int32_t balance = 0;
    const uint8_t *root = disk->bytes + disk->root_at;
    for (const uint8_t *entry = root; entry < root + disk->root_size && !ends_folder(entry);
         entry += ENTRY_SIZE) {
        if (entry[0] != DELETED && entry[AT_ATTRIBUTES] != IS_LONG_NAME) {
            const bool sound =
                !(entry[AT_ATTRIBUTES] & UNUSED_ATTRIBUTES) &&
                cegdac_get_le32(entry + AT_SIZE) / disk->cluster_size <= disk->fat_size;
            balance += sound ? 1 : -1;
        }
    }
    return balance;
}

bool fat_open(fat_volume *disk, const uint8_t *bytes, size_t size) {
    if (size <= SECTOR_SIZE) {
        return false;
    }
    const uint16_t sectors = cegdac_get_le16(bytes + AT_SECTORS);
    const layout stated = {cegdac_get_le16(bytes + AT_SECTOR_SIZE),
                           bytes[AT_CLUSTER_SECTORS],
                           cegdac_get_le16(bytes + AT_RESERVED_SECTORS),
                           bytes[AT_FAT_COUNT],
                           cegdac_get_le16(bytes + AT_FAT_SECTORS),
                           cegdac_get_le16(bytes + AT_ROOT_ENTRIES),
                           sectors ? sectors : cegdac_get_le32(bytes + AT_MANY_SECTORS)};
    fat_volume standard = *disk = (fat_volume){.bytes = bytes, .size = size};
    uint32_t fit = try_layout(disk, stated);
    const uint32_t standard_fit = try_layout(&standard, standard_layout(bytes, size));
    if (standard_fit > 1 && standard_fit > fit) {
        *disk = standard;
        fit = standard_fit;
    }
    /* With no sign of a FAT, it takes files to show that this is a disk of DOS. */
    return fit > 0 && root_soundness(disk) >= (fit == 1 ? 1 : 0);
}

static size_t fat_offset(const fat_volume *disk, size_t cluster) {
    return disk->is_fat16 ? cluster * 2 : cluster * 3 / 2;
}

/* The cluster's bytes, or NULL if the image does not hold `size` of them. */
static const uint8_t *cluster_bytes(const fat_volume *disk, size_t cluster, size_t size) {
    const uint64_t at = disk->data_at + (uint64_t)(cluster - FIRST_CLUSTER) * disk->cluster_size;
    const bool valid = cluster >= FIRST_CLUSTER &&
                       cluster < (disk->is_fat16 ? FAT16_BAD : FAT12_BAD) &&
                       fat_offset(disk, cluster) + 2 <= disk->fat_size && at + size <= disk->size;
    return valid ? disk->bytes + at : NULL;
}

static size_t next_cluster(const fat_volume *disk, size_t cluster) {
    const uint16_t pair = cegdac_get_le16(disk->bytes + disk->fat_at + fat_offset(disk, cluster));
    return disk->is_fat16 ? pair : cluster % 2 ? pair >> 4 : pair & 0xFFF;
}

typedef struct {
    uint8_t bits[FAT16_BAD / 8 + 1];
} cluster_set;

/* False if the set had it already. */
static bool add_cluster(cluster_set *set, size_t cluster) {
    const uint8_t bit = (uint8_t)(1 << cluster % 8);
    const bool is_new = !(set->bits[cluster / 8] & bit);
    set->bits[cluster / 8] |= bit;
    return is_new;
}

/* False if the file's chain of clusters breaks off or loops. `out` may be NULL. */
static bool follow_chain(const fat_volume *disk, const archive_member *file, uint8_t *out) {
    cluster_set seen = {0};
    size_t cluster = file->place;
    for (size_t done = 0; done < file->size; done += disk->cluster_size) {
        const size_t left = file->size - done;
        const size_t size = left < disk->cluster_size ? left : disk->cluster_size;
        const uint8_t *bytes = cluster_bytes(disk, cluster, size);
        if (!bytes || !add_cluster(&seen, cluster)) {
            return false;
        }
        if (out) {
            memcpy(out + done, bytes, size);
        }
        cluster = next_cluster(disk, cluster);
    }
    return true;
}

void fat_read(const fat_volume *disk, const archive_member *member, uint8_t *out) {
    (void)follow_chain(disk, member, out);
}

/* Copies a field without the padding at its end, and returns its length. */
static size_t copy_field(char *out, const uint8_t *field, size_t size) {
    while (size > 0 && (field[size - 1] == ' ' || field[size - 1] == 0)) {
        size--;
    }
    for (size_t i = 0; i < size; i++) {
        out[i] = (char)(field[i] < ' ' || field[i] == '/' || field[i] == '\\' ? '_' : field[i]);
    }
    out[size] = '\0';
    return size;
}

static void make_path(char path[2 * ARCHIVE_PATH_SIZE], const char *folder, const uint8_t *entry) {
    char name[NAME_SIZE + sizeof "."];
    const size_t stem = copy_field(name, entry, STEM_SIZE);
    if (copy_field(name + stem + 1, entry + STEM_SIZE, NAME_SIZE - STEM_SIZE) > 0) {
        name[stem] = '.';
    }
    if (entry[0] == STANDS_FOR_E5) {
        name[0] = (char)DELETED;
    }
    const size_t used =
        (size_t)snprintf(path, ARCHIVE_PATH_SIZE, "%s%s", folder, *folder ? "/" : "");
    host_from_dos_text(path + used, ARCHIVE_PATH_SIZE, name);
}

/* Files go by their short names, as under DOS. But only the long name shows what is clutter. Its
 * parts come just before the file's own entry, in UTF-16, each with a sum of the short name. */
typedef struct {
    char text[MOST_PARTS * PART_LENGTH + 1];
    uint8_t sum;
} long_name;

static void add_part(long_name *name, const uint8_t *entry) {
    static const uint8_t letters_at[PART_LENGTH] = {1, 3, 5, 7, 9, 14, 16, 18, 20, 22, 24, 28, 30};
    const size_t part = (entry[0] & PART_NUMBER) - 1U;
    for (size_t i = 0; i < PART_LENGTH && part < MOST_PARTS; i++) {
        const uint8_t *letter = entry + letters_at[i];
        name->text[part * PART_LENGTH + i] = (char)(letter[1] == 0 ? letter[0] : '?');
    }
    name->sum = entry[AT_NAME_SUM];
}

/* DOS leaves a long name behind when it deletes a file, and may put another file after it. */
static bool is_clutter(const long_name *name, const uint8_t *entry) {
    uint8_t sum = 0;
    for (size_t i = 0; i < NAME_SIZE; i++) {
        sum = (uint8_t)((sum << 7 | sum >> 1) + entry[i]);
    }
    return sum == name->sum && archive_is_clutter(name->text, strlen(name->text));
}

typedef struct {
    const fat_volume *disk;
    archive_members *members;
    host_error *error;
    char folder[ARCHIVE_PATH_SIZE];
    long_name name;
    bool at_end;
} listing;

static bool list_entry(listing *l, const uint8_t *entry) {
    const uint8_t attributes = entry[AT_ATTRIBUTES];
    l->at_end = ends_folder(entry);
    if (entry[0] != DELETED && attributes == IS_LONG_NAME) {
        add_part(&l->name, entry);
        return true;
    }
    const bool skipped =
        l->at_end || entry[0] == DELETED || entry[0] == '.' || is_clutter(&l->name, entry);
    l->name = (long_name){0};
    if (skipped) {
        return true;
    }
    if (attributes & ARCHIVE_IS_LABEL) {
        if (!l->members->label[0] && !l->folder[0]) {
            copy_field(l->members->label, entry, NAME_SIZE);
        }
        return true;
    }
    const archive_member member = {
        .attributes = attributes,
        .size = attributes & ARCHIVE_IS_FOLDER ? 0 : cegdac_get_le32(entry + AT_SIZE),
        .modified =
            archive_dos_time(cegdac_get_le16(entry + AT_DATE), cegdac_get_le16(entry + AT_TIME)),
        .place = cegdac_get_le16(entry + AT_CLUSTER)};
    char path[2 * ARCHIVE_PATH_SIZE];
    make_path(path, l->folder, entry);
    if (!follow_chain(l->disk, &member, NULL)) {
        archive_warning(l->members, path, "the disk does not hold all of it, so it is left out.");
        return true;
    }
    return archive_add(l->members, path, member, l->error);
}

static bool list_entries(listing *l, const uint8_t *entries, size_t size) {
    for (size_t at = 0; at < size && !l->at_end; at += ENTRY_SIZE) {
        if (!list_entry(l, entries + at)) {
            return false;
        }
    }
    return true;
}

/* The list is also the queue of folders that are still to be read. A cluster is read as a folder
 * only once, so a folder that contains itself does no harm. */
bool fat_list(const fat_volume *disk, archive_members *members, host_error *error) {
    cluster_set seen = {0};
    bool listed = list_entries(&(listing){.disk = disk, .members = members, .error = error},
                               disk->bytes + disk->root_at, disk->root_size);
    for (size_t i = 0; listed && i < archive_count(members); i++) {
        const archive_member member = *archive_member_at(members, i);
        listing l = {.disk = disk, .members = members, .error = error, .at_end = !member.is_folder};
        memcpy(l.folder, member.path, sizeof l.folder);
        if (member.is_folder && !cluster_bytes(disk, member.place, disk->cluster_size)) {
            archive_warning(members, member.path, "the disk does not hold this folder's files.");
        }
        for (size_t cluster = member.place; listed && !l.at_end;
             cluster = next_cluster(disk, cluster)) {
            const uint8_t *entries = cluster_bytes(disk, cluster, disk->cluster_size);
            if (!entries || !add_cluster(&seen, cluster)) {
                break;
            }
            listed = list_entries(&l, entries, disk->cluster_size);
        }
    }
    return listed;
}
