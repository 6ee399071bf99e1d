/* The functions that the patches make DOSBox call. Unless cegbox has started DOSBox, most of
 * them do nothing. */
#ifndef DOSBOX_SESSION_HOOKS_H
#define DOSBOX_SESSION_HOOKS_H

#include "dosbox.h"

#include <cstdio>
#include <ctime>

class DOS_PSP;
class DOS_Shell;

/* environment.cpp: moves a shell's variables to a larger block, if `more` bytes would not fit. */
void SESSION_GrowEnvironment(DOS_PSP &psp, size_t more);

/* shell.cpp */

/* The first shell is about to run AUTOEXEC.BAT. */
void SESSION_BeforeAutoexec(DOS_Shell &shell);
/* A shell is about to read a command from the keyboard. */
void SESSION_BeforePrompt(DOS_Shell &shell);
/* It has read that command. */
void SESSION_AfterPrompt();
/* DOS has loaded a program, and is about to run it. */
void SESSION_ProgramStarts();
/* The first shell has ended. */
void SESSION_AfterShell();

/* floppies.cpp */

/* The user has pressed the key for the next disk. */
void SESSION_NextDisk();
/* If the batch file is on a disk of the set that has been taken out, waits until that is back. */
void SESSION_AskForBatchFile(DOS_Shell &shell, const char *path);

/* disk_images.cpp: answers the calls of INT 13h that a real DOS needs and DOSBox lacks. False for
 * any other. */
bool SESSION_DiskCall();

/* boot.cpp. These two act without cegbox too. */

/* Resets the CPU, after its present instruction. */
void SESSION_Reset();
/* Resets it likewise if the PC has a way to go on. Otherwise the fault ends the run as an error. */
bool SESSION_SurvivesTripleFault();

/* clock.cpp, for --date. The first four take the value that DOSBox would have used, and return the
 * value to use in its place. */

std::tm *SESSION_Now(std::tm *now);
Bit32u SESSION_WrapTicks(Bit32u ticks);
Bit8u SESSION_TakeMidnightFlag(Bit8u flag);
std::time_t SESSION_FolderDate(std::time_t date);
/* Gives the emulated date to a file that DOS has just created or written. */
void SESSION_DateFile(std::FILE *file);

#endif
