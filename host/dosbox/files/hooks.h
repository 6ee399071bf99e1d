/* The functions that the patches make DOSBox call. They let it use the host's files as people
 * have them, and above all those that were written on Windows. They act with or without cegbox. */
#ifndef DOSBOX_FILES_HOOKS_H
#define DOSBOX_FILES_HOOKS_H

#include <cstdint>
#include <cstdio>
#include <ctime>
#include <sstream>
#include <string>
#include <vector>

class DOS_Drive;
class DOS_File;
class Property;

/* conf.cpp */

/* False if the file cannot be opened. One that is not text stops DOSBox. */
bool FILES_ReadConfig(const char *path, std::string &text);
/* Applies each line, and warns of each mistake with its file and line. */
void FILES_ApplyConfig(const char *path, const std::string &text);
/* A setting's value without the quotes around it, and without the comment after it. */
std::string FILES_BareValue(const Property &property, const std::string &value);

/* host_paths.cpp */

/* The path as this system spells it, if it was written with backslashes or in another case. A
 * relative path is looked up from `folder`, and stays relative. */
std::string FILES_Respell(const std::string &folder, const std::string &path);
/* The same for the argument of MOUNT, IMGMOUNT or BOOT, which is also looked for beside the
 * configuration files. If it is not found, the path is unchanged and the result is false. */
bool FILES_FindMountPath(std::string &path);
/* Tells the user, who may never see MOUNT's own message. */
void FILES_WarnOfMissingFolder(const std::string &path);
/* The same for the file of a CUE sheet's track. `folder` is the sheet's. */
bool FILES_FindTrack(const std::string &folder, std::string &path);
void FILES_WarnOfSilentTrack();

/* text_file.cpp */

/* False if the file is not text, as when it is a disc's image. */
bool FILES_ReadCueSheet(const char *path, std::istringstream &text);
/* For a line of a batch file. DOSBox has already dropped the zero bytes of UTF-16. */
void FILES_DropByteOrderMark(char *line);

/* dos_names.cpp */

/* Converts a file's name to code page 437, in place. Returns true if DOS could not use the name as
 * it is, so that it needs a short name with "~1". */
bool FILES_ToDosName(char *name);
/* Converts the name of a new file from code page 437 to UTF-8, in place. */
void FILES_ToHostName(char *name, size_t size);
/* For a character from 80h up. */
uint8_t FILES_UpperCase(uint8_t character);

/* listing.cpp */

struct FILES_Entry {
    std::string name;
    bool is_folder;
};
/* Leaves out our own files. Real 8.3 names come first, so that no generated name takes one. */
void FILES_OrderNames(std::vector<FILES_Entry> &entries);
/* Of the spaces in a DOS path, keeps only those inside an 8.3 name. */
void FILES_DropOuterSpaces(char *path);
/* Whether `dos_name`, which has a space in it, is that host file's own name. */
bool FILES_IsNameOf(const char *dos_name, const char *host_name);
/* `listed` is the file's generated or own name, and becomes the name that the search finds. */
bool FILES_MatchesSearch(char *listed, const char *host_path, const char *pattern);
bool FILES_LabelMatches(const char *label, const char *pattern);

/* DOSBox by itself drops every space, so the saved game "AB CD.DAT" may lie in a folder as
 * ABCD.DAT. It is found under both names, except while one of these exists. */
struct FILES_Creating {
    FILES_Creating();
    FILES_Creating(const FILES_Creating &) = delete;
    FILES_Creating &operator=(const FILES_Creating &) = delete;
    ~FILES_Creating();
    static bool now();
};

/* attributes.cpp. A `path` is the host's. */

/* As localtime, but within DOS's years, 1980 to 2107. */
std::tm *FILES_DosDate(const std::time_t *date);
uint8_t FILES_Attributes(const char *path);
bool FILES_SetAttributes(DOS_Drive *drive, const char *name, uint16_t attributes);
/* False if DOS would refuse. */
bool FILES_PrepareToDelete(const char *path);
/* As rename and rmdir, with the attributes. */
int32_t FILES_Rename(const char *from, const char *to);
int32_t FILES_RemoveFolder(const char *path);

/* open_files.cpp */

/* A stream from these two must be given to FILES_Identify, and at last to FILES_Close. */
std::FILE *FILES_Create(const char *path, uint16_t attributes);
std::FILE *FILES_Open(const char *path, const char *mode);
void FILES_Identify(std::FILE *stream, const DOS_File *in_dos);
/* A size of 0 cuts or extends the file to the present position. */
bool FILES_Write(std::FILE *stream, const uint8_t *data, uint16_t *size);
bool FILES_Commit(const DOS_File *in_dos);
/* DOS's function 5701h. */
bool FILES_SetDate(uint16_t handle, uint16_t time, uint16_t date);
void FILES_Close(std::FILE *stream);
/* For the files that are still open when DOSBox ends. */
void FILES_CloseAll();
/* A program whose save has failed may go on to delete what it takes for the unfinished file. True
 * if that is now the earlier version, which must stay. */
bool FILES_WasJustRestored(const char *path);

/* write_errors.cpp */

/* Tells the user of the cause that errno has. */
void FILES_ReportWriteError(const char *path);
/* Returns the BIOS's status. */
uint8_t FILES_WriteSector(std::FILE *image, const char *path, const void *data, size_t size);

/* Carries a failure of the host up through DOSBox's functions that drop it. */
class FILES_WriteWatch {
  public:
    FILES_WriteWatch();
    /* Whether the host has refused a write since this was made. */
    bool failed() const;

  private:
    uint64_t before_;
};

#endif
