/* The sound device. */
#ifndef DOSBOX_WINDOW_SOUND_H
#define DOSBOX_WINDOW_SOUND_H

namespace window {

/* Closes it, or opens it again. Left open, it would go on using the CPU to play silence. */
void rest_sound(bool resting);

} // namespace window

#endif
