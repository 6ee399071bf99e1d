/* What the session's patch calls. Unless cegbox has started DOSBox, only the first three act. */
#ifndef DOSBOX_SESSION_HOOKS_H
#define DOSBOX_SESSION_HOOKS_H

#include "dosbox.h"

#include <cstdio>
#include <ctime>
#include <sstream>
#include <string>

class DOS_Drive_Cache;
class DOS_PSP;
class DOS_Shell;
class Property;

/* conf.cpp: the file's text with no byte-order mark, and with LF for each line end. */
bool SESSION_ReadConfig(const char *path, std::istringstream &text);
/* Without the quotes around it, and the comment after it. */
std::string SESSION_BareValue(const Property &property, const std::string &value);

/* environment.cpp: moves a shell's variables to a larger block, if `more` bytes would not fit. */
void SESSION_GrowEnvironment(DOS_PSP &psp, size_t more);

/* shell.cpp: the first shell is about to run AUTOEXEC.BAT; any shell is about to read a command
 * from the keyboard, or has read it; the first shell has ended. */
void SESSION_BeforeAutoexec(DOS_Shell &shell);
void SESSION_BeforePrompt(DOS_Shell &shell);
void SESSION_AfterPrompt();
void SESSION_AfterShell();

/* drives.cpp: true if it has given the file, which is in a drive's root, its DOS name. */
bool SESSION_NameFile(const DOS_Drive_Cache &cache, const char *name, char *dos_name);

/* clock.cpp: each takes what DOSBox would have used, and returns what to use. */
std::tm *SESSION_Now(std::tm *now);
Bit32u SESSION_WrapTicks(Bit32u ticks);
Bit8u SESSION_TakeMidnightFlag(Bit8u flag);
std::time_t SESSION_FolderDate(std::time_t date);
/* The file has been made, or written to. */
void SESSION_DateFile(std::FILE *file);

#endif
