/* The key mapper's screen. */
#ifndef DOSBOX_WINDOW_EDITOR_H
#define DOSBOX_WINDOW_EDITOR_H

namespace window {

/* It covers the picture, and takes every event until the user closes it. */
void edit_keys();

} // namespace window

#endif
