/* The window's title: the program, the chip and its mode, and whatever is going on. */
#ifndef DOSBOX_WINDOW_TITLE_H
#define DOSBOX_WINDOW_TITLE_H

namespace window {

void update_title(bool paused);

} // namespace window

#endif
