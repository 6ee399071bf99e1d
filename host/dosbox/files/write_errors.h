/* Tells the user of what the host would not store. DOS has no words for the host's causes. */
#ifndef DOSBOX_FILES_WRITE_ERRORS_H
#define DOSBOX_FILES_WRITE_ERRORS_H

#include <string>

namespace files {

/* Names the file, and the cause that errno has. Lost data makes cegbox's exit status 1. */
void report_write_error(const std::string &path);
/* A warning about that file. Each message is given once, and only the first few are given. */
void warn_of(const std::string &path, const std::string &text);

} // namespace files

#endif
