/* What cegbox asks of a run: reports, a limit on frames, a screenshot, a capture. */
#ifndef DOSBOX_SESSION_SESSION_H
#define DOSBOX_SESSION_SESSION_H

#include <string>

class Section;

namespace session {

/* Neither does anything unless cegbox has started DOSBox. */
void listen();
void start_up(Section *section);

/* Counts frames and captures from here on. */
void start();
/* The program has ended. */
void finish();
/* A file in the folder that cegbox has made for this run. */
std::string private_path(const char *name);
/* `kind` is of protocol.h. */
void report(char kind, const std::string &message);

void add_launcher();

} // namespace session

#endif
