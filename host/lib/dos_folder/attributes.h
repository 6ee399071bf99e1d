/* DOS's attributes of the files in a host folder. No host keeps all of them through a copy or a
 * backup, so they are listed in a text file in that folder, which DOS does not see:
 *
 *     RH-A KEY.DAT
 *
 * A file that is not listed has only the archive attribute, and a folder has none. */
#ifndef HOST_DOS_FOLDER_ATTRIBUTES_H
#define HOST_DOS_FOLDER_ATTRIBUTES_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* How the names of our own files in such a folder begin. */
#define DOS_FOLDER_PRIVATE ".dos-"
#define DOS_FOLDER_ATTRIBUTE_LIST DOS_FOLDER_PRIVATE "attributes"

/* The bits of a directory entry. */
enum {
    DOS_FOLDER_READ_ONLY = 0x01,
    DOS_FOLDER_HIDDEN = 0x02,
    DOS_FOLDER_SYSTEM = 0x04,
    DOS_FOLDER_ARCHIVE = 0x20
};

bool dos_folder_is_private(const char *name);

/* `path` is the host's path of a file or folder, with no separator at its end. */
uint8_t dos_folder_attributes(const char *path, bool is_folder);
/* Other bits than those four are ignored. On failure errno has the cause. */
bool dos_folder_set_attributes(const char *path, bool is_folder, uint8_t attributes);
/* Takes the name off the list, once nothing has it. The last name takes the list with it. */
bool dos_folder_forget_attributes(const char *path);

#ifdef __cplusplus
}
#endif

#endif
