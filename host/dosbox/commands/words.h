/* What the commands share: their words, the files that these name, and running batch files. */
#ifndef DOSBOX_COMMANDS_WORDS_H
#define DOSBOX_COMMANDS_WORDS_H

#include <cstdint>
#include <string>
#include <vector>

class BatchFile;
class DOS_Shell;

namespace commands {

/* COMMAND.COM parts words at spaces, tabs, commas, semicolons and equals signs. */
std::vector<std::string> words_of(const std::string &text);
std::string upper_case(std::string text);
bool has_wildcard(const std::string &text);
/* The drive and folders that a path begins with. */
std::string folder_of(const std::string &path);

/* The files that match, each after the pattern's own folder. `attributes` is as for a search. */
std::vector<std::string> files_matching(std::string pattern, uint8_t attributes);

/* Runs the shell's batch files until it is back in `caller`, or in none. */
void run_batch_files(DOS_Shell &shell, const BatchFile *caller);

} // namespace commands

#endif
