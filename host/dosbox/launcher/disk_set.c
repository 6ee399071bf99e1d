#include "dosbox/launcher/disk_set.h"

#include "dosbox/launcher/contents.h"
#include "dosbox/launcher/geometry.h"
#include "dosbox/launcher/kept_folder.h"
#include "dosbox/launcher/program.h"

#include <string.h>

enum { MOST_DISKS = 200 };

typedef struct {
    char text[SYSTEM_PATH_SIZE + ARCHIVE_PATH_SIZE];
} inner_path;

static inner_path path_inside(const kept_archive *outer, const contents *c, size_t index) {
    inner_path path;
    (void)snprintf(path.text, sizeof path.text, "%s%s", outer->disk.path,
                   contents_path(&c->archives, index));
    return path;
}

static bool is_image(const contents *c, size_t index) {
    return archive_named_kind(contents_path(&c->archives, index)) == ARCHIVE_FLOPPY;
}

static bool append(host_buffer *list, const void *item, size_t size, host_error *error) {
    if (list->size / size == MOST_DISKS) {
        return host_fail(error, "there are more than %d disks. Name only those of one set.",
                         MOST_DISKS);
    }
    return host_buffer_append(list, item, size) || host_fail(error, "there is not enough memory.");
}

/* A file that is only named like an image, such as a picture, is left out with a warning. */
static bool add_images(host_buffer *set, const kept_archive *outer, const contents *c,
                       host_error *error) {
    for (size_t i = 0; i < contents_count(&c->archives) && system_stop_request() == 0; i++) {
        kept_archive inner;
        if (!is_image(c, i)) {
            continue;
        }
        if (!kept_folder_open(path_inside(outer, c, i).text, &inner, error)) {
            host_report(CEGBOX_NAME, "warning: left out of the set: %s", error->message);
        } else if (!append(set, &inner, sizeof inner, error)) {
            return false;
        }
    }
    return system_stop_request() == 0 || host_fail(error, "stopped while unpacking the disks.");
}

/* Disk images are often handed out in a ZIP, with nothing else but a text file. */
static bool add_archive(host_buffer *set, const char *path, bool look_inside, host_error *error) {
    kept_archive kept;
    contents c = {0};
    const size_t size_before = set->size;
    bool added = kept_folder_open(path, &kept, error);
    if (added && look_inside && (kept.kind == ARCHIVE_ZIP || kept.kind == ARCHIVE_LZH)) {
        added = contents_read(&c, kept.disk.path, error);
    }
    if (added && contents_count(&c.programs) == 0 && contents_count(&c.archives) == 1) {
        const inner_path only = path_inside(&kept, &c, 0);
        added = kept_folder_open(only.text, &kept, error);
    } else if (added && contents_count(&c.programs) == 0) {
        added = add_images(set, &kept, &c, error);
    }
    contents_free(&c);
    return added && (set->size > size_before || append(set, &kept, sizeof kept, error));
}

/* A set's C: is that of its first disk that has anything on one. So it is found again when a disk
 * is added or left out, or when they are named in another order. */
static bool choose_kept_hard_disk(request *r, const kept_archive *set, size_t count,
                                  host_error *error) {
    for (size_t i = 0; i < count; i++) {
        if (!kept_folder_of_hard_disk(&set[i], r->plan.hard_disk, error)) {
            return false;
        }
        if (kept_folder_has_files(r->plan.hard_disk)) {
            return true;
        }
    }
    return kept_folder_of_hard_disk(&set[0], r->plan.hard_disk, error) &&
           kept_folder_make(r->plan.hard_disk, error);
}

static void report_kept(const char *name, const char *path, size_t count, const char *what) {
    if (count == 1) {
        host_report(CEGBOX_NAME, "%s: %s, and what its programs write, are kept in %s", name, what,
                    path);
    } else {
        host_report(CEGBOX_NAME, "each disk, and what is written to it, has a folder in %.*s",
                    (int32_t)(system_base_name(path) - path - 1), path);
    }
}

static bool arrange(request *r, const kept_archive *set, size_t count, host_error *error) {
    cegbox_plan *plan = &r->plan;
    report_kept(r->words[0], set[0].disk.path, count, "its files");
    if (count == 1 && set[0].kind != ARCHIVE_FLOPPY && !plan->hard_disk[0]) {
        memcpy(plan->drive, set[0].disk.path, sizeof plan->drive);
        return true;
    }
    for (size_t i = 0; i < count; i++) {
        if (set[i].kind != ARCHIVE_HARD_DISK) {
            if (!append(&r->disks, &set[i].disk, sizeof set[i].disk, error)) {
                return false;
            }
        } else if (plan->hard_disk[0]) {
            return host_fail(error, "%s: it is a hard disk, and drive C: is taken. Leave one out.",
                             set[i].disk.name);
        } else {
            memcpy(plan->hard_disk, set[i].disk.path, sizeof plan->hard_disk);
        }
    }
    plan->starts_on_floppy = true;
    memcpy(plan->drive, request_disk(r, 0)->path, sizeof plan->drive);
    return plan->hard_disk[0] || choose_kept_hard_disk(r, set, count, error);
}

size_t disk_set_length(char *const words[]) {
    size_t length = 0;
    while (words[length] && !program_has_extension(words[length]) &&
           archive_is_meant(words[length])) {
        length++;
    }
    return length;
}

bool disk_set_open(request *r, size_t length, host_error *error) {
    host_buffer set = {0};
    /* One of our programs may be meant for the archive's own files, such as its .IMG pictures. */
    const bool look_inside = length > 1 || !(r->words[1] && program_is_ours(r->words[1]));
    bool opened = true;
    for (size_t i = 0; opened && i < length; i++) {
        opened = add_archive(&set, r->words[i], look_inside, error);
    }
    opened = opened && set.bytes &&
             arrange(r, (const kept_archive *)set.bytes, set.size / sizeof(kept_archive), error);
    host_buffer_free(&set);
    return opened;
}

static bool add_boot_image(request *r, const char *path, host_error *error) {
    cegbox_disk disk = {0};
    (void)snprintf(disk.name, sizeof disk.name, "%s", system_base_name(path));
    uint32_t hard_disks = 0;
    for (size_t i = 0; i < request_disk_count(r); i++) {
        hard_disks += request_disk(r, i)->is_hard_disk;
    }
    /* The copy has the last word, as DOS may have partitioned it since. */
    return geometry_read(path, &disk, error) && kept_folder_copy_image(path, disk.path, error) &&
           geometry_read(disk.path, &disk, error) &&
           (hard_disks + disk.is_hard_disk <= CEGBOX_HARD_DISK_LIMIT ||
            host_fail(error, "%s: the PC has room for only %d hard disks.", path,
                      CEGBOX_HARD_DISK_LIMIT)) &&
           append(&r->disks, &disk, sizeof disk, error);
}

static bool add_boot_images_inside(request *r, const char *path, host_error *error) {
    kept_archive kept;
    contents c = {0};
    const size_t count_before = request_disk_count(r);
    bool added = kept_folder_open(path, &kept, error) && contents_read(&c, kept.disk.path, error);
    for (size_t i = 0; added && i < contents_count(&c.archives); i++) {
        added = !is_image(&c, i) || add_boot_image(r, path_inside(&kept, &c, i).text, error);
    }
    contents_free(&c);
    return added && (request_disk_count(r) > count_before ||
                     host_fail(error, "%s: it has no disk image. Leave out --boot.", path));
}

bool disk_set_open_images(request *r, host_error *error) {
    for (char *const *word = r->words; *word; word++) {
        const archive_kind named = archive_named_kind(*word);
        const bool packed = named != ARCHIVE_FLOPPY && archive_is_meant(*word);
        if (!(packed ? add_boot_images_inside : add_boot_image)(r, *word, error)) {
            return false;
        }
    }
    char folder[SYSTEM_PATH_SIZE];
    const char *copy = request_disk(r, 0)->path;
    (void)snprintf(folder, sizeof folder, "%.*s", (int32_t)(system_base_name(copy) - copy - 1),
                   copy);
    report_kept(r->words[0], folder, request_disk_count(r), "a copy of it");
    r->plan.goal = CEGBOX_BOOT;
    r->plan.starts_on_floppy = !request_disk(r, 0)->is_hard_disk;
    return true;
}

void disk_set_report_hard_disk(const request *r) {
    const char *folder = r->plan.hard_disk[0] ? r->plan.hard_disk : r->plan.drive;
    if (request_disk_count(r) > 0 && !r->drive_c && folder[0] && kept_folder_has_files(folder)) {
        host_report(CEGBOX_NAME, "the files on drive C: are kept in %s", folder);
    }
}
