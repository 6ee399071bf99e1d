/* The functions that the patches make DOSBox call. Unless cegbox has started DOSBox, only the
 * first of them does anything. */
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

/* clock.cpp, for --date. The first four take the value that DOSBox would have used, and return the
 * value to use in its place. */

std::tm *SESSION_Now(std::tm *now);
Bit32u SESSION_WrapTicks(Bit32u ticks);
Bit8u SESSION_TakeMidnightFlag(Bit8u flag);
std::time_t SESSION_FolderDate(std::time_t date);
/* Gives the emulated date to a file that DOS has just created or written. */
void SESSION_DateFile(std::FILE *file);

#endif
