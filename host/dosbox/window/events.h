/* Takes the window's events to the mapper and the mouse, and pauses DOSBox. */
#ifndef DOSBOX_WINDOW_EVENTS_H
#define DOSBOX_WINDOW_EVENTS_H

namespace window {

/* Before the other sections add theirs, so that these lead the list. */
void add_window_commands();
/* Once every section has started. */
void start_input(bool with_editor);

} // namespace window

#endif
