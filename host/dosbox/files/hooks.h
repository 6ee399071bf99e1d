/* The functions that the patches make DOSBox call. They let it use the host's files as people
 * have them, and above all those that were written on Windows. They act with or without cegbox. */
#ifndef DOSBOX_FILES_HOOKS_H
#define DOSBOX_FILES_HOOKS_H

#include <cstdint>
#include <sstream>
#include <string>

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

#endif
