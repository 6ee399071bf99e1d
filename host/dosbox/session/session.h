/* What cegbox asks of a run: the program, frames, keys, the date, a screenshot, a capture. */
#ifndef DOSBOX_SESSION_SESSION_H
#define DOSBOX_SESSION_SESSION_H

class Section;

namespace session {

/* Neither does anything unless cegbox has started DOSBox. */
void listen();
void start_up(Section *section);

} // namespace session

#endif
