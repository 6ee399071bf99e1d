/* Takes what DOSBox's own renderer draws: the frames that go past the chip, and scaled ones. */
#ifndef DOSBOX_WINDOW_RENDERER_H
#define DOSBOX_WINDOW_RENDERER_H

namespace window {

/* The next frame that it draws is shown, changed or not. */
void redraw_rendered();
/* The shape in which to show its frames. With 0, it goes by the mode and `aspect=`. */
void set_rendered_aspect(double aspect);

} // namespace window

#endif
