/* The functions that the patches make DOSBox's shell call: what installers' batch files expect of
 * COMMAND.COM, and DOSBox lacks. */
#ifndef DOSBOX_COMMANDS_HOOKS_H
#define DOSBOX_COMMANDS_HOOKS_H

#include <cstdint>

class DOS_Shell;

/* commands.cpp */

/* Runs ATTRIB, BREAK, FOR, PROMPT or VERIFY. False for any other name. */
bool COMMANDS_Run(DOS_Shell &shell, const char *name, const char *arguments);
/* Prints the prompt that PROMPT has set. False if it has set none. */
bool COMMANDS_ShowPrompt(DOS_Shell &shell);

/* wildcards.cpp */

/* If the last name of `target` has wildcards, as in "C:\*.BAK", fills them in from `name`. */
void COMMANDS_FillWildcards(char *target, const char *name);
/* REN, if its arguments have a wildcard. */
void COMMANDS_RenameAll(DOS_Shell &shell, const char *arguments);
/* Whether COPY or DEL leaves a file alone that its search has found. */
bool COMMANDS_PassesOver(const char *pattern, uint8_t attributes);

#endif
